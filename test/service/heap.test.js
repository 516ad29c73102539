import { expect, test } from 'vitest';
import { heapFlags } from '../../src/platform/heap-flags.js';

const GB = 2 ** 30;

test("the service's heap may take half of the memory, unless Node allows more or the user has chosen", () => {
  expect(heapFlags('', 64 * GB)).toEqual(['--max-old-space-size=32768']);
  expect(heapFlags('', GB / 4)).toEqual([]);
  expect(heapFlags('--max_old_space_size=1000', 64 * GB)).toEqual([]);
});
