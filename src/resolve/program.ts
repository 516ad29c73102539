import { cached } from '../model/collections.js';
import type { Facts } from '../model/facts.js';
import { ChangedKeys } from './changed-keys.js';
import { createResolver } from './create-resolver.js';
import { FileLinks } from './file-links.js';
import { ImplicitRelations } from './implicit-relations.js';
import type { Links } from './links.js';
import type { ModuleSystem, Workspace } from './modules.js';
import { prescan, recorded, type Prescan } from './prescan.js';
import { Resolutions } from './resolutions.js';
import type { Rules } from './resolver.js';
import { Root, type Entity, type Unit } from './unit.js';

export interface ProgramParts {
  repo: string;
  rules: Rules;
  createModules(workspace: Workspace): ModuleSystem;
  /** The installed packages, then the prelude. */
  others: readonly Root[];
  /** A symbol's id in the graph, whose change other files can see. */
  idOf: (entity: Entity) => string;
}

/** One ecosystem's files of a repository, with all that they can refer to, kept up to date through edits. */
export class Program {
  readonly project: Root;
  private readonly roots: readonly Root[];
  private importMap: Prescan;
  private readonly links = new Map<string, FileLinks>();
  private readonly implicit: ImplicitRelations;
  private readonly resolutions = new Resolutions((maxSteps) =>
    createResolver(this.parts.rules, this.roots, recorded(this.importMap, this.project.journal), maxSteps),
  );

  constructor(
    private readonly parts: ProgramParts,
    private workspace: Workspace,
  ) {
    this.project = new Root(parts.repo, workspace.files, parts.createModules(workspace));
    this.roots = [this.project, ...parts.others];
    this.importMap = prescan(parts.rules, this.roots);
    this.implicit = new ImplicitRelations(this.project, this.resolutions, parts.idOf);
    this.implicit.update(new Set());
  }

  linksOf(unit: Unit): Links {
    const links = cached(this.links, unit.path, () => new FileLinks(unit, this.resolutions)).get();
    return { ...links, relations: links.relations.concat(this.implicit.startingIn(unit.path)) };
  }

  /** Takes in a new state of the files, and gives those whose links may differ. Unchanged facts are the same objects. */
  update(workspace: Workspace): Set<string> {
    const old = this.workspace;
    const paths = [...new Set([...old.files.keys(), ...workspace.files.keys()])];
    const touched = paths.filter((path) => old.files.get(path) !== workspace.files.get(path));
    const hasSameManifests = JSON.stringify([...old.manifests]) === JSON.stringify([...workspace.manifests]);
    if (touched.length === 0 && hasSameManifests) return new Set();

    this.resolutions.forget();
    const before = this.project.units;
    this.workspace = workspace;
    this.project.replaceFiles(workspace.files);
    const changes = new ChangedKeys(this.project.journal, this.parts.idOf);
    for (const path of touched) changes.addFile(path, before.get(path), this.project.units.get(path));
    if (
      !hasSameManifests ||
      touched.some((path) => layoutOf(old.files.get(path)) !== layoutOf(workspace.files.get(path)))
    ) {
      const modules = this.parts.createModules(workspace);
      for (const key of this.project.modules.switchTo(modules, (path) => workspace.files.has(path)))
        changes.keys.add(key);
    }
    const importMap = prescan(this.parts.rules, this.roots);
    changes.addImportMap(this.importMap, importMap);
    this.importMap = importMap;

    const affected = new Set(touched);
    for (const path of touched) this.links.delete(path);
    for (const [path, links] of this.links) if (links.expire(changes.keys)) affected.add(path);
    for (const path of this.implicit.update(changes.keys)) affected.add(path);
    return affected;
  }

  /** Frees what was kept to resolve the next files sooner. */
  rest(): void {
    this.resolutions.forget();
  }
}

/** All that a module system may read of a file. */
function layoutOf(facts: Facts | undefined): string | undefined {
  const imports = facts?.imports.map(({ written, importedName, alias, module }) => {
    const expression = facts.expressions.get(module);
    return [written, importedName, alias, expression.op === 'module' && expression.specifier];
  });
  return facts && JSON.stringify([facts.attributes, imports]);
}
