/** When each constraint can be decided and each label forgotten. The sooner, the fewer ways there are to follow. */
import { AT_END, AT_START, type Automaton, type Edge, FINAL, START } from '../query/automaton.js';
import type { TypeSet } from '../query/type-set.js';
import type { Check } from './checks.js';

/** A test of the automaton, which knows only the types. */
export interface Step extends TypeSet {
  /** A bit for each label that the token gets. */
  readonly labels: number;
  readonly checks: readonly Check[];
}

export interface Move extends Edge {
  readonly step: Step;
  /** The constraints whose labels cannot change after it, but could before. */
  readonly due: readonly Check[];
  /** A bit for each label that is asked about later. */
  readonly kept: number;
}

/** What can be done at a node. */
export interface Stop {
  readonly moves: readonly Move[];
  readonly accepts: boolean;
  readonly acceptsAtEnd: boolean;
  /** The constraints that are still open. */
  readonly open: readonly Check[];
}

/** For each node, the bits of all the steps that can follow it. */
function bitsAhead(automaton: Automaton<Step>, bitsOf: (step: Step) => number): Int32Array {
  const own = automaton.tests.map(bitsOf);
  const bits = new Int32Array(automaton.edges.length);
  const sources = automaton.edges.map((): { from: number; label: number }[] => []);
  for (const [from, edges] of automaton.edges.entries())
    for (const { to, label } of edges) sources[to].push({ from, label });
  const pending = new Set(sources.keys());
  for (const node of pending) {
    pending.delete(node);
    for (const { from, label } of sources[node]) {
      const more = bits[from] | bits[node] | (label < 0 ? 0 : own[label]);
      if (more !== bits[from]) pending.add(from);
      bits[from] = more;
    }
  }
  return bits;
}

const labelsIn = (checks: readonly Check[]): number => checks.reduce((bits, { labels }) => bits | labels, 0);

export class Plan {
  readonly start: readonly Move[];
  /** The further first moves before a sentence's first token. */
  readonly opening: readonly Move[];
  private readonly stops: (Stop | undefined)[];
  private readonly given: Int32Array;
  private readonly asked: Int32Array;

  constructor(
    private readonly automaton: Automaton<Step>,
    private readonly constraints: readonly Check[],
    readonly labelCount: number,
  ) {
    this.stops = automaton.edges.map(() => undefined);
    this.given = bitsAhead(automaton, ({ labels }) => labels);
    this.asked = bitsAhead(automaton, ({ checks }) => labelsIn(checks));
    const first = automaton.closure([START]);
    const anchored = [...automaton.closure([START], AT_START)].filter((node) => !first.has(node));
    this.start = this.moves(first, constraints);
    this.opening = this.moves(anchored, constraints);
  }

  private moves(nodes: Iterable<number>, open: readonly Check[]): Move[] {
    return this.automaton.stepsFrom(nodes).map((edge) => ({
      ...edge,
      step: this.automaton.tests[edge.label],
      due: open.filter(({ labels }) => (labels & this.given[edge.to]) === 0),
      kept: this.asked[edge.to] | labelsIn(this.openAt(edge.to)),
    }));
  }

  at(node: number): Stop {
    this.stops[node] ??= this.stopAt(node);
    return this.stops[node];
  }

  private stopAt(node: number): Stop {
    const [reached, open] = [this.automaton.closure([node]), this.openAt(node)];
    const acceptsAtEnd = this.automaton.closure([node], AT_END).has(FINAL);
    return { moves: this.moves(reached, open), accepts: reached.has(FINAL), acceptsAtEnd, open };
  }

  private openAt(node: number): Check[] {
    return this.constraints.filter(({ labels }) => labels & this.given[node]);
  }
}
