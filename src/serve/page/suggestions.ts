/** What may complete the word or tag before the caret. */
import type { Completion, CorpusAnswer } from '../web/answers.js';
import { Call } from './api.js';
import { tagName } from './tags.js';

export interface Suggestion extends Completion {
  readonly gloss?: string;
  readonly forms?: readonly Completion[];
}

export interface Offer {
  /** The part of the query that a suggestion replaces. */
  readonly from: number;
  readonly to: number;
  readonly suggestions: readonly Suggestion[];
}

const MOST_TAGS = 8;

/** A tag is found by its own start, or by that of a word in its plain name. */
function tagsLike(typed: string, { tags }: CorpusAnswer): Suggestion[] {
  const all = tags.map(({ tag, count }) => ({ text: `[${tag}]`, query: `[${tag}]`, count, gloss: tagName(tag) }));
  const starts = (text: string): boolean => text.toLowerCase().startsWith(typed.toLowerCase());
  const fitting = [
    ...all.filter(({ text, gloss }) => starts(text.slice(1)) || starts(gloss)),
    ...all.filter(({ gloss }) => gloss.split(' ').some(starts)),
  ];
  return [...new Set(fitting)].slice(0, MOST_TAGS);
}

export async function offerFor(
  query: string,
  caret: number,
  corpus: CorpusAnswer,
  signal: AbortSignal,
): Promise<Offer | undefined> {
  const [before, after] = [query.slice(0, caret), query.slice(caret)];
  const tag = /\[([\p{L}$]*)$/u.exec(before);
  if (tag) {
    const rest = /^\p{L}*\]?/u.exec(after)?.[0] ?? '';
    return { from: tag.index, to: caret + rest.length, suggestions: tagsLike(tag[1], corpus) };
  }
  const word = /(?:^|[\s(|&~!])([\p{L}\p{M}][\p{L}\p{M}-]{1,99})$/u.exec(before)?.[1];
  const isQuoted = (before.match(/["„“”]/g)?.length ?? 0) % 2 === 1;
  if (!word || isQuoted || /^[\p{L}*]/u.test(after)) return undefined;
  const { lemmas } = await new Call('complete').answer(signal, { prefix: word });
  return { from: caret - word.length, to: caret, suggestions: lemmas };
}
