/** Chooses the reading of a sentence that has most of the typed words, and finds them in it. */
import type { Branches } from '../../base/text/document.js';
import type { Range } from '../index/string-table.js';
import type { SentencePaths } from '../search/paths.js';
import type { Lane } from './lanes.js';
import { type Line, lineBetween } from './plain-match.js';
import type { PlainQuery, Rendering } from './plain-query.js';
import type { SearchedText, SentenceView } from './searched-text.js';

/** Typed words in a line. `first` and `last` are places in it. */
export interface Occurrence {
  readonly rendering: Rendering;
  readonly first: number;
  readonly last: number;
}

/** A way to have reached a token. `found` has a bit for each of the rarest words on it. */
interface Thread {
  readonly token: number;
  readonly found: number;
  readonly weight: number;
  readonly cost: number;
  readonly previous?: Thread;
}

const BITS = 30;
/** Threads at one token. With up to six words that the main reading lacks, none is ever given up. */
const MOST_THREADS = 64;
const PINNED = 1000;

const byMerit = (a: Thread, b: Thread): number =>
  Math.abs(b.weight - a.weight) > 1e-9 ? b.weight - a.weight : a.cost - b.cost;

export class LineReader {
  private readonly rarest: readonly { readonly types: ReadonlySet<number>; readonly weight: number }[];
  private readonly opening = new Map<number, Rendering[]>();
  private readonly bits = new Map<number, number>();

  constructor(
    private readonly text: SearchedText,
    private readonly query: PlainQuery,
  ) {
    const words = query.distinct.filter(({ all }) => all.count > 0).slice(0, BITS);
    this.rarest = words.map(({ all, weight }) => ({ types: new Set(all.types), weight }));
  }

  /** The line with the most words, and of those the closest to the main reading or to `pinned`. It may be empty. */
  lineOf(view: SentenceView, lane: Lane, pinned?: ReadonlySet<number>): Line {
    const branches = this.text.branchesOf(view, lane);
    return view.paths && branches ? this.bestPath(view.paths, branches, pinned) : lineBetween(view.from, view.to - 1);
  }

  /** One for each lane that differs from those before it. */
  *linesOf(sentence: number, pinned?: ReadonlySet<number>): Generator<Line> {
    const view = this.text.viewOf(sentence);
    const seen = new Set<Branches | undefined>();
    for (const lane of this.text.lanesOf(view)) {
      const branches = this.text.branchesOf(view, lane);
      if (!seen.has(branches)) yield this.lineOf(view, lane, pinned);
      seen.add(branches);
    }
  }

  /** In the order of their first tokens. */
  occurrencesIn(positions: Line): Occurrence[] {
    const { text } = this;
    const found: Occurrence[] = [];
    text.deadline.spend(10 * positions.length);
    for (let first = 0; first < positions.length; first++) {
      for (const rendering of this.openedBy(text.typeAt(positions[first]))) {
        let last = first;
        const follows = (step: ReadonlySet<number>): boolean => {
          for (last++; last < positions.length; last++) {
            if (step.has(text.typeAt(positions[last]))) return true;
            if (text.isWordAt(positions[last])) break;
          }
          return false;
        };
        if (rendering.steps.every((step, at) => at === 0 || follows(step))) found.push({ rendering, first, last });
      }
    }
    return found;
  }

  private openedBy(type: number): readonly Rendering[] {
    let renderings = this.opening.get(type);
    if (!renderings) {
      renderings = this.query.renderings.filter(({ steps }) => steps[0].has(type));
      this.opening.set(type, renderings);
    }
    return renderings;
  }

  private bitsOf(type: number): number {
    let bits = this.bits.get(type);
    if (bits === undefined) {
      bits = this.rarest.reduce((sum, { types }, bit) => (types.has(type) ? sum | (1 << bit) : sum), 0);
      this.bits.set(type, bits);
    }
    return bits;
  }

  private bestPath(paths: SentencePaths, { first, next }: Branches, pinned?: ReadonlySet<number>): number[] {
    const { from, length } = paths;
    const threads: Map<number, Thread>[] = [];
    const advance = (previous: Thread, token: number): void => {
      const bits = token < length ? this.bitsOf(this.text.typeAt(from + token)) & ~previous.found : 0;
      const gain =
        bits === 0 ? 0 : this.rarest.reduce((sum, { weight }, bit) => sum + ((bits >>> bit) & 1) * weight, 0);
      const cost = previous.cost + paths.costOf(previous.token, token) - (pinned?.has(from + token) ? PINNED : 0);
      const found = previous.found | bits;
      threads[token] ??= new Map();
      if (cost >= (threads[token].get(found)?.cost ?? Infinity)) return;
      threads[token].set(found, { token, found, weight: previous.weight + gain, cost, previous });
    };
    // Where an apparatus says nothing of a witness, its text goes on with the next token that it has.
    const onward = (token: number, steps: readonly number[]): readonly number[] =>
      steps[0] <= length
        ? steps
        : [(next.findIndex((own, at) => at > token && own.length > 0) + length + 1) % (length + 1)];
    for (const token of onward(-1, first)) advance({ token: -1, found: 0, weight: 0, cost: 0 }, token);
    for (let token = 0; token < length; token++) {
      const here = [...(threads[token]?.values() ?? [])];
      if (here.length > MOST_THREADS) here.sort(byMerit).length = MOST_THREADS;
      this.text.deadline.spend(20 * here.length);
      for (const thread of here) for (const step of onward(token, next[token])) advance(thread, step);
    }
    const positions: number[] = [];
    const [best] = [...(threads[length]?.values() ?? [])].sort(byMerit);
    for (let thread = best?.previous; thread?.previous; thread = thread.previous) positions.push(from + thread.token);
    return positions.reverse();
  }
}

/** The typed words that occur. */
export function wordsIn(occurrences: readonly Occurrence[]): Set<number> {
  const words = new Set<number>();
  for (const { rendering } of occurrences) for (let word = rendering.from; word < rendering.to; word++) words.add(word);
  return words;
}

/** The first of the shortest stretches of the line that hold each of the words that occur. */
export function closestOf(occurrences: readonly Occurrence[]): Range {
  const count = wordsIn(occurrences).size;
  const latest = new Map<number, number>();
  let best = { from: 0, to: Infinity };
  for (const { rendering, first, last } of occurrences.toSorted((a, b) => a.last - b.last)) {
    for (let word = rendering.from; word < rendering.to; word++)
      latest.set(word, Math.max(first, latest.get(word) ?? 0));
    const from = latest.size === count ? Math.min(...latest.values()) : -Infinity;
    if (last + 1 - from < best.to - best.from) best = { from, to: last + 1 };
  }
  return best;
}

export const partOf = (line: Line, { from, to }: Range): Line => line.slice(from, to);
