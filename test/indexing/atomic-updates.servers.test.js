import { describe, beforeEach, expect, test } from 'vitest';
import { folderWith, write } from '../support/folders.js';
import { emptyNeo4j, NEO4J, onBothStores, openIndexer } from '../support/stores.js';

/** Enough that a commit on Neo4j takes longer than a read. */
const FUNCTIONS = 300;
const ROUNDS = 15;
const DEFINED = 'MATCH (f:Function) RETURN left(f.name, 3) AS round, count(f) AS n';
const CALLED = 'MATCH ()-[:CALLS]->(f) RETURN left(f.name, 3) AS round, count(f) AS n';

function state(round) {
  const names = Array.from({ length: FUNCTIONS }, (_, index) => `f${round}_${index}`);
  return {
    'a.py': names.map((name) => `def ${name}(): pass\n`).join(''),
    'b.py': `import a\n${names.map((name) => `a.${name}()\n`).join('')}`,
  };
}

onBothStores((env) => {
  test('readers see the graph before an update or after it', async () => {
    const root = folderWith(state(0));
    const writer = await openIndexer(env);
    // On a server, the reader shares nothing else with the writer, as the service does with a worker.
    const { store, query } = env.NEO4J_URI ? await openIndexer(env) : writer;
    await writer.index(root);
    let isDone = false;
    const seen = new Set();
    async function keepReading(read) {
      while (!isDone) {
        const [first, ...others] = await read();
        expect(first).toEqual([{ round: expect.any(String), n: FUNCTIONS }]);
        for (const other of others) expect(other).toEqual(first);
        seen.add(first[0].round);
      }
    }
    async function keepWriting() {
      for (let round = 1; round <= ROUNDS; round++) {
        write(root, state(round));
        await writer.index(root);
      }
    }
    await Promise.all([
      keepReading(() => store.read(async (run) => [await run(DEFINED), await run(CALLED)])),
      keepReading(async () => [await query(CALLED)]),
      keepWriting().finally(() => (isDone = true)),
    ]);
    expect(seen.size).toBeGreaterThan(5);
  });
});

describe.skipIf(!NEO4J)('on Neo4j', () => {
  beforeEach(emptyNeo4j);

  test('a writer that dies around its commit holds up no reader, and leaves nothing behind', async () => {
    const root = folderWith(state(0));
    const { index, store, query } = await openIndexer(NEO4J);
    await index(root);
    await store.write((run) => run("MATCH (r:Repository) CREATE (:_Commit {id: 'left', repository: r.uid})"));
    expect(await query('MATCH (c:_Commit) RETURN count(c) AS n')).toEqual([{ n: 0 }]);
  });

  test('a read that every update overtakes ends all the same', async () => {
    const root = folderWith({ 'a.py': 'def f0(): pass\n' });
    const [writer, reader] = [await openIndexer(NEO4J), await openIndexer(NEO4J)];
    await writer.index(root);
    const isWaitingForLock = async () =>
      (await writer.store.write((run) => run('SHOW TRANSACTIONS YIELD status'))).some(({ status }) =>
        status.startsWith('Blocked'),
      );
    let [round, updating] = [0];
    const [before, after] = await reader.store.read(async (run) => {
      const first = await run(DEFINED);
      write(root, { 'a.py': `def f${++round}(): pass\n` });
      let isDone = false;
      updating = writer.index(root).finally(() => (isDone = true));
      await expect.poll(async () => isDone || (await isWaitingForLock()), { timeout: 30_000 }).toBe(true);
      return [first, await run(DEFINED)];
    });
    expect(round).toBeGreaterThan(1);
    expect(after).toEqual(before);
    await updating;
    await writer.expectFresh(root);
  });
});
