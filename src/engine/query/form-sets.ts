/** Sets of types chosen by their form. A regular expression is tried on as few of the forms as can be. */

import { once } from '../../base/once.js';
import type { Range } from '../index/string-table.js';
import type { Vocabulary } from '../index/vocabulary.js';
import type { Deadline } from './deadline.js';
import { capitalised, uncapitalised } from './entries.js';
import type { SafeRegex, Spellings } from './regex.js';
import { listed, type TypeSet } from './type-set.js';

const MOST_PREFIXES = 16;
/** In steps of the automaton. */
const [COST_OF_LOOKUP, COST_OF_FORM] = [200, 10];
/** So many are looked up at once; of more, only those that the search meets, until a list is asked for. */
const FEW_FORMS = 200;

function prefixesOf(spellings: Spellings): string[] {
  let prefixes = [''];
  for (const signs of spellings) {
    if (prefixes.length * signs.length > MOST_PREFIXES) break;
    prefixes = prefixes.flatMap((prefix) => signs.map((sign) => prefix + sign));
  }
  return prefixes;
}

function addTypes(vocabulary: Vocabulary, form: number, types: number[]): void {
  const starts = vocabulary.formTypeStarts.range(form, form + 2);
  for (let type = starts[form]; type < starts[form + 1]; type++) types.push(type);
}

export function byRegex(vocabulary: Vocabulary, regex: SafeRegex, deadline: Deadline): TypeSet {
  const { forms, typeForms } = vocabulary;
  const { cost } = regex;
  let members: Set<number> | undefined;
  let isListed = false;
  let last = { form: -1, passes: false };
  const test = (form: string): boolean => {
    deadline.spend(cost);
    return regex.test(form);
  };
  const has = (type: number): boolean => {
    if (isListed) {
      members ??= new Set(list());
      return members.has(type);
    }
    const form = typeForms.at(type);
    if (form !== last.form) last = { form, passes: test(forms.at(form)) };
    return last.passes;
  };
  const ranges: Range[] = prefixesOf(regex.prefix).map((prefix) => forms.withPrefix(prefix));
  const inRanges = ranges.reduce((sum, { from, to }) => sum + to - from, 0);
  const byPiece = regex.piece.length > 1 && inRanges > forms.size / 8;
  const list = once((): number[] => {
    const types: number[] = [];
    const collect = (form: string, id: number): void => {
      if (test(form)) addTypes(vocabulary, id, types);
    };
    if (!byPiece) for (const range of ranges) forms.each(range, collect);
    else if (regex.isPiece) for (const id of forms.containing(regex.piece)) addTypes(vocabulary, id, types);
    else for (const id of forms.containing(regex.piece)) collect(forms.at(id), id);
    deadline.spend(byPiece ? forms.size : 0);
    isListed = true;
    return types;
  });
  return { has, contextual: false, list, cost: 1 + (byPiece ? forms.size : inRanges * cost) };
}

/** The types of these forms or, with `asCapitals`, of those forms that are theirs at the start of a sentence. */
export function byForms(vocabulary: Vocabulary, forms: ReadonlySet<string>, asCapitals: boolean): TypeSet {
  const passes = (form: string): boolean => forms.has(asCapitals ? (uncapitalised(form) ?? '') : form);
  const [lookups, pass] = [forms.size * COST_OF_LOOKUP, vocabulary.forms.size * COST_OF_FORM];
  const list = once(() => {
    if (lookups <= pass) {
      return [...forms].flatMap((form) => vocabulary.typesOfForm(asCapitals ? (capitalised(form) ?? '') : form));
    }
    const types: number[] = [];
    vocabulary.forms.each({ from: 0, to: vocabulary.forms.size }, (form, id) => {
      if (passes(form)) addTypes(vocabulary, id, types);
    });
    return types;
  });
  if (forms.size <= FEW_FORMS) return listed(list());
  return { has: (type) => passes(vocabulary.form(type)), contextual: false, list, cost: 1 + Math.min(lookups, pass) };
}
