import neo4j, { type Driver } from 'neo4j-driver';
import { allEnded } from '../../model/collections.js';
import { messageOf, UserError } from '../../model/errors.js';
import { withoutCredentials, type Neo4jSettings } from '../../platform/settings.js';
import { writeInBatches } from '../write-in-batches.js';
import { cypherScript } from '../statements.js';
import type { Loader, Run, Store, UserQuery, UserResult } from '../store.js';
import { createEdges, createNodes } from '../write-rows.js';
import { Transactions } from './transactions.js';
import { runUserQuery } from './user-query.js';
import { createVectorIndexes } from './vector-indexes.js';
import { betweenUpdates, updateWhole } from './whole-updates.js';

const CONNECT_TIMEOUT_MS = 10_000;

export async function openNeo4jStore(settings: Neo4jSettings): Promise<Store> {
  const store = new Neo4jStore(settings);
  try {
    await store.createSchema();
    return store;
  } catch (error) {
    await store.close();
    throw error;
  }
}

class Neo4jStore implements Store {
  readonly description: string;
  readonly vectorIndexes = createVectorIndexes((mode, work) => this.transactions.run(mode, work));
  private readonly driver: Driver;
  private readonly transactions: Transactions;

  constructor({ uri, username, password, database }: Neo4jSettings) {
    const address = withoutCredentials(uri);
    this.description = `Neo4j at ${address}${database ? `, database ${database}` : ''}`;
    try {
      const auth = password === undefined ? undefined : neo4j.auth.basic(username, password);
      // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- the driver types plain options as a class
      this.driver = neo4j.driver(uri, auth, {
        useBigInt: true,
        connectionTimeout: CONNECT_TIMEOUT_MS,
        telemetryDisabled: true,
      });
    } catch (error) {
      throw new UserError(`NEO4J_URI should look like bolt://localhost:7687, and is ${address}: ${messageOf(error)}`);
    }
    this.transactions = new Transactions(this.driver, database, address);
  }

  async createSchema(): Promise<void> {
    for (const statement of [...cypherScript('schema/constraints'), ...cypherScript('schema/neo4j')]) {
      await this.write((run) => run(statement));
    }
  }

  read<T>(ask: (run: Run) => Promise<T>): Promise<T> {
    return betweenUpdates(this.transactions, () => this.transactions.run('READ', ask));
  }

  write<T>(change: (run: Run) => Promise<T>): Promise<T> {
    return this.transactions.run('WRITE', change);
  }

  update<T>(repositoryUid: string, change: (run: Run) => Promise<T>): Promise<T> {
    return updateWhole(this.transactions, repositoryUid, change);
  }

  createLoader(): Loader {
    return ({ nodes, edges }) =>
      allEnded([writeInBatches(this, nodes, createNodes), writeInBatches(this, edges, createEdges)]);
  }

  query(query: UserQuery): Promise<UserResult> {
    const { transactions } = this;
    return betweenUpdates(transactions, () =>
      transactions.inSession('READ', (session) => runUserQuery(session, query)),
    );
  }

  close(): Promise<void> {
    return this.driver.close();
  }
}
