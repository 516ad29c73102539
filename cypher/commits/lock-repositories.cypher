// Without `$uids`, all of them.
MATCH (r:Repository)
WHERE $uids IS NULL OR r.uid IN $uids
WITH r ORDER BY r.uid
SET r.name = r.name
