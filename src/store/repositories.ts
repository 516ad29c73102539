import { BASE_LABELS, type RepositoryRow, type RepositoryStatus } from '../model/graph.js';
import { repositoryUid } from '../model/uid.js';
import { cypher } from './statements.js';
import type { Run, Store } from './store.js';
import { writeInBatches } from './write-in-batches.js';
import { deleteNodes, deleteUnusedNodes } from './write-rows.js';

export async function storedRepositories(run: Run): Promise<RepositoryRow[]> {
  return (await run<{ repository: RepositoryRow }>(cypher('read/repositories'))).map((row) => row.repository);
}

export async function storedRepository(store: Store, repo: string): Promise<RepositoryRow | undefined> {
  return (await store.read(storedRepositories)).find(({ path }) => path === repo);
}

export async function setStatus(store: Store, repo: string, status: RepositoryStatus): Promise<void> {
  await store.write((run) => run(cypher('write/set-status'), { uid: repositoryUid(repo), status }));
}

/** Deletes all of a repository but its own node, in bounded transactions. Gives the number of nodes. */
export async function clearRepository(
  store: Store,
  repo: string,
  signal: AbortSignal,
  isPackage: boolean,
): Promise<number> {
  for (const label of isPackage ? ['Symbol', 'File'] : []) {
    await store.write((run) => run(cypher('write/expire-dependents', { label }), { repo }));
  }
  let count = 0;
  for (const label of BASE_LABELS.filter((each) => each !== 'Repository')) {
    const uids = await uidsOf(store, cypher('read/uids-in-repository', { label }), repo);
    await writeInBatches(store, uids, (run, some) => {
      signal.throwIfAborted();
      return deleteNodes(run, some);
    });
    count += uids.length;
  }
  const outside = await uidsOf(store, cypher('read/outside-modules'), repo);
  await store.write((run) => deleteUnusedNodes(run, outside));
  return count;
}

async function uidsOf(store: Store, statement: string, repo: string): Promise<string[]> {
  return (await store.read((run) => run<{ uid: string }>(statement, { repo }))).map(({ uid }) => uid);
}
