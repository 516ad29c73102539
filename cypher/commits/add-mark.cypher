CREATE (:_Commit {id: $id, repository: $repository})
