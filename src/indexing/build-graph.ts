import path from 'node:path';
import { fileEdges, type FileEdges } from '../graph/file-edges.js';
import { fileNode, symbolNodes } from '../graph/file-nodes.js';
import { uidOf } from '../graph/symbol-table.js';
import type { Ecosystem, Language } from '../language/language.js';
import { binary } from '../language/outline.js';
import type { NodeRow } from '../model/graph.js';
import type { SourceFile, SourceTree } from '../model/source-file.js';
import { languageNamed, languageOf, languages } from '../parse/languages.js';
import { preludeOf } from '../parse/prelude.js';
import { noLinks, type Links } from '../resolve/links.js';
import type { Workspace } from '../resolve/modules.js';
import { Program } from '../resolve/program.js';
import { Root, type Unit } from '../resolve/unit.js';

/** A repository's rows, made one file at a time so that they need not all be held at once. */
export class GraphBuild {
  private readonly programs = new Map<Ecosystem, Program>();
  /** The dialects whose preludes each program has. */
  private readonly dialects = new Map<Ecosystem, string>();
  private readonly problems = new Map<Ecosystem, Set<string>>();

  constructor(
    private tree: SourceTree,
    private readonly packages: readonly SourceTree[],
  ) {}

  /** Manifests that could not be understood. */
  get warnings(): string[] {
    return [...this.problems.values()].flatMap((problems) => [...problems]);
  }

  /** Moves on to a new state of the tree, and gives the files whose edges or qualified names may differ. */
  async advance(tree: SourceTree): Promise<Set<string>> {
    this.tree = tree;
    const affected = new Set<string>();
    for (const ecosystem of new Set([
      ...this.programs.keys(),
      ...tree.files.map((file) => languageFor(file).ecosystem),
    ])) {
      const workspace = workspaceOf(ecosystem, tree);
      const dialects = dialectsIn(ecosystem, [tree, ...this.packages]);
      const names = dialects.map(({ name }) => name).join();
      const known = this.dialects.get(ecosystem) === names ? this.programs.get(ecosystem) : undefined;
      if (!known) this.programs.set(ecosystem, await this.createProgram(ecosystem, dialects, workspace));
      this.dialects.set(ecosystem, names);
      for (const file of known?.update(workspace) ?? workspace.files.keys()) affected.add(file);
    }
    return affected;
  }

  /** Frees what only speeds up the next files. */
  rest(): void {
    for (const program of this.programs.values()) program.rest();
  }

  nodeOf(file: SourceFile): NodeRow {
    return fileNode(this.tree, file, languageFor(file));
  }

  symbolsOf(file: SourceFile): NodeRow[] {
    const { language, unit } = this.partsOf(file);
    return unit ? symbolNodes(this.tree, file, language, unit) : [];
  }

  unitOf(file: SourceFile): Unit | undefined {
    return this.partsOf(file).unit;
  }

  /** All that a file's symbols depend on besides its content. */
  qualifierOf(file: SourceFile): string | undefined {
    return this.unitOf(file)?.root.modules.qualifier(file.path);
  }

  /** With `onFault`, a file that cannot be resolved still gets the edges to its symbols. */
  edgesOf(file: SourceFile, onFault?: (error: unknown) => void): FileEdges {
    const { language, program, unit } = this.partsOf(file);
    if (!program || !unit) return { edges: [], shared: [], reached: [] };
    const edgesFor = (links: Links) => fileEdges(this.tree.repo, language.ecosystem.name, unit, links);
    try {
      return edgesFor(program.linksOf(unit));
    } catch (error) {
      if (!onFault) throw error;
      onFault(error);
      return edgesFor(noLinks());
    }
  }

  private partsOf(file: SourceFile) {
    const language = languageFor(file);
    const program = this.programs.get(language.ecosystem);
    return { language, program, unit: program?.project.units.get(file.path) };
  }

  private async createProgram(
    ecosystem: Ecosystem,
    dialects: readonly Language[],
    workspace: Workspace,
  ): Promise<Program> {
    const rootOf = (tree: SourceTree, repo?: string) => {
      const own = workspaceOf(ecosystem, tree);
      return own.files.size > 0 || repo === undefined ? [new Root(repo, own.files, ecosystem.createModules(own))] : [];
    };
    const others = [
      ...this.packages.flatMap((tree) => rootOf(tree, tree.repo)),
      ...rootOf(await preludeOf(ecosystem, dialects)),
    ];
    const createModules = (current: Workspace) => {
      const problems = new Set<string>();
      this.problems.set(ecosystem, problems);
      return ecosystem.createModules({ ...current, warn: (file, problem) => problems.add(`${file}: ${problem}`) });
    };
    const dialectOf = (unit: Unit) => languageOf(unit.path)?.language.rules;
    const rules = dialects.length > 0 ? { ...ecosystem.rules, dialectOf } : ecosystem.rules;
    return new Program({ repo: this.tree.repo, rules, createModules, others, idOf: uidOf }, workspace);
  }
}

export async function buildGraph(tree: SourceTree, packages: readonly SourceTree[] = []): Promise<GraphBuild> {
  const build = new GraphBuild(tree, packages);
  await build.advance(tree);
  return build;
}

function languageFor(file: SourceFile): Language {
  // A script without an extension may have crashed the parser before its language was told.
  return languageNamed(file.language) ?? languageOf(file.path)?.language ?? binary;
}

function dialectsIn(ecosystem: Ecosystem, trees: readonly SourceTree[]): Language[] {
  const isUsed = (language: Language) =>
    trees.some(({ files }) => files.some((file) => languageFor(file) === language));
  return languages.filter((language) => language.ecosystem === ecosystem && language.rules && isUsed(language));
}

function workspaceOf(ecosystem: Ecosystem, tree: SourceTree): Workspace {
  const own = tree.files.filter((file) => languageFor(file).ecosystem === ecosystem);
  return {
    folderName: path.posix.basename(tree.root),
    packageName: tree.packageName,
    files: new Map(own.flatMap(({ path, facts }) => (facts ? [[path, facts]] : []))),
    manifests: new Map([...tree.manifests].filter(([file]) => ecosystem.isManifest(path.posix.basename(file)))),
    warn: () => undefined,
  };
}
