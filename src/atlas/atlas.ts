import { cached, compareText } from '../model/collections.js';
import { counted } from '../model/text.js';
import { baseLabelOf, unresolvedUid } from '../model/uid.js';
import type { FileRecord, SymbolRecord } from './read-files.js';
import { kindOf, verticesOf, type AtlasFile, type Link, type Vertex } from './vertex.js';

const NONE: readonly never[] = [];

/**
 * Some repositories' symbols and edges, copied from the store into memory, for the questions that
 * rank all of a graph or walk far through it.
 */
export class Atlas {
  /** Sorted by path, the packages' files included. */
  files: readonly AtlasFile[] = [];
  /** Rises with every change. */
  version = 0;
  private readonly vertices = new Map<string, Vertex>();
  private readonly labelSets = new Map<string, string[]>();
  private derived = new Map<unknown, unknown>();

  /** `repos` are those asked about. */
  constructor(public repos: readonly string[]) {}

  vertex(uid: string): Vertex | undefined {
    return this.vertices.get(uid);
  }

  /** The code of those asked about. */
  get ownFiles(): readonly AtlasFile[] {
    return this.derive(ownFilesOf);
  }

  get ownSymbols(): readonly Vertex[] {
    return this.derive(ownSymbolsOf);
  }

  /** The result of a function of the atlas, kept until the next change. */
  derive<T>(compute: (atlas: Atlas) => T): T {
    return cached(this.derived, compute, () => compute(this)) as T;
  }

  /** Replaces or adds the files of `records`, and takes out `removed`. */
  apply(records: readonly FileRecord[], removed: readonly AtlasFile[]): void {
    if (records.length + removed.length === 0) return;
    const outdated = [...removed, ...records.flatMap(({ node }) => this.vertex(node.uid)?.file ?? [])];
    const old = new Set(outdated.flatMap(verticesOf));
    for (const target of new Set([...old].flatMap(({ outgoing }) => outgoing.map(({ to }) => to)))) {
      target.incoming = target.incoming.filter(({ from }) => !old.has(from));
    }

    const loaded = records.map((record) => ({ record, file: this.place(record) }));
    for (const { file } of loaded) for (const vertex of verticesOf(file)) old.delete(vertex);
    for (const { uid } of old) this.vertices.delete(uid);
    for (const { record, file } of loaded) for (const vertex of verticesOf(file)) this.link(vertex, record);

    const kept = new Set([...this.files.filter(({ top }) => !old.has(top)), ...loaded.map(({ file }) => file)]);
    this.files = [...kept].sort((a, b) => compareText(a.absolutePath, b.absolutePath));
    this.derived = new Map();
    this.version++;
  }

  private place({ node, symbols, imports }: FileRecord): AtlasFile {
    const isSole = this.repos.length === 1 && this.repos[0] === node.repo;
    const file = Object.assign(this.vertex(node.uid)?.file ?? ({} as AtlasFile), {
      repo: node.repo,
      relativePath: node.relative_path,
      absolutePath: node.path,
      path: isSole ? node.relative_path : node.path,
      lang: node.lang,
      isCode: !node._is_outline,
      isTest: node.is_test,
      isOwn: isSole || (this.repos.includes(node.repo) && !node.is_dependency),
      digest: node._digest,
      hash: node.hash,
      status: node.status,
      reason: node.reason,
      imports: imports.sort(
        (a, b) => a.line - b.line || compareText(`${a.module} ${a.name ?? ''}`, `${b.module} ${b.name ?? ''}`),
      ),
    });
    const signature = node.size === undefined ? '' : `${node.media_type ?? ''}, ${counted(node.size, 'byte')}`;
    const whole = { startLine: 1, line: 1, endLine: Infinity, signature, decorators: [] };
    file.top = this.vertexFor(file, {
      uid: node.uid,
      labels: ['File'],
      name: node.name,
      qualifiedName: file.path,
      ...whole,
    });
    file.symbols = symbols
      .map((symbol) => this.vertexFor(file, symbol))
      .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine || compareText(a.uid, b.uid));
    return file;
  }

  private vertexFor(
    file: AtlasFile,
    record: Omit<SymbolRecord, 'file' | Optional> & Partial<Pick<SymbolRecord, Optional>>,
  ): Vertex {
    const known = this.vertices.get(record.uid);
    const vertex: Vertex = {
      uid: record.uid,
      file,
      kind: kindOf(record.labels, file.lang),
      labels: cached(this.labelSets, record.labels.join(), () => record.labels.toSorted()),
      name: record.name,
      qualifiedName: record.qualifiedName,
      startLine: record.startLine,
      line: record.line,
      endLine: record.endLine,
      signature: record.signature,
      decorators: record.decorators.length > 0 ? record.decorators : NONE,
      args: record.args?.length ? record.args : NONE,
      complexity: record.complexity ?? undefined,
      isPublic: record.isPublic ?? false,
      bases: record.bases ?? 0,
      outgoing: [],
      incoming: known?.incoming ?? [],
      unresolved: NONE,
    };
    if (known) return Object.assign(known, vertex);
    this.vertices.set(vertex.uid, vertex);
    return vertex;
  }

  private link(from: Vertex, { edges }: FileRecord): void {
    const unresolved: Vertex['unresolved'][number][] = [];
    // The stores give rows in any order, and answers must not depend on it.
    const sorted = (edges.get(from.uid) ?? []).sort(
      (a, b) => a[2] - b[2] || compareText(a[1], b[1]) || compareText(a[0], b[0]),
    );
    for (const [type, target, line, access] of sorted) {
      const to = this.vertices.get(target);
      if (to) {
        const link: Link = { type, from, to, line, isWrite: access === 'write' };
        from.outgoing.push(link);
        to.incoming.push(link);
      } else if (baseLabelOf(target) === 'UnresolvedName') {
        unresolved.push({ name: target.slice(unresolvedUid(from.file.repo, '').length), line });
      }
    }
    if (unresolved.length > 0) from.unresolved = unresolved;
  }
}

type Optional = 'args' | 'complexity' | 'isPublic' | 'bases';

const ownFilesOf = ({ files }: Atlas) => files.filter(({ isOwn, isCode }) => isOwn && isCode);
const ownSymbolsOf = ({ ownFiles }: Atlas) => ownFiles.flatMap(({ symbols }) => symbols);
