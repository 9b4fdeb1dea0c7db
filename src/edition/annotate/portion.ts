import type { Element } from '../xml/events.js';

/** Which of the elements that we add may hold a mark: `w` and `s`, only `s`, or neither. */
export const IN_WORD = 0;
export const IN_SENTENCE = 1;
export const OUTSIDE = 2;
export type Level = typeof IN_WORD | typeof IN_SENTENCE | typeof OUTSIDE;

/** A start tag, end tag, comment or processing instruction. */
export interface Mark {
  readonly at: number;
  readonly kind: 'open' | 'close' | 'verbatim';
  readonly level: Level;
  /** Replaced where the source's own `w`, `pc` or `s` gets further attributes. */
  content: Element | string;
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

/**
 * Some paragraphs, held back until they are tagged. Each mark stands in `text` as a zero character, which XML cannot
 * contain, so that one number places a character or a tag.
 */
export class Portion {
  text = '';
  readonly marks: Mark[] = [];

  addMark(kind: Mark['kind'], content: Element | string, level: Level): Mark {
    const mark = { at: this.text.length, kind, level, content };
    this.marks.push(mark);
    this.text += '\0';
    return mark;
  }

  /** The index of the first mark at or after `position`. */
  markFrom(position: number): number {
    let low = 0;
    for (let high = this.marks.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.marks[middle].at < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
