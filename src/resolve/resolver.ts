import type { CallExpression, ExpressionId, ScopeId } from '../model/expression.js';
import type { Evidence } from '../model/graph.js';
import type { Module } from './modules.js';
import type { Entity, Root, Unit } from './unit.js';
import type { Bindings, Callable, Instance, Value } from './value.js';

/** A declaration that a look-up found, and what it was reached through. */
export interface Match {
  entity: Entity;
  bindings?: Bindings;
  /** The value whose member it is. */
  receiver?: Value;
}

/** The result of a look-up. Its value is worked out from the matches on demand, unless it is given. */
export interface Found {
  matches: readonly Match[];
  value?: Value;
  evidence: Evidence;
}

/** Where a look-up is written, for the rules of visibility. */
export interface Site {
  unit: Unit;
  at: number;
  scope?: ScopeId;
}

export interface Lineage {
  /** The type and its ancestors in look-up order, in terms of its own type parameters. */
  types: readonly Instance[];
  /** Its ancestors that are outside the indexed code, or could not be resolved. */
  foreign: readonly Value[];
}

/** An overload whose parameters can take a call's arguments, by their count and keywords. */
export interface Candidate {
  callable: Callable;
  /** For each argument, its parameter and the type expected there. */
  parameters: readonly (Entity | undefined)[];
  types: readonly Value[];
}

export type Fit = 'yes' | 'maybe' | 'no';

/** What the import map knows once the pre-scan has run. */
export interface ImportMap {
  wildcards: Pick<ReadonlyMap<Unit, ReadonlyMap<ExpressionId, Value>>, 'get'>;
  /** By the entity that they extend, by an outside type's name, or under ANY_TYPE. */
  extensions: Pick<ReadonlyMap<Entity | string, readonly Entity[]>, 'get' | 'has'>;
}

export const ANY_TYPE = '*';

/** The questions that the parts of resolution, and languages' rules, ask of each other. */
export interface Resolver {
  readonly rules: Rules;
  /** The project first, then its dependencies, then the prelude. */
  readonly roots: readonly Root[];
  readonly importMap: ImportMap;

  /** Remembers a result about a declaration. Always use this, never a cache of your own: it ends cycles. */
  remember<T>(question: string, entity: Entity, fallback: T, compute: () => T): T;
  /** As `remember`, for a part of a value that is worked out only when it is asked for. */
  onDemand<T>(fallback: T, compute: () => T): () => T;
  /** Ends a recursion that remembers nothing: it gives undefined inside more than `limit` calls of itself. */
  nested<T>(limit: number, work: () => T): T | undefined;

  evaluate(unit: Unit, id: ExpressionId): Value;
  /** The instances of the type that an expression names. */
  evaluateType(unit: Unit, id: ExpressionId | undefined): Value;
  /** What the place of an expression asks of it: a parameter's type, a declared type, a return type. */
  expected(unit: Unit, id: ExpressionId): Value;
  /** The declarations behind a name or a member. `space` replaces the expression's own. */
  locate(unit: Unit, id: ExpressionId, space?: number): Found | undefined;
  lookUp(unit: Unit, scope: ScopeId, name: string, space: number, at: number): Found | undefined;
  member(receiver: Value, name: string, space?: number, site?: Site): Found | undefined;
  valueOf(found: Found | undefined): Value;
  /** The value of one declaration, with its type parameters left open. */
  declared(entity: Entity): Value;
  /** A module of a root as a value. An outside one is looked for in the other roots. */
  moduleValue(root: Root, module: Module | undefined): Value;
  /** An instance of a type of the prelude's global modules. */
  builtin(name: string, args?: readonly Value[]): Value;

  /** What calling a value with these arguments gives. */
  invoke(callee: Value, args: readonly Value[]): Value;
  /** The signatures that calling a value would use. */
  callablesOf(value: Value): readonly Callable[];
  returnOf(callable: Callable): Value;
  /** The parameters that arguments go to. */
  parametersOf(callable: Callable): Entity[];

  typeParametersOf(entity: Entity): readonly Entity[];
  substitute(value: Value, bindings: Bindings): Value;
  /** Binds the type parameters in `pattern` so that it describes `actual`. */
  unify(pattern: Value, actual: Value, bindings: Map<Entity, Value>): void;
  /** What is known of a type parameter, a `self`, a tuple or a deferred type; else the value itself. */
  apparent(value: Value): Value;
  lineage(entity: Entity): Lineage;
  /** A value as an instance of one of its ancestors, with that ancestor's type arguments. */
  viewAs(value: Value, ancestor: Entity): Instance | undefined;
  fit(argument: Value, parameter: Value): Fit;
}

/** What a language adds to the shared resolver. A hook that returns undefined leaves the default. */
export interface Rules {
  /** Full names of the prelude's modules whose exports every file sees. */
  globalModules: readonly string[];
  /**
   * The order in which ancestors are searched. Depth first by default, classes before interfaces.
   * `shared-last` is depth first too, but an ancestor waits for all that inherit from it.
   */
  ancestorOrder?: 'breadth-first' | 'c3' | 'shared-last';
  /** The member whose parameters a construction fills. */
  constructorName?: string;
  /** The member that makes an instance callable. */
  callName?: string;
  /** Calling a type converts a value, and is no call. */
  callingTypeConverts?: true;
  /** A type and its instances have separate members, told apart by `isStatic`. */
  separatesStatics?: true;
  /** A method's overloads include those that it inherits. */
  inheritsOverloads?: true;
  /** A method hides one of the same name in an embedded type, and overrides only those of structural types. */
  embeds?: true;
  /** Type parameters that a call's arguments leave open are inferred from the type that its place expects. */
  infersFromTarget?: true;
  /** An array may be passed for a rest parameter with nothing to mark it. */
  spreadsArrays?: true;
  /** A scope binds a name once in each space, so an import from outside fills only the spaces that others leave. */
  bindsOnce?: true;
  /** The built-in generic type that gives a tuple its members. */
  tupleType?: string;
  /** Between the parts of a qualified name. A dot by default. */
  separator?: string;
  /** Puts a symbol's qualified name together, where one separator does not do. */
  joinNames?: (parts: readonly string[]) => string;

  /** The rules of a file whose language has its own. Set on the ecosystem's rules, by whoever knows the languages. */
  dialectOf?(unit: Unit): Rules | undefined;

  operators?: Readonly<Record<string, Operator>>;
  /** Comes before the shared look-up of a written name or member, where the call around it decides what it means. */
  locate?(resolver: Resolver, unit: Unit, id: ExpressionId, space: number): Found | undefined;
  /** Whether what was extracted as a call is one, where only what its name finds can tell. */
  isCall?(resolver: Resolver, unit: Unit, call: CallExpression, found: Found | undefined): boolean;
  /** Comes before the shared look-up of a member. */
  member?(resolver: Resolver, receiver: Value, name: string, space: number, site?: Site): Found | undefined;
  /** Where to go on looking for a member that the receiver lacks: what it points to, or the root class. */
  nextReceiver?(resolver: Resolver, receiver: Value): Value | undefined;
  /** Comes after a look-up that found no declaration: an index signature, a catch-all. */
  missingMember?(resolver: Resolver, receiver: Value, name: string): Found | undefined;
  /** Whether a member can be seen from a site. */
  isAccessible?(resolver: Resolver, member: Entity, site: Site): boolean;
  /** Whether a wildcard import of a file's module brings in this name. */
  isInWildcard?(unit: Unit, name: string): boolean;
  /** Whether a path, or else the wildcard in `importer`, reaches what a module or namespace hides. */
  seesHidden?(resolver: Resolver, container: Value, importer?: { unit: Unit; scope: ScopeId }): boolean;
  /** Where else a bare name is declared, once the scopes and the globals have failed. */
  lookUpElsewhere?(resolver: Resolver, name: string, space: number, site: Site): Found | undefined;
  /** What a bare name means that nothing declares. Unknown by default. */
  undeclared?(resolver: Resolver, name: string, space: number, site: Site): Value | undefined;
  /** Comes before the shared application of type arguments. */
  apply?(resolver: Resolver, generic: Value, args: readonly Value[]): Value | undefined;
  /** The type argument that a value implies, given what an earlier argument implied. By default the first holds. */
  typeArgument?(resolver: Resolver, value: Value, earlier: Value | undefined): Value;
  /** The value of a parameter that has no declared type. */
  parameterValue?(resolver: Resolver, parameter: Entity): Value | undefined;
  /** What calling something outside the indexed code gives. Unknown by default: it may hand back what it got. */
  outsideResult?(resolver: Resolver, callee: Value, args: readonly Value[]): Value;
  /** Wraps what a function's body returns, as `async` does. */
  wrapResult?(resolver: Resolver, fn: Entity, result: Value): Value;
  /** The function that an instance stands for where a lambda is passed. */
  asFunction?(resolver: Resolver, instance: Instance): Value | undefined;
  /** Comes before the shared test of whether an argument fits a parameter. */
  fit?(resolver: Resolver, argument: Value, parameter: Value): Fit | undefined;
  /** The parameter that each argument goes to, where position and keyword do not tell: labels, trailing closures. */
  assignArguments?(parameters: readonly Entity[], call: CallExpression): readonly (Entity | undefined)[];
  /** Keeps the candidates that may be the one called. More than one leaves the call unresolved. */
  chooseOverload?(
    resolver: Resolver,
    candidates: readonly Candidate[],
    args: readonly Value[],
    call?: CallExpression,
  ): readonly Candidate[];
  /** Whether two methods of one name have the same signature, so that one overrides the other. */
  isSameSignature?(resolver: Resolver, method: Callable, inherited: Callable): boolean;
  /** Where one list names classes and interfaces alike: whether a type implements one of its `bases`. */
  isImplemented?(type: Entity, base: Entity): boolean;
  /** What a symbol overrides besides the methods of its type's bases. */
  alsoOverridden?(resolver: Resolver, symbol: Entity): readonly Entity[];
  /** A structural type gets implicit IMPLEMENTS edges only if one of its methods has a name that says something. */
  isTelling?(methodName: string): boolean;
}

export interface OperatorUse {
  unit: Unit;
  id: ExpressionId;
  detail: string | undefined;
}

export type Operator = (resolver: Resolver, operands: readonly Value[], use: OperatorUse) => Value;
