/** What may complete the word or tag before the caret. */
import { looksLike } from '../../engine/query/looks-like.js';
import type { Syntax } from '../../engine/search/types.js';
import type { Completion, NameCompletion, OverviewAnswer } from '../web/answers.js';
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
  /** Those that the whole text may be the start of. */
  readonly names?: readonly NameCompletion[];
}

const MOST_TAGS = 8;

/** A tag is found by its own start, or by that of a word in its plain name. */
function tagsLike(typed: string, { tags }: OverviewAnswer): Suggestion[] {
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
  syntax: Syntax,
  corpus: OverviewAnswer,
  signal: AbortSignal,
): Promise<Offer | undefined> {
  // The list would hide the offer of another syntax.
  if (syntax === 'cql' || (syntax === 'plain' && looksLike(query) !== 'plain')) return undefined;
  const [before, after] = [query.slice(0, caret), query.slice(caret)];
  const tag = syntax === 'wf' && /\[([\p{L}$]*)$/u.exec(before);
  if (tag) {
    const rest = /^\p{L}*\]?/u.exec(after)?.[0] ?? '';
    return { from: tag.index, to: caret + rest.length, suggestions: tagsLike(tag[1], corpus) };
  }
  const word = /(?:^|[\s(|&~!])([\p{L}\p{M}][\p{L}\p{M}-]{1,99})$/u.exec(before)?.[1];
  const isQuoted = (before.match(/["„“”]/g)?.length ?? 0) % 2 === 1;
  if (!word || isQuoted || /^[\p{L}*]/u.test(after)) return undefined;
  const name = /^[\p{L}\p{M}\s,.'’-]{3,100}$/u.test(query) && { name: query };
  const { lemmas, names } = await new Call('complete').answer(signal, { prefix: word, syntax, ...name });
  return { from: caret - word.length, to: caret, suggestions: lemmas, names };
}
