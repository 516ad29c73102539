MATCH (r:Repository {uid: $uid})
RETURN r._digest AS digest, r.status AS status
