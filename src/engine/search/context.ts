/** The little that a test may know of a token's neighbours. With variants, it is enough that one path has it. */

import type { Branches } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { PUNCTUATION } from '../query/mask.js';
import { CLOSES_CLAUSE, OPENS_SENTENCE } from '../query/type-set.js';
import { bitAt } from './bits.js';

const CONJUNCTION = /^(?:KON|KOUS|KOKOM|PW.*|[CS]CONJ)$/;
/** Marks that may open a quotation or stand for a word, and so do not end a clause. */
const OPENING_MARK = /^(?:[„‚"'»«›‹“‘…]|\.\.+)$/;
const [SEEN, IS_PUNCTUATION, ENDS_CLAUSE] = [1, 2, 4];

export class Contexts {
  private kinds: Uint8Array | undefined;

  constructor(private readonly index: CorpusIndex) {}

  /** In a sentence without variants. */
  readonly plain = (position: number): number => {
    let first = position;
    while (!this.startsSentence(first) && this.is(first - 1, IS_PUNCTUATION)) first--;
    const closes = this.startsSentence(position + 1) || this.is(position + 1, ENDS_CLAUSE);
    return (this.startsSentence(first) ? OPENS_SENTENCE : 0) | (closes ? CLOSES_CLAUSE : 0);
  };

  /** For the tokens of the sentence that starts at `from`. */
  along({ first, next }: Branches, from: number): (token: number) => number {
    let opening: Set<number> | undefined;
    return (token) => {
      if (!opening) {
        opening = new Set(first);
        for (const at of opening) {
          if (at < next.length && this.is(from + at, IS_PUNCTUATION)) for (const step of next[at]) opening.add(step);
        }
      }
      const closes = next[token].some((step) => step === next.length || this.is(from + step, ENDS_CLAUSE));
      return (opening.has(token) ? OPENS_SENTENCE : 0) | (closes ? CLOSES_CLAUSE : 0);
    };
  }

  private startsSentence(position: number): boolean {
    return bitAt(this.index.column('sentenceBits').range(position >>> 5, (position >>> 5) + 1), position);
  }

  private is(position: number, kind: number): boolean {
    const { vocabulary, tokens } = this.index;
    const type = tokens.at(position);
    this.kinds ??= new Uint8Array(vocabulary.size);
    if (this.kinds[type] === 0) {
      const form = vocabulary.form(type);
      const punctuation = PUNCTUATION.test(form);
      const ends = punctuation ? !OPENING_MARK.test(form) : CONJUNCTION.test(vocabulary.tag(type));
      this.kinds[type] = SEEN | (punctuation ? IS_PUNCTUATION : 0) | (ends ? ENDS_CLAUSE : 0);
    }
    return (this.kinds[type] & kind) !== 0;
  }
}
