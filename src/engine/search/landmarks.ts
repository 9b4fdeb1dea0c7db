/** What every match of a query must contain, read off its automaton. */
import { AT_END, AT_START, type Automaton, type Edge, FINAL, START } from '../query/automaton.js';
import { MOST_OFFSET } from './bits.js';

/** Every match has a token that passes one of these tests, between `nearest` and `farthest` tokens after its first. */
export interface Landmark {
  readonly labels: readonly number[];
  readonly nearest: number;
  readonly farthest: number;
}

export interface Outline {
  /** One for each of the first tokens of the shortest match. */
  readonly leading: readonly Landmark[];
  readonly opensSentence: boolean;
  /** The query asks for no more than the above: all that has them, within a sentence, is a match. */
  readonly complete: boolean;
}

const labelsOf = (steps: readonly Edge[]): number[] => [...new Set(steps.map(({ label }) => label))];
const targetsOf = (steps: readonly Edge[]): number[] => steps.map(({ to }) => to);

export function outlineOf(automaton: Automaton<unknown>): Outline {
  const leading: Landmark[] = [];
  let steps = automaton.stepsFrom(automaton.closure([START], AT_START));
  const opensSentence = automaton.stepsFrom(automaton.closure([START])).length === 0;
  for (let offset = 0, chain = true; offset <= MOST_OFFSET; offset++) {
    leading.push({ labels: labelsOf(steps), nearest: offset, farthest: offset });
    chain &&= steps.length === 1;
    const nodes = automaton.closure(targetsOf(steps));
    steps = automaton.stepsFrom(nodes);
    if (steps.length === 0 || automaton.closure(nodes, AT_END).has(FINAL)) {
      return { leading, opensSentence, complete: chain && steps.length === 0 && nodes.has(FINAL) };
    }
  }
  return { leading, opensSentence, complete: false };
}

/** The nodes that can be reached without any of the `barred` tests. */
function reachedWithout(automaton: Automaton<unknown>, barred: (label: number) => boolean): Set<number> {
  const reached = new Set([START]);
  for (const node of reached) {
    for (const { to, label } of automaton.edges[node]) if (label < 0 || !barred(label)) reached.add(to);
  }
  return reached;
}

/** The rarest tests that no match gets round, given how many tokens pass each. */
export function bottleneckOf(automaton: Automaton<unknown>, counts: readonly number[]): Landmark {
  const limits = [...new Set(counts)].sort((a, b) => a - b);
  let low = 0;
  for (let high = limits.length - 1; low < high; ) {
    const middle = (low + high) >>> 1;
    if (reachedWithout(automaton, (label) => counts[label] <= limits[middle]).has(FINAL)) low = middle + 1;
    else high = middle;
  }
  const isRare = (label: number): boolean => counts[label] <= limits[low];
  const labels = labelsOf(automaton.stepsFrom(reachedWithout(automaton, isRare))).filter(isRare);
  let [nearest, farthest] = [MOST_OFFSET, 0];
  let steps = automaton.stepsFrom(automaton.closure([START], AT_START));
  for (let offset = 0; offset <= MOST_OFFSET && steps.length > 0; offset++) {
    if (steps.some(({ label }) => isRare(label))) [nearest, farthest] = [Math.min(nearest, offset), offset];
    steps = automaton.stepsFrom(automaton.closure(targetsOf(steps.filter(({ label }) => !isRare(label)))));
  }
  return { labels, nearest, farthest: steps.length > 0 ? Infinity : Math.max(nearest, farthest) };
}
