/** Runs the automaton from one token, and remembers which tokens the labels have. */
import { UsageError } from '../../base/errors.js';
import type { Branches } from '../../base/text/document.js';
import { LIMITS } from '../query/limits.js';
import type { Machine } from '../search/machine.js';
import type { SentencePaths } from '../search/paths.js';
import { allHold, UNBOUND, withLabels } from './checks.js';
import type { Move, Plan } from './plan.js';
import { MATCH } from './syntax.js';

/** The position of each label's token, as far as it is still asked about. Equal ones are one object. */
interface Labelling {
  readonly id: number;
  readonly bound: readonly number[];
  readonly bits: number;
}

/** A way to have taken a token. Of those that go on alike, the cheapest stands for all. */
export interface Thread {
  readonly token: number;
  readonly node: number;
  readonly labelling: Labelling;
  labels: number;
  cost: number;
  opens: boolean;
  previous: Thread | undefined;
  /** Where the dearer ones came from. */
  others: Thread[] | undefined;
}

export interface Ending {
  readonly last: number;
  readonly finishes: readonly { readonly thread: Thread; readonly closes: boolean; readonly cost: number }[];
}

/** Keeping to the main reading counts for more than any number of labelled tokens. */
const STRAYING = 2 ** 24;

/** Along one way through a sentence. */
export class Run {
  private readonly classOf: (token: number) => number;
  private readonly classes: number[] = [];
  private readonly labellings = new Map<string, Labelling>();
  /** For each token from the first on, the threads that have taken it. */
  private threads: Map<number, Thread>[] = [];
  private first = 0;
  private size = 0;

  constructor(
    private readonly machine: Machine,
    private readonly plan: Plan,
    private readonly paths: SentencePaths,
    private readonly branches: Branches,
  ) {
    this.classOf = machine.classesAlong(paths, branches);
  }

  /** The matches that start at `first`, ascending and at least up to `until`. With `shortest`, none leads through the end of another. */
  from(first: number, shortest: boolean, until = Infinity): Ending[] {
    const { paths, branches, plan } = this;
    if (branches.next[first].length === 0) return [];
    [this.threads, this.first, this.size] = [[], first, 0];
    this.labellings.clear();
    const bound = new Array<number>(plan.labelCount).fill(UNBOUND);
    bound[MATCH] = paths.from + first;
    const labelling = { id: 0, bound, bits: -1 };
    this.take(first, plan.start, labelling, undefined, 0, false);
    if (branches.first.includes(first)) {
      this.take(first, plan.opening, labelling, undefined, STRAYING * paths.costOf(-1, first), true);
    }
    const endings: Ending[] = [];
    for (let token = first; token - first < this.threads.length; token++) {
      const threads = this.threads[token - first];
      if (!threads) continue;
      const ending = this.endingAt(token, threads);
      if (ending) endings.push(ending);
      if ((ending && shortest) || token >= until) continue;
      for (const next of branches.next[token]) {
        if (next >= paths.length) continue;
        const cost = STRAYING * paths.costOf(token, next);
        for (const thread of threads.values()) {
          this.take(next, plan.at(thread.node).moves, thread.labelling, thread, thread.cost + cost, thread.opens);
        }
      }
    }
    return endings;
  }

  private endingAt(last: number, threads: Map<number, Thread>): Ending | undefined {
    const { paths, branches } = this;
    let finishes: Ending['finishes'][number][] | undefined;
    for (const thread of threads.values()) {
      const { accepts, acceptsAtEnd, open } = this.plan.at(thread.node);
      if (!accepts && !(acceptsAtEnd && branches.next[last].includes(paths.length))) continue;
      if (!allHold(open, thread.labelling.bound, UNBOUND)) continue;
      finishes ??= [];
      const cost = thread.cost + (accepts ? 0 : STRAYING * paths.costOf(last, paths.length));
      finishes.push({ thread, closes: !accepts, cost });
    }
    return finishes && { last, finishes };
  }

  private take(
    token: number,
    moves: readonly Move[],
    before: Labelling,
    previous: Thread | undefined,
    cost: number,
    opens: boolean,
  ): void {
    const { machine } = this;
    const here = this.paths.from + token;
    this.classes[token] ??= this.classOf(token);
    const passed = machine.alphabet().labels[this.classes[token]];
    for (const { label, step, due, kept, to } of moves) {
      machine.deadline.spend(20 + 10 * (step.checks.length + due.length));
      if (!passed.has(label) || !allHold(step.checks, before.bound, here)) continue;
      const { labels } = step;
      const bound = withLabels(before.bound, labels, here);
      if (!allHold(due, bound, here)) continue;
      const isSame = (labels & kept) === 0 && (before.bits & ~kept) === 0;
      const labelling = isSame ? before : this.labellingOf(bound, kept);
      const own = cost + Number(labels === 0);
      this.add({ token, node: to, labelling, labels, cost: own, opens, previous, others: undefined });
    }
  }

  private labellingOf(all: readonly number[], bits: number): Labelling {
    const bound = all.map((position, at) => (bits & (1 << at) ? position : UNBOUND));
    const key = bound.join();
    const labelling = this.labellings.get(key) ?? { id: this.labellings.size, bound, bits };
    this.labellings.set(key, labelling);
    return labelling;
  }

  private add(thread: Thread): void {
    const { index, automaton } = this.machine;
    const at = thread.token - this.first;
    const key = thread.labelling.id * automaton.edges.length + thread.node;
    this.threads[at] ??= new Map();
    const rival = this.threads[at].get(key);
    if (!rival) {
      this.threads[at].set(key, thread);
      if (++this.size <= LIMITS.labellings) return;
      const place = index.citationOf(index.sentenceAt(this.paths.from));
      const reason = `in ${place}, the labels can be placed in more than ${LIMITS.labellings} ways from one token`;
      throw new UsageError(`${reason}; shorten the gaps between them, as in []{0,10}`);
    }
    const dearer = thread.cost < rival.cost ? rival.previous : thread.previous;
    const others = rival.others ?? [];
    if (dearer) others.push(dearer);
    Object.assign(rival, thread.cost < rival.cost ? thread : undefined, { others });
  }
}
