/** Follows typed words through the text, with nothing but punctuation between them. */
import type { Range } from '../index/string-table.js';
import type { Lane } from './lanes.js';
import type { Line } from './plain-match.js';
import type { PlainQuery, Rendering } from './plain-query.js';
import type { Direction, SearchedText } from './searched-text.js';

/** Punctuation marks between two words. */
export const MOST_MARKS = 8;

/** Walks both ways from one token. `range` has the words that are looked for. */
export class WordingWalker {
  private readonly starting: Rendering[][];
  private readonly ending: Rendering[][];
  /** Pairs of a word and a position from which the walk has failed. */
  private readonly failed = new Set<number>();
  private lane: Lane = 'main';

  constructor(
    private readonly text: SearchedText,
    private readonly query: PlainQuery,
    private readonly range: Range,
    private readonly mayBreak: boolean,
  ) {
    const own = query.renderings.filter(({ isSame, from, to }) => isSame && from >= range.from && to <= range.to);
    const byEdge = (edge: keyof Range): Rendering[][] =>
      Array.from({ length: range.to + 1 }, (_, at) => own.filter((rendering) => rendering[edge] === at));
    [this.starting, this.ending] = [byEdge('from'), byEdge('to')];
  }

  /** The tokens of a match in which `position` is the rarest token of `word`. */
  through(position: number, word: number): Line | undefined {
    const { text, range } = this;
    const type = text.typeAt(position);
    const { variedSteps } = text;
    for (const [at, lane] of text.lanesOf(text.viewAt(position)).entries()) {
      if (at > 0 && text.variedSteps === variedSteps) break;
      if (!text.isOn(position, lane)) continue;
      this.lane = lane;
      for (const rendering of this.query.words[word].renderings) {
        const { isSame, steps, rarest, from, to } = rendering;
        if (!isSame || from < range.from || to > range.to || !steps[rarest].has(type)) continue;
        const after = this.walk(rendering, rarest, position, 1);
        const before = after && this.walk(rendering, rarest, position, -1);
        if (before) return [...before, position, ...after.reverse()];
      }
    }
    return undefined;
  }

  private walk(rendering: Rendering, step: number, position: number, direction: Direction): number[] | undefined {
    if (this.failed.size > 0) this.failed.clear();
    return this.beyond(rendering, step, position, direction);
  }

  /** The rest of a match whose token at `position` is this step, the furthest token first. */
  private beyond(rendering: Rendering, step: number, position: number, direction: Direction): number[] | undefined {
    const { text, range } = this;
    const isInside = rendering.steps[step + direction] !== undefined;
    const edge = direction > 0 ? rendering.to : rendering.from;
    if (!isInside && edge === (direction > 0 ? range.to : range.from)) return [];
    const key = edge * text.index.tokenCount + position;
    if (!isInside && this.failed.has(key)) return undefined;
    const following = isInside ? [rendering] : (direction > 0 ? this.starting : this.ending)[edge];
    const mayBreak = this.mayBreak && (isInside ? this.query.isQuotation : this.query.mayBreakBefore(edge));
    const reached = new Map([[position, { previous: -1, marks: -1 }]]);
    for (const [from, { marks }] of reached) {
      text.deadline.spend(30);
      for (const at of text.neighboursOf(from, direction, this.lane, mayBreak)) {
        for (const next of following) {
          const nextStep = isInside ? step + direction : direction > 0 ? 0 : next.steps.length - 1;
          const rest = next.steps[nextStep].has(text.typeAt(at)) && this.beyond(next, nextStep, at, direction);
          if (!rest) continue;
          rest.push(at);
          for (let mark = from; mark !== position; mark = reached.get(mark)?.previous ?? position) rest.push(mark);
          return rest;
        }
        if (marks + 1 < MOST_MARKS && !reached.has(at) && !text.isWordAt(at)) {
          reached.set(at, { previous: from, marks: marks + 1 });
        }
      }
    }
    if (!isInside) this.failed.add(key);
    return undefined;
  }
}
