/** Puts a match of several words into a hit. One that runs over a sentence's end has the text of all its sentences. */
import { READINGS } from '../index/encoding.js';
import { describeMatch } from '../search/describe.js';
import { SentencePaths } from '../search/paths.js';
import type { Trace } from '../search/trace.js';
import type { Hit } from '../search/types.js';
import { lineOf, type PlainMatch } from './plain-match.js';
import type { SearchedText } from './searched-text.js';

/** For each sentence of the match, its part. */
export function tracesOf(text: SearchedText, match: PlainMatch, marked?: ReadonlySet<number>): Map<number, Trace> {
  const traces = new Map<number, Trace & { tokens: Trace['tokens'][number][] }>();
  for (const position of lineOf(match)) {
    const { sentence, from, paths } = text.viewAt(position);
    const trace = traces.get(sentence) ?? {
      paths: paths ?? new SentencePaths(text.index, sentence),
      tokens: [],
      opens: false,
      closes: false,
    };
    trace.tokens.push({ token: position - from, quiet: !marked?.has(position) });
    traces.set(sentence, trace);
  }
  return traces;
}

/** `later` goes on in the sentence that starts `distance` positions after that of `hit`. */
function continued(hit: Hit, later: Hit, distance: number): Hit {
  const tokens = later.tokens.map((token, at) => ({
    ...token,
    index: token.index + distance,
    spaceBefore: token.spaceBefore || at === 0,
  }));
  const witness = hit.fields.witness?.filter((label) => later.fields.witness?.includes(label));
  const rank = ({ reading }: Hit): number => (reading === 'original' ? 0.5 : READINGS.indexOf(reading));
  return {
    ...hit,
    match: `${hit.match} ${later.match}`,
    right: later.right,
    tokens: [...hit.tokens, ...tokens],
    reading: rank(later) > rank(hit) ? later.reading : hit.reading,
    fields: witness ? { ...hit.fields, witness } : hit.fields,
  };
}

/** `marked` has the positions that are highlighted. */
export function describePlain(text: SearchedText, match: PlainMatch, marked: ReadonlySet<number>): Hit {
  const options = { ...text.options, witnesses: text.selected.witnesses?.chosen };
  const parts = Array.from(tracesOf(text, match, marked), ([sentence, trace]) => ({
    hit: describeMatch(sentence, trace, options),
    from: trace.paths.from,
  }));
  const [start, ...others] = parts;
  return {
    ...others.reduce((whole, { hit, from }) => continued(whole, hit, from - start.from), start.hit),
    fit: match.fit,
  };
}
