/**
 * Words that the list lacks and the novels have, such as `Kirchhof`. The edition's lemmas are
 * automatic and often wrong, so one counts only where the form is a regular inflection of it.
 */
import { adjectiveEnding } from '../language/morphology/adjectives.js';
import { analyze, analyzeCompound } from '../language/morphology/analysis.js';
import { PARTICLES, wholeParses } from '../language/morphology/compounds.js';
import type { Lexicon } from '../language/morphology/lexicon.js';
import {
  capitalize,
  isAdjectiveTag,
  isCapitalized,
  isVerbTag,
  type Parse,
  withoutUmlaut,
} from '../language/morphology/parse.js';
import { spellingsOf } from '../language/morphology/spelling.js';
import type { Entry } from './function-words.js';
import type { Novels, NovelType } from './novels.js';

const FEWEST_OCCURRENCES = 3;
/** Names, which the edition often takes for nouns, seldom follow a determiner. */
const LEAST_DETERMINED_SHARE = 0.15;
const PLAIN_WORD = /^\p{L}\p{Ll}{2,}$/u;

type Paradigm = readonly NovelType[];

const total = (forms: Paradigm, count: (type: NovelType) => number): number =>
  forms.reduce((sum, type) => sum + count(type), 0);

/** The novels are from after 1840, so only a few kinds of change make a form of theirs the old spelling of another. */
export function isOldSpelling(lexicon: Lexicon, form: string): boolean {
  const word = form.toLowerCase();
  const spellings = spellingsOf(word);
  if (spellings.findIndex((spelling) => wholeParses(lexicon, spelling).length > 0) > 0) return true;
  const { change, spelling } = analyze(lexicon, form);
  return change !== 'none' && (spellings.includes(spelling) || lexicon.speller?.attested(word)?.anywhere === true);
}

function* paradigms(lexicon: Lexicon, novels: Novels, wordClass: string): Generator<[string, Paradigm]> {
  const byLemma = new Map<string, NovelType[]>();
  for (const type of novels.types.values()) {
    if (type.wordClass !== wordClass || !PLAIN_WORD.test(type.form)) continue;
    if (isCapitalized(type.form) !== (wordClass === 'NOUN')) continue;
    if (isOldSpelling(lexicon, type.form)) continue;
    const lemma = wordClass === 'NOUN' ? capitalize(type.lemma) : type.lemma;
    byLemma.set(lemma, [...(byLemma.get(lemma) ?? []), type]);
  }
  for (const [lemma, forms] of byLemma) {
    if (total(forms, ({ count }) => count) >= FEWEST_OCCURRENCES) yield [lemma, forms];
  }
}

function listedParses(lexicon: Lexicon, form: string, fits: (tag: string) => boolean): Parse[] {
  const { origin, parses, change } = analyze(lexicon, form);
  return origin === 'lexicon' && (change === 'none' || isOldSpelling(lexicon, form))
    ? parses.filter(({ tag }) => fits(tag))
    : [];
}

const listedAs = (lexicon: Lexicon, form: string, fits: (tag: string) => boolean): boolean =>
  listedParses(lexicon, form, fits).length > 0;

/** What a noun's form adds to its lemma, umlauts aside. */
function nounEnding(form: string, lemma: string): string | undefined {
  const [plain, stem] = [form, lemma].map((word) => withoutUmlaut(word).replaceAll('ß', 'ss'));
  if (!plain.startsWith(stem) || (/[äöü]/.test(lemma) && !/[äöü]/.test(form))) return undefined;
  if (/(chen|lein|in)$/.test(lemma) && !form.startsWith(lemma)) return undefined;
  return /^(e?[ns]?|ern?|nen|se[ns]?)$/.exec(plain.slice(stem.length))?.[0];
}

function nounInflection(form: string, lemma: string, ending: string, gender: string): string {
  const codes = (cases: string, number: string): string =>
    [...cases].map((code) => `:${code}${number}${gender}`).join('');
  if (form === lemma) {
    const alsoPlural = gender !== 'F' && /(e[lnr]|lein)$/.test(lemma);
    return (
      codes(gender === 'F' ? 'ngda' : 'nda', 'e') + (alsoPlural ? codes(form.endsWith('n') ? 'ngda' : 'nga', 'm') : '')
    );
  }
  if (gender === 'M' && ending === 'n' && lemma.endsWith('e')) return codes('gda', 'e') + codes('ngda', 'm');
  if (ending.endsWith('s')) return gender === 'F' ? codes('ngda', 'm') : codes('g', 'e');
  if (!ending.endsWith('n')) return codes('nga', 'm') + (gender !== 'F' && form === `${lemma}e` ? codes('d', 'e') : '');
  return codes(gender === 'F' && form === lemma + ending ? 'ngda' : 'd', 'm');
}

/** The edition's lemma if it occurs, or else a form that has no ending: the edition has `Kirchehof` for `Kirchhof`. */
function baseForm(lexicon: Lexicon, lemma: string, forms: Paradigm): NovelType | undefined {
  const uninflected = ({ form }: NovelType): boolean => {
    const { origin, parses } = analyze(lexicon, form);
    const noun = origin === 'compound' ? parses.find(({ tag }) => tag === 'NN') : undefined;
    return noun ? noun.lemma === form && !form.endsWith('n') : /([^aeiou]chen|lein|ung|[hk]eit|in)$/.test(form);
  };
  const modern = [...forms].sort((a, b) => b.count - a.count);
  // The edition drops the umlaut of `Häuschen` and `Rätin`.
  const given = /(chen|lein|in)$/.test(lemma) ? undefined : modern.find(({ form }) => form === lemma);
  return given ?? modern.find(uninflected) ?? modern.find(({ form }) => form === lemma);
}

function genderOf({ form, articles }: NovelType): string | undefined {
  const sum = (words: string): number => words.split(' ').reduce((count, word) => count + (articles[word] ?? 0), 0);
  const mayBePlural = /(e[lnr]|lein)$/.test(form);
  const feminine = sum(mayBePlural ? 'eine einer zur' : 'eine einer zur die');
  const neuter = sum('das ins');
  const other = sum('ein einen den dem');
  if (feminine > neuter + other) return 'F';
  if (neuter > other / 5) return 'N';
  return sum('einen den') > 0 || (other > 0 && sum('der') > 0) ? 'M' : undefined;
}

function* nouns(lexicon: Lexicon, novels: Novels): Generator<Entry> {
  for (const [given, forms] of paradigms(lexicon, novels, 'NOUN')) {
    const base = baseForm(lexicon, given, forms);
    const share = total(forms, ({ determined }) => determined) / total(forms, ({ count }) => count);
    if (!base || share < LEAST_DETERMINED_SHARE) continue;
    const lemma = base.form;
    const { parses: all, origin, change } = analyze(lexicon, lemma);
    const parses = change === 'none' ? all : [];
    // Any adjective or infinitive can be a noun, and a noun's inflected form is no new noun.
    const converted = parses.some(({ tag }) => tag === 'ADJA' || tag.endsWith('INF'));
    const asNoun = parses.filter(({ tag }) => tag === 'NN');
    const isLemma = asNoun.some((parse) => parse.lemma === lemma);
    if (origin !== 'ending' && !isLemma && (converted || asNoun.length > 0)) continue;
    const gender = (origin === 'lexicon' && asNoun[0]?.inflection.at(-1)) || genderOf(base);
    for (const { form } of forms) {
      const ending = nounEnding(form, lemma);
      if (ending === undefined || listedAs(lexicon, form, (tag) => tag === 'NN')) continue;
      const compound = analyzeCompound(lexicon, form);
      const byHead = compound.origin === 'compound' && compound.parses.find((parse) => parse.lemma === lemma);
      const inflection = byHead ? byHead.inflection : gender ? nounInflection(form, lemma, ending, gender) : '';
      yield { form, tag: 'NN', lemma, inflection };
    }
  }
}

function* adjectives(lexicon: Lexicon, novels: Novels): Generator<Entry> {
  for (const [lemma, forms] of paradigms(lexicon, novels, 'ADJ')) {
    const declined = forms.some(({ form }) => form !== lemma && form === lemma + adjectiveEnding(form));
    const suffixed = /(ig|lich|isch|bar|sam|haft|los|voll)$/.test(lemma) && forms.some(({ form }) => form === lemma);
    if (!(declined || suffixed) || !PLAIN_WORD.test(lemma) || isCapitalized(lemma)) continue;
    if (!listedAs(lexicon, `${lemma}e`, isAdjectiveTag) && !listedAs(lexicon, lemma, isAdjectiveTag)) {
      yield { form: lemma, tag: 'ADJD', lemma, inflection: ':up' };
    }
  }
}

const separable = (verb: string): boolean =>
  [...PARTICLES].some((particle) => verb.startsWith(particle) && verb.length > particle.length + 3);

function weakVerb(lemma: string): Entry[] {
  const stem = lemma.replace(/e?n$/, '');
  const long = /([dt]|[^aeiouäöülrhmn][mn]|ch[mn])$/.test(stem) ? `${stem}e` : stem;
  const participle = /^(be|emp|ent|er|ge|miss|ver|zer)...|..ier$/.test(stem) ? `${long}t` : `ge${long}t`;
  const cells = [
    [lemma, 'VVINF', ':OI'],
    [participle, 'VVPP', ':OZ'],
    [`${stem}e`, 'VVIMP', ':eb'],
    [`${stem}e`, 'VVFIN', ':1eGi:1eGc:3eGc'],
    [/[sßxz]$/.test(long) ? `${long}t` : `${long}st`, 'VVFIN', ':2eGi'],
    [`${long}t`, 'VVFIN', ':3eGi:2mGi'],
    [lemma, 'VVFIN', ':1mGi:3mGi:1mGc:3mGc'],
    [`${long}te`, 'VVFIN', ':1eVi:3eVi:1eVc:3eVc'],
    [`${long}test`, 'VVFIN', ':2eVi:2eVc'],
    [`${long}ten`, 'VVFIN', ':1mVi:3mVi:1mVc:3mVc'],
  ];
  return cells.map(([form, tag, inflection]) => ({ form, tag, lemma, inflection }));
}

function* verbs(lexicon: Lexicon, novels: Novels): Generator<Entry> {
  for (const [lemma, forms] of paradigms(lexicon, novels, 'VERB')) {
    if (!/^\p{Ll}{3,}(en|e[lr]n)$/u.test(lemma)) continue;
    const derived = (form: string): Entry[] => {
      const { origin, parses } = analyzeCompound(lexicon, form);
      const own = parses.filter((parse) => isVerbTag(parse.tag) && parse.lemma === lemma);
      return origin === 'compound' ? own.map((parse) => ({ ...parse, form })) : [];
    };
    if (!listedAs(lexicon, lemma, (tag) => tag.endsWith('INF')) && derived(lemma).length > 0) {
      for (const form of new Set([lemma, ...forms.map((type) => type.form)])) yield* derived(form);
      continue;
    }
    const entries = weakVerb(lemma);
    const regular = forms.filter((type) => entries.some(({ form }) => form === type.form));
    const isNewPast = ({ form }: NovelType): boolean =>
      /ten?$/.test(form) && form.length > lemma.length - 1 && form !== lemma && !listedAs(lexicon, form, isVerbTag);
    if (regular.length > 1 && regular.some(isNewPast) && !separable(lemma)) yield* entries;
  }
}

export function* attestedWords(listed: Lexicon, novels: Novels): Generator<Entry> {
  for (const source of [nouns, adjectives, verbs]) yield* source(listed, novels);
}
