import type { Session } from 'neo4j-driver';
import { codeOf, messageOf, UserError } from '../../model/errors.js';
import { checkReadOnly } from '../read-only-guard.js';
import { MAX_RESULT_CHARACTERS, RESULT_SIZE_MESSAGE, timeLimitMessage } from '../store.js';
import type { Row, UserQuery, UserResult } from '../store.js';
import { isConflict } from './errors.js';
import { toPlain } from './values.js';

const CANCELLED = 'The query was cancelled.';

/** The session must be one for reading: that is what makes the server refuse writes. */
export async function runUserQuery(session: Session, query: UserQuery): Promise<UserResult> {
  const text = checkReadOnly(query.text)
    .map((token) => token.text)
    .join('');
  const timeout = Math.ceil(query.timeoutSeconds * 1000);
  // The server looks at its own time limit only now and then.
  const deadline = AbortSignal.timeout(timeout);
  const stop = query.signal ? AbortSignal.any([deadline, query.signal]) : deadline;
  if (stop.aborted) throw new UserError(CANCELLED);
  const stopped = new Promise<never>((_, reject) => {
    stop.addEventListener('abort', () => reject(new UserError(CANCELLED)));
  });
  try {
    return await Promise.race([collect(session, text, timeout, query), stopped]);
  } catch (error) {
    const code = String(codeOf(error));
    if (deadline.aborted || code.includes('TransactionTimedOut'))
      throw new UserError(timeLimitMessage(query.timeoutSeconds));
    if (isConflict(error)) throw error;
    if (code.endsWith('AccessMode')) throw new UserError('Queries are read-only: this one writes.');
    if (/^Neo\.(ClientError\.(Statement|Procedure)|.*Memory)/.test(code)) throw new UserError(messageOf(error));
    throw error;
  }
}

async function collect(session: Session, text: string, timeout: number, query: UserQuery): Promise<UserResult> {
  const result = session.run(text, query.parameters, { timeout });
  const rows: Row[] = [];
  let [total, size] = [0, 0];
  for await (const record of result) {
    if (total++ < query.offset || rows.length === query.limit) continue;
    const row = toPlain(record.toObject()) as Row;
    size += JSON.stringify(row).length;
    if (size > MAX_RESULT_CHARACTERS) throw new UserError(RESULT_SIZE_MESSAGE);
    rows.push(row);
  }
  const { plan } = await result.summary();
  if (plan && total === 0 && /^\s*EXPLAIN\b/i.test(text)) {
    return { columns: ['plan'], rows: [{ plan: plan.arguments['string-representation'] }], total: 1 };
  }
  return { columns: await result.keys(), rows, total };
}
