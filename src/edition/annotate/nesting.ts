/** Where TEI's schema lets `w` and `s` stand, and what it lets them hold. A test compares the lists with the schema. */
import type { Element } from '../xml/events.js';
import lists from './nesting.json' with { type: 'json' };
import { IN_SENTENCE, IN_WORD, type Level, OUTSIDE } from './portion.js';

/** What may stand directly in an element, as bits. */
export const WORDS = 1;
export const SENTENCES = 2;
export const TEXT = 4;
export const ANYTHING = WORDS | SENTENCES | TEXT;

export interface Nesting {
  /** The lowest of our elements that may hold the element directly. */
  readonly fits: Level;
  readonly admits: number;
}

const LEVELS = { inWord: IN_WORD, inSentence: IN_SENTENCE, outside: OUTSIDE } as const;
const CONTENTS = { anything: ANYTHING, words: WORDS | TEXT, text: TEXT, elements: 0 };
let table: Map<string, Nesting> | undefined;

function newTable(): Map<string, Nesting> {
  const entries = new Map<string, Nesting>();
  for (const [level, byContent] of Object.entries(lists)) {
    for (const [content, names] of Object.entries(byContent)) {
      const nesting = {
        fits: LEVELS[level as keyof typeof LEVELS],
        admits: CONTENTS[content as keyof typeof CONTENTS],
      };
      for (const name of names.join(' ').split(' ')) entries.set(name, nesting);
    }
  }
  return entries;
}

/** Absent for an element that TEI does not have. */
export function nestingOf(local: string): Nesting | undefined {
  table ??= newTable();
  return table.get(local);
}

/** Follows the open elements of a document, and says what may stand at the place that it has reached. */
export class Places {
  admits = ANYTHING;
  private readonly outer: number[] = [];
  private namespace: string | undefined;

  /** Gives the lowest of our elements that may hold this one directly. */
  open(element: Element): Level {
    if (this.outer.length === 0) this.namespace = element.namespace;
    this.outer.push(this.admits);
    if (element.isHidden) return IN_WORD;
    const isForeign = element.namespace !== this.namespace;
    const nesting = isForeign ? undefined : nestingOf(element.local);
    // Under another default namespace, as in MathML, our elements would not be TEI's.
    if (isForeign && element.name === element.local) this.admits = TEXT;
    else if (nesting) this.admits = nesting.admits;
    else if (this.admits === 0) this.admits = ANYTHING;
    return nesting?.fits ?? IN_WORD;
  }

  close(): void {
    this.admits = this.outer.pop() as number;
  }
}
