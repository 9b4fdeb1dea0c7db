import { SCALE, TABLE_SIZE } from '../language/tag/builtin/measures.js';

/** One decision to learn from. */
export interface Example {
  readonly features: Int32Array;
  readonly tags: readonly number[];
  readonly gold: number;
  readonly weight: number;
}

export interface Schedule {
  readonly epochs: number;
  readonly rate: number;
  /** The share of features hidden at each step, so that the model does not lean on one. */
  readonly dropout: number;
}

/** Steps smaller than this are skipped, which keeps most slots at zero. */
const SMALLEST_GRADIENT = 0.003;

/** The result is the mean of the weights at this many points in the second half of training. */
const SNAPSHOTS = 8;

/** Xorshift: the same numbers on every machine. */
function randomNumbers(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

function shuffle(items: Example[], random: () => number): void {
  for (let at = items.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    [items[at], items[other]] = [items[other], items[at]];
  }
}

/** Logistic regression by AdaGrad. Each weight lies next to the sum of its squared gradients, to share a cache line. */
class Regression {
  readonly cells = new Float32Array(2 * TABLE_SIZE);
  private readonly odds = new Float64Array(64);

  step(features: Int32Array, count: number, { tags, gold, weight }: Example, rate: number): void {
    const { cells, odds } = this;
    let total = 0;
    for (let rank = 0; rank < tags.length; rank++) {
      let score = 0;
      for (let at = 0; at < count; at++) score += cells[2 * (features[at] + tags[rank])];
      odds[rank] = Math.exp(score);
      total += odds[rank];
    }
    for (let rank = 0; rank < tags.length; rank++) {
      const gradient = weight * ((tags[rank] === gold ? 1 : 0) - odds[rank] / total);
      if (Math.abs(gradient) < SMALLEST_GRADIENT) continue;
      for (let at = 0; at < count; at++) {
        const cell = 2 * (features[at] + tags[rank]);
        cells[cell + 1] += gradient * gradient;
        cells[cell] += (rate * gradient) / Math.sqrt(cells[cell + 1] + 0.5);
      }
    }
  }
}

/** How many examples have each feature, up to two. Those of one example only crowd the table. */
function commonSlots(examples: readonly Example[]): Uint8Array {
  const counts = new Uint8Array(TABLE_SIZE);
  for (const { features } of examples) for (const slot of features) counts[slot] = Math.min(counts[slot] + 1, 2);
  return counts;
}

export function learn(examples: readonly Example[], { epochs, rate, dropout }: Schedule): Int8Array {
  const regression = new Regression();
  const random = randomNumbers();
  const order = [...examples];
  const common = commonSlots(examples);
  const sums = new Float32Array(TABLE_SIZE);
  let [steps, snapshots] = [0, 0];
  const stride = Math.ceil((order.length * epochs) / (2 * SNAPSHOTS));
  const kept = new Int32Array(256);
  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffle(order, random);
    for (const example of order) {
      const { features } = example;
      let count = 0;
      for (let at = 0; at < features.length; at++)
        if (common[features[at]] > 1 && random() >= dropout) kept[count++] = features[at];
      regression.step(kept, count, example, rate);
      const remaining = order.length * epochs - ++steps;
      if (remaining % stride > 0 || remaining >= SNAPSHOTS * stride) continue;
      for (let slot = 0; slot < TABLE_SIZE; slot++) sums[slot] += regression.cells[2 * slot];
      snapshots++;
    }
  }
  const table = new Int8Array(TABLE_SIZE);
  for (let slot = 0; slot < TABLE_SIZE; slot++) {
    table[slot] = Math.max(
      -127,
      Math.min(127, Math.round((sums[slot] / Math.max(snapshots, 1)) * (1 - dropout) * SCALE)),
    );
  }
  return table;
}
