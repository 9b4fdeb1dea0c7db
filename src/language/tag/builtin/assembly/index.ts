/** The tagger's work for each token, in AssemblyScript. ../core.ts says what these functions do. */
import { Analysis, analysisOf } from './analysis';
import { copyShort, KEPT, kept, lengthOfText, reach, WEIGHTS } from './memory';
import { ALLOWED, HASHES, note } from './new-word';
import { rows } from './rows';
import { Token, text, tokenAt, tokens } from './tokens';
import { hashOf, wordOf } from './vocabulary';
import { FEATURES } from './weights';
import { INITIAL } from './word';

export { addLemma } from './analysis';
export * from './lessons';
export { addWord, prefer } from './new-word';
export { setLine, tagLines } from './rows';
export { analysesNumbered, tag } from './tagging';
export { ALLOWED, FEATURES, HASHES, KEPT, WEIGHTS };

export function wordCount(): i32 {
  return kept.wordCount;
}

export function keptBytes(): i32 {
  return i32(kept.end - KEPT);
}

export function roomForKept(bytes: i32): void {
  reach(KEPT + bytes);
}

export function roomForText(bytes: i32): usize {
  return text.ensure(bytes);
}

export function roomForNote(bytes: i32): usize {
  return note.ensure(bytes);
}

export function roomForTokens(count: i32): usize {
  return tokens.ensure(count * offsetof<Token>());
}

export function rowsStart(): usize {
  return rows.start;
}

export function learn(length: i32, initial: bool, tag: i32): void {
  const word = wordOf(text.start, length, hashOf(text.start, length), initial ? INITIAL : 0);
  for (let left = word.count, candidate = word.first; left > 0; left--, candidate = candidate.next) {
    if (i32(candidate.tag) === tag) analysisOf(word, candidate);
  }
}

function analysisAt(number: i32): Analysis {
  return tokenAt(number).analysis;
}

export function factsOf(number: i32): i32 {
  const analysis = analysisAt(number);
  return i32(analysis.tag) | (i32(analysis.isGuessed) << 8) | (i32(analysis.codes) << 9);
}

function ended(end: usize): usize {
  store<u8>(end, 0);
  return end + 1;
}

export function noteKey(number: i32): i32 {
  const analysis = analysisAt(number);
  const word = tokenAt(number).word;
  const stem = analysis.stemIn(word);
  const ending = lengthOfText(analysis.ending);
  const norm = lengthOfText(analysis.norm);
  const start = note.ensure(word.length + stem + ending + norm + 3);
  let end = ended(copyShort(start, word.form, word.length));
  end = ended(copyShort(copyShort(end, word.form, stem), analysis.ending, ending));
  return i32(ended(copyShort(end, analysis.norm, norm)) - start);
}
