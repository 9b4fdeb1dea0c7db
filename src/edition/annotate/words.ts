/** Tokenizes the pieces of one reading, and keeps track of where each token stands in the portion. */

import { fold } from '../../base/text/fold.js';
import { closesQuote } from '../../language/tokenize/apostrophes.js';
import { withoutBrackets } from '../../language/tokenize/inner-signs.js';
import { isOneWord, splitChunk } from '../../language/tokenize/words.js';
import { common } from '../normalize/witnesses.js';
import { LIMITS, pastLimit } from '../xml/limits.js';
import { isPlainSetting, LOST, type Piece } from './flow.js';
import { areTwoWords } from './glued-words.js';
import type { Portion, Range } from './portion.js';
import { addRun, firstChunkOf, lastChunkOf } from './runs.js';
import { isAfterGap, isJoining, type Seam, seamBetween, textBefore } from './seams.js';
import { type Word, wordOf } from './word.js';
import { WordRow } from './word-row.js';

/** Pieces with nothing between them. */
export interface Chunk {
  readonly pieces: readonly Piece[];
  /** For each piece, where its share of `text` ends. */
  readonly ends: readonly number[];
  /** The offsets in `text` at which nothing but markup stands between two pieces. */
  readonly joints: readonly number[];
  readonly text: string;
  readonly spaceBefore: boolean;
}

const NO_JOINTS: readonly number[] = [];

export function chunkOf(piece: Piece, spaceBefore: boolean): Chunk {
  return { pieces: [piece], ends: [piece.text.length], joints: NO_JOINTS, text: piece.text, spaceBefore };
}

export function extended(chunk: Chunk, seam: Seam, piece: Piece): Chunk {
  const stem = textBefore(seam, chunk.text, piece.text);
  const text = stem + piece.text;
  if (text.length > LIMITS.word) throw pastLimit(`the word "${text.slice(0, 20)}…"`, LIMITS.word, 'characters');
  const ends = [...chunk.ends.slice(0, -1), stem.length, text.length];
  const joints = seam === 'markup' ? [...chunk.joints, stem.length] : chunk.joints.filter((at) => at < stem.length);
  return { pieces: [...chunk.pieces, piece], ends, joints, text, spaceBefore: chunk.spaceBefore };
}

const asChunk = (chunk: Chunk | Piece): Chunk => ('pieces' in chunk ? chunk : chunkOf(chunk, true));

/** A lone piece after a space, as nearly all are, stands for its chunk. */
function chunksOf(pieces: readonly Piece[]): (Chunk | Piece)[] {
  const chunks = new Array<Chunk | Piece>(pieces.length);
  let count = 0;
  for (const piece of pieces) {
    const seam = piece.previous ? seamBetween(piece.previous, piece.gap, piece) : 'space';
    if (isJoining(seam)) chunks[count - 1] = extended(asChunk(chunks[count - 1]), seam, piece);
    else chunks[count++] = seam === 'space' ? piece : chunkOf(piece, false);
  }
  chunks.length = count;
  return chunks;
}

/** The position in the portion that stands for an offset into a piece's folded text. */
function positionIn(portion: Portion, piece: Piece, offset: number): number {
  if (portion.text.startsWith(piece.text, piece.start)) return piece.start + offset;
  let position = piece.start;
  let folded = 0;
  for (const letter of portion.text.slice(piece.start, piece.end).match(/.\p{M}*/gsu) ?? []) {
    if (folded >= offset) break;
    folded += fold(letter).length;
    position += letter.length;
  }
  return position;
}

function formsOf({ pieces, text }: Chunk, before: string, after: string, isInQuotes: boolean): string[] {
  const { kept, setting } = pieces[0];
  const isInitial = setting.settled === 'NE' && pieces.at(-1)?.setting.settled === 'NE' && /^[\p{L}.]+\.$/u.test(text);
  if (kept || setting.atom || isInitial) return [text];
  // A comma after a dot is what tells the tokenizer of an abbreviation.
  const hasOwnDot = pieces.some((piece) => piece.setting.isAbbreviated && piece.text.endsWith('.'));
  return splitChunk(text, before, hasOwnDot ? ',' : after, setting.language, isInQuotes);
}

/** Parts the forms that are two words glued together, and notes in `gaps` where the missing spaces belong. */
function unglued(forms: readonly string[], joints: readonly number[], gaps: number[]): string[] {
  const parted: string[] = [];
  let from = 0;
  for (let form of forms) {
    for (const joint of joints) {
      const at = joint - from;
      if (at <= 0 || at >= form.length || !areTwoWords(form.slice(0, at), form.slice(at))) continue;
      parted.push(form.slice(0, at));
      gaps.push(joint);
      [form, from] = [form.slice(at), joint];
    }
    parted.push(form);
    from += form.length;
  }
  return parted;
}

/** Appends the words of `chunk` to `words`. `before` and `after` are the text of its neighbours. */
export function addWords(
  words: Word[],
  portion: Portion,
  chunk: Chunk,
  before: string,
  after: string,
  isInQuotes = false,
): void {
  const { pieces, ends } = chunk;
  const forms = formsOf(chunk, before, after, isInQuotes);
  const searched = pieces[0].kept || pieces[0].setting.atom ? String : withoutBrackets;
  if (pieces.length === 1) {
    const [piece] = pieces;
    for (let at = 0, offset = 0, { start } = piece; at < forms.length; at++) {
      offset += forms[at].length;
      const end = at + 1 < forms.length ? positionIn(portion, piece, offset) : piece.end;
      words.push(
        wordOf(searched(forms[at]), [{ start, end }], at === 0 && chunk.spaceBefore, piece.setting, piece.kept),
      );
      start = end;
    }
    return;
  }
  const gaps = chunk.spaceBefore ? [0] : [];
  let from = 0;
  let at = 0;
  for (const form of chunk.joints.length > 0 && !pieces[0].setting.atom ? unglued(forms, chunk.joints, gaps) : forms) {
    const to = from + form.length;
    while (ends[at] <= from) at++;
    let { setting } = pieces[at];
    const spans: Range[] = [];
    for (let next = at, offset = at > 0 ? ends[at - 1] : 0; offset < to; offset = ends[next++]) {
      const piece = pieces[next];
      const start = from <= offset ? piece.start : positionIn(portion, piece, from - offset);
      spans.push({ start, end: to >= ends[next] ? piece.end : positionIn(portion, piece, to - offset) });
      if (piece.setting.settled !== setting.settled) setting = { ...setting, settled: undefined };
      const witnesses = common(setting.witnesses, piece.setting.witnesses);
      if (witnesses !== setting.witnesses) setting = { ...setting, witnesses };
    }
    words.push(wordOf(searched(form), spans, gaps.includes(from), setting));
    from = to;
  }
}

/** Whether its words need to know no more than where they stand. */
function isBare({ text: written }: Portion, { setting, kept, gap, text, start, end }: Piece): boolean {
  if (kept || gap >= LOST || !isPlainSetting(setting)) return false;
  const fillsElement = written.charCodeAt(end) === 0 && written.charCodeAt(start - 1) === 0;
  return !fillsElement && end - start === text.length && written.startsWith(text, start);
}

const edgeOf = (chunk: Chunk | Piece, ofRun: (run: Piece) => string): string =>
  'isRun' in chunk && chunk.isRun ? ofRun(chunk) : chunk.text;

/** The words of pieces that follow each other. With `seen`, which hears of each chunk's words, none is bare. */
export function wordsOf(
  portion: Portion,
  pieces: readonly Piece[],
  seen?: (chunk: Chunk, words: Word[]) => void,
): WordRow {
  const chunks = chunksOf(pieces);
  const store = portion.words;
  const first = store.length;
  const textAt = (at: number): string => chunks[at].text;
  for (let at = 0; at < chunks.length; at++) {
    const chunk = chunks[at];
    const piece = 'isRun' in chunk ? chunk : undefined;
    if (piece?.isRun) {
      addRun(portion, piece, textAt(at - 1), textAt(at + 1));
      continue;
    }
    const bare = !seen && piece && isBare(portion, piece) ? piece : undefined;
    if (bare && isOneWord(bare.text, bare.setting.language)) {
      store.addBare(bare.start, bare.end, true, store.hold(bare.setting));
      continue;
    }
    const before = at > 0 ? edgeOf(chunks[at - 1], lastChunkOf) : '';
    const after = at + 1 < chunks.length ? edgeOf(chunks[at + 1], firstChunkOf) : '';
    if (bare && withoutBrackets(bare.text) === bare.text && !bare.text.includes('/')) {
      const forms = splitChunk(bare.text, before, after, bare.setting.language, closesQuote(textAt, at));
      store.addForms(forms, bare.start, store.hold(bare.setting));
      continue;
    }
    const words: Word[] = [];
    addWords(words, portion, asChunk(chunk), before, after, closesQuote(textAt, at));
    words[0].isAfterGap = isAfterGap(piece ?? asChunk(chunk).pieces[0]);
    seen?.(asChunk(chunk), words);
    for (const word of words) store.add(word);
  }
  return new WordRow(portion, first, store.length - first);
}
