import { cached } from '../model/collections.js';
import type { IdTable } from './id-table.js';

/** A result, and where it is remembered. */
export interface Step<T> {
  table: IdTable<T>;
  key: number;
  entry: T;
}

type ByPlace<T> = Map<IdTable<T>, Map<number, readonly Step<T>[]>>;

/** For each computation that went through a cycle by itself: the results that it left, with its own as the last. */
export class Traces<T extends { isOwn: boolean }> {
  private readonly lasting: ByPlace<T> = new Map();
  private own: ByPlace<T> = new Map();

  get(table: IdTable<T>, key: number): readonly Step<T>[] | undefined {
    return this.lasting.get(table)?.get(key) ?? this.own.get(table)?.get(key);
  }

  add(steps: readonly Step<T>[]): void {
    const last = steps.at(-1);
    if (last) cached(last.entry.isOwn ? this.own : this.lasting, last.table, () => new Map()).set(last.key, steps);
  }

  endFile(): void {
    this.own = new Map();
  }
}
