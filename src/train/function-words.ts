import { PARTICLES, SUFFIX } from '../language/morphology/compounds.js';
import type { Parse } from '../language/morphology/parse.js';
import words from './function-words.json' with { type: 'json' };
import derivations from './suffixes.json' with { type: 'json' };

export type Entry = Parse & { readonly form: string };

const STRONG: Readonly<Record<string, string>> = {
  e: ':neF:aeF:nmU:amU',
  em: ':deM:deN',
  en: ':aeM:dmU',
  er: ':neM:geF:deF:gmU',
  es: ':neN:aeN:geM:geN',
};
const LIKE_EIN: Readonly<Record<string, string>> = {
  ...STRONG,
  '': ':neM:neN:aeN',
  er: ':geF:deF:gmU',
  es: ':geM:geN',
};
const WEAK_AFTER_ARTICLE: Readonly<Record<string, string>> = {
  'der e': ':neM',
  'die e': ':neF:aeF',
  'das e': ':neN:aeN',
  'des en': ':geM:geN',
  'der en': ':geF:deF:gmU',
  'dem en': ':deM:deN',
  'den en': ':aeM:dmU',
  'die en': ':nmU:amU',
};
const STEM_LEMMAS: Readonly<Record<string, string>> = words['stem-lemmas'];
/** Particles that are seldom anything but adjectives or nouns when they stand alone. */
const LOOSE_PARTICLES = new Set('breit gut hoch klar sicher voll wohl gleich fertig kennen stehen tot'.split(' '));

function* pairs(lists: Readonly<Record<string, string>>): Generator<[string, string]> {
  for (const [tags, list] of Object.entries(lists)) {
    for (const tag of tags.split(' ')) for (const word of list.split(' ')) yield [tag, word];
  }
}

/** Pronouns that stand alone name their person, after the case: `d3eM`. */
function entry(form: string, tag: string, lemma: string, codes: string): Entry {
  const standsAlone = /^P(DS|IS|RELS|WS|POSS)$/.test(tag);
  return { form, tag, lemma, inflection: standsAlone ? codes.replace(/:([ngda])(?=[em])/g, ':$13') : codes };
}

function* paradigms(): Generator<Entry> {
  for (const [tag, stem] of pairs(words.declined)) {
    const lemma = STEM_LEMMAS[stem] ?? (stem.endsWith('ig') ? `${stem}e` : `${stem}er`);
    for (const [ending, codes] of Object.entries(STRONG)) yield entry(stem + ending, tag, lemma, codes);
  }
  for (const [tag, stem] of pairs(words['possessive-like'])) {
    for (const [ending, codes] of Object.entries(LIKE_EIN)) {
      const inflection = tag === 'ART' ? codes.replace(/:.mU/g, '') : codes;
      yield entry(stem + ending, tag, STEM_LEMMAS[stem] ?? stem, inflection);
    }
  }
  for (const [tag, middle] of pairs({ 'PDAT PDS': 'selb jenig' })) {
    for (const [parts, codes] of Object.entries(WEAK_AFTER_ARTICLE)) {
      yield entry(parts.replace(' ', middle), tag, `der${middle}e`, codes);
    }
  }
}

function* numerals(): Generator<Entry> {
  const units = 'ein zwei drei vier fünf sechs sieben acht neun'.split(' ');
  const tens = 'zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig'.split(' ');
  const small = units.flatMap((unit) => tens.map((ten) => `${unit}und${ten}`));
  const round = [...units, 'zehn', 'zwölf', 'hundert', ...tens].flatMap((unit) => [`${unit}hundert`, `${unit}tausend`]);
  for (const form of [...small, ...round]) yield entry(form, 'CARD', form, '');
}

/** Suffixes, which the rules for compounds take as heads. */
export function* suffixes(): Generator<Entry> {
  for (const [gender, item] of pairs(derivations.nouns)) {
    const [suffix, plural] = item.split(':');
    const lemma = SUFFIX + suffix;
    const codes = (cases: string, number: string): string =>
      [...cases].map((code) => `:${code}${number}${gender}`).join('');
    yield entry(lemma, 'NN', lemma, codes(gender === 'F' ? 'ngda' : 'nda', 'e'));
    yield entry(lemma + plural, 'NN', lemma, codes('ngda', 'm'));
    if (gender === 'N') yield entry(`${lemma}${plural}s`, 'NN', lemma, codes('g', 'e'));
    if (plural === 'se') yield entry(`${lemma}sen`, 'NN', lemma, codes('d', 'm'));
  }
  for (const suffix of derivations.adjectives.split(' ')) yield entry(SUFFIX + suffix, 'ADJD', SUFFIX + suffix, ':up');
}

/** The closed word classes, common adverbs, and the irregular forms that the packaged lexicons lack. */
export function* functionWords(): Generator<Entry> {
  for (const [head, list] of Object.entries(words.inflected)) {
    const tags = head.split(' ');
    const lemma = tags.pop() as string;
    for (const item of list.split(' ')) {
      const form = item.split(':')[0];
      for (const tag of tags) yield entry(form, tag, lemma, item.slice(form.length));
    }
  }
  yield* paradigms();
  yield* numerals();
  for (const [tag, form] of pairs(words.plain)) yield entry(form, tag, form, '');
  for (const form of PARTICLES) if (!LOOSE_PARTICLES.has(form)) yield entry(form, 'PTKVZ', form, '');
}
