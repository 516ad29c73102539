import { inBatches } from '../model/collections.js';
import { TooLargeError, type Run, type Store } from './store.js';
import { BATCH_ROWS } from './write-rows.js';

/** A transaction for each batch, and where the server has no memory for that many rows, for each half of them. */
export async function writeInBatches<T>(
  store: Store,
  rows: readonly T[],
  write: (run: Run, rows: readonly T[]) => Promise<void>,
  size = BATCH_ROWS,
): Promise<void> {
  for (const batch of inBatches(rows, size)) {
    try {
      await store.write((run) => write(run, batch));
    } catch (error) {
      if (!(error instanceof TooLargeError) || batch.length < 2) throw error;
      await writeInBatches(store, batch, write, Math.ceil(batch.length / 2));
    }
  }
}
