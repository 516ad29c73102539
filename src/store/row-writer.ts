import type { EdgeRow, NodeRow, Rows } from '../model/graph.js';
import type { Loader, Store } from './store.js';
import { writeInBatches } from './write-in-batches.js';
import { BATCH_ROWS, createEdges, mergeNodes } from './write-rows.js';

/** Files differ in size, so with less the store and the maker of the rows would often wait for each other. */
const ROWS_AHEAD = 4 * BATCH_ROWS;

/** Takes a repository's rows from nothing, and writes them in turns while the next ones are being made. */
export class RowWriter {
  private readonly load: Loader;
  private waiting: Rows = { nodes: [], edges: [] };
  /** These end at nodes of the last turn or earlier. */
  private readyEdges: EdgeRow[] = [];
  /** The uids of the shared nodes that the repository owns. */
  private readonly owned = new Set<string>();
  /** Another repository may make or delete these at any time, so they are written together with their edges. */
  private readonly outsideNodes = new Map<string, NodeRow>();
  private readonly outsideEdges: EdgeRow[] = [];
  /** Stays after a failure, so that nothing more is written. */
  private turn: Promise<void> | undefined;
  private count = 0;

  constructor(private readonly store: Store) {
    this.load = store.createLoader();
  }

  /** Edges may end at nodes that were added by now, or at `shared` ones, which may be given many times. */
  async add({ nodes, edges }: Rows, shared: readonly NodeRow[] = []): Promise<void> {
    const { waiting, owned, outsideNodes } = this;
    this.count += nodes.length + edges.length;
    for (const node of nodes) waiting.nodes.push(node);
    for (const node of shared) {
      const { uid, repo } = node.properties;
      if (repo === undefined) outsideNodes.set(uid, node);
      if (repo === undefined || owned.has(uid)) continue;
      owned.add(uid);
      waiting.nodes.push(node);
    }
    for (const edge of edges)
      (edge.type === 'IMPORTS' && outsideNodes.has(edge.to) ? this.outsideEdges : waiting.edges).push(edge);

    const size = waiting.nodes.length + waiting.edges.length;
    if (size >= ROWS_AHEAD) await this.turn;
    if (size >= BATCH_ROWS && !this.turn) this.startTurn();
  }

  /** Gives the number of rows, without the shared nodes. */
  async finish(): Promise<number> {
    await this.turn;
    await this.write(BATCH_ROWS);
    await this.write(0);
    return this.count;
  }

  /** Waits until nothing is being written, and leaves the rest. */
  async stop(): Promise<void> {
    await this.turn?.catch(() => undefined);
  }

  private startTurn(): void {
    this.turn = this.write(BATCH_ROWS).then(() => (this.turn = undefined));
    // Its failure surfaces at a later wait.
    this.turn.catch(() => undefined);
  }

  private async write(leastOutside: number): Promise<void> {
    const rows = { nodes: this.waiting.nodes, edges: this.readyEdges };
    this.readyEdges = this.waiting.edges;
    this.waiting = { nodes: [], edges: [] };
    const outside = this.outsideEdges.length >= leastOutside ? this.outsideEdges.splice(0) : [];
    await this.load(rows);
    await writeInBatches(this.store, outside, async (run, edges) => {
      await mergeNodes(run, [...new Set(edges.flatMap(({ to }) => this.outsideNodes.get(to) ?? []))]);
      await createEdges(run, edges);
    });
  }
}
