import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';
import { heapFlags } from '../platform/heap-flags.js';
import { packagePath } from '../platform/installation.js';
import { OPTIMISE_LATER } from '../platform/optimiser-flags.js';

const MAX_LOG_BYTES = 5_000_000;
const NODE_FLAGS = [
  // Room for what one file's resolution makes to die young, and a heap that stays near what it holds.
  '--max-semi-space-size=64',
  '--heap-growing-percent=50',
  // No full collections while the heap is small.
  '--initial-old-space-size=128',
  // Resolution is many functions that call each other. To inline more than the tiny ones costs more than it saves.
  '--max-inlined-bytecode-size-cumulative=0',
  ...OPTIMISE_LATER,
];

export function logFileOf(home: string): string {
  return path.join(home, 'service.log');
}

export interface Launched {
  /** A process that finds another service running ends with 0. */
  exitCode: number | undefined;
  lastWords(): string;
}

/** Starts a service that outlives this process. */
export function launchService(home: string): Launched {
  const file = logFileOf(home);
  if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) renameSync(file, `${file}.old`);
  const output = openSync(file, 'a', 0o600);
  const sizeBefore = statSync(file).size;
  const launched: Launched = {
    exitCode: undefined,
    lastWords: () => readFileSync(file).subarray(sizeBefore).toString().slice(-1000),
  };
  spawn(process.execPath, [...NODE_FLAGS, ...heapFlags(), packagePath('dist', 'src', 'service', 'main.js')], {
    // Not the client's folder, which the service would hold open, and look for programs in on Windows.
    cwd: home,
    env: { ...process.env, EDGEWISE_HOME: home },
    detached: true,
    windowsHide: true,
    stdio: ['ignore', output, output],
  })
    .on('exit', (code) => (launched.exitCode = code ?? 1))
    .on('error', () => (launched.exitCode = 1))
    .unref();
  closeSync(output);
  return launched;
}
