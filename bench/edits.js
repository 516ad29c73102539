// Times how long edits to a copy of a tree take to show in an assistant's answers.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isWanted } from '../dist/src/parse/language-on-disk.js';
import { listFiles } from '../dist/src/sources/list-files.js';
import { connectAssistant, percentile, processFiles, readArguments, timed, withProduct } from './support.js';

const EDITS = 41;
/** Which of the most widely called functions are renamed, by rank. */
const RENAMED = [0, 1, 2, 4, 9, 19];
const RENAMES = 5;
const IDLE_SECONDS = 20;

/** A line of a function's body that is one call and nothing else, so that it can be doubled in any language. */
const PLAIN_CALL = /^\s+[\w.:]+\([^(){}]*\);?$/;
const CALL_SITES = `MATCH (f:Function)-[c:CALLS]->(:Function) WHERE c.line_number > f.line_number
  RETURN f.uid AS uid, f.file_path AS file, c.line_number AS line ORDER BY file, line`;
const MOST_USED = `MATCH (c)-[:CALLS]->(f:Function) WHERE NOT f:Method
  RETURN f.name AS name, f.file_path AS file, f.line_number AS line, count(DISTINCT c.relative_path) AS users
  ORDER BY users DESC, name LIMIT ${RENAMED.at(-1) + 1}`;

const { tree, neo4j, idle } = readArguments('npm run bench:edits -- TREE [--neo4j] [--idle]', {
  idle: { type: 'boolean' },
});
await withProduct(neo4j, async ({ env, scratch, edgewise }) => {
  const root = `${scratch}/tree`;
  for (const file of (await listFiles(tree, isWanted)).files) cpSync(`${tree}/${file}`, `${root}/${file}`);
  await edgewise('watch', root);
  const linesOf = (file) => readFileSync(file, 'latin1').split('\n');
  const save = (file, lines) => writeFileSync(file, lines.join('\n'), 'latin1');
  const sites = await edgewise('cypher', CALL_SITES);
  const mostUsed = await edgewise('cypher', MOST_USED);

  const { client, call } = await connectAssistant(env, root);
  const ask = async (query_type, target) =>
    JSON.parse(await call('analyze_code_relationships', { query_type, target, limit: 1, format: 'json' }));
  // The service prepares search for a new assistant, which is not what is measured here.
  await call('find_code', { query: 'ready' });
  async function untilTrue(holds) {
    for (const deadline = Date.now() + 120_000; !(await holds()); await sleep(5)) {
      if (Date.now() > deadline) throw new Error('An edit never showed.');
    }
  }
  const pause = () => sleep(500);

  // A question would cut the debounce short, so the first is asked only when that has passed.
  const debounced = () => sleep(35);
  const bodies = [];
  for (let index = 0; index < EDITS; index++) {
    const from = Math.floor((index * sites.length) / EDITS);
    const site = sites.slice(from, from + 500).find(({ file, line }) => PLAIN_CALL.test(linesOf(file)[line - 1] ?? ''));
    if (!site) continue;
    const [lines, before] = [linesOf(site.file), (await ask('find_callees', site.uid)).total];
    await pause();
    save(site.file, lines.toSpliced(site.line, 0, lines[site.line - 1]));
    bodies.push(
      (
        await timed(() =>
          debounced().then(() => untilTrue(async () => (await ask('find_callees', site.uid)).total > before)),
        )
      ).ms,
    );
    save(site.file, lines);
    await untilTrue(async () => (await ask('find_callees', site.uid)).total === before);
  }
  const [median, slow] = [0.5, 0.9].map((share) => Math.round(percentile(bodies, share)));
  console.log(
    `body edit: median ${median} ms, 90th percentile ${slow} ms (${bodies.length} edits spread over the tree)`,
  );

  for (const { name, file, line, users } of mostUsed.filter((_, rank) => RENAMED.includes(rank))) {
    const [lines, times] = [linesOf(file), []];
    while (times.length < RENAMES) {
      // A new name each time, so that no parse comes from the cache.
      const renamed = `${name}Renamed${times.length}`;
      await pause();
      save(file, lines.with(line - 1, lines[line - 1].replace(new RegExp(`\\b${name}\\b`), renamed)));
      const { ms } = await timed(() =>
        debounced().then(() => untilTrue(async () => (await ask('find_callers', renamed)).target)),
      );
      times.push(Math.round(ms));
      save(file, lines);
      await edgewise('index', root);
    }
    console.log(
      `rename of ${name}, called from ${users} files: median ${percentile(times, 0.5)} ms, of ${times.join(', ')}`,
    );
  }

  await sleep(3000);
  const unchanged = [];
  for (let round = 0; round < 5; round++) unchanged.push((await timed(() => edgewise('index', root))).ms);
  console.log(`edgewise index with nothing changed: median ${Math.round(percentile(unchanged, 0.5))} ms`);

  if (idle && process.platform === 'linux') {
    const ticks = () =>
      processFiles(env.EDGEWISE_HOME, 'stat').reduce(
        (sum, stat) => sum + Number(stat.split(' ')[13]) + Number(stat.split(' ')[14]),
        0,
      );
    // V8 compacts its heap about 100 s after its last collection, once.
    await sleep(130_000);
    const before = ticks();
    await sleep(IDLE_SECONDS * 1000);
    console.log(`idle: ${(ticks() - before) * 10} ms of CPU in ${IDLE_SECONDS} s`);
  }
  await client.close();
});
