/** Which witnesses have the tokens and the steps of one sentence. A set of them is a mask, with a bit for each. */
import type { Branches, Witnesses } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK, READINGS } from '../index/encoding.js';
import { type IndexedValue, witnessId } from '../index/fields.js';

export type Mask = bigint;
export const [NOBODY, EVERYBODY] = [0n, -1n];

export const firstOf = (mask: Mask): Mask => mask & -mask;

/** Gives witnesses their bits as they are met. */
export class WitnessBits {
  private static readonly ofIndex = new WeakMap<CorpusIndex, WitnessBits>();
  private readonly bits = new Map<string, Mask>();
  private readonly masks = new WeakMap<object, Mask>();

  static of(index: CorpusIndex): WitnessBits {
    const known = WitnessBits.ofIndex.get(index) ?? new WitnessBits();
    WitnessBits.ofIndex.set(index, known);
    return known;
  }

  bitOf(witness: string | IndexedValue): Mask {
    const id = typeof witness === 'string' ? witness : witnessId(witness);
    if (!this.bits.has(id)) this.bits.set(id, 1n << BigInt(this.bits.size));
    return this.bits.get(id) as Mask;
  }

  maskOf(witnesses: readonly (string | IndexedValue)[]): Mask {
    const mask = this.masks.get(witnesses) ?? witnesses.reduce<Mask>((all, one) => all | this.bitOf(one), NOBODY);
    this.masks.set(witnesses, mask);
    return mask;
  }
}

/** Those of some witnesses that the text around a token has. */
export function maskAt(index: CorpusIndex, position: number, witnesses: readonly IndexedValue[]): Mask {
  return WitnessBits.of(index).maskOf(index.fields.witnessesAt(position, witnesses));
}

export class Testimony {
  /** The witnesses of the text that the sentence stands in. */
  readonly all: Mask;
  /** For each token; absent where all have it. */
  private readonly masks: (Mask | undefined)[] = [];
  /** For a token with several steps, and at 0 for the start: the witnesses that read on elsewhere before each target. */
  private readonly passed: (Mask[] | undefined)[] = [];

  /** Absent for a sentence in which all witnesses agree. */
  static of(index: CorpusIndex, from: number, branches: Branches): Testimony | undefined {
    const { witnesses } = index;
    const to = from + branches.next.length;
    const agree = witnesses.at(from) === undefined && witnesses.endOf(witnesses.runAt(from)) >= to;
    if (agree) return undefined;
    const runs = Array.from(witnesses.within({ from, to }), (run) => ({ ...run, own: witnesses.value(run.id) }));
    return runs.some(({ own }) => own) ? new Testimony(index, from, branches, runs) : undefined;
  }

  private constructor(
    private readonly index: CorpusIndex,
    private readonly from: number,
    private readonly branches: Branches,
    runs: readonly { from: number; to: number; own: Witnesses | undefined }[],
  ) {
    const bits = WitnessBits.of(index);
    const listed = index.fields.at(from).get('witness');
    let all = listed ? bits.maskOf(listed) : EVERYBODY;
    for (const { from: start, to, own } of runs) {
      if (!own) continue;
      const named = bits.maskOf(own.ids);
      all |= named;
      for (let at = start; at < to; at++) this.masks[at - from] = own.inverted ? ~named : named;
    }
    this.all = all;
  }

  ofToken(token: number): Mask {
    return (this.masks[token] ?? EVERYBODY) & this.all;
  }

  /** `source` is -1 for the start. A step that passes over a reading is not that of this reading's witnesses. */
  ofStep(source: number, target: number): Mask {
    const both = this.ofToken(source) & this.ofToken(target);
    const targets = source < 0 ? this.branches.first : this.branches.next[source];
    if (targets.length === 1) return both;
    this.passed[source + 1] ??= this.passedFrom(targets);
    return both & ~(this.passed[source + 1]?.[target - targets[0]] ?? NOBODY);
  }

  /** Those that have these tokens in a row. */
  ofPath(tokens: readonly number[]): Mask {
    let mask = this.ofToken(tokens[0]);
    for (let at = 1; at < tokens.length; at++) mask &= this.ofStep(tokens[at - 1], tokens[at]);
    return mask;
  }

  /** For each token from the first target on, the witnesses of the targets that lead to it. */
  private passedFrom(targets: readonly number[]): Mask[] {
    const [first, last] = [targets[0], targets[targets.length - 1]];
    const passed = new Array<Mask>(last - first + 1).fill(NOBODY);
    for (let at = first, target = 0; at < last; at++) {
      let mask = passed[at - first];
      if (at === targets[target]) {
        target++;
        const reading = READINGS[this.index.flags.at(this.from + at) & READING_MASK];
        if (reading === 'main' || reading === 'variant') mask |= this.masks[at] ?? NOBODY;
      }
      if (mask !== NOBODY) for (const step of this.branches.next[at]) if (step <= last) passed[step - first] |= mask;
    }
    return passed;
  }
}
