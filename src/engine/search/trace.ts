/** Finds again how a match came about: its tokens and which of them are highlighted. */
import { UsageError } from '../../base/errors.js';
import type { Branches } from '../../base/text/document.js';
import { AT_END, AT_START, FINAL, FREE, START } from '../query/automaton.js';
import type { Machine } from './machine.js';
import { SentencePaths } from './paths.js';
import type { Match } from './types.js';
import { mainWay, type ReadingRules, waysOf } from './ways.js';

export interface Trace {
  readonly paths: SentencePaths;
  /** Counted from the start of the sentence. */
  readonly tokens: readonly { readonly token: number; readonly quiet: boolean }[];
  /** The match holds only on a path that starts, or ends, with it. */
  readonly opens: boolean;
  readonly closes: boolean;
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

interface TracedSentence {
  readonly sentence: number;
  readonly paths: SentencePaths;
  main?: Branches;
}

export class Tracer {
  private last: TracedSentence | undefined;
  private hidesTokens: boolean | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly rules: ReadingRules,
  ) {}

  /** The same as `trace` for a match that the search itself found, which need not be checked. */
  traceFound(match: Match): Trace {
    const { paths } = this.sentenceOf(match);
    this.hidesTokens ??= this.machine.automaton.edges.some((edges) => edges.some(({ quiet }) => quiet));
    if (!paths.isPlain || this.hidesTokens) return this.trace(match);
    const tokens: { token: number; quiet: boolean }[] = [];
    for (let at = match.first; at <= match.last; at++) tokens.push({ token: at - paths.from, quiet: false });
    return { paths, tokens, opens: false, closes: false };
  }

  trace(match: Match): Trace {
    const own = this.sentenceOf(match);
    const { paths } = own;
    own.main ??= mainWay(paths);
    const onMain = paths.testimony && this.rules.witnesses ? undefined : this.along(paths, own.main, match);
    if (onMain) return onMain;
    const place = { from: match.first - paths.from, to: match.last + 1 - paths.from };
    const traces = waysOf(paths, this.rules, () => [place]).flatMap((way) => this.along(paths, way, match) ?? []);
    if (traces.length === 0) throw new UsageError('this is not a match of this query in this index');
    return traces.reduce((best, trace) => (trace.cost < best.cost ? trace : best));
  }

  private sentenceOf({ sentence }: Match): TracedSentence {
    if (this.last?.sentence !== sentence)
      this.last = { sentence, paths: new SentencePaths(this.machine.index, sentence) };
    return this.last;
  }

  private along(paths: SentencePaths, branches: Branches, match: Match): (Trace & { cost: number }) | undefined {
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
    return { paths, tokens: tokens.reverse(), opens: best.opens, closes, cost: closes ? endingCost : best.cost };
  }

  private threadsAfter(paths: SentencePaths, branches: Branches, first: number, last: number): Threads {
    const { automaton, deadline } = this.machine;
    const { labels } = this.machine.alphabet();
    const classOf = this.machine.classesAlong(paths, branches);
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
