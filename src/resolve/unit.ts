import { addTo, itemAt } from '../model/collections.js';
import type { DeclarationId, Expression, ExpressionId, ScopeId } from '../model/expression.js';
import type { Declaration, Facts, Scope } from '../model/facts.js';
import { fileKey, Journal, keyOf, wholeRegionKey, type Key } from './journal.js';
import { ModuleQuestions } from './module-questions.js';
import type { Module, ModuleSystem } from './modules.js';

/** A tree of files with one module system: the project, one of its dependencies, or the prelude. */
export class Root {
  readonly journal = new Journal();
  readonly modules: ModuleQuestions;
  /** Sorted by path. Resolution goes through `unit`, which is recorded. */
  units: ReadonlyMap<string, Unit>;
  /** For a module of several files: which of them export each name. */
  exporters = new WeakMap<Module, { folders: string[]; byName: Map<string, Unit[]> }>();

  constructor(
    /** The repository's path. The prelude has none, and its declarations are no nodes. */
    readonly repo: string | undefined,
    files: ReadonlyMap<string, Facts>,
    modules: ModuleSystem,
  ) {
    this.modules = new ModuleQuestions(modules, this.journal);
    this.units = new Map([...files].map(([path, facts]) => [path, new Unit(this, path, facts)]));
  }

  unit(path: string | undefined): Unit | undefined {
    if (path === undefined) return undefined;
    const unit = this.units.get(path);
    this.journal.note(unit?.key ?? fileKey(path));
    return unit;
  }

  /** A file whose facts are the same object keeps its unit. */
  replaceFiles(files: ReadonlyMap<string, Facts>): void {
    const old = this.units;
    const unitFor = (path: string, facts: Facts) => (old.get(path)?.facts === facts ? old.get(path) : undefined);
    this.units = new Map(
      [...files].map(([path, facts]) => [path, unitFor(path, facts) ?? new Unit(this, path, facts)]),
    );
    this.exporters = new WeakMap();
  }
}

/** A declaration together with its file. There is one object for each, so they compare by identity. */
export interface Entity {
  unit: Unit;
  id: DeclarationId;
  declaration: Declaration;
}

type Names = ReadonlyMap<string, readonly Entity[]>;

const NO_NAMES: Names = new Map();

/** One file's facts, with the look-up tables that resolution needs. */
export class Unit {
  readonly key: Key;
  private readonly entities: (Entity | undefined)[];
  private readonly regions: (Key | undefined)[];
  /** For each scope: the declarations that bind a name in it, and once it has been asked, their table. */
  private tables: (DeclarationId[] | Names)[] | undefined;

  constructor(
    readonly root: Root,
    readonly path: string,
    readonly facts: Facts,
  ) {
    this.key = fileKey(path);
    this.entities = new Array<Entity | undefined>(facts.declarations.length);
    this.regions = new Array<Key | undefined>(facts.scopes.length);
  }

  entity(id: DeclarationId): Entity {
    return (this.entities[id] ??= { unit: this, id, declaration: itemAt(this.facts.declarations, id) });
  }

  expression(id: ExpressionId): Expression {
    return this.facts.expressions.get(id);
  }

  scope(id: ScopeId): Scope {
    return itemAt(this.facts.scopes, id);
  }

  /** The declarations of a name in a scope, in the order in which they take effect. */
  named(scope: ScopeId | undefined, name: string): readonly Entity[] | undefined {
    if (scope === undefined) return undefined;
    if (this.isWatched()) this.note(keyOf(this.regionOf(scope), name));
    const names = this.tableOf(scope);
    return names === NO_NAMES ? undefined : names.get(name);
  }

  /** All the names of a scope. Whoever asks depends on every one of them, so prefer `named`. */
  namesIn(scope: ScopeId | undefined): Names {
    if (scope === undefined) return NO_NAMES;
    if (this.isWatched()) this.note(wholeRegionKey(this.regionOf(scope)));
    return this.tableOf(scope);
  }

  /** As `namesIn`, unrecorded: for those who keep track of changes in their own way. */
  tableOf(scope: ScopeId): Names {
    const tables = (this.tables ??= this.groupByScope());
    const declared = tables[scope] ?? NO_NAMES;
    if (!Array.isArray(declared)) return declared;
    const names = new Map<string, Entity[]>();
    for (const id of declared) addTo(names, this.entity(id).declaration.name, this.entity(id));
    for (const group of names.values()) if (group.length > 1) group.sort(byEffect);
    return (tables[scope] = names);
  }

  /** Frees the tables. Most are of local scopes, which no other file will ask about. */
  dropTables(): void {
    this.tables = undefined;
  }

  /** Identifies a scope across edits by the names around it. The blocks of one function share a region. */
  regionOf(id: ScopeId): Key {
    const known = this.regions[id];
    if (known !== undefined) return known;
    const { parent, owner } = this.scope(id);
    const outer = parent === undefined ? keyOf(this.key, '') : this.regionOf(parent);
    const declaration = owner === undefined ? undefined : this.entity(owner).declaration;
    return (this.regions[id] = declaration ? keyOf(outer, `${declaration.qualifier ?? declaration.name}.`) : outer);
  }

  private isWatched(): boolean {
    const { journal } = this.root;
    if (journal.ownPath !== this.path) return journal.isRecording;
    journal.ownLookUps++;
    return false;
  }

  private note(key: Key): void {
    this.root.journal.note(this.key);
    this.root.journal.note(key);
  }

  private groupByScope(): DeclarationId[][] {
    const groups = new Array<DeclarationId[]>(this.facts.scopes.length);
    this.facts.declarations.forEach(({ name, scope }, id) => {
      if (name) (groups[scope] ??= []).push(id);
    });
    return groups;
  }
}

export function byEffect(a: Entity, b: Entity): number {
  return (a.declaration.from ?? -1) - (b.declaration.from ?? -1);
}

/** The type, function, namespace or extension whose scope directly holds the declaration. */
export function ownerOf({ unit, declaration }: Entity): Entity | undefined {
  const { owner } = unit.scope(declaration.scope);
  return owner === undefined ? undefined : unit.entity(owner);
}

/** The variable itself, for one of its assignments. */
export function originalOf(entity: Entity): Entity {
  const { original } = entity.declaration;
  return original === undefined ? entity : entity.unit.entity(original);
}

export function isInPrelude(entity: Entity): boolean {
  return entity.unit.root.repo === undefined;
}

export function hasTag(entity: Entity, tag: string): boolean {
  return entity.declaration.tags?.includes(tag) ?? false;
}
