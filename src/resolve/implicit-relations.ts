import { addTo } from '../model/collections.js';
import { conformancesOf, contractsIn, contractsKey, findContracts, type Contracts } from './conformance.js';
import type { Resolution } from './create-resolver.js';
import type { Relation } from './hierarchy.js';
import { isAffected, type Key } from './journal.js';
import { isBetweenSymbols } from './links.js';
import type { Resolutions } from './resolutions.js';
import type { Entity, Root, Unit } from './unit.js';

interface Finding {
  unit: Unit;
  asked: Int32Array;
  relations: Relation[];
}

/** Keeps the relations that no declaration states up to date through edits. */
export class ImplicitRelations {
  private contracts: Contracts = new Map();
  private contractFiles: Unit[] | undefined;
  private askedForContracts: Int32Array = new Int32Array();
  /** By the file whose types gave them. */
  private findings = new Map<string, Finding>();
  /** By the file that they start in. */
  private owned = new Map<string, Relation[]>();

  constructor(
    private readonly project: Root,
    private readonly resolutions: Resolutions,
    private readonly idOf: (entity: Entity) => string,
  ) {}

  startingIn(path: string): readonly Relation[] {
    return this.owned.get(path) ?? [];
  }

  /** Gives the files in which other relations start than before. */
  update(changedKeys: ReadonlySet<Key>): Set<string> {
    const keys = new Set([...changedKeys, ...this.updateContracts(changedKeys)]);
    const old = this.findings;
    this.findings = new Map();
    for (const unit of this.contracts.size > 0 ? this.project.units.values() : []) {
      const known = old.get(unit.path);
      this.findings.set(unit.path, known?.unit === unit && !isAffected(known.asked, keys) ? known : this.find(unit));
    }

    const affected = new Set<string>();
    for (const path of new Set([...old.keys(), ...this.findings.keys()])) {
      const [was = [], is = []] = [old.get(path)?.relations, this.findings.get(path)?.relations];
      if (was === is || this.textOf(was) === this.textOf(is)) continue;
      for (const { from } of [...was, ...is]) affected.add(from.unit.path);
    }
    if (affected.size === 0) return affected;
    this.owned = new Map();
    for (const { relations } of this.findings.values())
      for (const relation of relations) addTo(this.owned, relation.from.unit.path, relation);
    return affected;
  }

  /** Gives the keys of the method names under which other contracts are filed than before. */
  private updateContracts(changedKeys: ReadonlySet<Key>): Key[] {
    const files = [...this.project.units.values()].filter((unit) => contractsIn(unit).length > 0);
    const hasSameFiles =
      this.contractFiles?.length === files.length && this.contractFiles.every((unit, index) => unit === files[index]);
    if (hasSameFiles && !isAffected(this.askedForContracts, changedKeys)) return [];

    const old = this.contracts;
    const keep = (keys: Int32Array) => (this.askedForContracts = keys);
    const { resolver } = this.resolutions.fresh(Infinity);
    this.contracts = this.project.journal.record(undefined, () => findContracts(resolver), keep);
    this.contractFiles = files;
    const textOf = (contracts: Contracts, name: string) =>
      JSON.stringify(contracts.get(name)?.map(({ entity, methods }) => [this.idOf(entity), methods]));
    const names = new Set([...old.keys(), ...this.contracts.keys()]);
    return [...names].filter((name) => textOf(old, name) !== textOf(this.contracts, name)).map(contractsKey);
  }

  private find(unit: Unit): Finding {
    let asked: Int32Array = new Int32Array();
    let found: Relation[] = [];
    const findWith = ({ resolver, nextRound }: Resolution) => {
      nextRound();
      const ask = () => conformancesOf(resolver, unit, this.contracts);
      found = this.project.journal.record(unit.path, ask, (keys) => (asked = keys));
    };
    if (!this.resolutions.tryShared(findWith)) findWith(this.resolutions.fresh(Infinity));
    const relations = found.filter(
      (relation) => isBetweenSymbols(relation) && relation.from.unit.root === this.project,
    );
    return { unit, asked, relations };
  }

  private textOf(relations: readonly Relation[]): string {
    return relations.map(({ from, to }) => `${this.idOf(from)} ${this.idOf(to)}`).join();
  }
}
