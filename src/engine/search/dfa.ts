/** The deterministic form of an automaton, built only as far as the text leads, and forgotten if it grows large. */
import { addTo } from '../../base/add-to.js';
import { AT_START, type Automaton, FINAL, START } from '../query/automaton.js';
import type { Deadline } from '../query/deadline.js';
import type { Alphabet } from './alphabet.js';

/** The most nodes in all the states that are kept. */
const KEPT_NODES = 1_000_000;

export interface State {
  readonly id: number;
  /** Ascending. */
  readonly nodes: Int32Array;
  readonly accepts: boolean;
  /** After the last token of a sentence. */
  readonly acceptsAtEnd: boolean;
  /** No further token can be taken. */
  readonly stuck: boolean;
  /** By class, as far as it is known. */
  next: (State | undefined)[];
  unions: Map<State, State> | undefined;
}

export class Dfa {
  readonly dead: State;
  readonly start: State;
  /** Before the first token of a sentence. */
  readonly opening: State;
  private readonly states = new Map<string, State>();
  /** The nodes from which the end of the sentence is all that is missing. */
  private readonly ending: Set<number>;
  /** For each node, where each test leads. */
  private readonly targets: (Map<number, number[]> | undefined)[];
  private size = 0;
  private made = 0;

  constructor(
    private readonly automaton: Automaton<unknown>,
    private readonly alphabet: Alphabet,
    private readonly deadline: Deadline,
  ) {
    this.targets = automaton.edges.map(() => undefined);
    this.ending = automaton.reversed().closure([START], AT_START);
    this.dead = this.stateOf(new Set());
    this.start = this.stateOf(automaton.closure([START]));
    this.opening = this.stateOf(automaton.closure([START], AT_START));
  }

  step(state: State, tokenClass: number): State {
    return state.next[tokenClass] ?? this.explore(state, tokenClass);
  }

  /** Where paths through a sentence join, so do their states: that keeps their number from multiplying. */
  union(a: State, b: State): State {
    if (a === b || b === this.dead) return a;
    if (a === this.dead) return b;
    let union = a.unions?.get(b);
    if (!union) {
      union = this.stateOf(new Set([...a.nodes, ...b.nodes]));
      a.unions ??= new Map();
      a.unions.set(b, union);
    }
    return union;
  }

  private explore(state: State, tokenClass: number): State {
    const passed = this.alphabet.labels[tokenClass];
    const reached: number[] = [];
    for (const node of state.nodes) {
      const targets = this.targetsOf(node);
      // A dictionary's phrases give a node thousands of edges, of which a token passes few.
      for (const label of targets.size < passed.size ? targets.keys() : passed) {
        if (passed.has(label)) for (const target of targets.get(label) ?? []) reached.push(target);
      }
    }
    this.deadline.spend(5 * state.nodes.length);
    const next = this.stateOf(this.automaton.closure(reached));
    while (state.next.length < tokenClass) state.next.push(undefined);
    state.next[tokenClass] = next;
    this.size += 1 + (tokenClass >> 3);
    return next;
  }

  private targetsOf(node: number): Map<number, number[]> {
    let targets = this.targets[node];
    if (targets) return targets;
    targets = new Map();
    for (const { label, to } of this.automaton.stepsFrom([node])) addTo(targets, label, to);
    this.targets[node] = targets;
    return targets;
  }

  private stateOf(members: Set<number>): State {
    if (members.size === 0 && this.dead) return this.dead;
    const nodes = Int32Array.from(members).sort();
    this.deadline.spend(100 + 20 * nodes.length);
    const key = nodes.join();
    let state = this.states.get(key);
    if (state) return state;
    if (this.size > KEPT_NODES) this.forget();
    const accepts = members.has(FINAL);
    const acceptsAtEnd = accepts || nodes.some((node) => node !== START && this.ending.has(node));
    const stuck = nodes.every((node) => this.targetsOf(node).size === 0);
    state = { id: ++this.made, nodes, accepts, acceptsAtEnd, stuck, next: [], unions: undefined };
    this.states.set(key, state);
    this.size += 20 + nodes.length;
    return state;
  }

  /** States that are still in use stay valid. */
  private forget(): void {
    for (const state of [...this.states.values(), this.start, this.opening]) {
      state.next = [];
      state.unions = undefined;
    }
    this.states.clear();
    this.size = 0;
  }
}

/** Whether a state of an automaton and one of its reverse have a node in common, other than the two ends. */
export function meet({ nodes: a }: State, { nodes: b }: State): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] === b[j] && a[i] > FINAL) return true;
    if (a[i] < b[j]) i++;
    else j++;
  }
  return false;
}
