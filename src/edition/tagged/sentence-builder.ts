import type { Branches, Sentence, Token } from '../../base/text/document.js';
import { MarkupError } from '../xml/limits.js';
import { addSpacing, lacksSpacing } from './spacing.js';

/** A sentence whose `s`, or whose last `s` part, has not ended yet. */
export class SentenceBuilder {
  readonly tokens: Token[] = [];
  isComplete = false;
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
    if (next !== undefined) this.links = (this.links ?? new Map()).set(this.tokens.length, next);
    this.tokens.push(token);
  }

  finish(citation: string): Sentence {
    const { tokens, paragraph } = this;
    if (this.links || this.first !== undefined) return { citation, paragraph, tokens, branches: this.branches() };
    if (lacksSpacing(tokens)) addSpacing(tokens);
    return { citation, paragraph, tokens };
  }

  private branches(): Branches {
    const count = this.tokens.length;
    const indices = (list: string, from: number, least: number, most: number): number[] => {
      const found = list.split(' ').map((step) => from + Number(step));
      if (found.every((at, index) => Number.isInteger(at) && at >= (found[index - 1] ?? least) && at <= most))
        return found;
      throw new MarkupError(`the readings of sentence ${this.name} do not fit its words; tag the source again`);
    };
    return {
      first: indices(this.first ?? '0', 0, 0, count - 1),
      next: this.tokens.map((_, at) => indices(this.links?.get(at) ?? '1', at, at + 1, count)),
    };
  }
}
