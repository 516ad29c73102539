import type { Resolution } from './create-resolver.js';

/** What one round may take, which is a part of a file. */
const MAX_STEPS = 2_000_000;

/** Lets files share what was worked out for others, wherever that cannot change a result. */
export class Resolutions {
  private shared: Resolution | undefined;

  constructor(private readonly create: (maxSteps: number) => Resolution) {}

  /** One that has worked out nothing yet. */
  fresh(maxSteps = MAX_STEPS): Resolution {
    return this.create(maxSteps);
  }

  /** Does one file's work with what others have left. Unless it says so, the results have to be thrown away. */
  tryShared(work: (resolution: Resolution) => void): boolean {
    const resolution = this.shared ?? this.fresh();
    this.shared = undefined;
    try {
      work(resolution);
    } catch {
      return false;
    }
    const isSound = !isNearALimit(resolution);
    resolution.memo.endFile();
    // This leaves the next file room, and bounds the memory.
    if (resolution.steps() < MAX_STEPS / 2) this.shared = resolution;
    return isSound;
  }

  /** Due whenever a file changes. */
  forget(): void {
    this.shared = undefined;
  }
}

/** If so, what was remembered may have decided what was given up. If not, no round alone would have met a limit. */
export function isNearALimit({ memo, steps }: Resolution): boolean {
  return memo.isNearItsLimit || steps() >= MAX_STEPS;
}
