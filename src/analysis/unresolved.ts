import type { Atlas } from '../atlas/atlas.js';
import { verticesOf, type Vertex } from '../atlas/vertex.js';
import { addTo } from '../model/collections.js';

/** The unresolved call sites, by the name that they call. */
export function unresolvedOf({ ownFiles }: Atlas): Map<string, { caller: Vertex; line: number }[]> {
  const sites = new Map<string, { caller: Vertex; line: number }[]>();
  for (const caller of ownFiles.flatMap(verticesOf)) {
    for (const { name, line } of caller.unresolved) addTo(sites, name, { caller, line });
  }
  return sites;
}
