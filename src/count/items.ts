/** What a token is counted as. This is decided once for each type, so that counting itself sees only integers. */
import type { Integers } from '../index/column.js';
import type { StringTable } from '../index/string-table.js';
import type { Vocabulary } from '../index/vocabulary.js';
import { PUNCTUATION } from '../query/mask.js';
import { suffixOf } from './suffix.js';

export const ATTRIBUTES = ['form', 'lemma', 'tag', 'suffix'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

export const NO_LEMMA = 'UNKNOWN';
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
  /** In the order of their code points. */
  readonly names: readonly string[];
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

function itemsFrom(names: readonly string[], ids: Integers | Int32Array): Items {
  const ofType = new Int32Array(ids.length + 1).fill(LEFT_OUT, -1);
  ofType.set(ids);
  return { names, ofType };
}

/** Gives equal labels one item. An empty label is left out. */
function merged(labels: readonly string[], labelOfType: Integers): Items {
  const names = [...new Set(labels)].filter((label) => label !== '').sort(byCodePoint);
  const numbers = new Map(names.map((name, item) => [name, item]));
  const itemOfLabel = labels.map((label) => numbers.get(label) ?? LEFT_OUT);
  return itemsFrom(
    names,
    new Int32Array(labelOfType).map((label) => itemOfLabel[label]),
  );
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

function withoutPunctuation(vocabulary: Vocabulary, items: Items): Items {
  const ofType = items.ofType.slice();
  const starts = vocabulary.formTypeStarts.all();
  const { names: forms } = itemsOf(vocabulary, { punct: true });
  for (let form = 0; form < forms.length; form++) {
    if (PUNCTUATION.test(forms[form])) ofType.fill(LEFT_OUT, starts[form], starts[form + 1]);
  }
  return { names: items.names, ofType };
}

function build(vocabulary: Vocabulary, { by, lower, punct }: Required<ItemOptions>): Items {
  if (!punct) return withoutPunctuation(vocabulary, itemsOf(vocabulary, { by, lower, punct: true }));
  const [labels, ids] = labelsOf(vocabulary, by);
  if (by === 'form' && !lower) return itemsFrom(labels, ids);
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
export function countsByItem({ names, ofType }: Items, typeCounts: Uint32Array): Uint32Array {
  const counts = new Uint32Array(names.length);
  for (let type = 0; type < typeCounts.length; type++) {
    if (ofType[type] !== LEFT_OUT) counts[ofType[type]] += typeCounts[type];
  }
  return counts;
}

export const sumOf = (counts: Uint32Array): number => counts.reduce((sum, count) => sum + count, 0);
