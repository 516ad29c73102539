import type { Atlas } from '../atlas/atlas.js';
import { holderOf, verticesOf, type AtlasFile, type Vertex } from '../atlas/vertex.js';
import { pageRank, rankedGraph } from './page-rank.js';

/** Tests use much, and say little about what is central. */
const TEST_WEIGHT = 0.1;
const WEIGHT = { sameFile: 0.3, variable: 0.3, holder: 1 };
/** Keeps a function that calls one small thing from handing all its rank to that. */
const RESERVE = 1;
/** The part of a personalised walk that starts anywhere, so that what the focus does not reach has an order too. */
const UNFOCUSED_SHARE = 0.05;

/** From 0 to 10, by the logarithm of a file's PageRank among the files that use each other. */
export function fileScoresOf({ ownFiles: files }: Atlas): Map<AtlasFile, number> {
  const numbers = new Map(files.map((file, number) => [file, number]));
  const weightsOf = (number: number) => {
    const weights = new Map<number, number>();
    const file = files[number];
    for (const { outgoing } of file ? verticesOf(file) : []) {
      for (const { to } of outgoing) {
        const target = to.file === file ? undefined : numbers.get(to.file);
        if (target !== undefined) weights.set(target, (weights.get(target) ?? 0) + 1);
      }
    }
    return new Map([...weights].map(([target, uses]) => [target, Math.sqrt(uses)]));
  };
  const start = Float64Array.from(files, ({ isTest }) => (isTest ? TEST_WEIGHT : 1));
  const ranks = pageRank(rankedGraph(files.length, weightsOf, RESERVE), start);
  const [least, most] = [ranks.reduce((a, b) => Math.min(a, b), 1), ranks.reduce((a, b) => Math.max(a, b), 0)];
  const scoreOf = (rank: number) =>
    most > least ? Math.round((100 * Math.log(rank / least)) / Math.log(most / least)) / 10 : 0;
  return new Map(files.map((file, number) => [file, scoreOf(ranks[number] ?? least)]));
}

function symbolGraphOf({ ownFiles }: Atlas) {
  const vertices = ownFiles.flatMap(verticesOf);
  const numbers = new Map(vertices.map((vertex, number) => [vertex, number]));
  const weightsOf = (number: number) => {
    const weights = new Map<number, number>();
    const vertex = vertices[number];
    for (const { type, to } of vertex?.outgoing ?? []) {
      const target = type === 'CONTAINS' || type === 'DEPENDS_ON' || to === vertex ? undefined : numbers.get(to);
      if (target === undefined) continue;
      weights.set(
        target,
        (to.file === vertex?.file ? WEIGHT.sameFile : 1) * (to.kind === 'Variable' ? WEIGHT.variable : 1),
      );
    }
    const holder = vertex && holderOf(vertex);
    const holderNumber = holder && numbers.get(holder);
    if (holderNumber !== undefined) weights.set(holderNumber, WEIGHT.holder);
    return weights;
  };
  return { vertices, numbers, graph: rankedGraph(vertices.length, weightsOf, RESERVE) };
}

/** The PageRank of each symbol, from a walk that starts at `focus` where there is one. */
export function symbolRanksOf(atlas: Atlas, focus: ReadonlyMap<Vertex, number>): { vertex: Vertex; rank: number }[] {
  const { vertices, numbers, graph } = atlas.derive(symbolGraphOf);
  const focused = [...focus.values()].reduce((sum, weight) => sum + weight, 0);
  const unit = focused > 0 ? (focused * UNFOCUSED_SHARE) / vertices.length : 1;
  const start = Float64Array.from(
    vertices,
    ({ file, kind }) => unit * (file.isTest || kind === 'Variable' ? TEST_WEIGHT : 1),
  );
  for (const [vertex, weight] of focus) {
    const number = numbers.get(vertex);
    if (number !== undefined) start[number] = (start[number] ?? 0) + weight;
  }
  const ranks = pageRank(graph, start);
  return vertices.map((vertex, number) => ({ vertex, rank: ranks[number] ?? 0 }));
}
