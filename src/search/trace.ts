/** Finds again how a match came about: its tokens, which of them are highlighted, and the reading that it needs. */
import { UsageError } from '../io/errors.js';
import { AT_END, AT_START, type Edge, FINAL, START } from '../query/automaton.js';
import type { Branches, Reading } from '../text/document.js';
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

/** A way to have taken a token. */
interface Thread {
  readonly token: number;
  readonly quiet: boolean;
  readonly cost: number;
  readonly opens: boolean;
  readonly previous: Thread | undefined;
}

/** Keeping to the main reading counts for more than any number of highlighted tokens. */
const STRAYING = 2 ** 24;

export class Tracer {
  private readonly steps = new Map<number, Edge[]>();
  private readonly openingSteps: Edge[];
  private last: { sentence: number; paths: SentencePaths } | undefined;

  constructor(private readonly machine: Machine) {
    const { automaton } = machine;
    this.openingSteps = automaton.stepsFrom(automaton.closure([START], AT_START));
  }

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
    const { automaton } = this.machine;
    const last = match.last - paths.from;
    let best: { thread: Thread; cost: number; closes: boolean } | undefined;
    for (const [node, thread] of this.threadsAt(paths, branches, match.first - paths.from, last)) {
      const closes = !automaton.closure([node]).has(FINAL);
      if (closes && !(branches.next[last].includes(paths.length) && automaton.closure([node], AT_END).has(FINAL)))
        continue;
      const cost = thread.cost + (closes ? STRAYING * paths.costOf(last, paths.length) : 0);
      if (!best || cost < best.cost) best = { thread, cost, closes };
    }
    if (!best) return undefined;
    const tokens: Thread[] = [];
    for (let thread: Thread | undefined = best.thread; thread; thread = thread.previous) tokens.push(thread);
    const deleted = tokens.some(({ token }) => paths.readingOf(token) === 'deleted');
    const reading = branches === paths.main ? 'main' : deleted ? 'deleted' : 'variant';
    return { paths, branches, tokens: tokens.reverse(), opens: best.thread.opens, closes: best.closes, reading };
  }

  /** The cheapest way to each node of the automaton after the token `last`. */
  private threadsAt(paths: SentencePaths, branches: Branches, first: number, last: number): Map<number, Thread> {
    const { labels } = this.machine.alphabet();
    const classOf = this.machine.classesAlong(branches, paths.from);
    const threads = Array.from({ length: last - first + 1 }, () => new Map<number, Thread>());
    const take = (token: number, steps: readonly Edge[], base: number, opens: boolean, previous?: Thread): void => {
      const passed = labels[classOf(token)];
      for (const { to, label, quiet } of steps) {
        const cost = base + Number(quiet);
        if (passed.has(label) && cost < (threads[token - first].get(to)?.cost ?? Infinity)) {
          threads[token - first].set(to, { token, quiet, cost, opens, previous });
        }
      }
    };
    if (branches.next[first].length === 0) return new Map();
    take(first, this.stepsAfter(START), 0, false);
    if (branches.first.includes(first)) take(first, this.openingSteps, STRAYING * paths.costOf(-1, first), true);
    for (let token = first; token < last; token++) {
      for (const [node, thread] of threads[token - first]) {
        for (const next of branches.next[token]) {
          const cost = thread.cost + STRAYING * paths.costOf(token, next);
          if (next <= last) take(next, this.stepsAfter(node), cost, thread.opens, thread);
        }
      }
    }
    return threads[last - first];
  }

  private stepsAfter(node: number): Edge[] {
    const { automaton } = this.machine;
    const steps = this.steps.get(node) ?? automaton.stepsFrom(automaton.closure([node]));
    this.steps.set(node, steps);
    return steps;
  }
}
