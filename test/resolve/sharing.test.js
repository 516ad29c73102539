import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { rules } from '../../languages/python/rules/rules.js';
import { buildGraph } from '../../src/indexing/build-graph.js';
import { range } from '../../src/model/collections.js';
import { treeOf } from '../support/check.js';

const edgesIn = (build, tree) => tree.files.map((file) => build.edgesOf(file).edges);
const callsIn = (edges) => edges.filter(({ type }) => type === 'CALLS').map(({ to }) => to.replace(/.*::/, ''));

/** Each file's edges from a build that has resolved no other file. */
function edgesAlone(tree) {
  return Promise.all(tree.files.map(async (file) => (await buildGraph(tree)).edgesOf(file).edges));
}

/** The other files keep their facts, as they do in an update. */
async function withFile(tree, text) {
  const [edited] = (await treeOf(text)).files;
  return { ...tree, files: tree.files.map((file) => (file.path === edited.path ? edited : file)) };
}

test('what one file has worked out, in a cycle or not, is not worked out again for the next', async () => {
  const library = `class A:\n    def next(self): return self\n    def run(self): ...
def plain(): return A().next()\ndef cyclic(x): return cyclic(x).next() if x else A().next()`;
  const user = (name) => `--- ${name}.py\nfrom lib import plain, cyclic\nplain().run()\ncyclic(1).run()`;
  const tree = await treeOf(`--- lib.py\n${library}\n${user('one')}\n${user('two')}`);
  const build = await buildGraph(tree);
  const lookUps = vi.spyOn(rules, 'member');
  onTestFinished(() => lookUps.mockRestore());
  const [first, second] = tree.files.slice(1).map((file) => {
    lookUps.mockClear();
    expect(callsIn(build.edgesOf(file).edges)).toContain('lib.py#A.run');
    return lookUps.mock.calls.map(([, , name]) => name);
  });
  expect(first).toContain('next');
  expect(second).toContain('run');
  expect(second).not.toContain('next');
});

test('with cycles through several files, no file depends on which were resolved before it', async () => {
  const [FILES, FUNCTIONS] = [4, 3];
  const callee = fc.tuple(fc.nat(FILES - 1), fc.nat(FUNCTIONS - 1), fc.constantFrom('', '.next()'));
  const body = fc.tuple(fc.constantFrom('A', 'B', 'C'), fc.array(callee, { maxLength: 2 }), callee);
  const module = fc.array(body, { minLength: FUNCTIONS, maxLength: FUNCTIONS });
  const TYPES = ['AB', 'BC', 'CA'].map(([own, next]) => `class ${own}:\n    def next(self): return ${next}()`);
  const callOf = ([file, index, more]) => `m${file}.f${index}()${more}`;
  const functionOf = ([type, returned, used], index) =>
    `def f${index}():\n    ${callOf(used)}.next()\n${returned.map((each) => `    if x: return ${callOf(each)}\n`).join('')}` +
    `    return kinds.${type}()`;
  const fileOf = (functions, index) =>
    `--- m${index}.py\nimport kinds, m0, m1, m2, m3\n${functions.map(functionOf).join('\n')}`;

  async function check(modules, order, edited, replacement) {
    const tree = await treeOf([`--- kinds.py\n${TYPES.join('\n')}`, ...modules.map(fileOf)].join('\n'));
    const build = await buildGraph(tree);
    for (const index of order) build.edgesOf(tree.files[index]);
    expect(edgesIn(build, tree)).toEqual(await edgesAlone(tree));
    const next = await withFile(tree, fileOf(replacement, edited));
    await build.advance(next);
    expect(edgesIn(build, next)).toEqual(await edgesAlone(next));
  }
  const modules = fc.array(module, { minLength: FILES, maxLength: FILES });
  const order = fc.shuffledSubarray(range(0, FILES));
  await fc.assert(fc.asyncProperty(modules, order, fc.nat(FILES - 1), module, check), {
    seed: 5,
    numRuns: Number(process.env.ROUNDS ?? 1) * 60,
    endOnFailure: true,
  });
});

test('a file that uses what another worked out about itself follows an edit of that one', async () => {
  const library = (type) => `--- a.py
class A:\n    def run(self): ...\nclass B:\n    def run(self): ...
def inner(): return ${type}()\ndef make(): return inner()\nmake().run()`;
  const tree = await treeOf(`${library('A')}\n--- b.py\nimport a\na.make().run()`);
  const build = await buildGraph(tree);
  expect(callsIn(edgesIn(build, tree)[1])).toContain('a.py#A.run');
  const next = await withFile(tree, library('B'));
  await build.advance(next);
  expect(callsIn(edgesIn(build, next)[1])).toContain('a.py#B.run');
});

test('a part of a type that is worked out on demand counts as asked by every file that uses it', async () => {
  const shapes = (type) => `--- shapes.ts
export class A { run() {} }
export class B { run() {} }
export interface Shape { item: ${type} }`;
  const user = (name) =>
    `--- ${name}.ts\nimport { Box } from './box';\nexport const use = (box: Box) => box.held.run();`;
  const box = `--- box.ts\nimport { Shape } from './shapes';\nexport class Box<T extends Shape> { held: T['item']; }`;
  const tree = await treeOf([shapes('A'), box, user('one'), user('two')].join('\n'));
  const build = await buildGraph(tree);
  const targets = (current) => current.files.flatMap((file) => callsIn(build.edgesOf(file).edges));
  expect(targets(tree)).toEqual(['shapes.ts#A.run', 'shapes.ts#A.run']);
  const next = await withFile(tree, shapes('B'));
  await build.advance(next);
  expect(targets(next)).toEqual(['shapes.ts#B.run', 'shapes.ts#B.run']);
});

test('a chain that nests past the limit gives up at the same place, whatever was resolved before', async () => {
  const chain = range(1, 150).map((index) => `def f${index}(): return f${index - 1}()`);
  const user = (name, index) => `--- ${name}.py\nimport lib\nlib.f${index}().run()`;
  const library = `--- lib.py\nclass A:\n    def run(self): ...\ndef f0(): return A()\n${chain.join('\n')}`;
  const tree = await treeOf([user('a', 60), user('b', 120), library].join('\n'));
  const edges = edgesIn(await buildGraph(tree), tree);
  expect(edges.slice(0, 2).map(callsIn)).toEqual([['lib.py#f60', 'lib.py#A.run'], ['lib.py#f120']]);
  expect(edges).toEqual(await edgesAlone(tree));
});
