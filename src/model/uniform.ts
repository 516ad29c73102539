// Objects with the same fields in the same order share one shape in V8, which makes reading them several times faster.
import type { Declaration, Scope } from './facts.js';

type Uniform<T> = { [Field in keyof Required<T>]: T[Field] };

export function uniformScope(scope: Scope): Uniform<Scope> {
  const { parent, owner, visible, isDeferred, isHoisted, isSealed, wildcards } = scope;
  return { parent, owner, visible, isDeferred, isHoisted, isSealed, wildcards };
}

/** Most declarations are variables and imports, which get a second shape of half the size. */
export function uniformDeclaration(given: Declaration): Declaration {
  const { is, name, scope, space, from, certainUntil, until, original, type, value } = given;
  const { isHidden, isReceiver, isOptional, tags } = given;
  const short = {
    is,
    name,
    scope,
    space,
    from,
    certainUntil,
    until,
    original,
    type,
    value,
    isHidden,
    isReceiver,
    isOptional,
    tags,
  };
  for (const field in given) {
    if (!(field in short) && given[field as keyof Declaration] !== undefined) return withEveryField(given);
  }
  return short;
}

function withEveryField(given: Declaration): Uniform<Declaration> {
  return {
    is: given.is,
    name: given.name,
    scope: given.scope,
    space: given.space,
    symbol: given.symbol,
    qualifier: given.qualifier,
    from: given.from,
    certainUntil: given.certainUntil,
    until: given.until,
    original: given.original,
    type: given.type,
    value: given.value,
    returns: given.returns,
    parameters: given.parameters,
    typeParameters: given.typeParameters,
    signatures: given.signatures,
    body: given.body,
    bases: given.bases,
    implements: given.implements,
    isHidden: given.isHidden,
    isStatic: given.isStatic,
    isGetter: given.isGetter,
    isAggregate: given.isAggregate,
    isNonVirtual: given.isNonVirtual,
    isMutable: given.isMutable,
    isStructural: given.isStructural,
    isReceiver: given.isReceiver,
    isOptional: given.isOptional,
    isRest: given.isRest,
    restType: given.restType,
    tags: given.tags,
  };
}
