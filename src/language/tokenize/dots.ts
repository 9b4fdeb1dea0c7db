/** Decides whether a dot belongs to the word or number before it. */
import type { WordLists } from './word-lists.js';

/** The text on either side of a word and its dot; '' at the edge of the paragraph. */
export interface DotContext {
  readonly before: string;
  readonly after: string;
}

const ROMAN = /^(?=..)C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const DAY_AND_MONTH = /^\d\d?\.(?:\d\d?|[IVX]{1,4})$/;
const ORDINAL = /^(?:\d{1,4}\.?[-–/])?\d{1,4}$/;
/** Shapes that no German word has: no vowel (`Rthlr`), a clipped `-lich` (`königl`), a clipped `-straße`. */
const CLIPPED = /^[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz][b-df-hj-np-tv-xz]+$|^\p{L}{2,}[bdfgkmnpstz]l$|\p{L}str$/u;
const INTERJECTION = /^(?:hm+|mhm|ps+t|s+t|s?ch+t?|br+|pf+t)$/i;
/** Southern diminutives and names end as a clipped `-lich` does: `Madl`, `Gustl`. */
const DIMINUTIVE = /^\p{Lu}.*[aeiouäöü].*l$/u;
/** Most words before a dot have none of the shapes above. */
const USUAL_WORD = /^(?=.*[aeiouäöü])[A-ZÄÖÜa-zäöüß][a-zäöüß]+(?<![bdfgkmnpstz]l|str)$/;
const LONGEST_ABBREVIATION = 24;

const firstWord = (text: string): string => /^\p{L}{0,24}/u.exec(text)?.[0] ?? '';
const isBeforeComma = ({ after }: DotContext): boolean => after.startsWith(',') || after.startsWith(';');
const goesOn = (after: string): boolean => /^[\p{Ll},;]/u.test(after);

function isOrdinal(number: string, { before, after }: DotContext, lists: WordLists): boolean {
  if (DAY_AND_MONTH.test(number)) return after !== '' || lists.beforeOrdinals.has(before);
  if (!ORDINAL.test(number)) return false;
  const next = firstWord(after);
  if (/^\d{4}$/.test(number)) return lists.beforeOrdinals.has(before) && next !== '' && !lists.openers.has(next);
  if (before === '') return true;
  if (after === '' || lists.openers.has(next)) return /^(?:am|vom|zum|den)$/i.test(before);
  if (goesOn(after) || lists.months.has(next) || lists.beforeOrdinals.has(before)) return true;
  // `S. 12. Goethe schreibt` cites a page, while `3. 4. 1901` and `als 2. Sieger` count.
  return /^[\d:)/–-]|^[IVX]+\./.test(after) || (next !== '' && number.length < 3 && !/^\p{L}+\.$/u.test(before));
}

/** A lone letter is an initial, unless it is a name such as that of a point, and the sentence ends with it. */
function isInitial(letter: string, { before, after }: DotContext, lists: WordLists): boolean {
  if (before === '' || before.endsWith('.')) return true;
  if (after === '') return letter === 'f';
  return letter === 's' || letter === 'f' || !lists.openers.has(firstWord(after));
}

function startsTitle({ before, after }: DotContext, lists: WordLists): boolean {
  const isWithin = /[\p{L},]$/u.test(before) || lists.abbreviations.has(before.slice(0, -1));
  return /^\p{Lu}/u.test(after) && (isWithin ? !lists.openers.has(firstWord(after)) : /rath?/i.test(firstWord(after)));
}

function isClipped(word: string, after: string): boolean {
  if (!CLIPPED.test(word) || INTERJECTION.test(word)) return false;
  return !DIMINUTIVE.test(word) || /^\p{Ll}/u.test(after);
}

export function keepsDot(word: string, context: DotContext, language: string, lists: WordLists): boolean {
  if (word.length > LONGEST_ABBREVIATION) return false;
  if (USUAL_WORD.test(word) && !lists.mayHaveDot.has(word)) return isBeforeComma(context);
  if (lists.abbreviations.has(word)) return true;
  const { after } = context;
  const countsWithDots = language !== 'en' && language !== 'fr';
  if (/^\d/.test(word)) return countsWithDots && isOrdinal(word, context, lists);
  if (word.length === 1) return isInitial(word, context, lists);
  if (ROMAN.test(word)) return countsWithDots && (after !== '' || context.before === '');
  if (lists.beforeNumbers.has(word)) return /^[\d\p{Ll}]|^[IVX]+\b/u.test(after);
  if (lists.titles.has(word) && startsTitle(context, lists)) return true;
  if (isBeforeComma(context)) return true;
  const lastPart = word.slice(word.lastIndexOf('-') + 1);
  return lists.abbreviations.has(lastPart) || (countsWithDots && isClipped(lastPart, after));
}
