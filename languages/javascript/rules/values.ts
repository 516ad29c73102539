import { Space } from '../../../src/model/expression.js';
import type { Resolver } from '../../../src/resolve/resolver.js';
import { isInPrelude } from '../../../src/resolve/unit.js';
import { alternativesOf, instanceOf, unionOf, UNKNOWN, type Value } from '../../../src/resolve/value.js';

const PRIMITIVES = new Set(['String', 'Number', 'Boolean', 'Symbol', 'Primitive']);

export function builtinName(value: Value): string | undefined {
  return value.is === 'instance' && isInPrelude(value.entity) ? value.entity.declaration.name : undefined;
}

export function isPrimitive(value: Value): boolean {
  return PRIMITIVES.has(builtinName(value) ?? '');
}

export function literalValue(resolver: Resolver, type: string, literal: string): Value {
  const value = resolver.builtin(type);
  return value.is === 'instance' ? { ...value, literal } : value;
}

export function literalIn(value: Value): string | undefined {
  return value.is === 'instance' ? value.literal : undefined;
}

export function memberValue(resolver: Resolver, object: Value, name: string): Value {
  return resolver.valueOf(resolver.member(object, name, Space.value));
}

/** The first type argument that a value gives to one of the prelude's types. */
export function argumentFor(resolver: Resolver, value: Value, builtin: string): Value | undefined {
  const ancestor = resolver.builtin(builtin);
  const view = ancestor.is === 'instance' ? resolver.viewAs(value, ancestor.entity) : undefined;
  return view && (view.args[0] ?? UNKNOWN);
}

/** What `new` makes of a class, or of a function with a name. */
export function madeBy(value: Value): Value | undefined {
  if (value.is === 'type') return value.of;
  const entity = value.is === 'function' ? value.overloads[0]?.entity : undefined;
  return entity?.declaration.symbol ? instanceOf(entity) : undefined;
}

/** Whether a value waits for a type argument. */
export function isPending(value: Value): boolean {
  return value.is === 'parameter' || value.is === 'deferred';
}

/** Most deferred types are reduced before anything asks what they appear to be, so that is worked out on demand. */
export function deferred(
  resolver: Resolver,
  operands: readonly Value[],
  reduce: (operands: readonly Value[]) => Value,
  appearance: () => Value,
): Value {
  const appears = resolver.onDemand(UNKNOWN, appearance);
  return {
    is: 'deferred',
    operands,
    reduce,
    get apparent() {
      return appears();
    },
  };
}

/** Applies an operation to each alternative of a value, and again to a type parameter once that is bound. */
export function distribute(resolver: Resolver, value: Value, operation: (known: Value) => Value): Value {
  const results = alternativesOf(value).map((each): Value => {
    if (!isPending(each)) return each.is === 'unknown' ? each : operation(each);
    const reduce = ([bound = UNKNOWN]: readonly Value[]) => distribute(resolver, bound, operation);
    return deferred(resolver, [each], reduce, () => reduce([resolver.apparent(each)]));
  });
  return unionOf(results);
}
