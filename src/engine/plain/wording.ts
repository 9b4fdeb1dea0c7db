/** Finds the typed words in a row. Postings say where they may stand, and only there is the text read. */
import type { Remote } from '../remote/remote.js';
import { type Line, lineBetween, type PlainMatch } from './plain-match.js';
import type { PlainQuery } from './plain-query.js';
import { inBatches, POSTINGS_PER_SENTENCE, type Spans, seek, spansAround, spansWithin } from './positions.js';
import type { SearchedText } from './searched-text.js';
import { MOST_MARKS, WordingWalker } from './wording-walker.js';

/** So many other words must be near a token of the rarest before its sentence is read. */
const MOST_FILTERS = 4;
/** Ruling out fewer candidates without their text is not worth a round trip. */
const MANY_CANDIDATES = 8;
/** In tokens. */
const [COMMON, FIRST_STRETCH] = [20_000, 1 << 17];

/** From a position of one word, how far away the other can be. */
function reachOf(text: SearchedText, query: PlainQuery, anchor: number, other: number): (position: number) => number {
  const from = Math.min(anchor, other);
  const between = query.words.slice(from, Math.max(anchor, other) + 1);
  const lengths = between.map(({ renderings }) => Math.max(1, ...renderings.map(({ steps }) => steps.length)));
  const steps = (lengths.reduce((sum, length) => sum + length) - 1) * (MOST_MARKS + 1);
  const staysInside = between.every((_, at) => at === 0 || !query.mayBreakBefore(from + at));
  return (position) => {
    const distance = text.distanceOf(steps, position, other > anchor ? 1 : -1);
    return staysInside ? Math.min(distance, text.reachAt(position)) : distance;
  };
}

/** Those whose rarest word lies in some spans. */
class Wordings {
  /** The rarest word. */
  private readonly anchor: number;
  /** Those of its positions that have the other words where they would have to be, as far as postings tell. */
  private anchors: Uint32Array;
  /** For the other words that were worth reading, their positions near those. */
  private readonly others: { readonly word: number; readonly positions: Uint32Array }[] = [];
  private readonly walker: WordingWalker;

  constructor(
    private readonly text: SearchedText,
    private readonly query: PlainQuery,
    spans: Spans,
  ) {
    const { words } = query;
    const [anchor, ...others] = [...words.keys()].sort((a, b) => words[a].same.count - words[b].same.count);
    this.anchor = anchor;
    this.walker = new WordingWalker(text, query, { from: 0, to: words.length }, true);
    text.prepare(
      [anchor, ...others.slice(0, 1)].map((word) => words[word].same),
      spans,
    );
    this.anchors = text.positionsOf(words[anchor].same.types, spans);
    const share = ((spans.at(-1) ?? 0) - (spans[0] ?? 0)) / text.index.tokenCount;
    for (const other of others.slice(0, MOST_FILTERS)) {
      if (this.anchors.length <= 1 || share * words[other].same.count > POSTINGS_PER_SENTENCE * this.anchors.length)
        break;
      this.keepBeside(other);
    }
  }

  all(): Iterable<PlainMatch> {
    return this.matchesAt(this.anchors);
  }

  /** Those that have as many marks between the words as were typed, or else the others. */
  spacedAsTyped(wanted: boolean): Iterable<PlainMatch> {
    const { words } = this.query;
    const offsets = [0];
    for (const { before } of words.slice(1))
      offsets.push(offsets[offsets.length - 1] + 1 + before.replace(/\s/g, '').length);
    const test = this.testOf((word) => offsets[word] - offsets[this.anchor]);
    return this.matchesAt(this.anchors.filter((position) => test(position) === wanted));
  }

  private keepBeside(word: number): void {
    const { text, query, anchor } = this;
    const reach = reachOf(text, query, anchor, word);
    const positions = text.positionsOf(query.words[word].same.types, spansAround(this.anchors, reach));
    let next = 0;
    this.anchors = this.anchors.filter((position) => {
      next = seek(positions, word > anchor ? position : position + 1, next);
      return Math.abs(positions[word > anchor ? next : next - 1] - position) <= reach(position);
    });
    this.others.push({ word, positions });
  }

  /** Whether each word that was read stands at its offset from an anchor. Anchors are to be tested in order. */
  private testOf(offsetOf: (word: number) => number): (position: number) => boolean {
    const cursors = this.others.map(({ word, positions }) => ({ positions, offset: offsetOf(word), next: 0 }));
    return (position) =>
      cursors.every((cursor) => {
        cursor.next = seek(cursor.positions, position + cursor.offset, cursor.next);
        return cursor.positions[cursor.next] === position + cursor.offset;
      });
  }

  /** Whether another word stands between an anchor and its neighbour, as a site can tell without fetching the text. */
  private isParted(position: number, remote: Remote): boolean {
    const { text, query, anchor } = this;
    return this.others.some(({ word, positions }) => {
      if (Math.abs(word - anchor) > 1) return false;
      const [first, last] =
        word > anchor
          ? [position, positions[seek(positions, position + 1, 0)]]
          : [positions[seek(positions, position, 0) - 1], position];
      if (!(last - first > 1) || !lineBetween(first, last).every((at) => text.isFirmAt(at))) return false;
      return remote.marksBefore(last, query.words[Math.max(word, anchor)].same.types) < last - first - 1;
    });
  }

  private matchesAt(anchors: Uint32Array): Iterable<PlainMatch> {
    const { text, anchor } = this;
    const { words, renderings } = this.query;
    const isOneToOne = renderings.every(({ from, to, steps }) => to - from === 1 && steps.length === 1);
    const isAllRead = isOneToOne && this.others.length === words.length - 1;
    const areAdjacent = this.testOf((word) => word - anchor);
    const remote = isOneToOne && anchors.length > MANY_CANDIDATES ? text.index.remote : undefined;
    return inBatches(anchors, (position): PlainMatch | undefined => {
      if (isAllRead && areAdjacent(position)) {
        const [first, last] = [position - anchor, position - anchor + words.length - 1];
        const sentence = text.sentenceAt(first);
        if (last < text.index.sentenceStarts.at(sentence + 1) && !text.isVaried(sentence)) {
          return { sentence, first, last, fit: 'wording' };
        }
      }
      if (remote && this.isParted(position, remote)) return undefined;
      const line = this.walker.through(position, anchor);
      return line && matchOf(text, line, 'wording');
    });
  }
}

/** Common words are searched in stretches that grow fourfold, since their first hits lie in the first. */
function* stretchesOf(text: SearchedText, query: PlainQuery): Generator<Wordings> {
  const [rarest, next = rarest] = query.words.map(({ same }) => same.count).sort((a, b) => a - b);
  const { tokenCount } = text.index;
  const isCommon = next > COMMON && rarest > COMMON / 20;
  for (let from = 0, to = isCommon ? FIRST_STRETCH : tokenCount; from < tokenCount; from = to, to *= 4) {
    yield new Wordings(text, query, spansWithin(text.spans(), { from, to }));
  }
}

/** In corpus order. Matches may overlap. */
export function* wordingsOf(text: SearchedText, query: PlainQuery): Generator<PlainMatch> {
  for (const stretch of stretchesOf(text, query)) yield* stretch.all();
}

/** First those that have as many marks between the words as were typed, and then the others. */
export function* wordingsAsTypedFirst(text: SearchedText, query: PlainQuery): Generator<PlainMatch> {
  const stretches: Wordings[] = [];
  for (const stretch of stretchesOf(text, query)) {
    stretches.push(stretch);
    yield* stretch.spacedAsTyped(true);
  }
  for (const stretch of stretches) yield* stretch.spacedAsTyped(false);
}

export function matchOf(text: SearchedText, line: Line, fit: PlainMatch['fit']): PlainMatch {
  const [first, last] = [line[0], line[line.length - 1]];
  return { sentence: text.sentenceAt(first), first, last, fit, line };
}
