MATCH (c:_Commit)
WHERE c.id IN $ids
DELETE c
