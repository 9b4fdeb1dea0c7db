import { withRoom } from '../../../base/with-room.js';
import { EDGE, TAG_NUMBERS, tagNumber, tagSet } from './stts.js';
import { placeholder, type Vocabulary } from './vocabulary.js';
import { FLAGS, GUESS, IS_QUOTE } from './word.js';

/** Edge words on each side, so that features need no bounds checks. */
export const MARGIN = 3;

const BEFORE_CAPITAL = tagSet('$. $(');
const FOREIGN = tagNumber('FM');
const FIRST_LENGTH = 1024;

/**
 * The sentence that was read last, as the passes see it: without quotation marks, which may fall anywhere in a clause.
 * Its words lie from `MARGIN` up to `end`.
 */
export class Sentence {
  end = MARGIN;
  words = new Int32Array(FIRST_LENGTH);
  /** For each word: its tag so far, its place among the tokens, and 1 if a quotation mark was before it. */
  tags = new Int32Array(FIRST_LENGTH);
  places = new Int32Array(FIRST_LENGTH);
  quoted = new Int32Array(FIRST_LENGTH);
  /** For each word, 1 if its place would explain a capital letter. */
  initial = new Int32Array(FIRST_LENGTH);

  constructor(readonly vocabulary: Vocabulary) {}

  read(forms: readonly string[], settled?: readonly (string | undefined)[]): void {
    const { vocabulary } = this;
    vocabulary.trim();
    if (forms.length + 2 * MARGIN > this.words.length) this.grow(forms.length + 2 * MARGIN);
    const { words, tags, places, quoted, initial } = this;
    let at = MARGIN;
    quoted[at] = 0;
    initial[at] = 1;
    for (let place = 0; place < forms.length; place++) {
      const given = settled?.[place];
      const word =
        given === undefined
          ? vocabulary.word(forms[place], initial[at] === 1)
          : placeholder(TAG_NUMBERS.get(given) ?? FOREIGN);
      if (vocabulary.records[word + FLAGS] & IS_QUOTE) {
        quoted[at] = initial[at] = 1;
        continue;
      }
      const tag = vocabulary.records[word + GUESS];
      words[at] = word;
      tags[at] = tag;
      places[at++] = place;
      quoted[at] = 0;
      initial[at] = BEFORE_CAPITAL[tag];
    }
    this.end = at;
    for (let edge = 0; edge < MARGIN; edge++) {
      words[edge] = words[at + edge] = placeholder(EDGE);
      tags[edge] = tags[at + edge] = EDGE;
    }
  }

  private grow(length: number): void {
    this.words = withRoom(this.words, length);
    this.tags = withRoom(this.tags, length);
    this.places = withRoom(this.places, length);
    this.quoted = withRoom(this.quoted, length);
    this.initial = withRoom(this.initial, length);
  }
}
