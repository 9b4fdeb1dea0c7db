/** The vertical format: reads a token from each line of `text`, and writes a row for each. */
import { TAG_NAMES } from '../measures';
import { clean } from './calls';
import { copyShort, lengthOfText, Room } from './memory';
import { note } from './new-word';
import { tagGroup } from './tagging';
import { END, lookUp, Token, text, tokenAt, tokens } from './tokens';

const LINE_END = 10;

/** For each tag, in 16 bytes: its name between tabs, and in the last byte the length of that. */
const TAG_TEXTS = memory.data(64 * 16, 16);
const names = TAG_NAMES.split(' ');
for (let number = 0; number < names.length; number++) {
  const written = `\t${names[number]}\t`;
  for (let at = 0; at < written.length; at++) store<u8>(TAG_TEXTS + 16 * number + at, written.charCodeAt(at));
  store<u8>(TAG_TEXTS + 16 * number, written.length, 15);
}

/** For each token, the start and length in `text` of what its row shows. */
const shown = new Room(1 << 18);
export const rows = new Room(1 << 19);
let count = 0;
let room = 0;
let textEnd = 0;

function addToken(start: i32, length: i32, shownStart: i32, shownLength: i32): void {
  if (count === room) {
    room = 2 * count + 1024;
    tokens.ensure(room * offsetof<Token>());
    shown.ensure(8 * room);
  }
  const token = tokenAt(count);
  token.start = start;
  token.length = length;
  token.settled = 0;
  const at = shown.start + 8 * count++;
  store<i32>(at, shownStart);
  store<i32>(at, shownLength, 4);
}

/** `note` holds the token as it is to be shown, and then as it is to be tagged. Neither has a length in a blank line. */
export function setLine(shownLength: i32, length: i32): void {
  memory.copy(text.ensure(textEnd + shownLength + length) + textEnd, note.start, shownLength + length);
  addToken(textEnd + shownLength, length || END, textEnd, shownLength);
  textEnd += shownLength + length;
}

/** The length of the character at `at` if it is a printable one that folding leaves alone, or else 0. */
function usualLength(at: usize): i32 {
  const byte = i32(load<u8>(at));
  const next = i32(load<u8>(at, 1));
  if (byte === 0xc2) return next > 0xa0 && next !== 0xad ? 2 : 0;
  if (byte >= 0xc3 && byte <= 0xc5) return byte === 0xc5 && next === 0xbf ? 0 : 2;
  return byte === 0xe2 && next === 0x80 && u32(i32(load<u8>(at, 2)) - 0x90) <= 0x17 ? 3 : 0;
}

/** Gives the start of the next line. */
function readLine(start: i32): i32 {
  const line = text.start + start;
  let at = line;
  for (let length = 1; length > 0; at += length) {
    // Past the visible ASCII, which as signed bytes is what exceeds a space once 1 is added.
    let others = 0;
    for (; others === 0; at += 16)
      others = i8x16.bitmask(i8x16.lt_s(i8x16.add(v128.load(at), i8x16.splat(1)), i8x16.splat(0x22)));
    at += ctz(others) - 16;
    length = load<u8>(at) < 0x80 ? 0 : usualLength(at);
  }
  const isUsual = i32(load<u8>(at)) === LINE_END;
  while (i32(load<u8>(at)) !== LINE_END) at++;
  const length = i32(at - line);
  if (isUsual) addToken(start, length || END, start, length);
  else clean(line, length);
  return start + length + 1;
}

/** Gives the new length of `rows`. */
function writeRow(token: Token, number: i32, before: i32): i32 {
  const word = token.word;
  const analysis = token.analysis;
  const shownLength = load<i32>(shown.start + 8 * number, 4);
  const endingLength = lengthOfText(analysis.ending);
  let at = rows.ensure(before + shownLength + word.length + endingLength + 16) + before;
  at = copyShort(at, text.start + load<i32>(shown.start + 8 * number), shownLength);
  const tagText = TAG_TEXTS + 16 * i32(analysis.tag);
  at = copyShort(at, tagText, load<u8>(tagText, 15));
  at = copyShort(copyShort(at, word.form, analysis.stemIn(word)), analysis.ending, endingLength);
  store<u8>(at, LINE_END);
  return i32(at + 1 - rows.start);
}

/** `text` holds `length` bytes of whole lines and whole sentences. Gives the length of `rows`. */
export function tagLines(length: i32, passes: i32): i32 {
  count = 0;
  textEnd = length;
  for (let start = 0; start < length; ) start = readLine(start);
  const lines = count;
  addToken(0, END, 0, 0);
  lookUp(count);
  let written = 0;
  for (let number = 0, end = tokenAt(0); number < lines; number++) {
    if (tokenAt(number) === end) end = tagGroup(end, count, passes);
    if (tokenAt(number).length !== END) written = writeRow(tokenAt(number), number, written);
    else store<u8>(rows.ensure(written + 1) + written++, LINE_END);
  }
  return written;
}
