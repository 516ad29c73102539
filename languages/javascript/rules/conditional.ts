import type { Resolver } from '../../../src/resolve/resolver.js';
import { hasTag, type Entity } from '../../../src/resolve/unit.js';
import {
  alternativesOf,
  NO_BINDINGS,
  unionOf,
  UNKNOWN,
  type Bindings,
  type Value,
} from '../../../src/resolve/value.js';
import { builtinName, deferred, isPending } from './values.js';

/**
 * `Checked extends Pattern ? IfSo : IfNot`, then the type parameters that those four mention. Only the
 * parameters are the deferred type's operands, so that a branch costs nothing until it is taken.
 */
export function conditional(resolver: Resolver, operands: readonly Value[]): Value {
  const [checked = UNKNOWN, pattern = UNKNOWN, ifSo = UNKNOWN, ifNot = UNKNOWN, ...mentioned] = operands;
  const parameters = mentioned.flatMap((each) => (each.is === 'parameter' ? each : []));

  function reduce(args: readonly Value[]): Value {
    const pairs = parameters.map(({ entity }, index) => [entity, args[index] ?? UNKNOWN] as const);
    const bindings = args === parameters ? NO_BINDINGS : new Map(pairs);
    const subject = resolver.substitute(checked, bindings);
    if (isPending(subject)) {
      return deferred(resolver, args, reduce, () =>
        withoutNever([ifSo, ifNot].map((each) => resolver.substitute(each, bindings))),
      );
    }
    // A bare type parameter is checked for each of its alternatives.
    if (checked.is !== 'parameter') return withoutNever(branches(subject, bindings));
    return withoutNever(
      alternativesOf(subject).flatMap((each) => branches(each, new Map(bindings).set(checked.entity, each))),
    );
  }

  /** Both of them, where it cannot be told which is taken. */
  function branches(subject: Value, bindings: Bindings): Value[] {
    const wanted = resolver.substitute(pattern, bindings);
    const found = new Map<Entity, Value>();
    resolver.unify(wanted, subject, found);
    const inferred = [...found].filter(([parameter]) => hasTag(parameter, 'infer'));
    const fit = inferred.length > 0 && wanted.is !== 'function' ? 'yes' : resolver.fit(subject, wanted);
    return [
      ...(fit === 'no' ? [] : [resolver.substitute(ifSo, new Map([...bindings, ...inferred]))]),
      ...(fit === 'yes' ? [] : [resolver.substitute(ifNot, bindings)]),
    ];
  }

  return reduce(parameters);
}

function withoutNever(values: readonly Value[]): Value {
  const kept = values.flatMap(alternativesOf).filter((each) => builtinName(each) !== 'Never');
  return kept.length > 0 ? unionOf(kept) : (values[0] ?? UNKNOWN);
}
