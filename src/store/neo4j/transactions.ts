import { setTimeout as sleep } from 'node:timers/promises';
import type { Driver, QueryResult, Session, SessionMode } from 'neo4j-driver';
import type { Parameters, Run } from '../store.js';
import { explained, isConflict } from './errors.js';
import { toPlain, withIntegers } from './values.js';

const ATTEMPTS = 6;

/** Runs statements on one database, and explains what fails. */
export class Transactions {
  constructor(
    private readonly driver: Driver,
    private readonly database: string | undefined,
    private readonly address: string,
  ) {}

  /** The driver's own retries would resend a transaction that is too large, and hide a server that is down. */
  run<T>(mode: SessionMode, work: (run: Run) => Promise<T>): Promise<T> {
    return this.retried(mode, async (session) => {
      const transaction = await session.beginTransaction();
      const result = await work(runThrough(transaction));
      await transaction.commit();
      return result;
    });
  }

  /** A statement as a transaction of its own, in one round trip. */
  runOne<Row>(mode: SessionMode, statement: string, parameters?: Parameters): Promise<Row[]> {
    return this.retried(mode, (session) => runThrough(session)<Row>(statement, parameters));
  }

  async inSession<T>(mode: SessionMode, work: (session: Session) => Promise<T>): Promise<T> {
    const session = this.session(mode);
    try {
      return await work(session);
    } catch (error) {
      throw explained(error, this.address);
    } finally {
      // Closing ends a query that still runs, which the user need not wait for.
      session.close().catch(() => undefined);
    }
  }

  private async retried<T>(mode: SessionMode, work: (session: Session) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      const session = this.session(mode);
      try {
        return await work(session);
      } catch (error) {
        if (!isConflict(error) || attempt === ATTEMPTS) throw explained(error, this.address);
      } finally {
        await session.close().catch(() => undefined);
      }
      await sleep(Math.random() * 20 * 2 ** attempt);
    }
  }

  private session(mode: SessionMode): Session {
    const bookmarkManager = this.driver.executeQueryBookmarkManager;
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- the driver types plain options as a class
    return this.driver.session({ database: this.database, defaultAccessMode: mode, bookmarkManager });
  }
}

function runThrough(runner: { run(statement: string, parameters: Parameters): PromiseLike<QueryResult> }): Run {
  return async <Row>(statement: string, parameters: Parameters = {}) => {
    const { records } = await runner.run(statement, withIntegers(parameters) as Parameters);
    return records.map((record) => toPlain(record.toObject()) as Row);
  };
}
