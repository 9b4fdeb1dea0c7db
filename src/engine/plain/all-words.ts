/** Finds the sentences that have all the typed words, in any form and order, the closest together first. */

import { IntegerList } from '../../base/integer-list.js';
import { groupedBy, largestOf } from '../index/column.js';
import type { Range } from '../index/string-table.js';
import { closestOf, type LineReader, type Occurrence, partOf, wordsIn } from './line-reader.js';
import type { Line, PlainMatch } from './plain-match.js';
import type { PlainQuery, Word } from './plain-query.js';
import { inBatches, POSTINGS_PER_SENTENCE, seek, spansAround } from './positions.js';
import type { SearchedText } from './searched-text.js';
import { matchOf } from './wording.js';
import { WordingWalker } from './wording-walker.js';

/** For each word that is worth reading, its positions near those of the rarest. */
function postingsNear(text: SearchedText, words: readonly Word[]): Uint32Array[] {
  text.prepare(words.slice(0, 2).map(({ all }) => all));
  let anchors = text.positionsOf(words[0].all.types);
  const lists: Uint32Array[] = [];
  for (const { all } of words.slice(1)) {
    if (all.count > POSTINGS_PER_SENTENCE * anchors.length) break;
    const list = text.positionsOf(all.types, spansAround(anchors, text.reachAt));
    let next = 0;
    anchors = anchors.filter((position) => {
      next = seek(list, position, next);
      const reach = text.reachAt(position);
      return list[next] - position <= reach || position - list[next - 1] <= reach;
    });
    lists.push(list);
  }
  return [anchors, ...lists];
}

/** The stretches that have a position of each list, and that one sentence could hold. None has another inside it. */
function windowsOf(text: SearchedText, lists: readonly Uint32Array[]): { firsts: Uint32Array; spans: Uint32Array } {
  const [firsts, spans] = [new IntegerList(), new IntegerList()];
  const places = new Uint32Array(lists.length);
  for (let from = 0; ; ) {
    let last = 0;
    for (let at = 0; at < lists.length; at++) {
      places[at] = seek(lists[at], from, places[at]);
      if (places[at] === lists[at].length) return { firsts: firsts.view(), spans: spans.view() };
      last = Math.max(last, lists[at][places[at]]);
    }
    let first = last;
    for (let at = 0; at < lists.length; at++) {
      places[at] = seek(lists[at], last + 1, places[at]) - 1;
      first = Math.min(first, lists[at][places[at]]);
    }
    if (last - first <= text.reachAt(first)) {
      firsts.push(first);
      spans.push(last - first);
    }
    text.deadline.spend(4 * lists.length);
    from = first + 1;
  }
}

export class AllWords {
  private readonly phrases: readonly (Range & { readonly walker: WordingWalker })[];

  constructor(
    private readonly text: SearchedText,
    private readonly query: PlainQuery,
    private readonly reader: LineReader,
  ) {
    const long = query.phrases.filter(({ from, to }) => to - from > 1);
    this.phrases = long.map((range) => ({ ...range, walker: new WordingWalker(text, query, range, false) }));
  }

  /** `taken` has the sentences that are hits already. */
  matches(taken: ReadonlySet<number>): Iterable<PlainMatch> {
    const { text, query } = this;
    const words = query.distinct;
    const lists = postingsNear(text, words);
    const { firsts, spans } = windowsOf(text, lists);
    const isSure =
      lists.length === words.length && this.phrases.length === 0 && query.words.every(({ isSimple }) => isSimple);
    const seen = new Set(taken);
    const found = inBatches(groupedBy(spans, largestOf(spans) + 1).places, (window): PlainMatch | undefined => {
      const [first, last] = [firsts[window], firsts[window] + spans[window]];
      const sentence = text.sentenceAt(first);
      text.deadline.spend(20);
      if (last >= text.index.sentenceStarts.at(sentence + 1) || seen.has(sentence)) return undefined;
      seen.add(sentence);
      return isSure && !text.isVaried(sentence) ? { sentence, first, last, fit: 'words' } : this.read(sentence);
    });
    return isSure ? found : [...found].sort((a, b) => a.last - a.first - (b.last - b.first) || a.first - b.first);
  }

  private read(sentence: number): PlainMatch | undefined {
    const { text, query, reader } = this;
    const phrases = this.phrases.map(({ walker, from }) => this.phraseIn(sentence, walker, from));
    if (!phrases.every((line) => line !== undefined)) return undefined;
    for (const line of reader.linesOf(sentence, new Set(phrases.flat()))) {
      const whole = phrases.map((phrase, at) => occurrenceOf(phrase, line, this.phrases[at]));
      const isSingle = ({ rendering }: Occurrence): boolean =>
        this.phrases.every(({ from, to }) => rendering.to <= from || rendering.from >= to);
      const occurrences = [...reader.occurrencesIn(line).filter(isSingle), ...whole.flat()];
      if (wordsIn(occurrences).size === query.words.length)
        return matchOf(text, partOf(line, closestOf(occurrences)), 'words');
    }
    return undefined;
  }

  private phraseIn(sentence: number, walker: WordingWalker, word: number): Line | undefined {
    const { from, to } = this.text.viewOf(sentence);
    let found: Line | undefined;
    for (let position = from; position < to && !found; position++) found = walker.through(position, word);
    return found;
  }
}

/** A phrase as one occurrence, if the line has all its tokens. */
function occurrenceOf(positions: Line, line: Line, { from, to }: Range): Occurrence[] {
  const first = line.indexOf(positions[0]);
  if (first < 0 || positions.some((position, at) => line[first + at] !== position)) return [];
  return [{ rendering: { from, to, steps: [], isSame: true, rarest: 0 }, first, last: first + positions.length - 1 }];
}
