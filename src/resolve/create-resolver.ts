import { cached, itemAt } from '../model/collections.js';
import { NOTHING, Space, type ExpressionId } from '../model/expression.js';
import { callablesOf, resultOf } from './calls.js';
import { declaredValue, parametersOf, returnOf, valueOfFound } from './declarations.js';
import { builtinType, evaluateExpression, locateExpression } from './evaluate.js';
import { expectedOf, parameterFromContext } from './expected.js';
import { substitute, typeParametersOf, unify } from './generics.js';
import { IdTable, IdTables } from './id-table.js';
import { apparentOf, lineageOf, viewAs } from './lineage.js';
import { memberOf } from './members.js';
import { Memo, type Entry } from './memo.js';
import { fitOf } from './overloads.js';
import type { Found, ImportMap, Resolver, Rules } from './resolver.js';
import { lookUp, moduleValue } from './scopes.js';
import type { Entity, Root, Unit } from './unit.js';
import { asInstance, UNKNOWN, type Value } from './value.js';

export interface Resolution {
  resolver: Resolver;
  resolverOf: (unit: Unit) => Resolver;
  memo: Memo;
  /** From here on, results are as if nothing had been resolved before, and `maxSteps` more may be taken. */
  nextRound: () => void;
  /** Of all rounds. */
  steps: () => number;
}

const newTables = () => new IdTables<Entry<unknown>>();

/** Ties the parts of resolution together, so that none has to import the ones that call it. */
export function createResolver(
  rules: Rules,
  roots: readonly Root[],
  importMap: ImportMap,
  maxSteps = Infinity,
): Resolution {
  let steps = 0;
  let lastStep = maxSteps;
  /** Types can be written that take exponential time to work out. Steps, unlike time, end that the same everywhere. */
  function counted(resolver: Resolver): Resolver {
    if (++steps > lastStep) throw new Error(`its types take more than ${maxSteps} steps to work out`);
    return resolver;
  }
  const memo = new Memo(itemAt(roots, 0).journal);
  const values = new IdTables<Entry<Value>>();
  const expectations = new IdTables<Entry<Value>>();
  let located = new IdTables<Entry<Found | undefined>>();

  const main = resolverWith(rules);
  const byDialect = new Map<Rules, Resolver>();
  const byUnit = new Map<Unit, Resolver>();

  /** What a file says is worked out by the rules of its own language, whoever asks. */
  function resolverOf(unit: Unit): Resolver {
    if (!rules.dialectOf) return main;
    return cached(byUnit, unit, () => {
      const dialect = rules.dialectOf?.(unit);
      return dialect ? cached(byDialect, dialect, () => resolverWith(dialect)) : main;
    });
  }

  // These two stand apart, since a function that holds a closure allocates even when it does not come to it.
  function evaluateAnew(table: IdTable<Entry<Value>>, unit: Unit, id: ExpressionId): Value {
    return memo.compute(table, id, UNKNOWN, () => evaluateExpression(counted(resolverOf(unit)), unit, id));
  }

  function locateAnew(unit: Unit, id: ExpressionId): Found | undefined {
    const entry = memo.entryFor(undefined, () => locateExpression(resolverOf(unit), unit, id));
    located.of(unit).set(id, entry);
    return memo.use(entry);
  }

  function resolverWith(ownRules: Rules): Resolver {
    const answers = new Map<string, IdTables<Entry<unknown>>>();
    const resolver: Resolver = {
      rules: ownRules,
      roots,
      importMap,
      remember<T>(question: string, { unit, id }: Entity, fallback: T, compute: () => T) {
        const table = (cached(answers, question, newTables) as IdTables<Entry<T>>).of(unit);
        const known = memo.find(table, id);
        return known ? memo.use(known) : memo.computeOrReplay(table, id, fallback, compute);
      },
      onDemand<T>(fallback: T, compute: () => T) {
        let table: IdTable<Entry<T>> | undefined;
        return () => {
          const known = memo.find((table ??= new IdTable()), 0);
          return known ? memo.use(known) : memo.compute(table, 0, fallback, compute);
        };
      },
      nested: (limit, work) => memo.nested(limit, work),
      evaluate(unit, id) {
        if (id === NOTHING) return UNKNOWN;
        const table = values.of(unit);
        const known = memo.find(table, id);
        return known ? memo.use(known) : evaluateAnew(table, unit, id);
      },
      evaluateType: (unit, id) => (id === undefined ? UNKNOWN : asInstance(resolver.evaluate(unit, id))),
      expected(unit, id) {
        const table = expectations.of(unit);
        const known = memo.find(table, id);
        return known ? memo.use(known) : memo.compute(table, id, UNKNOWN, () => expectedOf(resolverOf(unit), unit, id));
      },
      locate(unit, id, space) {
        if (space !== undefined) return locateExpression(resolverOf(unit), unit, id, space);
        const known = located.get(unit, id);
        if (known) return memo.use(known);
        return memo.isIdle ? locateAnew(unit, id) : locateExpression(resolverOf(unit), unit, id);
      },
      lookUp: (unit, scope, name, space, at) => lookUp(resolverOf(unit), unit, scope, name, space, at),
      member: (receiver, name, space = Space.any, site) => memberOf(counted(resolver), receiver, name, space, site),
      valueOf: (found) => valueOfFound(resolver, found),
      declared: (entity) => declaredValue(resolverOf(entity.unit), entity, parameterFromContext),
      moduleValue: (root, module) => moduleValue(resolver, root, module),
      builtin(name, args = []) {
        const value = asInstance(builtinType(resolver, name));
        return value.is === 'instance' ? { ...value, args } : value;
      },
      invoke: (callee, args) =>
        resultOf(counted(resolver), callee, { count: args.length, at: (index) => args[index] ?? UNKNOWN }),
      callablesOf: (value) => callablesOf(resolver, value),
      returnOf: (callable) => returnOf(resolverOf(callable.signature.unit), callable),
      parametersOf,
      typeParametersOf: (entity) => typeParametersOf(resolver, entity),
      substitute,
      unify: (pattern, actual, bindings) => unify(counted(resolver), pattern, actual, bindings),
      apparent: (value) => apparentOf(counted(resolver), value),
      lineage: (entity) => lineageOf(resolverOf(entity.unit), entity),
      viewAs: (value, ancestor) => viewAs(resolver, value, ancestor),
      fit: (argument, parameter) => fitOf(counted(resolver), argument, parameter),
    };
    return resolver;
  }

  function nextRound(): void {
    memo.nextRound();
    lastStep = steps + maxSteps;
    located = new IdTables();
  }
  return { resolver: main, resolverOf, memo, nextRound, steps: () => steps };
}
