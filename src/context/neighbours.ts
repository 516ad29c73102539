import { isForTests } from '../analysis/clusters-links.js';
import { dependenciesOf, dependentsOf, verticesOf, type AtlasFile, type Link, type Vertex } from '../atlas/vertex.js';
import { compareText, groupBy } from '../model/collections.js';
import { headOf, type Piece } from './selection.js';

/** What a file builds on explains it more than what calls it, and a test least. */
const WEIGHT = { base: 4, used: 1, user: 0.7, test: 0.15 };
const MOST_PIECES = 6;

export interface Neighbour {
  file: AtlasFile;
  relation: 'used by it' | 'uses it' | 'used by it, and uses it' | 'tests it';
  /** The signatures that the file uses, and the lines that use the file. */
  pieces: Piece[];
}

/** The files that one has to know of to understand a file, the most telling first. */
export function neighboursOf(file: AtlasFile): Neighbour[] {
  const vertices = verticesOf(file);
  const isOther = (other: AtlasFile) => other !== file && other.repo === file.repo;
  const used = groupBy(
    vertices.flatMap(({ outgoing }) => outgoing),
    ({ to }) => to.file,
  );
  const users = groupBy(
    vertices.flatMap(({ incoming }) => incoming),
    ({ from }) => from.file,
  );
  return [...new Set([...used.keys(), ...users.keys()])]
    .filter(isOther)
    .map((other) => neighbourOf(other, used.get(other) ?? [], users.get(other) ?? []))
    .sort((a, b) => b.score - a.score || compareText(a.file.path, b.file.path));
}

function neighbourOf(file: AtlasFile, outward: Link[], inward: Link[]): Neighbour & { score: number } {
  const [used, uses] = [byTarget(outward), byTarget(inward)];
  const isBase = outward.some(({ type }) => type === 'INHERITS' || type === 'IMPLEMENTS');
  const isTest = isForTests(file) && outward.length === 0;
  // A file that everything uses says little about this one, and neither does one that uses everything.
  const share = (count: number, all: readonly AtlasFile[]) => Math.sqrt(count) / Math.log2(2 + all.length);
  const score =
    (isBase ? WEIGHT.base : WEIGHT.used) * share(used.length, dependentsOf(file)) +
    (isTest ? WEIGHT.test : WEIGHT.user) * share(uses.length, dependenciesOf(file));
  const signatures = used.map(({ to }): Piece => ({ vertex: to, detail: 'signature', lines: headOf(to) }));
  const sites = uses
    .filter(({ line }) => line > 0)
    .map(({ from, line }): Piece => ({ vertex: from, detail: 'excerpt', lines: [...headOf(from), line] }));
  const oneWay = outward.length > 0 ? 'used by it' : isTest ? 'tests it' : 'uses it';
  return {
    file,
    score,
    relation: outward.length > 0 && inward.length > 0 ? 'used by it, and uses it' : oneWay,
    pieces: [signatures, sites].flatMap((all) => all.filter(({ lines }) => lines.length > 0).slice(0, MOST_PIECES)),
  };
}

/** The first link to each symbol, the symbol with the most links first. */
function byTarget(links: readonly Link[]): Link[] {
  const inOrder = links.toSorted((a, b) => a.line - b.line || compareText(a.to.uid, b.to.uid));
  const groups = groupBy<Vertex, Link>(inOrder, ({ to }) => to);
  return [...groups.values()].sort((a, b) => b.length - a.length).flatMap((group) => group.slice(0, 1));
}
