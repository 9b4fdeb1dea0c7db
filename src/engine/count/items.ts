/** What a token is counted as. This is decided once for each type, so that counting itself sees only integers. */

import { once } from '../../base/once.js';
import { NO_LEMMA } from '../../base/text/document.js';
import type { PackedStrings } from '../../base/text/packed-strings.js';
import { packStrings } from '../index/byte-strings.js';
import type { Integers } from '../index/column.js';
import type { StringTable } from '../index/string-table.js';
import type { Vocabulary } from '../index/vocabulary.js';
import { PUNCTUATION } from '../query/mask.js';
import { suffixOf } from './suffix.js';

export const ATTRIBUTES = ['form', 'lemma', 'tag', 'suffix'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

/** The item of a type that is not counted. */
export const LEFT_OUT = -1;

export interface ItemOptions {
  /** `form` by default. */
  readonly by?: Attribute;
  readonly lower?: boolean;
  /** Punctuation counts like words. */
  readonly punct?: boolean;
}

export interface Items {
  readonly size: number;
  /** In the order of their code points. */
  names(): readonly string[];
  /** The same as UTF-8. */
  packed(): PackedStrings;
  /** For each type its index in `names`. One more value, `LEFT_OUT`, stands for the end of a sentence or hit. */
  readonly ofType: Int32Array;
}

/** The order of `LC_ALL=C sort`, which `<` keeps only within the Basic Multilingual Plane. */
function byCodePoint(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

const stringsOf = (table: StringTable): string[] => table.joined({ from: 0, to: table.size }).split('\n', table.size);

function withEnd(ids: Integers | Int32Array): Int32Array {
  const ofType = new Int32Array(ids.length + 1).fill(LEFT_OUT, -1);
  ofType.set(ids);
  return ofType;
}

/** Gives equal labels one item. An empty label is left out. */
function merged(labels: readonly string[], labelOfType: Integers): Items {
  const names = [...new Set(labels)].filter((label) => label !== '').sort(byCodePoint);
  const numbers = new Map(names.map((name, item) => [name, item]));
  const itemOfLabel = labels.map((label) => numbers.get(label) ?? LEFT_OUT);
  const ofType = withEnd(new Int32Array(labelOfType).map((label) => itemOfLabel[label]));
  return { size: names.length, names: () => names, packed: () => packStrings(names), ofType };
}

function labelsOf(vocabulary: Vocabulary, by: Attribute): [labels: string[], labelOfType: Integers] {
  const { forms, lemmas, typeForms, typeLemmas } = vocabulary;
  if (by === 'form') return [stringsOf(forms), typeForms.all()];
  if (by === 'lemma') return [stringsOf(lemmas).map((lemma) => lemma || NO_LEMMA), typeLemmas.all()];
  if (by === 'tag') return [vocabulary.tags.map(({ tag }) => tag || '_'), vocabulary.typeTags.all()];
  const [formNames, lemmaNames, lemmaIds] = [stringsOf(forms), stringsOf(lemmas), typeLemmas.all()];
  const suffixes = Array.from(typeForms.all(), (form, type) => {
    const lemma = lemmaNames[lemmaIds[type]];
    return lemma && suffixOf(formNames[form], lemma);
  });
  return [suffixes, Uint32Array.from(suffixes.keys())];
}

/** Of the letters of ASCII and Latin-1, with which no punctuation starts. */
const isLetterByte = (byte: number): boolean => byte === 0xc3 || ((byte | 32) >= 97 && (byte | 32) <= 122);

function withoutPunctuation({ forms, formTypeStarts }: Vocabulary, items: Items): Items {
  const ofType = items.ofType.slice();
  const { bytes, starts } = forms.packed();
  for (let form = 0; form < forms.size; form++) {
    if (isLetterByte(bytes[starts[form]]) || !PUNCTUATION.test(forms.at(form))) continue;
    ofType.fill(LEFT_OUT, formTypeStarts.at(form), formTypeStarts.at(form + 1));
  }
  return { ...items, ofType };
}

function formItems({ forms, typeForms }: Vocabulary): Items {
  const names = once(() => stringsOf(forms));
  return { size: forms.size, names, packed: () => forms.packed(), ofType: withEnd(typeForms.all()) };
}

function build(vocabulary: Vocabulary, { by, lower, punct }: Required<ItemOptions>): Items {
  if (!punct) return withoutPunctuation(vocabulary, itemsOf(vocabulary, { by, lower, punct: true }));
  if (by === 'form' && !lower) return formItems(vocabulary);
  const [labels, ids] = labelsOf(vocabulary, by);
  const folded = (label: string): string => (by === 'lemma' && label === NO_LEMMA ? label : label.toLowerCase());
  return merged(lower && by !== 'tag' ? labels.map(folded) : labels, ids);
}

const built = new WeakMap<Vocabulary, Map<string, Items>>();

export function itemsOf(vocabulary: Vocabulary, options: ItemOptions): Items {
  const { by = 'form', lower = false, punct = false } = options;
  const known = built.get(vocabulary) ?? new Map<string, Items>();
  built.set(vocabulary, known);
  const key = `${by} ${lower} ${punct}`;
  const items = known.get(key) ?? build(vocabulary, { by, lower, punct });
  known.set(key, items);
  return items;
}

/** Adds up the counts of types. */
export function countsByItem({ size, ofType }: Items, typeCounts: Uint32Array): Uint32Array {
  const counts = new Uint32Array(size);
  for (let type = 0; type < typeCounts.length; type++) {
    if (ofType[type] !== LEFT_OUT) counts[ofType[type]] += typeCounts[type];
  }
  return counts;
}

export const sumOf = (counts: Uint32Array): number => counts.reduce((sum, count) => sum + count, 0);
