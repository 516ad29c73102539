import type { Unit } from './unit.js';

const PAGE_BITS = 5;
const PAGE_SIZE = 1 << PAGE_BITS;

/** A map from the ids of one file. Those that are asked for come in runs, so pages are faster than hashing. */
export class IdTable<T> {
  private readonly pages: ((T | undefined)[] | undefined)[] = [];

  constructor(readonly unit?: Unit) {}

  get(id: number): T | undefined {
    const page = id >> PAGE_BITS;
    return page < this.pages.length ? this.pages[page]?.[id % PAGE_SIZE] : undefined;
  }

  set(id: number, value: T): void {
    const page = id >> PAGE_BITS;
    // An array with a wide gap would turn into a hash table.
    while (this.pages.length <= page) this.pages.push(undefined);
    (this.pages[page] ??= new Array<T | undefined>(PAGE_SIZE))[id % PAGE_SIZE] = value;
  }

  delete(id: number): void {
    const page = this.pages[id >> PAGE_BITS];
    if (page) page[id % PAGE_SIZE] = undefined;
  }
}

/** A table for each file. */
export class IdTables<T> {
  private readonly tables = new Map<Unit, IdTable<T>>();
  private lastUnit: Unit | undefined;
  private lastTable: IdTable<T> | undefined;

  get(unit: Unit, id: number): T | undefined {
    return (unit === this.lastUnit ? this.lastTable : this.tables.get(unit))?.get(id);
  }

  of(unit: Unit): IdTable<T> {
    let table = unit === this.lastUnit ? this.lastTable : this.tables.get(unit);
    if (!table) this.tables.set(unit, (table = new IdTable(unit)));
    this.lastUnit = unit;
    return (this.lastTable = table);
  }
}
