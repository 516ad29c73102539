import { readdirSync, renameSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BATCH_ROWS } from '../../src/store/write-rows.js';
import { commitAll, copyOfSample, folderWith, git, manyFiles, write } from '../support/folders.js';
import { onBothStores, openIndexer } from '../support/stores.js';

const REPOSITORIES = 'MATCH (r:Repository) RETURN properties(r) AS r ORDER BY r.path';
const NODE_COUNT = 'MATCH (n) RETURN count(n) AS n';

onBothStores((env) => {
  test('indexing an unchanged tree changes nothing, and nothing is written into the tree', async () => {
    const [root, home] = [commitAll(copyOfSample('python')), folderWith()];
    const entries = readdirSync(root, { recursive: true });
    const first = await openIndexer(env, home);
    await first.index(root);
    const [graph, repositories] = [await first.graphOf(root), await first.read(REPOSITORIES)];
    expect(repositories[0].r).toMatchObject({
      path: root,
      status: 'indexed',
      ref: 'main',
      commit: git(root, 'rev-parse', 'HEAD').trim(),
    });
    expect((await first.index(root)).result).toMatchObject({ parsed_files: 0, resolved_files: 0, written_rows: 0 });
    await first.close();

    const second = await openIndexer(env, home);
    expect((await second.index(root, { warmUp: true })).result).toMatchObject({ parsed_files: 0, written_rows: 0 });
    expect(await second.graphOf(root)).toEqual(graph);
    expect(await second.read(REPOSITORIES)).toEqual(repositories);
    expect(readdirSync(root, { recursive: true })).toEqual(entries);
  });

  test('repositories live side by side, and deleting one leaves the others whole', async () => {
    const code = 'import os, only_%\ndef f(x): f(x.y())\n';
    const parent = folderWith(
      Object.fromEntries(['app', 'app2', 'app/inner'].map((name, index) => [`${name}/a.py`, code.replace('%', index)])),
    );
    const [app, ...others] = ['app', 'app2', 'app/inner'].map((name) => `${parent}/${name}`);
    const { index, remove, read, expectFresh } = await openIndexer(env);
    await Promise.all([app, ...others].map((repo) => index(repo)));
    await remove(app);
    for (const repo of others) await expectFresh(repo);
    const modules = await read('MATCH (m:Module) RETURN m.name AS name ORDER BY name');
    expect(modules.map(({ name }) => name)).toEqual(['only_1', 'only_2', 'os']);
    for (const repo of others) await remove(repo);
    expect(await read(NODE_COUNT)).toEqual([{ n: 0 }]);
  });

  test('text from a repository stays text', async () => {
    const folder = 'it\'s "odd" `x` {{label}} $repo #1 ::%2e 代码';
    const root = folderWith({
      [`${folder}/a.py`]: 'def f():\n    """\'}) DETACH DELETE n // \\\\ 😀"""\n',
      [`${folder}/b\n.py`]: '',
    });
    const { index, read, expectFresh } = await openIndexer(env);
    await index(root);
    await expectFresh(root);
    const rows = await read('MATCH (f:Function) RETURN f.file_path AS path, f.docstring AS docstring');
    expect(rows).toEqual([
      { path: `${root}/${folder}/a.py`, docstring: expect.stringMatching(/^'\}\) DETACH DELETE n .* 😀$/u) },
    ]);
  });

  test('an edit re-resolves only the files that it can affect, and writes only rows that differ', async () => {
    const library = (body, more = '') =>
      `class A:\n    def run(self): pass\nclass B:\n    def run(self): pass\ndef make():\n${body}\n${more}`;
    const root = folderWith({
      ...manyFiles(10, 2),
      'library.py': library('    return A()'),
      'makes.py': 'from library import make\nmake().run()\n',
      'waits.py': 'import library\nlibrary.later()\n',
    });
    const { index, expectFresh } = await openIndexer(env);
    await index(root);
    async function edit(files) {
      write(root, files);
      const { result } = await index(root, { changed: Object.keys(files) });
      await expectFresh(root);
      return result;
    }

    // The file, its Repository and the function whose source has changed.
    const comment = await edit({ 'library.py': library('    # Why.\n    return A()') });
    expect(comment).toMatchObject({ parsed_files: 1, resolved_files: 1, written_rows: 5 });
    expect((await edit({ 'library.py': library('    x = B()\n    x.run()\n    return A()') })).resolved_files).toBe(1);
    expect((await edit({ 'library.py': library('    return B()') })).resolved_files).toBe(2);
    expect((await edit({ 'library.py': library('    return B()', 'def unasked(): pass') })).resolved_files).toBe(1);
    expect((await edit({ 'library.py': library('    return B()', 'def later(): pass') })).resolved_files).toBe(2);
    expect((await edit({ 'unrelated.py': 'def make(): pass\n' })).resolved_files).toBe(1);
  });

  test('a first index writes edges to files whose own turn comes batches later', async () => {
    const root = folderWith({
      'a.py': `from y import Base\nfrom z import late\nclass Heir(Base): pass\n${'late()\n'.repeat(BATCH_ROWS)}`,
      'y.py': 'class Base: pass\n',
      'z.py': 'def late(): pass\n',
    });
    const { index, expectFresh } = await openIndexer(env);
    await index(root);
    await expectFresh(root);
  });

  test('a symbol that changes its kind keeps the edges into it', async () => {
    const root = folderWith({ 'a.py': 'def thing(): pass\n', 'b.py': 'from a import thing\nthing()\n' });
    const { index, read, expectFresh } = await openIndexer(env);
    await index(root);
    write(root, { 'a.py': 'class thing: pass\n' });
    await index(root);
    await expectFresh(root);
    expect(await read('MATCH (:File)-[:CALLS]->(t:Class) RETURN t.name AS name')).toEqual([{ name: 'thing' }]);
  });

  test('a repository that loses all its files, or its folder, ends cleanly', async () => {
    const root = `${folderWith({ 'app/pkg/a.py': 'import os\nos.x.y()\nunknown()\n' })}/app`;
    const { index, remove, read } = await openIndexer(env);
    await index(root);
    rmSync(`${root}/pkg`, { recursive: true });
    await index(root);
    expect(await read(NODE_COUNT)).toEqual([{ n: 1 }]);
    renameSync(root, `${root}-moved`);
    await expect(index(root)).rejects.toThrow('does not exist');
    await remove(root);
    expect(await read(NODE_COUNT)).toEqual([{ n: 0 }]);
  });

  test('a cancelled first index is marked incomplete, a cancelled update leaves no trace, and the next run mends both', async () => {
    const root = folderWith(manyFiles(150));
    const { index, read, graphOf, expectFresh } = await openIndexer(env);
    function cancelledAt(wanted) {
      const abort = new AbortController();
      const report = ({ phase, percent }) => phase === wanted && percent > 70 && abort.abort(new Error('Cancelled'));
      return expect(index(root, {}, { signal: abort.signal, report })).rejects.toThrow('Cancelled');
    }
    await cancelledAt('linking');
    expect((await read(REPOSITORIES))[0].r.status).toBe('incomplete');
    await index(root);
    await expectFresh(root);

    const before = await graphOf(root);
    write(root, manyFiles(20, 5));
    await cancelledAt('writing');
    expect(await graphOf(root)).toEqual(before);
    await index(root, { changed: [] });
    await expectFresh(root);
  });

  test('a graph of an older format is rebuilt, and one of a newer format is left alone', async () => {
    const root = copyOfSample('python');
    const { index, store, expectFresh } = await openIndexer(env);
    const change = (statement) => store.write((run) => run(statement));
    await index(root);
    await change('MATCH (r:Repository), (f:Function) SET r.format_version = 0, f.obsolete = true');
    await index(root);
    await expectFresh(root);
    await change('MATCH (r:Repository) SET r.format_version = 999');
    await expect(index(root, { force: true })).rejects.toThrow('newer Edgewise');
    await expectFresh(root);
  });

  test('force mends a graph that was changed behind our back', async () => {
    const root = copyOfSample('python');
    const { index, store, expectFresh } = await openIndexer(env);
    await index(root);
    await store.write((run) => run('MATCH (c:Class) DETACH DELETE c'));
    await index(root, { force: true });
    await expectFresh(root);
  });
});
