import type { Element } from '../xml/events.js';
import type { WordStore } from './word-store.js';

/** Which of the elements that we add may hold a mark: `w` and `s`, only `s`, or neither. */
export const IN_WORD = 0;
export const IN_SENTENCE = 1;
export const OUTSIDE = 2;
export type Level = typeof IN_WORD | typeof IN_SENTENCE | typeof OUTSIDE;

/** A start tag, end tag, comment or processing instruction; or, with empty content, the edge of a stretch. */
export interface Mark {
  readonly at: number;
  readonly kind: 'open' | 'close' | 'verbatim';
  readonly level: Level;
  /** For a start tag: the lowest level that TEI lets hold its element directly, and not only inside another. */
  readonly fits: Level;
  /** What may stand just after it, as in `Places`. */
  readonly admits: number;
  /** Replaced where the source's own `w`, `pc` or `s` gets further attributes. */
  content: Element | string;
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Stands in a portion's text for each character of an echo. XML cannot contain it. */
export const ECHO = '\uffff';

/**
 * Some paragraphs, held back until they are tagged. Each mark stands in `text` as a zero character, which XML cannot
 * contain, so that one number places a character or a tag.
 */
export class Portion {
  text = '';
  readonly marks: Mark[] = [];

  /** All that it was read by, beyond its own text and elements. */
  context = '';
  hasEchoes = false;

  constructor(
    /** What may stand before the first mark. */
    readonly admitsAtStart: number,
    /** Where its rows of words go. */
    readonly words: WordStore,
  ) {}

  /** Makes room for text that is read here but not written. */
  addEcho(text: string): void {
    this.text += ECHO.repeat(text.length);
    this.context += `\0${text}`;
    this.hasEchoes = true;
  }

  addMark(kind: Mark['kind'], content: Element | string, level: Level, admits: number, fits = level): Mark {
    const mark = { at: this.text.length, kind, level, fits, admits, content };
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
