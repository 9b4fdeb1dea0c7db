/** Puts a match into words: its text, its context on one path through the sentence, and where it is from. */
import type { Dictionary } from '../../language/dela/dictionary.js';
import { formatEntry } from '../../language/dela/entry.js';
import { SPACE_BEFORE } from '../index/encoding.js';
import { entriesOf } from '../query/entries.js';
import { OPENS_SENTENCE } from '../query/type-set.js';
import type { Machine } from './machine.js';
import type { Trace } from './trace.js';
import type { Hit, HitToken, Match } from './types.js';

export interface DescribeOptions {
  readonly dictionary?: Dictionary;
  readonly dictionaryReadings?: boolean;
}

export function describeMatch(machine: Machine, match: Match, trace: Trace, options: DescribeOptions): Hit {
  const { index } = machine;
  const { vocabulary } = index;
  const { paths, branches, tokens: matched } = trace;
  const { from, length } = paths;
  const [types, flags] = [index.tokens.range(from, from + length), index.flags.range(from, from + length)];
  const before = trace.opens ? [] : paths.between(-1, match.first - from, branches);
  const after = trace.closes ? [] : paths.between(match.last - from, length, branches);
  const path = [...before, ...matched.map(({ token }) => token), ...after];
  const forms = path.map((token) => vocabulary.form(types[from + token]));
  const spaces = path.map((token, at) => {
    if (at === 0) return false;
    if (flags[from + token] & SPACE_BEFORE) return true;
    // Off its usual path, a word may follow one that it is not written together with.
    const strays = path[at - 1] !== token - 1 || paths.readingOf(token) !== paths.readingOf(token - 1);
    return strays && /[\p{L}\d,;:]$/u.test(forms[at - 1]) && /^[\p{L}\d]/u.test(forms[at]);
  });
  const textOf = (start: number, end: number): string =>
    forms.slice(start, end).reduce((text, form, at) => text + (spaces[start + at] ? ' ' : '') + form, '');
  const [start, end] = [before.length, before.length + matched.length];
  const contextOf = machine.contexts.along(branches, from);
  const tokens = matched.map(({ token, quiet }, at): HitToken => {
    const type = types[from + token];
    const [form, lemma, tag] = [forms[start + at], vocabulary.lemma(type) ?? null, vocabulary.tag(type)];
    const described = { form, lemma, tag, highlight: !quiet, index: token, spaceBefore: spaces[start + at] };
    if (!options.dictionaryReadings) return described;
    const entries = entriesOf(vocabulary.type(type), (contextOf(token) & OPENS_SENTENCE) !== 0, options.dictionary);
    return { ...described, readings: [...new Set(entries.map(formatEntry))] };
  });
  const document = index.documentOf(match.sentence);
  const page = index.pages.at(match.first);
  return {
    file: document.file,
    sentence: index.citationOf(match.sentence),
    page: page?.label ?? null,
    date: index.dateOf(match.sentence) ?? null,
    left: textOf(0, start) + (spaces[start] ? ' ' : ''),
    match: forms[start] + textOf(start + 1, end),
    right: textOf(end, path.length),
    tokens,
    document: document.name,
    title: document.title ?? null,
    author: document.author ?? null,
    facsimile: page?.facsimile ?? null,
    reading: trace.reading,
    sentenceNumber: match.sentence - document.firstSentence + 1,
  };
}
