import type { Atlas } from '../atlas/atlas.js';
import { verticesOf, type AtlasFile, type Vertex } from '../atlas/vertex.js';

/** For each file, the other files of the project that it uses, with how many of their symbols. An import counts as one. */
export function fileUsesOf({ ownFiles }: Atlas): Map<AtlasFile, Map<AtlasFile, number>> {
  return new Map(ownFiles.map((file) => [file, usesOf(file)]));
}

function usesOf(file: AtlasFile): Map<AtlasFile, number> {
  const used = new Set<Vertex>();
  for (const { outgoing } of verticesOf(file)) {
    for (const { to } of outgoing) if (to.file !== file && to.file.isOwn && to.file.isCode) used.add(to);
  }
  const counts = new Map<AtlasFile, number>();
  for (const { file: other } of used) counts.set(other, (counts.get(other) ?? 0) + 1);
  return counts;
}

/** The folder of a relative path, which is empty at the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** The folders around a path, innermost first, and the root last. */
export function foldersAround(path: string): string[] {
  const folders = [folderOf(path)];
  for (let folder = folderOf(path); folder !== '';) folders.push((folder = folderOf(folder)));
  return folders;
}

/** How many files each folder holds, at any depth. */
export type Sizes = ReadonlyMap<string, number>;

export function sizesOf(files: readonly AtlasFile[]): Sizes {
  const sizes = new Map<string, number>();
  for (const { path } of files) for (const folder of foldersAround(path)) addWeight(sizes, folder, 1);
  return sizes;
}

/** A folder with most of the files is no part of the project, but where the project is. */
export function isWholeProject(folder: string, sizes: Sizes): boolean {
  return (sizes.get(folder) ?? 0) > 0.6 * (sizes.get('') ?? 0);
}

/** A file's name without its extensions. */
export function stemOf({ top: { name } }: AtlasFile): string {
  return name.replace(/(?<=.)\..*/s, '');
}

export function addWeight<K>(weights: Map<K, number>, key: K, weight: number): void {
  weights.set(key, (weights.get(key) ?? 0) + weight);
}

/** The key with the most weight, and the first of equals. */
export function heaviest<K>(weights: Iterable<readonly [K, number]>): K | undefined {
  let best: readonly [K, number] | undefined;
  for (const entry of weights) if (!best || entry[1] > best[1]) best = entry;
  return best?.[0];
}

/** Whether its name is one of those that languages give to the file that speaks for a folder. */
export function standsForFolder(file: AtlasFile): boolean {
  return /^_*(index|mod|lib|init|doc|package|package-info|module-info)_*$/.test(stemOf(file));
}

/** A test, or code that is only a test's input. */
export function isForTests({ isTest, relativePath }: AtlasFile): boolean {
  return isTest || /(^|\/)(testdata|__fixtures__|__mocks__)\//.test(relativePath);
}
