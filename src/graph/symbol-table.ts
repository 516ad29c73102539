import { cached, countUpTo } from '../model/collections.js';
import type { DeclarationId, ScopeId } from '../model/expression.js';
import type { Declaration, SymbolFacts } from '../model/facts.js';
import { symbolUids } from '../model/uid.js';
import type { Entity, Unit } from '../resolve/unit.js';

export interface SymbolEntry {
  uid: string;
  facts: SymbolFacts;
  /** The names around it in its file, and its own. */
  names: string[];
  /** The symbol that it is declared in. A member of an extension has none: its type may be in another file. */
  parent: DeclarationId | undefined;
  /** The name of the type that it is a member of. */
  typeName: string | undefined;
}

const tables = new WeakMap<Unit, Map<DeclarationId, SymbolEntry>>();

/** A file's symbols in source order, with their ids. */
export function symbolsOf(unit: Unit): ReadonlyMap<DeclarationId, SymbolEntry> {
  return cached(tables, unit, () => {
    const nextUid = symbolUids(unit.root.repo ?? '', unit.path);
    const symbols = unit.facts.declarations
      .flatMap(({ symbol, scope }, id) => (symbol ? [{ id, scope, facts: symbol }] : []))
      .sort((a, b) => a.facts.start - b.facts.start || b.facts.end - a.facts.end);
    return new Map(
      symbols.map(({ id, scope, facts }) => {
        const owners = ownersOf(unit, scope, id);
        // `concat` leaves no spare room in an array that is kept.
        const names = owners
          .flatMap(({ declaration }) => nameOf(declaration) ?? [])
          .reverse()
          .concat(facts.name);
        const holder = owners.find(({ declaration }) => declaration.symbol ?? declaration.is === 'extension');
        const [nearest] = owners;
        const isMember = nearest?.declaration.is === 'type' || nearest?.declaration.is === 'extension';
        const parent = holder?.declaration.symbol ? holder.id : undefined;
        const typeName = isMember ? nameOf(nearest.declaration) : undefined;
        return [id, { uid: nextUid(names.join('.')), facts, names, parent, typeName }];
      }),
    );
  });
}

export function uidOf({ unit, id }: Entity): string {
  const symbol = symbolsOf(unit).get(id);
  if (!symbol) throw new Error(`Declaration ${id} of ${unit.path} is not a symbol`);
  return symbol.uid;
}

function nameOf(declaration: Declaration): string | undefined {
  return declaration.symbol?.name ?? declaration.qualifier;
}

/** Innermost first. */
function ownersOf(unit: Unit, start: ScopeId, self: DeclarationId): Entity[] {
  const owners = new Set<Entity>();
  for (let id: ScopeId | undefined = start; id !== undefined; id = unit.scope(id).parent) {
    const { owner } = unit.scope(id);
    if (owner !== undefined && owner !== self) owners.add(unit.entity(owner));
  }
  return [...owners];
}

/** Finds the innermost of some symbols around an offset. They must be in source order. */
export function enclosingAmong(symbols: readonly SymbolEntry[]): (offset: number) => SymbolEntry | undefined {
  const outer: number[] = [];
  const open: number[] = [];
  symbols.forEach(({ facts }, index) => {
    while (open.length > 0 && (symbols[open.at(-1) ?? 0]?.facts.end ?? 0) <= facts.start) open.pop();
    outer.push(open.at(-1) ?? -1);
    open.push(index);
  });
  const starts = symbols.map(({ facts }) => facts.start);
  return (offset) => {
    let index = countUpTo(starts, offset) - 1;
    while (index >= 0 && (symbols[index]?.facts.end ?? 0) <= offset) index = outer[index] ?? -1;
    return symbols[index];
  };
}
