import type { Branches, Sentence, Token, TokenRun } from '../../base/text/document.js';
import { tokensIn } from '../../base/text/token-runs.js';
import { MarkupError } from '../xml/limits.js';
import { addSpacing, lacksSpacing } from './spacing.js';

class SentenceInParts implements Sentence {
  constructor(
    readonly citation: string,
    readonly paragraph: number,
    readonly parts: readonly (Token | TokenRun)[],
    readonly branches: Branches | undefined,
  ) {}

  get tokens(): Token[] {
    return tokensIn(this.parts);
  }
}

/** A sentence whose `s`, or whose last `s` part, has not ended yet. */
export class SentenceBuilder {
  parts: (Token | TokenRun)[] = [];
  isComplete = false;
  private count = 0;
  private hasRuns = false;
  private links: Map<number, string> | undefined;

  constructor(
    /** The `n` of the `s`. */
    readonly name: string,
    private readonly paragraph: number,
    /** The value of `wf:lang`. */
    readonly language: string | undefined,
    /** The value of `wf:first`. */
    private readonly first: string | undefined,
  ) {}

  /** `next` is the value of `wf:next`. */
  add(token: Token, next: string | undefined): void {
    if (next !== undefined) this.links = (this.links ?? new Map()).set(this.count, next);
    this.parts.push(token);
    this.count++;
  }

  addRun(run: TokenRun): void {
    this.parts.push(run);
    this.count += run.to - run.from;
    this.hasRuns = true;
  }

  /** Its parts, which from now on are all tokens. */
  spelledOut(): Token[] {
    if (this.hasRuns) this.parts = tokensIn(this.parts);
    this.hasRuns = false;
    return this.parts as Token[];
  }

  finish(citation: string): Sentence {
    const { paragraph } = this;
    const branches = this.links || this.first !== undefined ? this.branches() : undefined;
    if (!branches && lacksSpacing(this.parts)) addSpacing(this.spelledOut());
    if (this.hasRuns) return new SentenceInParts(citation, paragraph, this.parts, branches);
    const tokens = this.spelledOut();
    return branches ? { citation, paragraph, tokens, branches } : { citation, paragraph, tokens };
  }

  private branches(): Branches {
    const { count } = this;
    const indices = (list: string, from: number, least: number, most: number): number[] => {
      const found = list.split(' ').map((step) => from + Number(step));
      if (found.every((at, index) => Number.isInteger(at) && at >= (found[index - 1] ?? least) && at <= most))
        return found;
      throw new MarkupError(`the readings of sentence ${this.name} do not fit its words; tag the source again`);
    };
    return {
      first: indices(this.first ?? '0', 0, 0, count - 1),
      next: Array.from({ length: count }, (_, at) => indices(this.links?.get(at) ?? '1', at, at + 1, count)),
    };
  }
}
