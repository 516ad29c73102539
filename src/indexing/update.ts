import { countChanges, diffRows } from '../graph/diff.js';
import { folderRows } from '../graph/folder-rows.js';
import type { EdgeRow, NodeRow, RepositoryRow, Rows } from '../model/graph.js';
import { fileUid } from '../model/uid.js';
import { storedEdgesFrom, storedLinksFrom, storedNodes, storedSymbols } from '../store/read-rows.js';
import { cypher } from '../store/statements.js';
import type { Run } from '../store/store.js';
import { applyChanges } from '../store/write-rows.js';
import { forEachFile, repositoryNode, type Sync } from './sync.js';

/** Which of the store's rows are to be replaced, by the uids of their nodes. */
interface Outdated {
  /** Of these, all rows. */
  wholeFiles: string[];
  /** Of these, the node alone. */
  files: string[];
  /** Of these, the edges that start there, but for those to their symbols. */
  linkedFiles: string[];
  /** Of these, the edges that start there. */
  symbols: string[];
}

/** Writes the rows that differ from the store's in one transaction, and gives their number. */
export async function update(sync: Sync, stored: RepositoryRow): Promise<number> {
  const { store, tree, graph, repository, signal, report } = sync;
  const listed = await store.read((run) =>
    run<{ path: string; digest: string | null }>(cypher('read/file-digests'), { repo: tree.repo }),
  );
  const storedDigests = new Map(listed.map(({ path, digest }) => [path, digest]));
  const suspects = tree.files.filter((file) => (graph.digestOf(file) ?? '') !== storedDigests.get(file.path));
  const outdated: Outdated = { wholeFiles: [], files: [], linkedFiles: [], symbols: [] };
  const before: Rows[] = [{ nodes: [repositoryNode(stored)], edges: [] }];
  const after: Rows[] = [{ nodes: [repositoryNode(repository)], edges: [] }];
  const needed: NodeRow[][] = [];
  await forEachFile(suspects, signal, (file, fraction) => {
    report('linking', file.path, fraction * 0.8);
    const { node, edges, shared, digest, since } = graph.rowsOf(file);
    if (digest === storedDigests.get(file.path)) return undefined;
    needed.push(shared);
    if (since && since.digest === storedDigests.get(file.path)) {
      const own = node.properties.uid;
      outdated.files.push(own);
      for (const uid of since.sources) (uid === own ? outdated.linkedFiles : outdated.symbols).push(uid);
      const isOutdated = ({ type, from }: EdgeRow) => since.sources.has(from) && (from !== own || type !== 'CONTAINS');
      after.push({ nodes: [node], edges: edges.filter(isOutdated) });
    } else {
      outdated.wholeFiles.push(node.properties.uid);
      after.push({ nodes: [node, ...graph.symbolsOf(file)], edges });
    }
    return undefined;
  });

  report('writing', null, 0.8);
  const paths = new Set(tree.files.map(({ path }) => path));
  const removed = [...storedDigests.keys()].filter((path) => !paths.has(path));
  for (const path of removed) outdated.wholeFiles.push(fileUid(tree.repo, path));
  if (removed.length > 0 || paths.size !== storedDigests.size) {
    before.push(folderRows(tree, storedDigests.keys()));
    after.push(folderRows(tree, paths));
  }

  return store.update(repository.uid, async (run) => {
    const [now] = await run(cypher('read/repository-state'), { uid: repository.uid });
    if (now?.status !== 'indexed' || (now.digest ?? undefined) !== stored._digest) {
      throw new Error(`Something else wrote the graph of ${tree.repo} during this update.`);
    }
    const changes = diffRows(joined([...before, await storedRows(run, outdated)]), joined(after), needed.flat());
    await applyChanges(run, changes);
    signal.throwIfAborted();
    return countChanges(changes);
  });
}

async function storedRows(run: Run, { wholeFiles, files, linkedFiles, symbols }: Outdated): Promise<Rows> {
  const contained = await storedSymbols(run, wholeFiles);
  const sources = [...wholeFiles, ...symbols, ...contained.map(({ properties }) => properties.uid)];
  return {
    nodes: contained.concat(await storedNodes(run, wholeFiles.concat(files))),
    edges: (await storedEdgesFrom(run, sources)).concat(await storedLinksFrom(run, linkedFiles)),
  };
}

function joined(parts: readonly Rows[]): Rows {
  return { nodes: parts.flatMap(({ nodes }) => nodes), edges: parts.flatMap(({ edges }) => edges) };
}
