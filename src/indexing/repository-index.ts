import { UserError } from '../model/errors.js';
import { GRAPH_FORMAT, type RepositoryRow } from '../model/graph.js';
import type { JobOutcome, PackageRecord, Progress } from '../model/job.js';
import { repositoryUid } from '../model/uid.js';
import { headOf } from '../sources/git.js';
import { storedRepository } from '../store/repositories.js';
import { TooLargeError, type Store } from '../store/store.js';
import { DerivedGraph, inputsDigestOf } from './derived-graph.js';
import { load } from './load.js';
import { outcomeOf } from './outcome.js';
import type { Sync } from './sync.js';
import { TreeReader, type Parsers, type ReadTree } from './tree-reader.js';
import { update } from './update.js';

/** Roughly the part of a first index that goes into reading and parsing. */
const PARSING_SHARE = 0.45;

export interface IndexOptions {
  packages: readonly ReadTree[];
  changed?: readonly string[];
  /** What a snapshot's folder holds. For any other, git is asked. */
  head?: Pick<RepositoryRow, 'commit' | 'ref'>;
  isDependency?: boolean;
  force?: boolean;
  /** Resolve even if nothing has changed, so that the first edit finds it done. */
  warmUp?: boolean;
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

/** Takes one repository from its files to the store: read, resolve, build, write. */
export class RepositoryIndex {
  /** As of the last run that succeeded. */
  tree: ReadTree | undefined;
  private readonly reader: TreeReader;
  private graph: DerivedGraph | undefined;
  private packagesDigest = '';
  /** What the store had after the last run. Another worker may have changed it since. */
  private storedDigest: string | undefined;

  constructor(
    private readonly repo: string,
    private readonly parsers: Parsers,
    private readonly installed?: PackageRecord,
  ) {
    this.reader = new TreeReader(repo, parsers, installed);
  }

  async run(store: Store, options: IndexOptions): Promise<JobOutcome> {
    const { packages, isDependency, force, signal, report } = options;
    const stored = await storedRepository(store, this.repo);
    if (stored && stored.format_version > GRAPH_FORMAT) {
      throw new UserError(`The graph of ${this.repo} was written by a newer Edgewise. Upgrade this one.`);
    }

    // After a run that failed, the files that it was told about are not known any more.
    const changed = this.tree && options.changed;
    this.tree = undefined;
    report({ phase: 'listing', total_files: 0, processed_files: 0, current_file: null, percent: 0 });
    const onFile = (file: string | undefined, done: number, total: number) => {
      const percent = Math.floor((100 * PARSING_SHARE * done) / (total || 1));
      report({ phase: 'parsing', total_files: total, processed_files: done, current_file: file ?? null, percent });
    };
    const [tree, head] = await Promise.all([
      this.reader.read({ changed, isDependency, force, signal, onFile }),
      options.head ??
        (this.installed ? {} : changed && stored ? { commit: stored.commit, ref: stored.ref } : headOf(this.repo)),
    ]);

    const repository = this.describe(tree, packages, head);
    this.storedDigest = repository._digest;
    const isWhole = stored?.status === 'indexed' && stored.format_version === GRAPH_FORMAT && !force;
    const isCurrent =
      isWhole && (['_digest', 'commit', 'ref'] as const).every((key) => stored[key] === repository[key]);
    if (isCurrent && !options.warmUp) {
      this.tree = tree;
      return outcomeOf(tree, this.graph, 0, 0);
    }

    const graph = await this.derive(tree, packages, force);
    const resolvedBefore = graph.resolved;
    const sync: Sync = {
      store,
      tree,
      graph,
      repository: isCurrent ? stored : repository,
      signal,
      report(phase, file, fraction) {
        const percent = Math.floor(100 * (PARSING_SHARE + (1 - PARSING_SHARE) * fraction));
        report({
          phase,
          total_files: tree.files.length,
          processed_files: tree.files.length,
          current_file: file,
          percent,
        });
      },
    };
    const written = await (isWhole ? updateOrReload(sync, stored) : load(sync, stored)).finally(() => graph.rest());
    if (options.warmUp) void this.parsers.pool.warmUp();
    this.tree = tree;
    return outcomeOf(tree, graph, graph.resolved - resolvedBefore, written);
  }

  async currentTree(store: Store, signal: AbortSignal): Promise<ReadTree> {
    const stored = await storedRepository(store, this.repo);
    if (this.tree && stored?._digest === this.storedDigest) return this.tree;
    return this.reader.read({ isDependency: stored?.is_dependency, signal });
  }

  private describe(
    tree: ReadTree,
    packages: readonly ReadTree[],
    head: Pick<RepositoryRow, 'commit' | 'ref'>,
  ): RepositoryRow {
    return {
      uid: repositoryUid(this.repo),
      repo: this.repo,
      name: tree.name,
      path: this.repo,
      is_dependency: tree.isDependency ?? false,
      status: 'indexed',
      format_version: GRAPH_FORMAT,
      indexed_at: new Date().toISOString(),
      ...head,
      _digest: inputsDigestOf([tree, ...packages]),
    };
  }

  private async derive(tree: ReadTree, packages: readonly ReadTree[], force = false): Promise<DerivedGraph> {
    const packagesDigest = inputsDigestOf(packages);
    const graph =
      (force || packagesDigest !== this.packagesDigest ? undefined : this.graph) ?? new DerivedGraph(tree, packages);
    // One that fails half-way through a change cannot be trusted with the next.
    this.graph = undefined;
    await graph.advance(tree);
    this.packagesDigest = packagesDigest;
    return (this.graph = graph);
  }
}

async function updateOrReload(sync: Sync, stored: RepositoryRow): Promise<number> {
  try {
    return await update(sync, stored);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    return load(sync, stored);
  }
}
