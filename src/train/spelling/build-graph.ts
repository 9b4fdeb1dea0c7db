/** Writes words with costs as the automaton of language/spelling/word-graph.ts. */
import { letterAt } from '../../language/spelling/letters.js';
import {
  COST_SHIFT,
  EDGE_COST_STEPS,
  HIGHEST_EDGE_COST,
  LAST_EDGE,
  MOST_EDGES,
  TARGET_SHIFT,
} from '../../language/spelling/word-graph.js';

const edgeOf = (letter: number, last: boolean, steps: number, target: number): number =>
  letter | (last ? LAST_EDGE : 0) | (steps << COST_SHIFT) | (target << TARGET_SHIFT);

/** For each word, its cost under each kind of word that it can be. */
export type WordCosts = Map<string, Map<number, number>>;

/** An edge with the cost, in steps, of the cheapest word that it leads to. */
type Branch = [letter: number, cheapest: number, node: number];

class GraphWriter {
  readonly edges: number[] = [0, 0];
  private readonly nodes = new Map<string, number>();

  root(costs: WordCosts): number {
    const words = [...costs.keys()].sort();
    const [, cheapest, node] = this.branch(words, costs, 0, words.length, 0);
    return edgeOf(0, true, Math.min(cheapest, HIGHEST_EDGE_COST), node);
  }

  /** The words from `start` up to `end` share their first `depth` letters. Equal nodes are written once. */
  private branch(words: readonly string[], costs: WordCosts, start: number, end: number, depth: number): Branch {
    const branches: Branch[] = [];
    let at = start;
    if (words[at].length === depth) {
      for (const [kind, cost] of costs.get(words[at++]) ?? [])
        branches.push([kind, Math.round(cost * EDGE_COST_STEPS), 0]);
      branches.sort((a, b) => a[0] - b[0]);
    }
    while (at < end) {
      const first = at;
      while (at < end && words[at][depth] === words[first][depth]) at++;
      branches.push(this.branch(words, costs, first, at, depth + 1));
    }
    const cheapest = Math.min(...branches.map(([, cost]) => cost));
    const edges = branches.map(([letter, cost, node], rank) =>
      edgeOf(letter, rank === branches.length - 1, Math.min(cost - cheapest, HIGHEST_EDGE_COST), node),
    );
    const key = edges.join();
    if (!this.nodes.has(key)) this.nodes.set(key, this.edges.push(...edges) - edges.length);
    return [depth === 0 ? 0 : letterAt(words[start], depth - 1), cheapest, this.nodes.get(key) as number];
  }
}

export function buildGraph(words: WordCosts, firstParts: WordCosts): Int32Array {
  const writer = new GraphWriter();
  const roots = [writer.root(words), writer.root(firstParts)];
  if (writer.edges.length > MOST_EDGES) throw new Error(`the graph of words has more than ${MOST_EDGES} edges`);
  const edges = Int32Array.from(writer.edges);
  edges.set(roots);
  return edges;
}
