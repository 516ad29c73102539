// The first `collect` ends before the marks are looked for.
MATCH (r:Repository)
WITH r ORDER BY r.uid
WITH collect([r._digest, r.indexed_at]) AS states
OPTIONAL MATCH (c:_Commit)
RETURN states, collect(c {.id, .repository}) AS marks
