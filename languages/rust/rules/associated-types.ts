import { Space } from '../../../src/model/expression.js';
import type { Resolver } from '../../../src/resolve/resolver.js';
import type { Entity } from '../../../src/resolve/unit.js';
import { UNKNOWN, type Bindings, type Instance, type Value } from '../../../src/resolve/value.js';
import { basesOf, boundsOf, traitBindings } from './bounds.js';
import {
  applicable,
  blanketsOffering,
  declaredIn,
  definedIn,
  implsOffering,
  isSameNamed,
  memberIn,
  strongest,
} from './impls.js';
import { concrete, merged, standardName } from './types.js';

/** Impls can define their types by each other's without end, in code that does not compile. */
const MAX_NESTING = 10;

/** Narrows the search to one trait. */
export interface TraitFilter {
  accepts(trait: Value | undefined): boolean;
  args?: readonly Value[];
}

export interface AssociatedType {
  type: Value;
  declaration?: Entity;
}

export function standardTrait(name: string, args?: readonly Value[]): TraitFilter {
  return { accepts: (trait) => standardName(trait) === name, args };
}

/** `Owner::Name`. For a type parameter it waits until that is bound. */
export function associatedType(
  resolver: Resolver,
  owner: Value,
  name: string,
  filter?: TraitFilter,
): AssociatedType | undefined {
  if (owner.is === 'unknown') return undefined;
  return resolver.nested(MAX_NESTING, () => {
    const type = concrete(resolver, owner);
    return fromBounds(resolver, type, name, filter) ?? fromImpls(resolver, type, name, filter);
  });
}

export function derefTarget(resolver: Resolver, type: Value): Value | undefined {
  return associatedType(resolver, type, 'Target', standardTrait('Deref'))?.type;
}

/** A type, then what it dereferences to, and so on. */
export function* derefChain(resolver: Resolver, start: Value): Generator<Value> {
  let type: Value | undefined = concrete(resolver, start);
  for (let step = 0; type && step < MAX_NESTING; step++) {
    yield type;
    type = derefTarget(resolver, type);
    type &&= concrete(resolver, type);
  }
}

function fromBounds(resolver: Resolver, owner: Value, name: string, filter?: TraitFilter): AssociatedType | undefined {
  const bounds = boundsOf(resolver, owner).flatMap((bound) => (bound.is === 'instance' ? [bound] : []));
  const trait = bounds.find((bound) => declaredIn(bound, name, Space.type) && (filter?.accepts(bound) ?? true));
  const declaration = declaredIn(trait, name, Space.type);
  if (!trait || !declaration) return undefined;
  const fixed = [trait, ...bounds].find(({ named }) => named && Object.hasOwn(named, name))?.named?.[name];
  if (fixed) return { type: fixed, declaration };

  return { type: projection(resolver, owner, trait, declaration), declaration };
}

function projection(resolver: Resolver, owner: Value, trait: Instance, declaration: Entity): Value {
  const accepts = (other: Value | undefined) => isSameNamed(other, trait);
  return {
    is: 'deferred',
    operands: [owner],
    // Not before it is asked for, since a bound may mention the type that it bounds.
    get apparent() {
      return declaredBounds(resolver, declaration, owner, traitBindings(resolver, trait, owner));
    },
    reduce([bound = UNKNOWN]) {
      const known = associatedType(resolver, bound, declaration.declaration.name, { accepts })?.type;
      return known ?? projection(resolver, bound, trait, declaration);
    },
  };
}

/** Those of the trait, and those of a `where Owner::Name: Bound`. */
function declaredBounds(resolver: Resolver, declaration: Entity, owner: Value, bindings: Bindings): Value {
  const isParameter = owner.is === 'parameter' && owner.entity.declaration.is === 'typeParameter';
  const clause = isParameter ? memberIn(owner.entity, declaration.declaration.name, Space.type) : undefined;
  const items = [
    ...basesOf(resolver, declaration).map((bound) => resolver.substitute(bound, bindings)),
    ...(clause ? basesOf(resolver, clause) : []),
  ];
  return { is: 'intersection', items };
}

function fromImpls(resolver: Resolver, owner: Value, name: string, filter?: TraitFilter): AssociatedType | undefined {
  for (const impls of [
    implsOffering(resolver, owner, name, Space.type),
    blanketsOffering(resolver, name, Space.type),
  ]) {
    const defining = impls.filter((impl) => (filter?.accepts(impl.trait) ?? true) && definedIn(impl, name, Space.type));
    // What a type parameter may implement is better asked once it is bound.
    const isOpen = owner.is === 'parameter' || owner.is === 'deferred';
    const holding = applicable(resolver, defining, owner, filter?.args).filter(({ fit }) => !isOpen || fit === 'yes');
    const results = strongest(holding).map((impl) => {
      const declaration = definedIn(impl, name, Space.type);
      const written = declaration ? resolver.evaluateType(declaration.unit, declaration.declaration.type) : UNKNOWN;
      return { type: resolver.substitute(written, impl.bindings), declaration };
    });
    const [first] = results;
    if (first && results.length > 1) return { type: results.map(({ type }) => type).reduce((a, b) => merged(a, b)) };
    if (first) return first;
  }
  return undefined;
}
