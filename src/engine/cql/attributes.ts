/** What a type's attributes are, and the sets of types that conditions on them choose. */

import { once } from '../../base/once.js';
import { NO_LEMMA } from '../../base/text/document.js';
import type { Column } from '../index/column.js';
import type { Lexicon } from '../index/string-table.js';
import { lemmaCandidates, type Vocabulary } from '../index/vocabulary.js';
import type { Deadline } from '../query/deadline.js';
import { byRegex } from '../query/form-sets.js';
import { suggestion } from '../query/nearest.js';
import { tagsNamed } from '../query/tag-names.js';
import { listed, NOTHING, SetAlgebra, type TypeSet } from '../query/type-set.js';
import type { Attribute, Condition, Flags, Value } from './syntax.js';
import { matches, withoutAccents } from './values.js';

/** The lemma of a word that has none, as the export and as TreeTagger write it. */
const UNKNOWN = [NO_LEMMA, '<unknown>'];
/** In steps of the automaton. */
const COST_OF_COMPARISON = 100;

/** Whether the type of the token in whose brackets it stands is all that a condition asks about. */
export function isOfType(condition: Condition): boolean {
  if (condition.kind === 'not') return isOfType(condition.part);
  if ('parts' in condition) return condition.parts.every(isOfType);
  if (condition.kind === 'same') return condition.sides.every(({ label }) => label === undefined);
  return condition.kind === 'value' && condition.label === undefined;
}

export const overlap = (a: readonly string[], b: readonly string[]): boolean => a.some((text) => b.includes(text));

export class Attributes {
  readonly warnings = new Set<string>();
  readonly sets: SetAlgebra;
  private readonly known = new Map<string, TypeSet>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly deadline: Deadline,
  ) {
    this.sets = new SetAlgebra(vocabulary);
  }

  /** For a condition that `isOfType`. */
  resolve(condition: Condition): TypeSet {
    const { sets, vocabulary } = this;
    if (condition.kind === 'not') return sets.not(this.resolve(condition.part));
    if ('parts' in condition) return sets[condition.kind](...condition.parts.map((part) => this.resolve(part)));
    if (condition.kind === 'value') {
      const set = this.having(condition.attribute, condition.value);
      return condition.negated ? sets.not(set) : set;
    }
    if (condition.kind !== 'same') throw new Error('this condition is not one on a type');
    const [left, right] = condition.sides.map(({ attribute }) => this.reader(attribute, condition));
    const has = (type: number): boolean => {
      this.deadline.spend(COST_OF_COMPARISON);
      return overlap(left(type), right(type)) !== condition.negated;
    };
    const list = once(() => Array.from({ length: vocabulary.size }, (_, type) => type).filter(has));
    return { has, contextual: false, list, cost: 1 + COST_OF_COMPARISON * vocabulary.size };
  }

  having(attribute: Attribute, value: Value): TypeSet {
    const key = JSON.stringify([attribute, value]);
    const set = this.known.get(key) ?? this.build(attribute, value);
    this.known.set(key, set);
    this.deadline.spend(1000);
    return set;
  }

  /** A type's values, for comparing. Two words that have no lemma do not have the same, unless they are the same. */
  reader(attribute: Attribute, { anyCase, anyAccents }: Flags): (type: number) => readonly string[] {
    const { vocabulary } = this;
    const read = (type: number): string[] => {
      if (attribute === 'pos') return [vocabulary.tag(type)];
      if (attribute === 'lemma') return lemmaCandidates(vocabulary.lemma(type) ?? `\n${vocabulary.form(type)}`);
      return [attribute === 'norm' ? vocabulary.norm(type) : vocabulary.form(type)];
    };
    if (!anyCase && !anyAccents) return read;
    return (type) =>
      read(type)
        .map((text) => (anyCase ? text.toLowerCase() : text))
        .map((text) => (anyAccents ? withoutAccents(text) : text));
  }

  private build(attribute: Attribute, value: Value): TypeSet {
    if (attribute === 'pos') return this.tagged(value);
    if (attribute === 'norm') return this.byNorm(value);
    return attribute === 'lemma' ? this.byLemma(value) : this.byForm(value);
  }

  private tagged(value: Value): TypeSet {
    const names = value.literals?.map((name) => tagsNamed(name, true));
    const set = this.sets.byTag((tag) => names?.some((fits) => fits(tag)) ?? matches(value, tag));
    const tags = this.vocabulary.tags.map(({ tag }) => tag);
    const unknown = value.literals?.filter((_, at) => !tags.some((tag) => names?.[at](tag)));
    // `$.` is a tag, but as a regular expression it matches nothing.
    const written = (tag: string): string => `"${tag.replace(/[$.(*]/g, '\\$&')}"`;
    for (const name of unknown ?? (set === NOTHING ? [value.text] : [])) {
      this.warnings.add(`no token has the tag "${name}"${suggestion(name, tags, written)}`);
    }
    return set;
  }

  private byForm(value: Value): TypeSet {
    const { vocabulary } = this;
    if (value.literals) return listed(value.literals.flatMap((form) => vocabulary.typesOfForm(form)));
    if (!value.anyAccents) return byRegex(vocabulary, value.regex, this.deadline);
    const typesOf = (form: string): number[] => vocabulary.typesOfForm(form);
    return this.byText(vocabulary.forms, vocabulary.typeForms, value, (form) => [form], typesOf);
  }

  /** Most types have no norm of their own, and go by their form. */
  private byNorm(value: Value): TypeSet {
    const { vocabulary, sets } = this;
    if (value.literals) return listed(value.literals.flatMap((norm) => vocabulary.typesOfNorm(norm)));
    const { norms, typeNorms } = vocabulary;
    const forms = this.byForm(value);
    const has = (type: number): boolean => norms.at(typeNorms.at(type)) === '' && forms.has(type, 0);
    const typesOf = (_: string, id: number): Uint32Array => vocabulary.typesOfNormId(id);
    const respelled = this.byText(norms, typeNorms, value, (norm) => (norm === '' ? [] : [norm]), typesOf);
    return sets.or({ ...forms, has, list: once(() => forms.list().filter(has)) }, respelled);
  }

  private byLemma(value: Value): TypeSet {
    const { vocabulary } = this;
    if (value.literals && !value.literals.some((lemma) => UNKNOWN.includes(lemma))) {
      return listed(value.literals.flatMap((lemma) => vocabulary.typesOfLemma(lemma)));
    }
    const unknown = value.literals ? UNKNOWN : [NO_LEMMA];
    const textsOf = (lemma: string): string[] =>
      lemma === '' ? unknown : lemma.includes('|') ? [lemma, ...lemmaCandidates(lemma)] : [lemma];
    const typesOf = (_: string, id: number): Uint32Array => vocabulary.typesOfLemmaId(id);
    return this.byText(vocabulary.lemmas, vocabulary.typeLemmas, value, textsOf, typesOf);
  }

  /** The types for which `column` names an entry of `lexicon` that has a text that matches. */
  private byText(
    lexicon: Lexicon,
    column: Column,
    value: Value,
    textsOf: (entry: string) => string[],
    typesOf: (entry: string, id: number) => Iterable<number>,
  ): TypeSet {
    const cost = 2 * value.regex.cost;
    const test = (entry: string): boolean => {
      this.deadline.spend(cost);
      return textsOf(entry).some((text) => matches(value, text));
    };
    const list = once(() => {
      const types: number[] = [];
      lexicon.each({ from: 0, to: lexicon.size }, (entry, id) => {
        if (test(entry)) for (const type of typesOf(entry, id)) types.push(type);
      });
      return types;
    });
    return { has: (type) => test(lexicon.at(column.at(type))), contextual: false, list, cost: 1 + cost * lexicon.size };
  }
}
