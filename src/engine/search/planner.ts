/** Decides which landmarks of a query can be looked up, and how much each is expected to rule out. */
import { bottleneckOf, type Landmark, type Outline, outlineOf } from './landmarks.js';
import type { Machine } from './machine.js';
import { type Occurrences, occurrencesOf } from './occurrences.js';

export interface Filter extends Landmark {
  readonly sources: readonly Occurrences[];
  /** The share of all positions that is expected to pass. */
  readonly share: number;
}

export interface Plan {
  /** Rarest first. */
  readonly filters: readonly Filter[];
  /** For a query that ends with `<EOS>`: its last `endingLength` tokens, with offsets from the first of these. */
  readonly ending: readonly Filter[];
  readonly endingLength: number;
}

/** The work of the automaton at a false start, in steps. */
export const COST_OF_START = 8;
const USUAL_SENTENCE = 20;
const LONGEST_ENDING = 3;

export class Planner {
  private readonly known: (Occurrences | undefined)[] = [];
  private readonly cheapestFirst: readonly number[];
  private last: Plan | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly outline: Outline,
  ) {
    const { tests } = machine.automaton;
    this.cheapestFirst = [...tests.keys()].sort((a, b) => tests[a].cost - tests[b].cost);
  }

  /** `budget` is the work that listing the types of one test may take. */
  plan(budget: number): Plan {
    const learned = this.learn(budget);
    if (learned || !this.last) this.last = this.arrange();
    return this.last;
  }

  /** The tokens of each test, if all are known by now. */
  sources(): readonly Occurrences[] | undefined {
    const sources = this.known.filter((source) => source !== undefined);
    return sources.length === this.machine.automaton.tests.length ? sources : undefined;
  }

  /** Whether the tokens of a further test can now be found. */
  private learn(budget: number): boolean {
    const { index, automaton, deadline } = this.machine;
    let learned = false;
    // Once a rare test is known, little work is left that listing another could save.
    let left = 1;
    for (const label of this.cheapestFirst) {
      const test = automaton.tests[label];
      const found = this.known[label] ?? occurrencesOf(index, test, budget * left);
      if (!found) continue;
      if (!this.known[label]) {
        learned = true;
        deadline.spend(Math.min(test.cost, budget));
      }
      this.known[label] = found;
      if (this.outline.leading.some(({ labels }) => labels.length === 1 && labels[0] === label)) {
        left = Math.min(left, (COST_OF_START * found.count) / index.tokenCount);
      }
    }
    return learned;
  }

  private arrange(): Plan {
    const { automaton } = this.machine;
    const { leading, complete } = this.outline;
    if (complete) return { filters: this.filtersFor(leading), ending: [], endingLength: 0 };
    const counts = automaton.tests.map((_, label) => this.known[label]?.count ?? Infinity);
    const rarest = bottleneckOf(automaton, counts);
    const isNew = rarest.nearest !== rarest.farthest || rarest.nearest >= leading.length;
    const backward = outlineOf(automaton.reversed());
    const last = backward.opensSentence ? backward.leading.slice(0, LONGEST_ENDING).reverse() : [];
    return {
      filters: this.filtersFor(isNew ? [...leading, rarest] : leading),
      ending: this.filtersFor(last.map(({ labels }, offset) => ({ labels, nearest: offset, farthest: offset }))),
      endingLength: last.length,
    };
  }

  private filtersFor(landmarks: readonly Landmark[]): Filter[] {
    const filters = landmarks.flatMap((landmark) => {
      const sources = landmark.labels.flatMap((label) => this.known[label] ?? []);
      const count = sources.reduce((sum, source) => sum + source.count, 0);
      const width = Math.min(landmark.farthest - landmark.nearest + 1, USUAL_SENTENCE);
      const share = Math.min(1, (width * count) / this.machine.index.tokenCount);
      return sources.length === landmark.labels.length ? [{ ...landmark, sources, share }] : [];
    });
    return filters.sort((a, b) => a.share - b.share);
  }
}
