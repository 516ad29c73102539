// Which types have all the methods of which structural types, with no declaration to say so.
import { addTo, cached } from '../model/collections.js';
import { ownInstance } from './generics.js';
import type { Relation } from './hierarchy.js';
import { keyOf, type Key } from './journal.js';
import type { Resolver } from './resolver.js';
import type { Entity, Unit } from './unit.js';
import type { Callable } from './value.js';

export interface Contract {
  entity: Entity;
  methods: string[];
}

/** Each contract is filed under one of its methods. */
export type Contracts = ReadonlyMap<string, readonly Contract[]>;

const NO_OFFER = { methods: new Set<string>(), candidates: new Array<Contract>() };
const structuralTypes = new WeakMap<Unit, Entity[]>();

export const contractsKey = (method: string): Key => keyOf(8, method);

export function contractsIn(unit: Unit): Entity[] {
  return cached(structuralTypes, unit, () => typesIn(unit).filter(({ declaration }) => declaration.isStructural));
}

export function findContracts(resolver: Resolver): Contracts {
  const contracts = new Map<string, Contract[]>();
  const units = resolver.roots.flatMap((root) => (root.repo === undefined ? [] : [...root.units.values()]));
  for (const entity of units.flatMap(contractsIn)) {
    const { types, foreign } = resolver.lineage(entity);
    const methods = [...new Set(types.flatMap((type) => [...methodNamesOf(resolver, type.entity)]))];
    // The longest name is as a rule the rarest.
    const [longest] = methods
      .filter((name) => resolver.rules.isTelling?.(name) ?? true)
      .sort((a, b) => b.length - a.length);
    // What an outside contract that it embeds requires is not known.
    if (longest !== undefined && foreign.length === 0) addTo(contracts, longest, { entity, methods });
  }
  return contracts;
}

/** The relations that follow from a file's types. An OVERRIDES among them may start in another file. */
export function conformancesOf(resolver: Resolver, unit: Unit, contracts: Contracts): Relation[] {
  const offerOf = (type: Entity) =>
    resolver.remember('methods and contracts', type, NO_OFFER, () => {
      const methods = methodNamesOf(resolver, type);
      const candidates: Contract[] = [];
      for (const name of methods) {
        unit.root.journal.note(contractsKey(name));
        candidates.push(...(contracts.get(name) ?? []));
      }
      return { methods, candidates };
    });

  return typesIn(unit).flatMap((type) => {
    if (type.declaration.isStructural) return [];
    const inherited = resolver.lineage(type).types.map(({ entity }) => offerOf(entity));
    return [...new Set(inherited.flatMap(({ candidates }) => candidates))]
      .filter(({ methods }) => methods.every((name) => inherited.some((offer) => offer.methods.has(name))))
      .flatMap((contract) => conformance(resolver, type, contract));
  });
}

function conformance(resolver: Resolver, type: Entity, { entity: contract, methods }: Contract): Relation[] {
  // The contract was not reached by its name, so this look-up is what records that it is read.
  contract.unit.named(contract.declaration.scope, contract.declaration.name);
  const relations: Relation[] = [{ type: 'IMPLEMENTS', from: type, to: contract }];
  for (const name of methods) {
    const method = methodOf(resolver, type, name);
    const required = resolver.remember(`method ${name}`, contract, undefined, () => methodOf(resolver, contract, name));
    if (!method || !required || resolver.rules.isSameSignature?.(resolver, method, required) === false) return [];
    if (method.entity !== required.entity)
      relations.push({ type: 'OVERRIDES', from: method.entity, to: required.entity });
  }
  return relations;
}

function methodOf(resolver: Resolver, owner: Entity, name: string): Callable | undefined {
  const found = resolver.member(ownInstance(resolver, owner), name);
  const value = found?.matches[0]?.entity.declaration.is === 'function' ? resolver.valueOf(found) : undefined;
  return value?.is === 'function' ? value.overloads[0] : undefined;
}

/** Its own, and those of its extensions. */
function methodNamesOf(resolver: Resolver, type: Entity): Set<string> {
  const names = new Set<string>();
  for (const { unit, declaration } of [type, ...(resolver.importMap.extensions.get(type) ?? [])]) {
    for (const [name, members] of unit.namesIn(declaration.body))
      if (members.some((member) => member.declaration.is === 'function')) names.add(name);
  }
  return names;
}

function typesIn(unit: Unit): Entity[] {
  const types: Entity[] = [];
  unit.facts.declarations.forEach(({ is, symbol }, id) => {
    if (is === 'type' && symbol) types.push(unit.entity(id));
  });
  return types;
}
