import type { Lexicon } from '../../morphology/lexicon.js';
import { CONTEXT_FEATURES, Context } from './context.js';
import { MARGIN, type Sentence } from './sentence.js';
import { SCALE } from './weights.js';
import type { Word } from './word.js';

/** A tag that leads by these log odds in one pass is not looked at again. */
const CERTAIN = 6 * SCALE;

/** Chooses tags greedily from left to right, once for each table of weights. */
export class Decoder {
  private readonly context: Context;
  /** How far the last choice was ahead of the next best. */
  private lead = 0;

  constructor(
    lexicon: Lexicon,
    private readonly passes: readonly Int8Array[],
  ) {
    this.context = new Context(lexicon);
  }

  /** A tag number for each of the sentence's words. */
  decode(sentence: Sentence): number[] {
    const { context, passes } = this;
    const { words } = sentence;
    const tags = words.map((word) => word.tags[0]);
    const open = words.map((word) => word.tags.length > 1);
    for (let pass = 0; pass < passes.length && open.includes(true); pass++) {
      context.start(sentence, tags);
      for (let at = MARGIN; at < words.length - MARGIN; at++) {
        if (open[at]) {
          context.describe(at);
          tags[at] = this.choose(words[at], pass);
          open[at] = this.lead < CERTAIN;
        }
        context.advance(at);
      }
    }
    return tags;
  }

  private choose({ tags, scores }: Word, pass: number): number {
    const table = this.passes[pass];
    const { features } = this.context;
    let chosen = 0;
    let best = -1e9;
    let second = -1e9;
    for (let rank = 0; rank < tags.length; rank++) {
      const tag = tags[rank];
      let score = scores[pass * tags.length + rank];
      for (let at = 0; at < CONTEXT_FEATURES; at++) score += table[features[at] + tag];
      if (score > best) {
        second = best;
        best = score;
        chosen = tag;
      } else if (score > second) second = score;
    }
    this.lead = best - second;
    return chosen;
  }
}
