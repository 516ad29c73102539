import type { BatchEdgeInput, GrafeoDB } from '@grafeo-db/js';
import { allEnded, groupBy, inBatches, itemAt } from '../../model/collections.js';
import { checkedLabel, type EdgeRow, type NodeRow } from '../../model/graph.js';
import type { Loader, Store } from '../store.js';
import { BATCH_ROWS, createEdges } from '../write-rows.js';

/** Runs a write when no other is running. */
export type Exclusively = <T>(write: () => Promise<T>) => Promise<T>;

/** Goes around the query engine where it can, by remembering the ids of the nodes that it made. */
export function createLoader(database: GrafeoDB, store: Store, exclusively: Exclusively): Loader {
  const ids = new Map<string, number>();

  async function addAlike(nodes: readonly NodeRow[]): Promise<void> {
    const rows = nodes.map((node) => node.properties);
    const created = await database.batchCreateNodesWithProps(itemAt(nodes, 0).labels.map(checkedLabel), rows);
    created.forEach((id, index) => ids.set(itemAt(rows, index).uid, id));
  }

  return async ({ nodes, edges }) => {
    const direct: BatchEdgeInput[] = [];
    const others: EdgeRow[] = [];
    for (const edge of edges) {
      const [src, dst] = [ids.get(edge.from), ids.get(edge.to)];
      if (src === undefined || dst === undefined) others.push(edge);
      else direct.push({ src, dst, type: edge.type, properties: edge.properties });
    }
    const groups = [...groupBy(nodes, (node) => node.labels.join()).values()];
    // All at once, since each reply has to wait until this thread is through with a file.
    await exclusively(() =>
      allEnded([
        ...groups.flatMap((group) => [...inBatches(group, BATCH_ROWS)].map(addAlike)),
        ...[...inBatches(direct, BATCH_ROWS)].map((batch) => database.batchCreateEdges(batch)),
      ]),
    );
    if (others.length > 0) await store.write((run) => createEdges(run, others));
  };
}
