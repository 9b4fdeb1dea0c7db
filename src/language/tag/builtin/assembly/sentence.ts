/** The sentence that was read last, as the passes see it: without quotation marks, which may fall anywhere in a clause. */
import { IS_QUOTE } from '../measures';
import { Room } from './memory';
import { EDGE } from './tags';
import { afterSentence, END, Token } from './tokens';
import { EDGE_WORD } from './vocabulary';
import { Word } from './word';

/** Edge words on each side, so that features need no bounds checks. */
const MARGIN = 3;
const PLACE_BYTES = 32;

@unmanaged
export class Place {
  word: Word;
  /** So far. */
  tag: i32;
  token: Token;
  /** 1 if a quotation mark was before it. */
  quoted: i32;
  isInDoubt: i32;
  /** What lies ahead: the verbs and the last tag before the next punctuation, and the next stop. */
  verbs: i32;
  lastTag: i32;
  stop: i32;

  /** The place so many further on. */
  at(offset: i32): Place {
    return changetype<Place>(changetype<usize>(this) + offset * PLACE_BYTES);
  }
}

const room = new Room(PLACE_BYTES << 11);
/** Its words lie from `first` up to `end`. */
export let first = changetype<Place>(0);
export let end = changetype<Place>(0);

export function read(start: Token): void {
  const count = (changetype<usize>(afterSentence(start)) - changetype<usize>(start)) / offsetof<Token>();
  first = changetype<Place>(room.ensure((count + 2 * MARGIN) * PLACE_BYTES)).at(MARGIN);
  let place = first;
  place.quoted = 0;
  for (let token = start; token.length !== END; token = token.next) {
    const word = token.word;
    if (word.flags & IS_QUOTE) {
      place.quoted = 1;
      continue;
    }
    place.word = word;
    place.tag = word.guess;
    place.token = token;
    place.isInDoubt = i32(word.count > 1);
    place = place.at(1);
    place.quoted = 0;
  }
  end = place;
  for (let edge = 0; edge < MARGIN; edge++) {
    first.at(-1 - edge).word = end.at(edge).word = EDGE_WORD;
    first.at(-1 - edge).tag = end.at(edge).tag = EDGE;
  }
}
