import { LIMITS } from './limits.js';
import { QueryError, type QuerySource } from './query-error.js';
import type { Refuse } from './regex-syntax.js';

/** A position in the text of a query. The patterns given to it must be sticky. */
export class Scanner {
  at = 0;
  readonly text: string;
  private depth = 0;

  constructor(readonly source: QuerySource) {
    this.text = source.text;
    if (this.text.length > LIMITS.length)
      this.refuse(`a query may have at most ${LIMITS.length} characters`, LIMITS.length);
  }

  /** The next character, or nothing at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  sees(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const found = this.sees(pattern);
    if (found) this.at += found[0].length;
    return found;
  }

  skipSpace(): void {
    this.take(/[\s\u200b]*/y);
  }

  /** Reads what a bracket or a prefix operator, which was just taken, holds. */
  nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.nesting) this.refuse(`a query may be nested at most ${LIMITS.nesting} deep`, this.at - 1);
    const inner = parse();
    this.depth--;
    return inner;
  }

  refuse(reason: string, position = this.at): never {
    throw new QueryError(reason, { source: this.source, position });
  }

  /** For faults in a part of the text that starts at `position`. */
  refuseFrom(position: number): Refuse {
    return (reason, offset) => this.refuse(reason, Math.min(position + offset, this.text.length));
  }
}
