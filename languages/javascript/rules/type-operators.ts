import type { Resolver } from '../../../src/resolve/resolver.js';
import { alternativesOf, unionOf, UNKNOWN, type Value } from '../../../src/resolve/value.js';
import { byIndexSignature } from './members.js';
import {
  argumentFor,
  builtinName,
  deferred,
  distribute,
  isPending,
  literalIn,
  literalValue,
  madeBy,
  memberValue,
} from './values.js';

export function awaited(resolver: Resolver, value: Value): Value {
  const results = alternativesOf(value).map((each): Value => {
    const promised = argumentFor(resolver, each, 'PromiseLike');
    if (promised) return each.is === 'instance' ? awaited(resolver, promised) : promised;
    if (!isPending(each) || (each.is === 'parameter' && each.entity.declaration.is !== 'typeParameter')) return each;
    return {
      is: 'deferred',
      operands: [each],
      apparent: each,
      reduce: ([bound = UNKNOWN]) => awaited(resolver, bound),
    };
  });
  return unionOf(results);
}

export function awaitedEach(resolver: Resolver, value: Value): Value {
  return distribute(resolver, value, (known) =>
    known.is === 'tuple'
      ? { is: 'tuple', items: known.items.map((item) => awaited(resolver, item)) }
      : resolver.builtin('Array', [awaited(resolver, elementOf(resolver, known))]),
  );
}

export function elementOf(resolver: Resolver, value: Value): Value {
  return distribute(resolver, value, (known) => {
    const element = argumentFor(resolver, known, 'Iterable');
    if (element) return element;
    const method = resolver.member(known, '[Symbol.iterator]') ?? resolver.member(known, '[Symbol.asyncIterator]');
    return argumentFor(resolver, resolver.invoke(resolver.valueOf(method), []), 'Iterable') ?? UNKNOWN;
  });
}

/** An overloaded function goes by its last signature. */
export function returnType(resolver: Resolver, value: Value): Value {
  return distribute(resolver, value, (known) => {
    const signature = resolver.callablesOf(known).at(-1);
    return signature ? resolver.returnOf(signature) : UNKNOWN;
  });
}

export function parameterTypes(resolver: Resolver, value: Value): Value {
  return distribute(resolver, value, (known) => {
    const signature = resolver.callablesOf(known).at(-1);
    if (!signature) return UNKNOWN;
    const items = resolver
      .parametersOf(signature)
      .map((each) => resolver.substitute(resolver.declared(each), signature.bindings));
    return { is: 'tuple', items };
  });
}

export function instanceType(resolver: Resolver, value: Value): Value {
  return distribute(resolver, value, (known) => {
    if (known.is === 'intersection')
      return { is: known.is, items: known.items.map((item) => instanceType(resolver, item)) };
    return known.is === 'outside' ? known : (madeBy(known) ?? returnType(resolver, known));
  });
}

/** `object[key]`, of values and of types alike. */
export function indexed(resolver: Resolver, object: Value, key: Value): Value {
  if (isPending(key) || isPending(object)) {
    const reduce = ([boundObject = UNKNOWN, boundKey = UNKNOWN]: readonly Value[]) =>
      indexed(resolver, boundObject, boundKey);
    return deferred(resolver, [object, key], reduce, () => reduce([resolver.apparent(object), resolver.apparent(key)]));
  }
  const results = alternativesOf(object).flatMap((whole) =>
    alternativesOf(key).map((each) => atKey(resolver, whole, each)),
  );
  const result = unionOf(results);
  // With a key that is not fixed, a table of functions gives no function in particular.
  if (literalIn(key) !== undefined) return result;
  return unionOf(alternativesOf(result).map((each) => (each.is === 'function' ? { ...each, isOpaque: true } : each)));
}

function atKey(resolver: Resolver, object: Value, key: Value): Value {
  const name = literalIn(key);
  const isNumber = builtinName(key) === 'Number';
  if (object.is === 'tuple' && isNumber && name !== undefined) return object.items[Number(name)] ?? UNKNOWN;
  if (name !== undefined && builtinName(key) === 'String') return memberValue(resolver, object, name);
  return byIndexSignature(resolver, object, () => key) ?? (isNumber ? elementOf(resolver, object) : UNKNOWN);
}

export function keysOf(resolver: Resolver, value: Value): Value {
  return distribute(resolver, value, (known) => {
    if (known.is !== 'instance') return UNKNOWN;
    const names = resolver
      .lineage(known.entity)
      .types.flatMap(({ entity }) => [...entity.unit.namesIn(entity.declaration.body).keys()]);
    return unionOf(names.map((name) => (name.startsWith('[') ? UNKNOWN : literalValue(resolver, 'String', name))));
  });
}
