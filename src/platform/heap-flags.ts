import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

const SHARE_OF_MEMORY = 0.5;

/** Node's own limit is at most 4 GB on any machine, which a large repository with its search index outgrows. */
export function heapFlags(
  nodeOptions = process.env.NODE_OPTIONS ?? '',
  memoryBytes = Math.min(totalmem(), process.constrainedMemory() || Infinity),
): string[] {
  const bytes = memoryBytes * SHARE_OF_MEMORY;
  if (/max.old.space.size/.test(nodeOptions) || bytes <= getHeapStatistics().heap_size_limit) return [];
  return [`--max-old-space-size=${Math.floor(bytes / 2 ** 20)}`];
}
