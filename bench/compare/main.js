// Measures Edgewise, its installed peers and the floor of parsing alone on one tree, and gives their ratios.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isWanted } from '../../dist/src/parse/language-on-disk.js';
import { canonicalPath } from '../../dist/src/platform/paths.js';
import { listFiles } from '../../dist/src/sources/list-files.js';
import { readArguments } from '../support.js';
import { installedSize, measureEdgewise } from './edgewise.js';
import { measureCodeGraph, measureCodeGraphContext } from './peers.js';
import { describeTree, measureParsing } from './tree.js';

const PARTS = {
  parsing: measureParsing,
  embedded: (subject) => measureEdgewise(subject, false),
  codegraph: measureCodeGraph,
  neo4j: (subject) => measureEdgewise(subject, true),
  cgc: measureCodeGraphContext,
  size: installedSize,
};
const FIGURES = {
  index: ['cold index', 'ms'],
  memory: ['peak memory', 'MB'],
  edit: ['index after an edit', 'ms'],
  callers: ['callers', 'ms'],
  handshake: ['MCP handshake', 'ms'],
  tool: ['callers through MCP', 'ms'],
  size: ['installed', 'MB'],
};
const RATIOS = [
  ['embedded', 'codegraph'],
  ['neo4j', 'cgc'],
  ['embedded', 'parsing'],
];

const usage = `npm run bench -- TREE [--only ${Object.keys(PARTS).join()}]`;
const { tree, only } = readArguments(usage, { only: { type: 'string', default: Object.keys(PARTS).join() } });
const unknown = only.split(',').find((part) => !Object.hasOwn(PARTS, part));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Usage: ${usage}`);
  process.exit(2);
}

function print(title, figures, show) {
  const shown = Object.entries(FIGURES).filter(([name]) => Number.isFinite(figures[name]));
  console.log(`${title}: ${shown.map(([name, [label, unit]]) => `${label} ${show(figures[name], unit)}`).join(', ')}`);
}

const scratch = canonicalPath(mkdtempSync(path.join(tmpdir(), 'edgewise-bench-')));
try {
  const { files } = await listFiles(tree, isWanted);
  const subject = await describeTree(tree, files);
  console.log(
    `${files.length} files, ${subject.lines} lines; edits ${subject.edited}, asks who calls ${subject.symbol}`,
  );
  const results = {};
  for (const part of only.split(',')) {
    // Each gets a copy of its own, since the tree is edited, and peers write into it.
    const [folder, root] = [`${scratch}/${part}`, `${scratch}/${part}/${path.basename(tree)}`];
    for (const file of files) cpSync(`${tree}/${file}`, `${root}/${file}`);
    try {
      results[part] = await PARTS[part]({ ...subject, folder, root });
      if (results[part]) print(part, results[part], (value, unit) => `${Math.round(value)} ${unit}`);
      else console.log(`${part}: not on the PATH`);
    } catch (error) {
      console.log(`${part}: failed: ${error.message.slice(-1000)}`);
      process.exitCode = 1;
    }
    rmSync(folder, { recursive: true, force: true });
  }
  for (const [ours, other] of RATIOS.filter((pair) => pair.every((part) => results[part]))) {
    const ratios = Object.keys(FIGURES).map((name) => [name, results[ours][name] / results[other][name]]);
    print(`${ours} / ${other}`, Object.fromEntries(ratios), (ratio) => ratio.toFixed(2));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
