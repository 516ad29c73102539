// Neo4j has no snapshots: a reader sees each commit piece by piece as it happens. So an update leaves a mark in the
// graph for as long as it commits, and a read that may have overlapped a commit is done again.
import { randomUUID } from 'node:crypto';
import { UserError } from '../../model/errors.js';
import { cypher } from '../statements.js';
import type { Run } from '../store.js';
import type { Transactions } from './transactions.js';

/** A read that updates have overtaken this often, or for this long, makes them wait. */
const PATIENCE = { attempts: 5, ms: 2000 };

interface Mark {
  id: string;
  /** Its uid. The update holds this node's lock from before the mark is made until the commit has ended. */
  repository: string;
}

interface Observation {
  /** Each update changes its repository's. */
  states: unknown[];
  marks: Mark[];
}

export async function updateWhole<T>(
  transactions: Transactions,
  repository: string,
  change: (run: Run) => Promise<T>,
): Promise<T> {
  const id = randomUUID();
  try {
    return await transactions.run('WRITE', async (run) => {
      await run(cypher('commits/lock-repositories'), { uids: [repository] });
      const result = await change(run);
      await transactions.runOne('WRITE', cypher('commits/add-mark'), { id, repository });
      return result;
    });
  } finally {
    // The next reader removes one that is left.
    await removeMarks(transactions, [{ id, repository }]).catch(() => undefined);
  }
}

/** `read` must not wait for an update, or for another such read. */
export async function betweenUpdates<T>(transactions: Transactions, read: () => Promise<T>): Promise<T> {
  const observe = async (when: string) =>
    (await transactions.runOne<Observation>('READ', cypher(`commits/${when}-reading`)))[0] ?? { states: [], marks: [] };
  const start = performance.now();
  for (let attempt = 0; attempt < PATIENCE.attempts && performance.now() - start < PATIENCE.ms; attempt++) {
    const before = await observe('before');
    if (before.marks.length > 0) {
      await removeMarks(transactions, before.marks);
      continue;
    }
    const reading = read();
    await reading.catch((error: unknown) => {
      if (error instanceof UserError) throw error;
    });
    // With no mark at either end, a commit in between has ended, and shows in the states.
    if (JSON.stringify(await observe('after')) === JSON.stringify(before)) return reading;
  }
  return transactions.run('WRITE', async (run) => {
    await run(cypher('commits/lock-repositories'), { uids: null });
    return read();
  });
}

/** Waits until their commits have ended. A writer that dies gives up its lock, so this needs no clock. */
function removeMarks(transactions: Transactions, marks: readonly Mark[]): Promise<void> {
  return transactions.run('WRITE', async (run) => {
    await run(cypher('commits/lock-repositories'), { uids: marks.map(({ repository }) => repository) });
    await run(cypher('commits/remove-marks'), { ids: marks.map(({ id }) => id) });
  });
}
