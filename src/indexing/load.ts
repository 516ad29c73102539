import { folderRows } from '../graph/folder-rows.js';
import type { EdgeRow, RepositoryRow } from '../model/graph.js';
import { baseLabelOf } from '../model/uid.js';
import { clearRepository, setStatus } from '../store/repositories.js';
import { RowWriter } from '../store/row-writer.js';
import { mergeNodes } from '../store/write-rows.js';
import { forEachFile, repositoryNode, type Sync } from './sync.js';

const LINKING_SHARE = 0.98;

/** Writes a repository from nothing, and gives the number of rows. Until the end its status says that it is partial. */
export async function load(sync: Sync, stored: RepositoryRow | undefined): Promise<number> {
  const { store, repository, signal } = sync;
  const unfinished = { ...repository, status: 'indexing', indexed_at: undefined, _digest: undefined } as const;
  await store.write((run) => mergeNodes(run, [repositoryNode(unfinished)]));
  const writer = new RowWriter(store);
  try {
    if (stored) await clearRepository(store, repository.path, signal, stored.is_dependency);
    await writeRows(sync, writer);
    const count = await writer.finish();
    signal.throwIfAborted();
    await store.write((run) => mergeNodes(run, [repositoryNode(repository)]));
    return count;
  } catch (error) {
    await writer.stop();
    // If the store is what failed, the status stays `indexing`, which the next run treats alike.
    await setStatus(store, repository.path, 'incomplete').catch(() => undefined);
    throw error;
  }
}

async function writeRows({ tree, graph, signal, report }: Sync, writer: RowWriter): Promise<void> {
  const folders = folderRows(
    tree,
    tree.files.map(({ path }) => path),
  );
  const toFiles = folders.edges;
  // Symbols go in when an edge first needs them. Were they all to go first, resolution would wait for the store.
  const unwritten = new Map(tree.files.map((file) => [file.path, file]));
  await forEachFile(tree.files, signal, async (file, fraction) => {
    report('linking', file.path, fraction * LINKING_SHARE);
    const rows = graph.rowsOf(file);
    for (const path of [file.path, ...rows.reached]) {
      const needed = unwritten.get(path);
      unwritten.delete(path);
      if (needed) await writer.add({ nodes: graph.symbolsOf(needed), edges: [] });
    }
    const edges: EdgeRow[] = [];
    for (const edge of rows.edges) (baseLabelOf(edge.to) === 'File' ? toFiles : edges).push(edge);
    await writer.add({ nodes: [rows.node], edges }, rows.shared);
  });
  report('writing', null, LINKING_SHARE);
  await writer.add({ nodes: folders.nodes, edges: toFiles });
}
