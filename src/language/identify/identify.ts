/**
 * The language of a sentence in a German edition. To take German for another language loses its lemmas, so a sentence
 * must pass three tests, the cheapest first: it has common words of another language and none of German, the
 * lexicon lacks its other words, and its letters fit that language better than German.
 */
import { analyze } from '../morphology/analysis.js';
import { builtinLexicon } from '../morphology/lexicon.js';
import { capitalize } from '../morphology/parse.js';
import lists from './common-words.json' with { type: 'json' };

/** The languages that can be told, with their names in the library. */
const NAMES: ReadonlyMap<string, string> = new Map(
  'en:eng fr:fra it:ita la:lat cs:ces da:dan el:ell es:spa grc:ell he:heb hu:hun nl:nld pl:pol pt:por ru:rus sv:swe'
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);
const { de, dialects, shared, ...others } = lists;
const GERMAN: ReadonlySet<string> = new Set(`${de} ${dialects}`.split(' ').flatMap((word) => [word, capitalize(word)]));
/** Common in other languages, but words of German or its dialects too. */
const SHARED: ReadonlySet<string> = new Set(shared.split(' '));
/** The languages that are looked for in every edition. */
const COMMON_WORDS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries(others).map(([language, words]) => [language, new Set(words.split(' '))]),
);
/** German and its dialects, which the library must be able to prefer. */
const GERMANIC = ['deu', 'nds'];
/** The library is asked about no others, and is bundled without them. */
export const LIBRARY_LANGUAGES = [...GERMANIC, ...NAMES.values()];
/** Latin has endings where the others have common words. */
const LATIN_ENDING = /..(?:[aiu]m|[iu]s|ae|[aeiu]nt|tur|que|[aei]t|ia|io)$/;

const FEWEST_WORDS = 4;
/** Of the words that tell, at most this share may be in the German lexicon. */
const MOST_GERMAN = 0.34;
const FEWEST_COMMON = 0.1;
const FEWEST_LATIN = 0.33;

export const canIdentify = (language: string): boolean => NAMES.has(language);

/** One such word is enough, so that a sentence that mixes languages stays German. */
export const isPlainlyGerman = (form: string): boolean => GERMAN.has(form);

const isCommon = (word: string): boolean =>
  SHARED.has(word) || [...COMMON_WORDS.values()].some((words) => words.has(word));

/** An abbreviation is in no language, and an apostrophe parts two words in all but German. */
const wordsIn = (forms: readonly string[]): string[] =>
  forms.flatMap((form) => (/[.\d]/.test(form) ? [] : (form.match(/[\p{L}\p{M}]+/gu) ?? [])));

/** Names are in any language, and so say nothing; nor do words such as `in`, `was` and `des`. */
export function isGermanByLexicon(forms: readonly string[]): boolean {
  const lexicon = builtinLexicon();
  let [german, foreign] = [0, 0];
  for (const [at, word] of wordsIn(forms).entries()) {
    const lower = word.toLowerCase();
    if (word === lower && /[äöüß]/.test(word)) return true;
    if (word.length < 2) continue;
    const { origin, parses, change } = analyze(lexicon, word);
    const isListed = change !== 'bold' && (origin === 'lexicon' || origin === 'compound');
    const isKnown =
      isListed && parses.some(({ tag }) => tag !== 'NE' && tag !== 'FM' && (tag !== 'NN' || word !== lower));
    if (isKnown && !isCommon(lower)) german++;
    else if (!isKnown && (word === lower || at === 0)) foreign++;
  }
  return german > MOST_GERMAN * (german + foreign);
}

function shareOfCommon(language: string, words: readonly string[]): number {
  const common = COMMON_WORDS.get(language);
  const isTypical = (word: string): boolean => common?.has(word) || (language === 'la' && LATIN_ENDING.test(word));
  const typical = words.filter(isTypical);
  return typical.every((word) => SHARED.has(word)) ? 0 : typical.length / words.length;
}

/** The languages that are worth trying, each with the share of its common words. */
function candidatesFor(words: readonly string[], declared: readonly string[]): Map<string, number> {
  const shares = new Map<string, number>();
  for (const language of COMMON_WORDS.keys()) {
    const share = shareOfCommon(language, words);
    if (share >= (language === 'la' ? FEWEST_LATIN : FEWEST_COMMON)) shares.set(language, share);
  }
  // A language without a list competes by its letters alone.
  const highest = Math.max(0, ...shares.values());
  for (const language of declared)
    if (canIdentify(language) && !COMMON_WORDS.has(language)) shares.set(language, highest);
  return shares;
}

/** A language's score is the library's for its letters, which is 1 at best, plus the share of its common words. */
async function likeliest(words: readonly string[], shares: ReadonlyMap<string, number>): Promise<string | undefined> {
  const { francAll } = await import('franc-all');
  const nameOf = (language: string): string => NAMES.get(language) as string;
  const scores = new Map(francAll(words.join(' '), { only: [...GERMANIC, ...[...shares.keys()].map(nameOf)] }));
  let best: string | undefined;
  let bestScore = Math.max(...GERMANIC.map((name) => scores.get(name) ?? 0));
  for (const [language, share] of shares) {
    const letters = scores.get(nameOf(language)) ?? 0;
    if (letters > 0 && letters + share > bestScore) [best, bestScore] = [language, letters + share];
  }
  return best;
}

/**
 * The other language that a sentence is in, if it is not plainly German and its words tell. `declared` are further
 * languages to look for.
 */
export async function identify(forms: readonly string[], declared: readonly string[]): Promise<string | undefined> {
  if (forms.length < FEWEST_WORDS - 1) return undefined;
  const words = wordsIn(forms);
  const small = words.filter((word, at) => word.length > 1 && (at === 0 || word === word.toLowerCase()));
  if (words.length < FEWEST_WORDS || small.length < FEWEST_WORDS - 1) return undefined;
  // Names have such words too: `Jean de la Fontaine`.
  if (small.slice(1).every((word) => word.length < 3 || SHARED.has(word))) return undefined;
  const lower = words.map((word) => word.toLowerCase());
  const shares = candidatesFor(lower, declared);
  return shares.size === 0 || isGermanByLexicon(forms) ? undefined : likeliest(lower, shares);
}
