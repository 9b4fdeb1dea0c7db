import { withRoom } from '../../../base/with-room.js';
import { isOld } from '../../spelling/age.js';
import { EDGE, TAG_NUMBERS, tagNumber, tagSet } from './stts.js';
import { placeholder, type Vocabulary } from './vocabulary.js';
import { AGE, FLAGS, GUESS, IS_QUOTE } from './word.js';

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
  /** Whether its spelling shows it to be old. */
  old = false;
  words = new Int32Array(FIRST_LENGTH);
  /** For each word: its tag so far, its place among the tokens, and 1 if a quotation mark was before it. */
  tags = new Int32Array(FIRST_LENGTH);
  places = new Int32Array(FIRST_LENGTH);
  quoted = new Int32Array(FIRST_LENGTH);
  /** For each word, 1 if its place would explain a capital letter. */
  initial = new Int32Array(FIRST_LENGTH);

  constructor(readonly vocabulary: Vocabulary) {}

  read(forms: readonly string[], settled?: readonly (string | undefined)[]): void {
    this.vocabulary.trim();
    if (forms.length + 2 * MARGIN > this.words.length) this.grow(forms.length + 2 * MARGIN);
    this.old = isOld(this.lookUp(forms, settled, false), forms);
    if (this.old) this.lookUp(forms, settled, true);
  }

  /** Gives the sum of the words' ages. */
  private lookUp(forms: readonly string[], settled: readonly (string | undefined)[] | undefined, old: boolean): number {
    const { vocabulary, words, tags, places, quoted, initial } = this;
    let age = 0;
    let at = MARGIN;
    quoted[at] = 0;
    initial[at] = 1;
    for (let place = 0; place < forms.length; place++) {
      const given = settled?.[place];
      const word =
        given === undefined
          ? vocabulary.word(forms[place], initial[at] === 1, old)
          : placeholder(TAG_NUMBERS.get(given) ?? FOREIGN);
      if (vocabulary.records[word + FLAGS] & IS_QUOTE) {
        quoted[at] = initial[at] = 1;
        continue;
      }
      const tag = vocabulary.records[word + GUESS];
      age += vocabulary.records[word + AGE];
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
    return age;
  }

  private grow(length: number): void {
    this.words = withRoom(this.words, length);
    this.tags = withRoom(this.tags, length);
    this.places = withRoom(this.places, length);
    this.quoted = withRoom(this.quoted, length);
    this.initial = withRoom(this.initial, length);
  }
}
