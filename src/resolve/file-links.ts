import type { Resolution } from './create-resolver.js';
import { isAffected, type Key } from './journal.js';
import { countParts, joinedLinks, linksOfPart, type Links, type PartLinks } from './links.js';
import { isNearALimit, type Resolutions } from './resolutions.js';
import type { Unit } from './unit.js';

/** One file's links, kept by parts, so that a change elsewhere resolves only the parts that it can affect. */
export class FileLinks {
  private readonly asked: Int32Array[] = [];
  private readonly parts: (PartLinks | undefined)[];
  /** Such a file is resolved whole and alone, so that it gives up at the same places every time. */
  private isNearALimit = false;

  constructor(
    private readonly unit: Unit,
    private readonly resolutions: Resolutions,
  ) {
    this.parts = new Array<undefined>(countParts(unit)).fill(undefined);
  }

  /** Tells whether any part has to be resolved again. */
  expire(changed: ReadonlySet<Key>): boolean {
    let isExpired = false;
    this.asked.forEach((keys, part) => {
      if (!isAffected(keys, changed)) return;
      this.parts[part] = undefined;
      isExpired = true;
    });
    return isExpired;
  }

  get(): Links {
    const { parts, resolutions } = this;
    const tryParts = () => resolutions.tryShared((shared) => this.resolve(shared, () => isNearALimit(shared)));
    if (parts.includes(undefined) && (this.isNearALimit || !tryParts())) {
      const fresh = resolutions.fresh();
      parts.fill(undefined);
      this.isNearALimit = true;
      this.resolve(fresh);
      this.isNearALimit = isNearALimit(fresh);
    }
    return joinedLinks(
      this.unit,
      parts.flatMap((part) => part ?? []),
    );
  }

  private resolve({ resolverOf, nextRound }: Resolution, isInVain = () => false): void {
    const { unit, parts } = this;
    const resolver = resolverOf(unit);
    for (let part = 0; part < parts.length && !isInVain(); part++) {
      if (parts[part]) continue;
      nextRound();
      const keep = (keys: Int32Array) => (this.asked[part] = keys);
      parts[part] = unit.root.journal.record(unit.path, () => linksOfPart(resolver, unit, part), keep);
    }
    unit.dropTables();
  }
}
