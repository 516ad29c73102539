import { addWeight, isForTests } from '../analysis/clusters-links.js';
import { clustersByFile, type Cluster } from '../analysis/clusters.js';
import type { Atlas } from '../atlas/atlas.js';
import { inSourceOrder, verticesOf, type Vertex } from '../atlas/vertex.js';
import { cached, compareText } from '../model/collections.js';
import { outermostOf } from './key-symbols.js';

/** One cluster's use of another, tests aside. */
export interface Border {
  from: Cluster;
  to: Cluster;
  /** How many pairs of a file and something that it uses there are. */
  weight: number;
  /** The one that the most files use comes first. */
  symbols: Vertex[];
}

/** The busiest comes first. */
export function bordersOf(atlas: Atlas): Border[] {
  const clusterOf = clustersByFile(atlas);
  const borders = new Map<string, { from: Cluster; to: Cluster; users: Map<Vertex, number> }>();
  for (const [file, from] of clusterOf) {
    if (isForTests(file)) continue;
    const targets = new Set(verticesOf(file).flatMap(({ outgoing }) => outgoing.map(({ to }) => to)));
    const foreign = [...targets].filter((target) => clusterOf.get(target.file) !== from);
    for (const used of new Set(foreign.map(outermostOf))) {
      const to = clusterOf.get(used.file);
      if (!to || to === from || isForTests(used.file)) continue;
      const border = cached(borders, `${from.id} ${to.id}`, () => ({ from, to, users: new Map<Vertex, number>() }));
      addWeight(border.users, used, 1);
    }
  }
  return [...borders.values()]
    .map(({ from, to, users }) => ({
      from,
      to,
      weight: [...users.values()].reduce((sum, count) => sum + count, 0),
      symbols: [...users]
        .filter(([{ kind }]) => kind !== 'File' && kind !== 'Namespace')
        .sort(([a, first], [b, second]) => second - first || inSourceOrder(a, b))
        .map(([vertex]) => vertex),
    }))
    .sort((a, b) => b.weight - a.weight || compareText(`${a.from.id} ${a.to.id}`, `${b.from.id} ${b.to.id}`));
}
