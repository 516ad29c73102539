import { createHash } from 'node:crypto';
import type { FileEdges } from '../graph/file-edges.js';
import { fingerprintsOf } from '../graph/fingerprint.js';
import { messageOf } from '../model/errors.js';
import type { NodeRow } from '../model/graph.js';
import type { SourceFile } from '../model/source-file.js';
import { digestOfLanguages } from '../parse/user-languages.js';
import { BUILD } from '../platform/installation.js';
import { log } from '../platform/log.js';
import { GraphBuild } from './build-graph.js';
import type { ReadTree } from './tree-reader.js';

/** What one file owns beside its symbols, and the shared nodes that its edges end at. */
export interface FileRows extends FileEdges {
  node: NodeRow;
  digest: string;
  /** Where the file is as it was when it had this other digest: the nodes whose edges have changed since. */
  since?: { digest: string; sources: Set<string> };
}

interface Summary {
  digest: string;
  qualifier: string | undefined;
  fingerprints: Map<string, number>;
  isStale?: true;
}

/** A repository's graph as its files define it. It keeps a summary of each file's rows, not the rows. */
export class DerivedGraph {
  /** Files whose code could not be resolved, which is a fault of ours. */
  readonly faults = new Map<string, string>();
  /** How often a file's rows were made. */
  resolved = 0;
  private readonly build: GraphBuild;
  private readonly summaries = new WeakMap<SourceFile, Summary>();

  constructor(
    private tree: ReadTree,
    packages: readonly ReadTree[],
  ) {
    this.build = new GraphBuild(tree, packages);
  }

  get warnings(): string[] {
    return this.build.warnings;
  }

  async advance(tree: ReadTree): Promise<void> {
    this.tree = tree;
    const affected = await this.build.advance(tree);
    for (const file of tree.files) {
      const summary = affected.has(file.path) && this.summaries.get(file);
      if (summary) summary.isStale = true;
    }
  }

  rest(): void {
    this.build.rest();
  }

  /** Undefined until the file's rows have been made in the present state. */
  digestOf(file: SourceFile): string | undefined {
    const summary = this.summaries.get(file);
    return summary?.isStale ? undefined : summary?.digest;
  }

  /** These need no resolution. */
  symbolsOf(file: SourceFile): NodeRow[] {
    return this.build.symbolsOf(file);
  }

  rowsOf(file: SourceFile): FileRows {
    this.resolved++;
    const node = this.build.nodeOf(file);
    const { properties } = node;
    const links = this.build.edgesOf(file, (error) => {
      log(`${file.path} could not be resolved`, error);
      const reason = `its calls could not be resolved: ${messageOf(error)}`;
      Object.assign(properties, { status: 'partial', reason });
    });

    if (properties.reason === file.reason) this.faults.delete(file.path);
    else this.faults.set(file.path, String(properties.reason));

    const [qualifier, fingerprints] = [this.build.qualifierOf(file), fingerprintsOf(links.edges)];
    const digest = digestOf([this.tree.settings, properties, qualifier, [...fingerprints]]);
    properties._digest = digest;
    const last = this.summaries.get(file);
    this.summaries.set(file, { digest, qualifier, fingerprints });
    if (!last || last.qualifier !== qualifier) return { ...links, node, digest };
    const all = [...fingerprints.keys(), ...last.fingerprints.keys()];
    const sources = new Set(all.filter((uid) => fingerprints.get(uid) !== last.fingerprints.get(uid)));
    return { ...links, node, digest, since: { digest: last.digest, sources } };
  }
}

/** Equal digests mean equal graphs. */
export function inputsDigestOf(trees: readonly ReadTree[]): string {
  return digestOf(
    trees.map(({ repo, name, settings, manifests, files }) => [
      [repo, name, settings, [...manifests], digestOfLanguages()],
      files.map(({ path, hash, size, status, reason }) => [path, hash ?? size, status, reason]),
    ]),
  );
}

function digestOf(parts: unknown): string {
  return createHash('sha1').update(BUILD).update(JSON.stringify(parts)).digest('base64url');
}
