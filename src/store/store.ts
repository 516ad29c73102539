import type { Rows } from '../model/graph.js';

export type Row = Record<string, unknown>;
export type Parameters = Record<string, unknown>;

/** Runs one of our own statements. Numbers in its parameters are integers. */
export type Run = <T = Row>(statement: string, parameters?: Parameters) => Promise<T[]>;

export interface UserQuery {
  text: string;
  parameters?: Record<string, string>;
  timeoutSeconds: number;
  /** The rows to return. All are counted. */
  offset: number;
  limit?: number;
  signal?: AbortSignal;
}

export interface UserResult {
  columns: string[];
  /** Plain JSON, of the same shape on both stores. */
  rows: Row[];
  total: number;
}

/**
 * Writes rows that are not there yet, fast and with no promise of atomicity. The nodes at both ends of an edge have to be
 * there before the call, so that its nodes and edges can be written side by side.
 */
export type Loader = (rows: Rows) => Promise<void>;

/** What the stores do differently for vectors. Each index covers the `vector` of the nodes with one label. */
export interface VectorIndexes {
  /** The name of the statement that stores vectors in the form that the index takes. */
  readonly addStatement: string;
  /** Does nothing where the index exists. */
  create(label: string, dimensions: number): Promise<void>;
  drop(label: string): Promise<void>;
  /** Tells the index that these nodes were added or deleted. */
  refresh(label: string, uids: readonly string[]): void;
  /** The `hash` of the nearest nodes by cosine, best first. It is approximate, and less so for a larger count. */
  search(label: string, vector: number[], count: number): Promise<string[]>;
  /** One transaction that changes only vectors, which users' Cypher need not see at once. */
  write<T>(change: (run: Run) => Promise<T>): Promise<T>;
}

export interface Store {
  /** Which store this is and where, fit to be shown. */
  readonly description: string;
  readonly vectorIndexes: VectorIndexes;
  /** All of `ask` sees the graph before an update or after it. It may be run again, and may not use the store. */
  read<T>(ask: (run: Run) => Promise<T>): Promise<T>;
  /** One transaction. It may be run again. */
  write<T>(change: (run: Run) => Promise<T>): Promise<T>;
  /** As `write`, while nothing else updates the repository. Readers see all of it or nothing. */
  update<T>(repositoryUid: string, change: (run: Run) => Promise<T>): Promise<T>;
  createLoader(): Loader;
  /** Runs a user's Cypher, which may only read, under a time limit. */
  query(query: UserQuery): Promise<UserResult>;
  close(): Promise<void>;
}

/** The transaction did not fit in the server's memory. A smaller one may. */
export class TooLargeError extends Error {}

/** More than this would not fit in one message to a client. */
export const MAX_RESULT_CHARACTERS = 400_000_000;

export function timeLimitMessage(seconds: number): string {
  return `The query was stopped after ${seconds} s. Narrow it, or raise EDGEWISE_CYPHER_TIMEOUT_SECONDS.`;
}

export const RESULT_SIZE_MESSAGE = 'The query returns too much data. Add a LIMIT, or return fewer properties.';
