import { lstatSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { connectAssistant, medianOf, run, timed, watchMemory, withProduct } from '../support.js';
import { afterEdits } from './tree.js';

const CHECKOUT = path.join(import.meta.dirname, '../..');

export function measureEdgewise(subject, onNeo4j) {
  const { root, symbol } = subject;
  return withProduct(onNeo4j, async ({ env, scratch, edgewise }) => {
    const peak = watchMemory(env.EDGEWISE_HOME);
    const { ms: index } = await timed(() => edgewise('index', root));
    const memory = peak();
    const edit = await afterEdits(subject, () => edgewise('index', root));
    const callers = await medianOf(5, () => edgewise('callers', symbol, '--repo-path', root));
    const clients = [];
    // Outside the repository, so that the service does not prepare a search while the next one connects.
    const handshake = await medianOf(5, async () => clients.push(await connectAssistant(env, scratch)));
    const question = { query_type: 'find_callers', target: symbol, repo_path: root };
    const tool = await medianOf(21, () => clients[0].call('analyze_code_relationships', question));
    await Promise.all(clients.map(({ client }) => client.close()));
    return { index, memory, edit, callers, handshake, tool };
  });
}

/** What the packed package and its dependencies take on the disk. */
export async function installedSize({ folder }) {
  const npm = (cwd, ...args) => run(process.execPath, [process.env.npm_execpath, ...args, '--ignore-scripts'], { cwd });
  await npm(CHECKOUT, 'pack', '--pack-destination', folder);
  writeFileSync(`${folder}/package.json`, '{}');
  await npm(folder, 'install', `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`);
  const sizes = readdirSync(`${folder}/node_modules`, { recursive: true }).map(
    (entry) => lstatSync(`${folder}/node_modules/${entry}`).blocks * 512,
  );
  return { size: sizes.reduce((sum, each) => sum + each, 0) / 1e6 };
}
