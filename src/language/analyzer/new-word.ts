import type { Heap } from './heap.js';

/** The fields of `NewWord` in assembly/new-words.ts. */
const [ALLOWED, FEATURES, PARSED_TAGS, VERB, PARTICLE, USUAL_TAGS, IS_LISTED, FLAGS, AGE, HASHES] = Array(10).keys();

/** What can be told of a word without its neighbours: see tag/builtin/word-features.ts. It holds until the next question. */
export class NewWord {
  constructor(
    private readonly heap: Heap,
    private readonly address: number,
  ) {}

  /** Each gives how many it has copied. */
  copyAllowed(target: Int32Array, start: number): number {
    return this.heap.copyItems(this.field(ALLOWED), target, start);
  }

  copyFeatures(target: Int32Array, start: number): number {
    return this.heap.copyItems(this.field(FEATURES), target, start);
  }

  /** Its key, ending, shape, signature, profile, verb and agreement. */
  copyHashes(target: Int32Array, start: number): number {
    return this.heap.copyItems(this.field(HASHES), target, start);
  }

  /** Those of the parses that fit its case. */
  get parsedTags(): number[] {
    return this.heap.items(this.field(PARSED_TAGS));
  }

  get verb(): string {
    return this.heap.text(this.field(VERB));
  }

  /** Its spelling if it may be a verb's particle, or nothing. */
  get particle(): string {
    return this.heap.text(this.field(PARTICLE));
  }

  get usualTags(): string {
    return this.heap.text(this.field(USUAL_TAGS));
  }

  /** The lexicon has it in this case, and in a spelling that is not far off. */
  get isListed(): boolean {
    return this.field(IS_LISTED) === 1;
  }

  get flags(): number {
    return this.field(FLAGS);
  }

  get age(): number {
    return this.field(AGE);
  }

  private field(number: number): number {
    return this.heap.field(this.address, number);
  }
}
