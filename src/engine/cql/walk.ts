/**
 * The quick way through a sentence without variants: each way to place the labels is tried in turn. That could take
 * exponential time, so it gives up early, and leaves the sentence to a `Run`.
 */
import type { Range } from '../index/string-table.js';
import type { Machine } from '../search/machine.js';
import type { MatchStrategy } from '../search/types.js';
import { allHold, UNBOUND, withLabels } from './checks.js';
import type { Move, Plan } from './plan.js';
import { MATCH } from './syntax.js';

/** Each token takes a frame of the stack. */
const LONGEST_SENTENCE = 1000;
const MOVES_FOR_TOKEN = 20;

export class Walk {
  private end = 0;
  private budget = 0;
  private lasts: number[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly plan: Plan,
  ) {}

  /** The first and last position of each hit from these starts, or nothing if that is too much work. */
  hits({ from, to }: Range, starts: readonly number[], strategy: MatchStrategy): [number, number][] | undefined {
    if (to - from > LONGEST_SENTENCE) return undefined;
    const { plan } = this;
    const hits: [number, number][] = [];
    const bound = new Array<number>(plan.labelCount).fill(UNBOUND);
    this.end = to;
    for (const first of starts) {
      const budget = MOVES_FOR_TOKEN * (to - from);
      this.budget = budget;
      bound[MATCH] = first;
      this.take(first, plan.start, bound);
      if (first === from) this.take(first, plan.opening, bound);
      this.machine.deadline.spend(20 * (budget - this.budget));
      const found = this.lasts;
      if (found.length > 0) this.lasts = [];
      if (this.budget < 0) return undefined;
      if (found.length === 0) continue;
      const lasts = found.length === 1 ? found : [...new Set(found)].sort((a, b) => a - b);
      const longest = lasts[lasts.length - 1];
      if (strategy === 'all') for (const last of lasts) hits.push([first, last]);
      else if (strategy === 'shortest') hits.push([first, lasts[0]]);
      else if (longest > (hits.at(-1)?.[1] ?? -1)) hits.push([first, longest]);
    }
    return hits;
  }

  private take(here: number, moves: readonly Move[], before: readonly number[]): void {
    const { index, region, contexts } = this.machine;
    if (moves.length === 0 || (region && !region.has(here))) return;
    const alphabet = this.machine.alphabet();
    const passed = alphabet.labels[alphabet.classOf(index.tokens.at(here), contexts.plain, here)];
    const isLast = here + 1 === this.end;
    for (const { label, step, due, to } of moves) {
      if (--this.budget < 0) return;
      if (!passed.has(label) || !allHold(step.checks, before, here)) continue;
      const bound = withLabels(before, step.labels, here);
      if (!allHold(due, bound, here)) continue;
      const stop = this.plan.at(to);
      if ((isLast ? stop.acceptsAtEnd : stop.accepts) && allHold(stop.open, bound, here)) this.lasts.push(here);
      if (!isLast) this.take(here + 1, stop.moves, bound);
    }
  }
}
