/**
 * A question that resolution asked, hashed to a small integer. Two questions that collide are both
 * taken to have changed when one has, which costs time and never a wrong edge.
 */
export type Key = number;

export function keyOf(seed: Key, text: string): Key {
  let hash = Math.imul(seed ^ 0x2545f491, 0x01000193);
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

export const fileKey = (path: string) => keyOf(1, path);
/** Which files of a folder export a name. */
export const exportKey = (folder: string, name: string) => keyOf(keyOf(2, folder), name);
export const wholeRegionKey = (region: Key) => keyOf(region, ' all');
export const wildcardsKey = (path: string) => keyOf(3, path);

/** The questions behind a remembered result. Results that build on it share it. */
export interface Asked {
  items: (Key | Asked)[];
  /** The last recording that counted it. */
  countedIn: number;
}

/** Keeps nearly all repeats out of a recording, at a fraction of the cost of a set. */
const RECENT_KEYS = 2048;
const recentKeys = new Int32Array(RECENT_KEYS);

const EVER_ASKED_BYTES = 2 ** 21;

/** Records what is looked up, misses included, so that a change redoes only the work that it can affect. */
export class Journal {
  /** The file being resolved. Any change to it redoes it anyway, so look-ups in it go unrecorded. */
  ownPath: string | undefined;
  /** Grows with each of those. */
  ownLookUps = 0;
  private notes: (Key | Asked)[] | undefined;
  private recordings = 0;
  /** A bit for each key, by its low bits. */
  private everAsked: Uint8Array | undefined;

  get isRecording(): boolean {
    return this.notes !== undefined;
  }

  note(asked: Key | Asked): void {
    this.notes?.push(asked);
  }

  mark(): number {
    return this.notes?.length ?? 0;
  }

  /** Takes out what was noted since a mark. */
  takeSince(mark: number): Asked | undefined {
    const { notes } = this;
    if (!notes || notes.length === mark) return undefined;
    const last = notes[notes.length - 1];
    if (notes.length > mark + 1 || typeof last !== 'object') return { items: notes.splice(mark), countedIn: 0 };
    notes.pop();
    return last;
  }

  /** Now and then true of a key that was not. */
  wasEverAsked(key: Key): boolean {
    return ((this.everAsked?.[(key >> 3) % EVER_ASKED_BYTES] ?? 0) & (1 << (key & 7))) !== 0;
  }

  /** `keep` gets the keys even when `ask` throws. */
  record<T>(ownPath: string | undefined, ask: () => T, keep: (keys: Int32Array) => void): T {
    const notes = (this.notes = []);
    this.ownPath = ownPath;
    this.ownLookUps = 0;
    try {
      return ask();
    } finally {
      this.notes = this.ownPath = undefined;
      keep(this.keysIn(notes));
    }
  }

  private keysIn(notes: (Key | Asked)[]): Int32Array {
    const keys: Key[] = [];
    const recording = ++this.recordings;
    recentKeys.fill(-1);
    for (let waiting = [notes], items; (items = waiting.pop());) {
      for (const item of items) {
        if (typeof item === 'number') {
          if (recentKeys[item % RECENT_KEYS] !== item) keys.push((recentKeys[item % RECENT_KEYS] = item));
        } else if (item.countedIn !== recording) {
          item.countedIn = recording;
          waiting.push(item.items);
        }
      }
    }
    const everAsked = (this.everAsked ??= new Uint8Array(EVER_ASKED_BYTES));
    for (const key of keys) {
      const at = (key >> 3) % EVER_ASKED_BYTES;
      everAsked[at] = (everAsked[at] ?? 0) | (1 << (key & 7));
    }
    return new Int32Array(keys);
  }
}

export function isAffected(asked: Int32Array, changed: ReadonlySet<Key>): boolean {
  return changed.size > 0 && asked.some((key) => changed.has(key));
}
