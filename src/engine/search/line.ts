/** The text of one path through a sentence, around a match. */
import { SPACE_BEFORE } from '../index/encoding.js';
import type { SentencePaths } from './paths.js';
import type { Mask } from './testimony.js';
import type { Trace } from './trace.js';

/** Tokens on each side of a match. Without a bound, every hit in a word list would carry the whole list. */
export const LONGEST_CONTEXT = 500;
const CUT = '…';

export interface Line {
  readonly text: string;
  /** Its tokens, numbered in the sentence. */
  readonly path: readonly number[];
  /** For each of them where its form starts in the text, and where it ends. */
  readonly bounds: readonly number[];
}

function isSpaced(paths: SentencePaths, before: number, token: number, formBefore: string, form: string): boolean {
  if (paths.index.flags.at(paths.from + token) & SPACE_BEFORE) return true;
  // Off its usual path, a word may follow one that it is not written together with.
  const strays = before !== token - 1 || paths.readingOf(token) !== paths.readingOf(token - 1);
  return strays && /[\p{L}\d,;:]$/u.test(formBefore) && /^[\p{L}\d]/u.test(form);
}

function lineOf(paths: SentencePaths, path: readonly number[], head = '', tail = ''): Line {
  const { index, from, length } = paths;
  const types = index.tokens.range(from, from + length);
  const bounds: number[] = [];
  let [text, before] = [head, ''];
  for (let at = 0; at < path.length; at++) {
    const form = index.vocabulary.form(types[from + path[at]]);
    if (at > 0 && isSpaced(paths, path[at - 1], path[at], before, form)) text += ' ';
    bounds.push(text.length, text.length + form.length);
    text += form;
    before = form;
  }
  return { text: text + tail, path, bounds };
}

/** The hits of a sentence come together, and mostly share its main reading. */
let lastMain: { paths: SentencePaths; line: Line } | undefined;

/** `isMain` keeps it to the main reading, and else it keeps to that of `witness` as far as it can. */
export function lineAround({ paths, tokens, opens, closes }: Trace, isMain: boolean, witness: Mask | undefined): Line {
  if (isMain && paths.length <= LONGEST_CONTEXT) {
    if (lastMain?.paths !== paths) lastMain = { paths, line: lineOf(paths, paths.mainBetween(-1, paths.length)) };
    return lastMain.line;
  }
  const matched = tokens.map(({ token }) => token);
  const [first, last] = [matched[0], matched[matched.length - 1]];
  // A context ends at a token of the main reading, which most paths lead through, if there is one in reach.
  const bound = (token: number): number =>
    paths.mainFrom(token) - token < LONGEST_CONTEXT / 2 ? paths.mainFrom(token) : token;
  const start = opens || first <= LONGEST_CONTEXT ? -1 : bound(first - LONGEST_CONTEXT - 1);
  const end = closes ? paths.length : bound(Math.min(last + LONGEST_CONTEXT + 1, paths.length));
  const between = (source: number, target: number): number[] =>
    isMain ? paths.mainBetween(source, target) : paths.between(source, target, paths.all, witness);
  const path = [...(opens ? [] : between(start, first)), ...matched, ...(closes ? [] : between(last, end))];
  return lineOf(paths, path, start < 0 ? '' : `${CUT} `, end < paths.length ? ` ${CUT}` : '');
}
