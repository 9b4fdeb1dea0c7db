/** Puts a match into words: its text, its context on one path through the sentence, and where it is from. */

import type { Reading } from '../../base/text/document.js';
import type { Dictionary } from '../../language/dela/dictionary.js';
import { formatEntry } from '../../language/dela/entry.js';
import type { IndexedValue } from '../index/fields.js';
import { entriesOf } from '../query/entries.js';
import { OPENS_SENTENCE } from '../query/type-set.js';
import { Contexts } from './context.js';
import { lineAround } from './line.js';
import { provenanceOf } from './provenance.js';
import { firstOf, type Mask, maskAt } from './testimony.js';
import type { Trace } from './trace.js';
import type { Hit, HitToken } from './types.js';

export interface DescribeOptions {
  readonly dictionary?: Dictionary;
  readonly dictionaryReadings?: boolean;
  /** The witnesses whose texts are searched. */
  readonly witnesses?: readonly IndexedValue[];
}

/** The reading that a match needs. */
function readingOf({ paths, tokens, opens, closes }: Trace): Reading {
  if (paths.isPlain) return 'main';
  const steps = [...(opens ? [-1] : []), ...tokens.map(({ token }) => token), ...(closes ? [paths.length] : [])];
  const own = new Set(tokens.map(({ token }) => paths.readingOf(token)));
  const strays = steps.some((step, at) => at > 0 && paths.costOf(steps[at - 1], step) > 0);
  return (
    (['deleted', 'variant', 'original'] as const).find((reading) => own.has(reading)) ?? (strays ? 'variant' : 'main')
  );
}

/** The witnesses that have a match; absent where all have the sentence alike. */
export function witnessesHaving({ paths, tokens, opens, closes }: Trace): Mask | undefined {
  return paths.testimony?.ofPath([
    ...(opens ? [-1] : []),
    ...tokens.map(({ token }) => token),
    ...(closes ? [paths.length] : []),
  ]);
}

export function describeMatch(sentence: number, trace: Trace, options: DescribeOptions): Hit {
  const { paths, tokens: matched } = trace;
  const { index, from } = paths;
  const { vocabulary } = index;
  const reading = readingOf(trace);
  const having = witnessesHaving(trace);
  const shown = having && options.witnesses ? having & maskAt(index, from, options.witnesses) : having;
  const isMain = reading === 'main' && !(shown && options.witnesses);
  const { text, path, bounds } = lineAround(trace, isMain, shown ? firstOf(shown) : undefined);
  const first = 2 * path.indexOf(matched[0].token);
  const start = bounds[first];
  const end = bounds[first + 2 * matched.length - 1];
  const contexts = options.dictionaryReadings && new Contexts(index).along(isMain ? paths.main : paths.all, from);
  const tokens = matched.map(({ token, quiet }, at): HitToken => {
    const type = index.tokens.at(from + token);
    const place = first + 2 * at;
    const described = {
      form: vocabulary.form(type),
      lemma: vocabulary.lemma(type) ?? null,
      tag: vocabulary.tag(type),
      highlight: !quiet,
      index: token,
      spaceBefore: place > 0 && bounds[place] > bounds[place - 1],
      norm: vocabulary.norm(type),
    };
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
    left: text.slice(0, start),
    match: text.slice(start, end),
    right: text.slice(end),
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
