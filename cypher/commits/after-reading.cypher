// As before reading, in the opposite order.
OPTIONAL MATCH (c:_Commit)
WITH collect(c {.id, .repository}) AS marks
OPTIONAL MATCH (r:Repository)
WITH marks, r ORDER BY r.uid
RETURN collect(CASE WHEN r IS NOT NULL THEN [r._digest, r.indexed_at] END) AS states, marks
