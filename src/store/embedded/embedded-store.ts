import path from 'node:path';
import type { GrafeoDB, Transaction } from '@grafeo-db/js';
import PQueue from 'p-queue';
import { cypherScript } from '../statements.js';
import type { Loader, Parameters, Run, Store, UserQuery, UserResult } from '../store.js';
import { createLoader } from './loader.js';
import { openDatabase } from './open-database.js';
import { UserQueries } from './user-queries.js';
import { EmbeddedVectorIndexes } from './vector-indexes.js';

/** Bounds how much log the next start has to replay after a kill. */
const CHECKPOINT_BYTES = 256 * 2 ** 20;

export async function openEmbeddedStore(home: string, onDamage: (message: string) => void): Promise<Store> {
  const folder = path.join(home, 'graph');
  const database = await openDatabase(folder, onDamage);
  try {
    database.setCheckpointTriggers({ walBytes: CHECKPOINT_BYTES });
    for (const statement of [...cypherScript('schema/embedded'), ...cypherScript('schema/constraints')]) {
      await database.executeCypher(statement);
    }
    return new EmbeddedStore(database, folder, path.join(home, 'query-copies'));
  } catch (error) {
    database.close();
    throw error;
  }
}

class EmbeddedStore implements Store {
  readonly description: string;
  readonly vectorIndexes: EmbeddedVectorIndexes;
  private readonly writers = new PQueue({ concurrency: 1 });
  private readonly readers = new PQueue();
  private readonly userQueries: UserQueries;
  private writes = 0;

  constructor(
    private readonly database: GrafeoDB,
    folder: string,
    copiesFolder: string,
  ) {
    this.description = `the embedded store in ${folder}`;
    this.vectorIndexes = new EmbeddedVectorIndexes(
      (ask) => this.read(ask),
      // Not counted as a write, so the copy for users' queries stays in use.
      (change) => this.writers.add(() => this.transact(change)),
    );
    this.userQueries = new UserQueries(copiesFolder, {
      version: () => this.writes,
      saveTo: (file) =>
        this.writers.add(() => {
          database.save(file);
          return this.writes;
        }),
    });
  }

  read<T>(ask: (run: Run) => Promise<T>): Promise<T> {
    return this.readers.add(async () => {
      const snapshot = this.database.beginTransaction();
      try {
        return await ask(runIn(snapshot));
      } finally {
        snapshot.rollback();
      }
    });
  }

  write<T>(change: (run: Run) => Promise<T>): Promise<T> {
    return this.exclusively(() => this.transact(change));
  }

  update<T>(_: string, change: (run: Run) => Promise<T>): Promise<T> {
    return this.write(change);
  }

  createLoader(): Loader {
    return createLoader(this.database, this, (write) => this.exclusively(write));
  }

  query(query: UserQuery): Promise<UserResult> {
    return this.userQueries.run(query);
  }

  async close(): Promise<void> {
    await this.vectorIndexes.close();
    await Promise.all([this.userQueries.close(), this.writers.onIdle(), this.readers.onIdle()]);
    this.database.close();
  }

  private async transact<T>(change: (run: Run) => Promise<T>): Promise<T> {
    const transaction = this.database.beginTransaction();
    const result = await change(runIn(transaction)).catch((error: unknown) => {
      if (transaction.isActive) transaction.rollback();
      throw error;
    });
    // A commit that fails has rolled itself back.
    transaction.commit();
    return result;
  }

  private exclusively<T>(write: () => Promise<T>): Promise<T> {
    return this.writers.add(() => write().finally(() => this.writes++));
  }
}

function runIn(transaction: Transaction): Run {
  return async <T>(statement: string, parameters?: Parameters) =>
    (await transaction.executeCypher(statement, parameters)).toArray() as T[];
}
