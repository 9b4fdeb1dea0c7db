import { EDGE, TAG_NUMBERS, tagNumber, tagSet } from './stts.js';
import type { Vocabulary } from './vocabulary.js';
import { EDGE_WORD, placeholder, type Word } from './word.js';

/** Edge words on each side, so that features need no bounds checks. */
export const MARGIN = 3;

/** A sentence as the passes see it: without quotation marks, which may fall anywhere in a clause. */
export interface Sentence {
  readonly words: Word[];
  /** For each word, its place among the tokens. */
  readonly places: number[];
  /** For each word, 1 if a quotation mark was before it. */
  readonly quoted: number[];
}

const QUOTES = new Set([...`"'«»‹›„“”‚‘’`, "''", '``']);
const OTHER_PUNCTUATION = tagNumber('$(');
const BEFORE_CAPITAL = tagSet('$. $(');
const FOREIGN = tagNumber('FM');
const PLACEHOLDERS = Array.from({ length: EDGE }, (_, tag) => placeholder(tag));

export function readSentence(
  vocabulary: Vocabulary,
  forms: readonly string[],
  settled?: readonly (string | undefined)[],
): Sentence {
  const words = [EDGE_WORD, EDGE_WORD, EDGE_WORD];
  const places = [-1, -1, -1];
  const quoted = [0, 0, 0];
  let initial = true;
  let afterQuote = 0;
  for (let place = 0; place < forms.length; place++) {
    const given = settled?.[place];
    const word: Word =
      given === undefined ? vocabulary.word(forms[place], initial) : PLACEHOLDERS[TAG_NUMBERS.get(given) ?? FOREIGN];
    initial = BEFORE_CAPITAL[word.tags[0]] === 1;
    if (word.tags[0] === OTHER_PUNCTUATION && QUOTES.has(word.form)) {
      afterQuote = 1;
      continue;
    }
    words.push(word);
    places.push(place);
    quoted.push(afterQuote);
    afterQuote = 0;
  }
  words.push(EDGE_WORD, EDGE_WORD, EDGE_WORD);
  quoted.push(afterQuote);
  return { words, places, quoted };
}
