import { withRoom } from '../../../base/with-room.js';
import { Context } from './context.js';
import { MARGIN, type Sentence } from './sentence.js';
import { SCALE } from './weights.js';
import { CANDIDATE_SIZE, COUNT, FIRST } from './word.js';

/** A tag that leads by these log odds in the first pass is not looked at again. */
const CERTAIN = 3.5 * SCALE;

/** Chooses tags greedily from left to right, once for each table of weights. */
export class Decoder {
  private readonly context: Context;
  /** For each word, 1 while its tag is in doubt. */
  private open = new Int32Array(1024);

  constructor(
    private readonly sentence: Sentence,
    private readonly passes: readonly Int8Array[],
  ) {
    this.context = new Context(sentence);
  }

  /** Replaces the guesses in the sentence's `tags`. */
  decode(): void {
    const { context, sentence } = this;
    const { words, end } = sentence;
    const { records } = sentence.vocabulary;
    this.open = withRoom(this.open, end);
    const { open } = this;
    for (let at = MARGIN; at < end; at++) open[at] = records[words[at] + COUNT] > 1 ? 1 : 0;
    for (let pass = 0; pass < this.passes.length; pass++) {
      let last = end - 1;
      while (last >= MARGIN && open[last] === 0) last--;
      if (last < MARGIN) return;
      context.start(pass);
      for (let at = MARGIN; at <= last; at++) {
        if (open[at] === 1 && this.choose(at, pass, context.describe(at)) >= CERTAIN) open[at] = 0;
        context.advance(at);
      }
    }
  }

  /** Gives how far the choice is ahead of the next best. */
  private choose(at: number, pass: number, featureCount: number): number {
    const { words, tags, vocabulary } = this.sentence;
    const { records, candidates } = vocabulary;
    const { features } = this.context;
    const table = this.passes[pass];
    const first = records[words[at] + FIRST] * CANDIDATE_SIZE;
    const end = first + records[words[at] + COUNT] * CANDIDATE_SIZE;
    let best = -1e9;
    let second = -1e9;
    for (let candidate = first; candidate < end; candidate += CANDIDATE_SIZE) {
      const tag = candidates[candidate];
      let score = candidates[candidate + 1 + pass];
      for (let feature = 0; feature < featureCount; feature++) score += table[features[feature] + tag];
      if (score > best) {
        second = best;
        best = score;
        tags[at] = tag;
      } else if (score > second) second = score;
    }
    return best - second;
  }
}
