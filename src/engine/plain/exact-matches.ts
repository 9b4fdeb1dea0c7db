/** The matches that are counted, in the order in which they are listed. */
import { READING_MASK, READINGS } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';
import { withOriginalHits } from '../search/originals.js';
import { AllWords } from './all-words.js';
import type { LineReader } from './line-reader.js';
import { lineBetween, lineOf, type PlainMatch } from './plain-match.js';
import type { PlainQuery } from './plain-query.js';
import { inBatches } from './positions.js';
import type { SearchedText } from './searched-text.js';
import { matchOf, wordingsAsTypedFirst, wordingsOf } from './wording.js';

/** The matches of each sentence, those closest to the main reading first. */
function* bySentence(text: SearchedText, matches: Iterable<PlainMatch>): Generator<PlainMatch[]> {
  const sorted = (group: PlainMatch[]): PlainMatch[] =>
    group.length === 1 ? group : group.sort((a, b) => strayingOf(text, a) - strayingOf(text, b) || a.first - b.first);
  let group: PlainMatch[] = [];
  for (const match of matches) {
    if (group.length > 0 && group[0].sentence !== match.sentence) {
      yield sorted(group);
      group = [];
    }
    group.push(match);
  }
  if (group.length > 0) yield sorted(group);
}

function strayingOf(text: SearchedText, match: PlainMatch): number {
  if (!text.isVaried(match.sentence)) return 0;
  return lineOf(match).reduce((most, position) => Math.max(most, text.index.flags.at(position) & READING_MASK), 0);
}

/** A match for each occurrence of one phrase, in corpus order. They do not overlap. */
export function* occurrences(text: SearchedText, query: PlainQuery): Generator<PlainMatch> {
  let end = -1;
  for (const group of bySentence(text, wordingsOf(text, query))) {
    let kept: PlainMatch[] = [];
    for (const match of group) {
      text.deadline.spend(kept.length);
      if (match.first > end && kept.every(({ first, last }) => last < match.first || first > match.last))
        kept.push(match);
    }
    const { paths } = kept.length > 1 ? text.viewOf(group[0].sentence) : {};
    if (paths?.hasOriginals) {
      const { from, length } = paths;
      const numberOf = ({ first, last }: PlainMatch): number =>
        (first - from) * length + Math.min(last - from, length - 1);
      const edited = kept.filter((match) => READINGS[strayingOf(text, match)] !== 'original');
      const own = new Set(withOriginalHits(paths, edited.map(numberOf), kept.map(numberOf)));
      kept = kept.filter((match) => own.has(numberOf(match)));
    }
    yield* kept.sort((a, b) => a.first - b.first);
    end = Math.max(end, kept.at(-1)?.last ?? end);
  }
}

/** Of several places that have a quotation, first those that have its very letters and marks, and then nothing more. */
function byLetter(text: SearchedText, { typed }: PlainQuery, matches: Iterable<PlainMatch>): PlainMatch[] {
  const { vocabulary, tokens } = text.index;
  const squeezed = (words: string): string => words.replace(/\s+/g, '');
  const letters = squeezed(typed);
  const flawsOf = (match: PlainMatch): number => {
    const own = lineOf(match).map((position) => vocabulary.form(tokens.at(position)));
    const [start, end] = [text.viewOf(match.sentence).from, text.viewAt(match.last).to];
    const around = [...lineBetween(start, match.first - 1), ...lineBetween(match.last + 1, end - 1)];
    const hasMore = around.some((position) => text.isOn(position, 'main') && text.isWordAt(position));
    return (
      4 * Number(!letters.includes(squeezed(own.join('')))) + 2 * Number(hasMore) + Math.sign(strayingOf(text, match))
    );
  };
  const all = [...matches];
  if (all.length === 1) return all;
  const ranked = [...inBatches(all, (match) => ({ match, flaws: flawsOf(match) }))];
  return ranked.sort((a, b) => a.flaws - b.flaws).map(({ match }) => match);
}

/** A match for each sentence: those that have the wording, and then those that have all the words. */
export function* rankedSentences(text: SearchedText, query: PlainQuery, reader: LineReader): Generator<PlainMatch> {
  const taken = new Set<number>();
  function* wordings(): Generator<PlainMatch> {
    const found = (query.isQuotation ? wordingsOf : wordingsAsTypedFirst)(text, query);
    for (const [match] of bySentence(text, found)) {
      if (!taken.has(match.sentence)) yield match;
      taken.add(match.sentence);
    }
  }
  yield* query.isQuotation ? byLetter(text, query, wordings()) : wordings();
  yield* new AllWords(text, query, reader).matches(taken);
}

/** A match for each of these sentences, as far as the filters choose it. */
export function* wholeSentences(
  text: SearchedText,
  places: readonly Range[],
  reader: LineReader,
): Generator<PlainMatch> {
  for (const { from, to } of places) {
    for (let sentence = from; sentence < to; sentence++) {
      if (!text.isSearched(sentence)) continue;
      const isChosen = (position: number): boolean => text.typeAt(position) >= 0;
      const line = [...reader.linesOf(sentence)].find((each) => each.some(isChosen));
      const chosen = line?.slice(line.findIndex(isChosen), line.findLastIndex(isChosen) + 1);
      if (chosen) yield { ...matchOf(text, chosen, 'wording'), isCited: true };
    }
  }
}
