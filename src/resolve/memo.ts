import { itemAt } from '../model/collections.js';
import type { IdTable } from './id-table.js';
import type { Asked, Journal } from './journal.js';
import { Traces, type Step } from './traces.js';

/** Look-ups nested deeper than this give up, well before the stack would. */
const MAX_DEPTH = 200;
const DISCARDED = -1;
const EVERY_ROUND = -1;
/** Past every stack position and every count. Infinity would cost each entry a number on the heap. */
const BEYOND = 1_000_000_000;

export interface Entry<T> {
  value: T;
  /** The stack position of the unfinished computation that it rests on, itself included. */
  restsOn: number;
  /** What has touched a cycle depends on where that was entered, and so holds for one round only. */
  round: number;
  /** How many computations of its round began before it. */
  order: number;
  /** How deep its look-ups would nest with nothing remembered from other rounds. */
  height: number;
  asked: Asked | undefined;
  /** It looked into the file being resolved, which `asked` leaves out, so it holds for that file only. */
  isOwn: boolean;
}

type Table<T> = IdTable<Entry<T>>;

/** Remembers results, and ends cycles with a fallback. A round gives the same results whichever rounds came before. */
export class Memo {
  /** Something nests so deep that what was remembered may have decided whether it was given up. */
  isNearItsLimit = false;
  private round = 0;
  private begun = 0;
  private depth = 0;
  private nesting = 0;
  private restsOn = BEYOND;
  private height = 0;
  /** The least `order` among the entries of this round that the present computation has used. */
  private earliest = BEYOND;
  private readonly provisional: Entry<unknown>[] = [];
  /** This round's results that touched a cycle, as they ended. */
  private steps: Step<Entry<unknown>>[] = [];
  private readonly traces = new Traces<Entry<unknown>>();
  private ownTables: Table<unknown>[] = [];
  private ownKeys: number[] = [];

  constructor(private readonly journal: Journal) {}

  /** What is worked out now rests on no fallback. */
  get isIdle(): boolean {
    return this.depth === 0;
  }

  nextRound(): void {
    this.round++;
    this.begun = 0;
    this.steps = [];
  }

  /** Forgets what holds only for the file that was being resolved. */
  endFile(): void {
    this.ownTables.forEach((table, index) => table.delete(this.ownKeys[index] ?? 0));
    [this.ownTables, this.ownKeys] = [[], []];
    this.traces.endFile();
    this.isNearItsLimit = false;
    this.nextRound();
  }

  /** The entry that holds now, which the caller has to `use`. Without one, it has to `compute`. */
  find<T>(table: Table<T>, key: number): Entry<T> | undefined {
    const known = table.get(key);
    if (!known || known.restsOn === DISCARDED) return undefined;
    return known.round === EVERY_ROUND || known.round === this.round ? known : undefined;
  }

  compute<T>(table: Table<T>, key: number, fallback: T, compute: () => T): T {
    if (this.depth >= MAX_DEPTH) {
      this.isNearItsLimit = true;
      this.earliest = -1;
      return fallback;
    }
    const entry = this.newEntry(fallback);
    table.set(key, entry);
    this.fill(entry, compute);
    entry.isOwn ||= table.unit !== undefined && table.unit.path === this.journal.ownPath;
    if (entry.isOwn) this.ownKeys[this.ownTables.push(table) - 1] = key;
    if (entry.round !== EVERY_ROUND) {
      this.steps.push({ table, key, entry });
      this.countHeight(entry);
    }
    return this.use(entry);
  }

  /** As `compute`, but a cycle that is entered just as in an earlier round is not worked through again. */
  computeOrReplay<T>(table: Table<T>, key: number, fallback: T, compute: () => T): T {
    const trace = table.get(key) && this.traces.get(table, key);
    if (trace?.every((step) => !this.find(step.table, step.key))) return this.replay(trace) as T;
    const { earliest, begun } = this;
    const first = this.steps.length;
    this.earliest = BEYOND;
    const value = this.compute(table, key, fallback, compute);
    // Having used nothing of this round that began before it, it would go the same way in any round.
    if (this.earliest >= begun && this.steps.length > first) this.traces.add(this.steps.slice(first));
    if (earliest < this.earliest) this.earliest = earliest;
    return value;
  }

  /** Works something out for those who keep it themselves. They have to `use` it. */
  entryFor<T>(fallback: T, compute: () => T): Entry<T> {
    return this.fill(this.newEntry(fallback), compute);
  }

  /** The count starts anew in each computation, whose result must not depend on who asked for it. */
  nested<T>(limit: number, work: () => T): T | undefined {
    if (this.nesting > limit) return undefined;
    this.nesting++;
    const result = work();
    this.nesting--;
    return result;
  }

  /** Whatever is being worked out now depends on all that the entry did. */
  use<T>(entry: Entry<T>): T {
    if (entry.restsOn < this.restsOn) this.restsOn = entry.restsOn;
    if (entry.round === EVERY_ROUND) this.countHeight(entry);
    else if (entry.order < this.earliest) this.earliest = entry.order;
    if (entry.asked) this.journal.note(entry.asked);
    if (entry.isOwn) this.journal.ownLookUps++;
    return entry.value;
  }

  /** Leaves the round as the computation would, and gives its result. */
  private replay(trace: readonly Step<Entry<unknown>>[]): unknown {
    const order = this.begun++;
    for (const step of trace) {
      step.entry.round = this.round;
      step.entry.order = order;
      step.table.set(step.key, step.entry);
      this.steps.push(step);
    }
    const { entry } = itemAt(trace, trace.length - 1);
    this.countHeight(entry);
    return this.use(entry);
  }

  private countHeight({ height }: Entry<unknown>): void {
    if (height > this.height) this.height = height;
    if (height + this.depth >= MAX_DEPTH) this.isNearItsLimit = true;
  }

  private newEntry<T>(value: T): Entry<T> {
    const { depth: restsOn, round } = this;
    return { value, restsOn, round, order: this.begun++, height: 0, asked: undefined, isOwn: false };
  }

  private fill<T>(entry: Entry<T>, compute: () => T): Entry<T> {
    const { depth, nesting, restsOn, height, earliest, journal } = this;
    const provisionalBefore = this.provisional.length;
    const mark = journal.mark();
    const { ownLookUps } = journal;
    this.depth++;
    this.restsOn = this.earliest = BEYOND;
    this.height = this.nesting = 0;
    entry.value = compute();
    entry.restsOn = this.restsOn < depth ? this.restsOn : BEYOND;
    entry.round = this.earliest < BEYOND ? this.round : EVERY_ROUND;
    entry.height = this.height + 1;
    entry.asked = journal.takeSince(mark);
    entry.isOwn = journal.ownLookUps !== ownLookUps;
    if (entry.restsOn < depth) this.provisional.push(entry);
    else this.discardProvisional(provisionalBefore);
    this.depth = depth;
    this.nesting = nesting;
    this.restsOn = restsOn;
    this.height = height;
    if (earliest < this.earliest) this.earliest = earliest;
    return entry;
  }

  /** These saw only the fallback of a computation that has now ended. */
  private discardProvisional(keep: number): void {
    while (this.provisional.length > keep) {
      const entry = this.provisional.pop();
      if (entry) entry.restsOn = DISCARDED;
    }
  }
}
