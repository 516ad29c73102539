import { fork, type ChildProcess } from 'node:child_process';
import { packagePath } from '../platform/installation.js';
import { OPTIMISE_LATER } from '../platform/optimiser-flags.js';
import { userLanguages } from './user-languages.js';

const NODE_FLAGS = [
  '--stack-size=3900',
  // A file's syntax tree is to die young. One array of it that is born old keeps all of it alive.
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  '--no-allocation-site-pretenuring',
  // There is a process for each core already, so what other threads do is not free.
  '--single-threaded-gc',
  '--max-inlined-bytecode-size-cumulative=400',
  ...OPTIMISE_LATER,
];

/** Starts parser processes, and keeps one warm so that an edit does not wait for a start. */
export class ParserPool {
  private idle: ChildProcess | undefined;
  private isClosed = false;

  take(): Promise<ChildProcess> {
    const { idle } = this;
    this.idle = undefined;
    if (idle?.connected) return Promise.resolve(idle);
    const child = fork(packagePath('dist', 'src', 'parse', 'parser-process.js'), {
      execArgv: NODE_FLAGS,
      // Node reads these certificates at every start, and a parser makes no connection.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    return new Promise((resolve, reject) => {
      child.on('error', reject).once('message', () => {
        if (userLanguages.length > 0) child.send(userLanguages, () => undefined);
        resolve(child);
      });
      child.once('exit', (code, signal) =>
        reject(new Error(`A parser process could not start (${signal ?? code ?? 0})`)),
      );
    });
  }

  /** Starts the one that is kept warm, where there is none. One that cannot start is reported when it is needed. */
  async warmUp(): Promise<void> {
    const child = this.idle?.connected || this.isClosed ? undefined : await this.take().catch(() => undefined);
    if (child) this.giveBack(child);
  }

  giveBack(child: ChildProcess): void {
    if (this.idle?.connected || this.isClosed) child.kill('SIGKILL');
    else this.idle = child;
  }

  close(): void {
    this.isClosed = true;
    this.idle?.kill('SIGKILL');
  }
}
