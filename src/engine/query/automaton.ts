/** A nondeterministic automaton over tokens, in the manner of Thompson. */
import { LIMITS } from './limits.js';
import type { Pattern } from './syntax.js';

/** Labels of edges that take no token: always open, only before a sentence's first token, only after its last. */
export const [FREE, AT_START, AT_END] = [-1, -2, -3];
export const [START, FINAL] = [0, 1];

export interface Edge {
  readonly to: number;
  /** An index into the automaton's tests, or one of the three above. */
  readonly label: number;
  readonly quiet: boolean;
}

export class Automaton<Test> {
  /** For each node, the edges that take no token. */
  readonly free: readonly (readonly Edge[])[];

  constructor(
    /** For each node, the edges that leave it. */
    readonly edges: readonly (readonly Edge[])[],
    readonly tests: readonly Test[],
  ) {
    this.free = edges.map((leaving) => leaving.filter(({ label }) => label < 0));
  }

  /** The nodes that are reached from `nodes` without a token, with these anchors open. */
  closure(nodes: Iterable<number>, ...anchors: number[]): Set<number> {
    const reached = new Set(nodes);
    for (const node of reached) {
      for (const { to, label } of this.free[node]) if (label === FREE || anchors.includes(label)) reached.add(to);
    }
    return reached;
  }

  /** The edges that take a token. */
  stepsFrom(nodes: Iterable<number>): Edge[] {
    const steps: Edge[] = [];
    for (const node of nodes) for (const edge of this.edges[node]) if (edge.label >= 0) steps.push(edge);
    return steps;
  }

  /** Accepts the same sequences, read from the end. */
  reversed(): Automaton<Test> {
    const swapped = (value: number, a: number, b: number): number => (value === a ? b : value === b ? a : value);
    const edges = this.edges.map((): Edge[] => []);
    for (const [from, leaving] of this.edges.entries()) {
      for (const { to, label, quiet } of leaving) {
        const edge = { to: swapped(from, START, FINAL), label: swapped(label, AT_START, AT_END), quiet };
        edges[swapped(to, START, FINAL)].push(edge);
      }
    }
    return new Automaton(edges, this.tests);
  }
}

/** No edge is added into a part's `from` or out of its `to`, so parts can share these nodes. */
class Builder<Test> {
  readonly edges: Edge[][] = [[], []];
  readonly labels = new Map<Test, number>();
  private size = 0;

  constructor(private readonly tooLarge: () => never) {}

  add(pattern: Pattern<Test>, from: number, to: number, quiet: boolean): void {
    this.grow();
    switch (pattern.kind) {
      case 'token':
        if (!this.labels.has(pattern.test)) this.labels.set(pattern.test, this.labels.size);
        this.link(from, to, this.labels.get(pattern.test), quiet);
        break;
      case 'anchor':
        this.link(from, to, pattern.at === 'start' ? AT_START : AT_END);
        break;
      case 'quiet':
        this.add(pattern.part, from, to, true);
        break;
      case 'choice':
        for (const part of pattern.parts) this.add(part, from, to, quiet);
        break;
      case 'sequence': {
        const beforeLast = pattern.parts.slice(0, -1).reduce((node, part) => this.after(node, part, quiet), from);
        const last = pattern.parts.at(-1);
        if (last) this.add(last, beforeLast, to, quiet);
        else this.link(from, to);
        break;
      }
      case 'repeat':
        this.addRepeat(pattern, from, to, quiet);
        break;
      case 'graph': {
        const entries = pattern.nodes.map(() => this.node());
        const exits = pattern.nodes.map((node, at) => this.after(entries[at], node, quiet));
        this.link(from, entries[pattern.start]);
        this.link(exits[pattern.final], to);
        for (const [source, target] of pattern.links) {
          this.grow();
          this.link(exits[source], entries[target]);
        }
      }
    }
  }

  private addRepeat(
    { part, min, max }: Pattern<Test> & { kind: 'repeat' },
    from: number,
    to: number,
    quiet: boolean,
  ): void {
    let node = from;
    for (let turn = 0; turn < (max === Infinity ? min - 1 : max); turn++) {
      if (turn >= min) this.link(node, to);
      node = this.after(node, part, quiet);
    }
    if (max === Infinity) {
      if (min === 0) this.link(node, to);
      const entry = this.node();
      this.link(node, entry);
      node = this.after(entry, part, quiet);
      this.link(node, entry);
    }
    this.link(node, to);
  }

  private after(from: number, pattern: Pattern<Test>, quiet: boolean): number {
    const to = this.node();
    this.add(pattern, from, to, quiet);
    return to;
  }

  private node(): number {
    return this.edges.push([]) - 1;
  }

  private link(from: number, to: number, label = FREE, quiet = false): void {
    this.edges[from].push({ to, label, quiet });
  }

  private grow(): void {
    if (++this.size > LIMITS.size) this.tooLarge();
  }
}

export function buildAutomaton<Test>(pattern: Pattern<Test>, tooLarge: () => never): Automaton<Test> {
  const builder = new Builder<Test>(tooLarge);
  builder.add(pattern, START, FINAL, false);
  return new Automaton(builder.edges, [...builder.labels.keys()]);
}
