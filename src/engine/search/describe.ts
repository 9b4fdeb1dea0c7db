/** Puts a match into words: its text, its context on one path through the sentence, and where it is from. */
import type { Reading } from '../../base/text/document.js';
import type { Dictionary } from '../../language/dela/dictionary.js';
import { formatEntry } from '../../language/dela/entry.js';
import { SPACE_BEFORE } from '../index/encoding.js';
import { entriesOf } from '../query/entries.js';
import { OPENS_SENTENCE } from '../query/type-set.js';
import { Contexts } from './context.js';
import type { SentencePaths } from './paths.js';
import { provenanceOf } from './provenance.js';
import { firstOf, type Mask, NOBODY, WitnessBits } from './testimony.js';
import type { Trace } from './trace.js';
import type { Hit, HitToken } from './types.js';

export interface DescribeOptions {
  readonly dictionary?: Dictionary;
  readonly dictionaryReadings?: boolean;
  /** The ids of the witnesses whose texts are searched. */
  readonly witnesses?: readonly string[];
}

/** Tokens on each side of a match. Without a bound, every hit in a word list would carry the whole list. */
export const LONGEST_CONTEXT = 500;
const CUT = '…';

/** The reading that a match needs. */
function readingOf({ paths, tokens, opens, closes }: Trace): Reading {
  if (paths.all === paths.main) return 'main';
  const steps = [...(opens ? [-1] : []), ...tokens.map(({ token }) => token), ...(closes ? [paths.length] : [])];
  const own = new Set(tokens.map(({ token }) => paths.readingOf(token)));
  const strays = steps.some((step, at) => at > 0 && paths.costOf(steps[at - 1], step) > 0);
  return (
    (['deleted', 'variant', 'original'] as const).find((reading) => own.has(reading)) ?? (strays ? 'variant' : 'main')
  );
}

/** The witnesses that have a match; absent where all have the sentence alike. */
export function witnessesHaving({ paths, tokens, opens, closes }: Trace): Mask | undefined {
  const steps = tokens.map(({ token }) => token);
  return paths.testimony?.ofPath([...(opens ? [-1] : []), ...steps, ...(closes ? [paths.length] : [])]);
}

/** The tokens before and after a match, and whether there are more of them. */
function contextOf(trace: Trace, isMain: boolean, witness: Mask | undefined): { tokens: number[]; isCut: boolean }[] {
  const { paths, tokens, opens, closes } = trace;
  const [first, last] = [tokens[0].token, tokens[tokens.length - 1].token];
  const branches = isMain ? paths.main : paths.all;
  // A context ends at a token of the main reading, which the paths lead through, if there is one in reach.
  const bound = (token: number): number =>
    paths.mainFrom(token) - token < LONGEST_CONTEXT / 2 ? paths.mainFrom(token) : token;
  const start = first > LONGEST_CONTEXT ? bound(first - LONGEST_CONTEXT - 1) : -1;
  const end = bound(Math.min(last + LONGEST_CONTEXT + 1, paths.length));
  return [
    { tokens: opens ? [] : paths.between(start, first, branches, witness), isCut: !opens && start >= 0 },
    { tokens: closes ? [] : paths.between(last, end, branches, witness), isCut: !closes && end < paths.length },
  ];
}

function spacesIn(paths: SentencePaths, path: readonly number[], forms: readonly string[]): boolean[] {
  const flags = paths.index.flags.range(paths.from, paths.from + paths.length);
  return path.map((token, at) => {
    if (at === 0) return false;
    if (flags[paths.from + token] & SPACE_BEFORE) return true;
    // Off its usual path, a word may follow one that it is not written together with.
    const strays = path[at - 1] !== token - 1 || paths.readingOf(token) !== paths.readingOf(token - 1);
    return strays && /[\p{L}\d,;:]$/u.test(forms[at - 1]) && /^[\p{L}\d]/u.test(forms[at]);
  });
}

export function describeMatch(sentence: number, trace: Trace, options: DescribeOptions): Hit {
  const { paths, tokens: matched } = trace;
  const { index, from, length } = paths;
  const { vocabulary } = index;
  const [reading, having] = [readingOf(trace), witnessesHaving(trace)];
  const shown = having && options.witnesses ? having & WitnessBits.of(index).maskOf(options.witnesses) : having;
  const isMain = reading === 'main' && !(shown && options.witnesses);
  const [before, after] = contextOf(
    trace,
    isMain,
    shown === undefined || shown === NOBODY ? undefined : firstOf(shown),
  );
  const path = [...before.tokens, ...matched.map(({ token }) => token), ...after.tokens];
  const types = index.tokens.range(from, from + length);
  const forms = path.map((token) => vocabulary.form(types[from + token]));
  const spaces = spacesIn(paths, path, forms);
  const textOf = (start: number, end: number): string =>
    forms.slice(start, end).reduce((text, form, at) => text + (spaces[start + at] ? ' ' : '') + form, '');
  const [start, end] = [before.tokens.length, before.tokens.length + matched.length];
  const contexts = options.dictionaryReadings && new Contexts(index).along(isMain ? paths.main : paths.all, from);
  const tokens = matched.map(({ token, quiet }, at): HitToken => {
    const type = types[from + token];
    const [form, lemma, tag] = [forms[start + at], vocabulary.lemma(type) ?? null, vocabulary.tag(type)];
    const norm = vocabulary.norm(type);
    const described = { form, lemma, tag, highlight: !quiet, index: token, spaceBefore: spaces[start + at], norm };
    if (!contexts) return described;
    const entries = entriesOf(vocabulary.type(type), (contexts(token) & OPENS_SENTENCE) !== 0, options.dictionary);
    return { ...described, readings: [...new Set(entries.map(formatEntry))] };
  });
  const source = provenanceOf(index, sentence, from + matched[0].token, having, options.witnesses);
  return {
    file: source.file,
    sentence: source.sentence,
    page: source.page,
    date: source.date,
    left: (before.isCut ? `${CUT} ` : '') + textOf(0, start) + (spaces[start] ? ' ' : ''),
    match: forms[start] + textOf(start + 1, end),
    right: textOf(end, path.length) + (after.isCut ? ` ${CUT}` : ''),
    tokens,
    document: source.document,
    title: source.title,
    author: source.author,
    facsimile: source.facsimile,
    reading,
    sentenceNumber: source.sentenceNumber,
    fields: source.fields,
    layer: source.layer,
    period: source.period,
    anchor: source.anchor,
    link: source.link,
  };
}
