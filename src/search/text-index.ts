import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Atlas } from '../atlas/atlas.js';
import { readingOf, textOf } from '../atlas/file-text.js';
import { holderOf, verticesOf, type AtlasFile, type Vertex } from '../atlas/vertex.js';
import { cached, itemAt } from '../model/collections.js';
import { identifiersIn, termsOf, wholeTermOf } from './words.js';

/** How often a word counts, beside once in the source. */
const WEIGHT = { name: 4, signature: 1, holder: 1, path: 3 };
/** A posting is one small integer: the document's slot, then its count of the term. */
const COUNT_BITS = 7;
const MAX_COUNT = 2 ** COUNT_BITS - 1;
const TURN_MS = 10;

/** A symbol's own lines, without its members', or the lines of a file that are in no symbol. */
export interface Document {
  vertex: Vertex;
  /** The whole term of its name. */
  name: string;
}

interface IndexedFile {
  reading: string;
  /** A member's type may be in another file, and come or go while this one stays as it is. */
  holders: string;
  documents: number[];
  length: number;
}

/** Which words stand where in an atlas's code, or else in its other files. */
export class TextIndex {
  /** The terms that occur in names. */
  readonly nameTerms = new Set<string>();
  /** By slot. A dropped document leaves its slot empty, with a length below zero. */
  private documents: (Document | undefined)[] = [];
  private lengths: number[] = [];
  private postings = new Map<string, number[]>();
  private files = new Map<AtlasFile, IndexedFile>();
  private live = { documents: 0, length: 0 };
  private version = 0;
  private work: Promise<void> = Promise.resolve();

  constructor(private readonly isOfCode: boolean) {}

  get size() {
    return { ...this.live, files: this.files.size, slots: this.documents.length };
  }

  lengthOf(file: AtlasFile): number {
    return this.files.get(file)?.length ?? 0;
  }

  documentAt(slot: number): Document {
    return itemAt(this.documents, slot) as Document;
  }

  lengthAt(slot: number): number {
    return this.lengths[slot] ?? -1;
  }

  has(term: string): boolean {
    return this.postings.get(term)?.some((posting) => this.lengthAt(posting >> COUNT_BITS) >= 0) ?? false;
  }

  /** Visits the slots of the documents that have a term, those of one file together. */
  forEachWith(term: string, visit: (slot: number, count: number) => void): void {
    for (const posting of this.postings.get(term) ?? []) {
      if (this.lengthAt(posting >> COUNT_BITS) >= 0) visit(posting >> COUNT_BITS, posting & MAX_COUNT);
    }
  }

  /** Reads the files whose content has changed. */
  follow(atlas: Atlas): Promise<void> {
    const catchUp = () => (this.version === atlas.version ? undefined : this.update(atlas));
    return (this.work = this.work.then(catchUp, catchUp));
  }

  private async update({ files: all, version }: Atlas): Promise<void> {
    const files = all.filter(({ isCode }) => isCode === this.isOfCode);
    const present = new Set(files);
    // Postings of dropped documents stay until they outnumber the others.
    const isLittered = this.documents.length > 2 * this.live.documents + 1000;
    for (const [file, known] of this.files) {
      const isSame = present.has(file) && known.reading === readingOf(file) && this.hasSameSymbols(file, known);
      if (isLittered || !isSame) this.drop(file, known);
    }
    if (isLittered) [this.documents, this.lengths, this.postings] = [[], [], new Map<string, number[]>()];

    const lists = new Map<string, number[][]>();
    const listsOf = (identifier: string) =>
      cached(lists, identifier, () => termsOf(identifier).map((term) => this.listOf(term)));
    let turnStart = performance.now();
    for (const file of files) {
      if (!this.files.has(file)) this.add(file, listsOf);
      if (performance.now() - turnStart < TURN_MS) continue;
      await nextTurn();
      turnStart = performance.now();
    }
    this.version = version;
  }

  private hasSameSymbols(file: AtlasFile, { documents, holders }: IndexedFile): boolean {
    if (holders !== holderNamesIn(file)) return false;
    return verticesOf(file).every((vertex, index) => this.documents[documents[index] ?? -1]?.vertex === vertex);
  }

  private listOf(term: string): number[] {
    // The copy keeps a term from holding on to the whole text that it was cut from.
    return this.postings.get(term) ?? cached(this.postings, Buffer.from(term).toString(), () => []);
  }

  private drop(file: AtlasFile, { documents, length }: IndexedFile): void {
    for (const number of documents) [this.documents[number], this.lengths[number]] = [undefined, -1];
    this.live.documents -= documents.length;
    this.live.length -= length;
    this.files.delete(file);
  }

  private add(file: AtlasFile, listsOf: (identifier: string) => number[][]): void {
    const indexed: IndexedFile = { reading: readingOf(file), holders: holderNamesIn(file), documents: [], length: 0 };
    for (const [vertex, source] of ownTextsOf(file)) {
      const number = this.documents.length;
      let length = 0;
      const count = (text: string, weight: number) => {
        for (const identifier of identifiersIn(text)) {
          for (const list of listsOf(identifier)) {
            const last = list.length > 0 ? (list[list.length - 1] ?? 0) : -1;
            if (last >> COUNT_BITS !== number) list.push((number << COUNT_BITS) | weight);
            else if ((last & MAX_COUNT) + weight <= MAX_COUNT) list[list.length - 1] = last + weight;
            length++;
          }
        }
      };
      count(source, 1);
      if (vertex === file.top) {
        count(file.isCode ? file.relativePath.replace(/\.\w+$/, '') : file.relativePath, WEIGHT.path);
        count(vertex.signature, WEIGHT.signature);
      } else {
        count(vertex.name, WEIGHT.name);
        count(vertex.signature, WEIGHT.signature);
        count(`${holderOf(vertex)?.name ?? ''} ${file.top.name.replace(/\.\w+$/, '')}`, WEIGHT.holder);
        for (const term of termsOf(vertex.name)) this.nameTerms.add(term);
      }
      indexed.documents.push(this.documents.push({ vertex, name: wholeTermOf(vertex.name) }) - 1);
      this.lengths.push(length);
      indexed.length += length;
    }
    this.live.documents += indexed.documents.length;
    this.live.length += indexed.length;
    this.files.set(file, indexed);
  }
}

function holderNamesIn(file: AtlasFile): string {
  return file.symbols.map((vertex) => holderOf(vertex)?.name).join();
}

/** Each line's innermost symbol, by line number. A field that is assigned in a method does not take the line from it. */
function ownersOfLines(file: AtlasFile): Vertex[] {
  const text = textOf(file);
  const owners = new Array<Vertex>(text.lineCount + 1).fill(file.top);
  for (const symbol of file.symbols) {
    if (symbol.kind === 'Variable' && owners[symbol.line]?.kind === 'Function') continue;
    const [first, last] = text.spanOf(symbol);
    owners.fill(symbol, first, last + 1);
  }
  return owners;
}

function ownTextsOf(file: AtlasFile): Map<Vertex, string> {
  // Lock files and data are found by their paths alone.
  if (!file.isCode && file.status === 'skipped') return new Map([[file.top, '']]);
  const [text, owners] = [textOf(file), ownersOfLines(file)];
  const texts = new Map(verticesOf(file).map((vertex) => [vertex, '']));
  for (let first = 1, last = 1; first <= text.lineCount; first = ++last) {
    const owner = owners[first] ?? file.top;
    while (owners[last + 1] === owner) last++;
    texts.set(owner, `${texts.get(owner) ?? ''}\n${text.between(first, last)}`);
  }
  return texts;
}

const indexes = { code: new WeakMap<Atlas, TextIndex>(), others: new WeakMap<Atlas, TextIndex>() };

/** Prose and data have an index apart, so that their words do not change how code ranks. */
export async function textIndexOf(atlas: Atlas, files: keyof typeof indexes = 'code'): Promise<TextIndex> {
  const index = cached(indexes[files], atlas, () => new TextIndex(files === 'code'));
  await index.follow(atlas);
  return index;
}
