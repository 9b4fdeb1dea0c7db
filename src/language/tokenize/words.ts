/** Splits the text between two spaces into tokens. Every decision looks at a bounded context, so time is linear. */
import { keepsApostrophe, splitContraction } from './apostrophes.js';
import { keepsDot } from './dots.js';
import { innerSignsEnd, suppliedStartEnd } from './inner-signs.js';
import { type WordLists, wordListsOf } from './word-lists.js';

interface Scan {
  readonly chunk: string;
  readonly before: string;
  readonly after: string;
  readonly language: string;
  readonly lists: WordLists;
  readonly isInQuotes: boolean;
}

const CONTEXT = 32;
const [COMMA, COLON] = [44, 58];
const LONE_SIGNS = Array.from(';!?»«„“”"–—', (sign) => sign.charCodeAt(0));
const LETTERS = /[\p{L}\p{N}\p{M}\p{Co}]{1,1000}/uy;
const JOINER = /[-‐‑⸗'’_](?=[\p{L}\p{N}])|(?<=\d)[.,:/](?=\d)|(?<=\d)\.(?=[IVX]{1,4}\.)|(?<=\d\.[IVX]{1,4})\.(?=\d)/uy;
/** `z.B.`, `u.s.w.`, `a.a.O.`, `v.Chr.`, and `z.B` with its last dot forgotten. */
const DOTTED = /(?:\p{L}\.){1,8}(?:\p{L}{1,4}\.(?!\.)|\p{L}(?![\p{L}\p{N}]))|(?:Ph\.D|Dr\.(?:med|phil|jur))\./uy;
const ADDRESS = /(?:(?:https?|ftp):\/\/|www\.)[^<>"«»„“”‹›]{1,2000}|\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}/y;
const AFTER_ADDRESS = ".,;:!?)]}'’‘…";
const SIGN = /\.{2,1000}|-{2,1000}|\*{2,1000}|_{2,1000}|§§|&c\.|°[CFR]\b|[\s\S]\p{M}{0,30}/uy;
/** `Ein-` before a space, a comma, a slash or a bracket lacks its second half. */
const OPEN_HYPHEN = /[-‐‑⸗](?=$|[,/)])/y;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Where the Latin letters from `start` on end. Five chunks in six hold nothing else. */
function plainEnd(chunk: string, start: number, end = chunk.length): number {
  let at = start;
  for (; at < end; at++) {
    const code = chunk.charCodeAt(at);
    const lower = code | 32;
    if (!((lower >= 97 && lower <= 122) || (code >= 0xc0 && code <= 0x17f && lower !== 0xf7))) break;
  }
  return at;
}

/** English splits `cannot`. */
const staysWhole = (letters: number, language: string): boolean => letters > 0 && (letters !== 6 || language !== 'en');

/** A quick test that most chunks of one token pass. */
export function isOneWord(chunk: string, language: string): boolean {
  return plainEnd(chunk, 0) === chunk.length && staysWhole(chunk.length, language);
}

/**
 * Where the plain word at `start` ends, or the sign that never joins one; else `start`. Most chunks hold nothing else,
 * and if these reach to the chunk's end, they are its tokens. That is at a space, or at `end`.
 */
export function plainTokenEnd(text: string, start: number, end: number, language: string): number {
  const letters = plainEnd(text, start, end) - start;
  if (letters > 0) return staysWhole(letters, language) ? start + letters : start;
  const code = text.charCodeAt(start);
  if (code === COLON) return start === end - 1 || text.charCodeAt(start + 1) <= 32 ? start + 1 : start;
  return code === COMMA || LONE_SIGNS.includes(code) ? start + 1 : start;
}

/** Whether all that is left from `at` on is a dot, and perhaps a closing quote. */
function endsWithDot(chunk: string, at: number): boolean {
  const left = chunk.length - at;
  return left > 0 && chunk[at] === '.' && (left === 1 || (left === 2 && '«»“”'.includes(chunk[at + 1])));
}

const isApostrophe = (character: string | undefined): boolean => character === "'" || character === '’';

function addressEnd(chunk: string, start: number): number {
  let end = endOf(ADDRESS, chunk, start);
  const opensBracket = chunk.slice(start, end).includes('(');
  while (end > start && AFTER_ADDRESS.includes(chunk[end - 1]) && !(opensBracket && chunk[end - 1] === ')')) end--;
  return end;
}

/** Where the letters of a word that starts at `start` begin: after the sign in `'ne` and in `(und) -ausgang`. */
function lettersStart({ chunk, before, lists }: Scan, start: number): number {
  if (chunk[start] === '-')
    return start === 0 && /^(?:und|oder|bzw\.)$|,$/.test(before) && /^-\p{Ll}/u.test(chunk) ? 1 : start;
  if (!isApostrophe(chunk[start])) return start;
  const end = endOf(LETTERS, chunk, start + 1);
  return lists.clitics.has(chunk.slice(start + 1, end)) && !isApostrophe(chunk[end]) ? start + 1 : start;
}

function wordEnd(scan: Scan, start: number): number {
  const from = suppliedStartEnd(scan.chunk, lettersStart(scan, start));
  let end = endOf(LETTERS, scan.chunk, from);
  if (end === from) return start;
  while (end < scan.chunk.length) {
    const next = endOf(LETTERS, scan.chunk, Math.max(endOf(JOINER, scan.chunk, end), innerSignsEnd(scan.chunk, end)));
    if (next === end) break;
    end = next;
  }
  return end;
}

/** Whether the dot, hyphen or apostrophe at `end` belongs to the word before it. */
function keepsSign({ chunk, before, after, language, lists, isInQuotes }: Scan, start: number, end: number): boolean {
  const word = chunk.slice(start, end);
  if (isApostrophe(chunk[end])) {
    if (isInQuotes) return false;
    return keepsApostrophe(
      word,
      `${before.slice(-CONTEXT)} ${chunk.slice(Math.max(0, start - CONTEXT), start)}`,
      language,
    );
  }
  if (chunk[end] !== '.') return after !== '' && endOf(OPEN_HYPHEN, chunk, end) > end;
  if (chunk[end + 1] === '.') return chunk[end + 2] !== '.' && lists.abbreviations.has(word);
  const rest = chunk.slice(end + 1, end + CONTEXT).replace(/^[)\]"'«»“”‘’‹›]+/, '');
  // After a closing quote a comma is no sign of an abbreviation: `»Komm.«, sagte er`.
  const isQuoted = rest.length < Math.min(chunk.length - end - 1, CONTEXT - 1);
  const following = rest === '' ? after : isQuoted && /^[,;]/.test(rest) ? '' : rest;
  return keepsDot(word, { before: before.slice(-CONTEXT), after: following }, language, lists);
}

function scanTokens(scan: Scan): string[] {
  const { chunk } = scan;
  const mayHoldAddress = chunk.length > 5 && /@|:\/\/|www\./.test(chunk);
  const tokens: string[] = [];
  for (let start = 0, end = 0; start < chunk.length; start = end) {
    if (mayHoldAddress) end = addressEnd(chunk, start);
    if (end === start && (chunk[start + 1] === '.' || chunk[start + 2] === '.')) end = endOf(DOTTED, chunk, start);
    if (end === start) {
      end = wordEnd(scan, start);
      if (end > start && end < chunk.length && keepsSign(scan, start, end)) end++;
      if (end > start) {
        tokens.push(...splitContraction(chunk.slice(start, end), scan.language, scan.lists));
        continue;
      }
      end = endOf(SIGN, chunk, start);
    }
    tokens.push(chunk.slice(start, end));
  }
  return tokens;
}

/**
 * The tokens of `chunk`, which is folded and holds no white space; joined, they give `chunk` again. `before` and
 * `after` are the neighbouring chunks, or '' at the edge of a paragraph or of a sentence that the edition marks.
 * `isInQuotes` is what `closesQuote` says of the chunk.
 */
export function splitChunk(
  chunk: string,
  before: string,
  after: string,
  language: string,
  isInQuotes = false,
): string[] {
  const tokens: string[] = [];
  for (let start = 0; ; ) {
    if (start === chunk.length) return tokens;
    let end = plainTokenEnd(chunk, start, chunk.length, language);
    if (end === start) break;
    if (end - start > 1 && endsWithDot(chunk, end)) {
      const context = { before: before.slice(-CONTEXT), after };
      const isKept = keepsDot(chunk.slice(start, end), context, language, wordListsOf(language));
      tokens.push(chunk.slice(start, isKept ? end + 1 : end));
      for (end += isKept ? 1 : 0; end < chunk.length; end++) tokens.push(chunk[end]);
      return tokens;
    }
    tokens.push(chunk.slice(start, end));
    start = end;
  }
  return scanTokens({ chunk, before, after, language, lists: wordListsOf(language), isInQuotes });
}
