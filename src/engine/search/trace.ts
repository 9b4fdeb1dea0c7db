/** Finds again how a match came about: its tokens, which of them are highlighted, and the reading that it needs. */
import { UsageError } from '../../base/errors.js';
import type { Branches, Reading } from '../../base/text/document.js';
import { AT_END, AT_START, FINAL, FREE, START } from '../query/automaton.js';
import type { Machine } from './machine.js';
import { SentencePaths } from './paths.js';
import type { Match } from './types.js';

export interface Trace {
  readonly paths: SentencePaths;
  /** The paths among which the match was found. */
  readonly branches: Branches;
  /** Counted from the start of the sentence. */
  readonly tokens: readonly { readonly token: number; readonly quiet: boolean }[];
  /** The match holds only on a path that starts, or ends, with it. */
  readonly opens: boolean;
  readonly closes: boolean;
  readonly reading: Reading;
}

/** A way to have taken a token. Each begins with a thread that has taken none. */
interface Thread {
  readonly token: number;
  readonly quiet: boolean;
  readonly cost: number;
  readonly opens: boolean;
  readonly previous: Thread | undefined;
}

/** Keeping to the main reading counts for more than any number of highlighted tokens. */
const STRAYING = 2 ** 24;

/** The cheapest thread at each node of the automaton. */
type Threads = Map<number, Thread>;

export class Tracer {
  private last: { sentence: number; paths: SentencePaths } | undefined;

  constructor(private readonly machine: Machine) {}

  trace(match: Match): Trace {
    const { sentence } = match;
    if (this.last?.sentence !== sentence)
      this.last = { sentence, paths: new SentencePaths(this.machine.index, sentence) };
    const { paths } = this.last;
    const trace = this.along(paths, paths.main, match) ?? this.along(paths, paths.all, match);
    if (!trace) throw new UsageError('this is not a match of this query in this index');
    return trace;
  }

  private along(paths: SentencePaths, branches: Branches, match: Match): Trace | undefined {
    const [first, last] = [match.first - paths.from, match.last - paths.from];
    if (branches.next[first].length === 0) return undefined;
    const threads = this.threadsAfter(paths, branches, first, last);
    const free = this.closed(threads, FREE).get(FINAL);
    const ending = branches.next[last].includes(paths.length) ? this.closed(threads, AT_END).get(FINAL) : undefined;
    const endingCost = (ending?.cost ?? Infinity) + STRAYING * paths.costOf(last, paths.length);
    const closes = endingCost < (free?.cost ?? Infinity);
    const best = closes ? ending : free;
    if (!best) return undefined;
    const tokens: Thread[] = [];
    for (let thread = best; thread.previous; thread = thread.previous) tokens.push(thread);
    const deleted = tokens.some(({ token }) => paths.readingOf(token) === 'deleted');
    const reading = branches === paths.main ? 'main' : deleted ? 'deleted' : 'variant';
    return { paths, branches, tokens: tokens.reverse(), opens: best.opens, closes, reading };
  }

  private threadsAfter(paths: SentencePaths, branches: Branches, first: number, last: number): Threads {
    const { automaton, deadline } = this.machine;
    const { labels } = this.machine.alphabet();
    const classOf = this.machine.classesAlong(branches, paths.from);
    const after = Array.from({ length: last - first + 1 }, (): Threads => new Map());
    const take = (token: number, threads: Threads, straying: number): void => {
      const passed = labels[classOf(token)];
      for (const [node, previous] of threads) {
        deadline.spend(20 + automaton.edges[node].length);
        for (const { to, label, quiet } of automaton.edges[node]) {
          const cost = previous.cost + STRAYING * straying + Number(quiet);
          if (passed.has(label) && cost < (after[token - first].get(to)?.cost ?? Infinity)) {
            after[token - first].set(to, { token, quiet, cost, opens: previous.opens, previous });
          }
        }
      }
    };
    const origin = (opens: boolean): Threads =>
      new Map([[START, { token: -1, quiet: true, cost: 0, opens, previous: undefined }]]);
    take(first, this.closed(origin(false), FREE), 0);
    if (branches.first.includes(first)) take(first, this.closed(origin(true), AT_START), paths.costOf(-1, first));
    for (let token = first; token < last; token++) {
      if (after[token - first].size === 0) continue;
      const threads = this.closed(after[token - first], FREE);
      for (const next of branches.next[token]) if (next <= last) take(next, threads, paths.costOf(token, next));
      after[token - first].clear();
    }
    return after[last - first];
  }

  /** Lets the threads, cheapest first, go on along the free edges and those of one anchor. */
  private closed(threads: Threads, anchor: number): Threads {
    const { free } = this.machine.automaton;
    const closed: Threads = new Map();
    for (const [start, thread] of [...threads].sort(([, a], [, b]) => a.cost - b.cost)) {
      for (const pending = [start]; pending.length > 0; ) {
        const node = pending.pop() as number;
        if (closed.has(node)) continue;
        closed.set(node, thread);
        for (const { to, label } of free[node]) if (label === FREE || label === anchor) pending.push(to);
      }
    }
    return closed;
  }
}
