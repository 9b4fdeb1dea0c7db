/** Sets of types chosen by their entries in the user's dictionary. */

import { once } from '../../base/once.js';
import type { Dictionary, Entry } from '../../language/dela/dictionary.js';
import type { Vocabulary } from '../index/vocabulary.js';
import { uncapitalised } from './entries.js';
import { byForms } from './form-sets.js';
import { inContext, NOTHING, OPENS_SENTENCE, SetAlgebra, type TypeSet } from './type-set.js';

/** Reading a whole word class from a dictionary takes about so many steps of the automaton, or so many lookups. */
const [COST_OF_CLASS, LOOKUPS_IN_CLASS] = [4_000_000, 3000];

export class EntrySets {
  private readonly lookedUp = new Map<number, { own: Entry[]; lower: Entry[] }>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly dictionary: Dictionary | undefined,
  ) {}

  /** The tokens that take these entries. */
  of(entries: readonly Pick<Entry, 'form'>[]): TypeSet {
    const { vocabulary } = this;
    const forms = new Set(entries.map(({ form }) => form));
    const opening = inContext(byForms(vocabulary, forms, true), OPENS_SENTENCE);
    return new SetAlgebra(vocabulary).or(byForms(vocabulary, forms, false), opening);
  }

  /** The same for the many entries that `fit`. Words are looked up one by one, until reading `all` is cheaper. */
  ofClass(fit: (entry: Entry) => boolean, all: (dictionary: Dictionary) => Entry[]): TypeSet {
    const { dictionary } = this;
    if (!dictionary) return NOTHING;
    const whole = once(() => this.of(all(dictionary)));
    const has = (type: number, context: number): boolean => {
      if (this.lookedUp.size > LOOKUPS_IN_CLASS) return whole().has(type, context);
      const { own, lower } = this.lookUp(type, dictionary);
      return own.some(fit) || ((context & OPENS_SENTENCE) !== 0 && lower.some(fit));
    };
    return { has, contextual: true, list: () => whole().list(), cost: COST_OF_CLASS };
  }

  private lookUp(type: number, dictionary: Dictionary): { own: Entry[]; lower: Entry[] } {
    let entries = this.lookedUp.get(type);
    if (entries) return entries;
    const form = this.vocabulary.form(type);
    const lower = uncapitalised(form);
    entries = { own: dictionary.byForm(form), lower: lower ? dictionary.byForm(lower) : [] };
    this.lookedUp.set(type, entries);
    return entries;
  }
}
