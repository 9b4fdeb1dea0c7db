import type { Branches, Sentence, Token } from '../../base/text/document.js';
import { MarkupError } from '../xml/limits.js';
import { addSpacing, lacksSpacing } from './spacing.js';

/** A sentence whose `s`, or whose last `s` part, has not ended yet. */
export class SentenceBuilder {
  readonly tokens: Token[] = [];
  isComplete = false;
  private links: Map<number, string> | undefined;

  constructor(
    readonly place: Pick<Sentence, 'citation' | 'paragraph' | 'date'>,
    /** The value of `wf:first`. */
    private readonly first: string | undefined,
  ) {}

  /** `next` is the value of `wf:next`. */
  add(token: Token, next: string | undefined): void {
    if (next !== undefined) this.links = (this.links ?? new Map()).set(this.tokens.length, next);
    this.tokens.push(token);
  }

  finish(): Sentence {
    const { tokens, place } = this;
    if (this.links || this.first !== undefined) return { ...place, tokens, branches: this.branches() };
    if (lacksSpacing(tokens)) addSpacing(tokens);
    return { citation: place.citation, paragraph: place.paragraph, date: place.date, tokens };
  }

  private branches(): Branches {
    const count = this.tokens.length;
    const indices = (list: string, from: number, least: number, most: number): number[] => {
      const found = list.split(' ').map((step) => from + Number(step));
      if (found.every((at, index) => Number.isInteger(at) && at >= (found[index - 1] ?? least) && at <= most))
        return found;
      throw new MarkupError(
        `the readings of sentence ${this.place.citation} do not fit its words; tag the source again`,
      );
    };
    return {
      first: indices(this.first ?? '0', 0, 0, count - 1),
      next: this.tokens.map((_, at) => indices(this.links?.get(at) ?? '1', at, at + 1, count)),
    };
  }
}
