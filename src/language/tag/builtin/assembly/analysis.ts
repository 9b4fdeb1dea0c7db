/** A word's lemmas under one tag. */
import { NO_CUE } from '../measures';
import { analyze } from './calls';
import { allocate, lengthOfText, putText } from './memory';
import { note } from './new-word';
import { Candidate, OLD, SETTLED_SHIFT, Word } from './word';

const GUESSED = 8;
const HAS_RIVAL = 16;
/** The cut of a lemma that shares too little with its form. */
const WHOLE = 255;

/**
 * After these fields come the cue's value if it has a cue, then as texts the end of its lemma and today's spelling, and
 * then its rival, if it has one: the same form and tag with another lemma.
 */
@unmanaged
export class Analysis {
  /** Analyses are numbered from 1, as tokens get them. */
  number: i32;
  /** The number of its dictionary codes, or 0. */
  codes: u16;
  tag: u8;
  /** The kind of cue in the low bits. */
  flags: u8;
  /** The lemma lacks so many bytes at the end of the form. */
  cut: u8;

  get cue(): i32 {
    return this.flags & (GUESSED - 1);
  }

  get cueValue(): i32 {
    return load<i32>(changetype<usize>(this) + offsetof<Analysis>());
  }

  get isGuessed(): bool {
    return (this.flags & GUESSED) !== 0;
  }

  get hasRival(): bool {
    return (this.flags & HAS_RIVAL) !== 0;
  }

  get ending(): usize {
    return changetype<usize>(this) + offsetof<Analysis>() + (this.cue === NO_CUE ? 0 : 4);
  }

  get norm(): usize {
    return this.ending + lengthOfText(this.ending) + 1;
  }

  get rival(): Analysis {
    return changetype<Analysis>((this.norm + lengthOfText(this.norm) + 4) & ~3);
  }

  /** The bytes that its lemma shares with the start of the form. */
  stemIn(word: Word): i32 {
    return this.cut === WHOLE ? 0 : word.length - this.cut;
  }
}

let analyzed = changetype<Word>(0);
let analyzedTag = 0;
let first: usize = 0;
let last = changetype<Analysis>(0);

/** `note` holds the lemma and then today's spelling, which may be empty. Rivals must have the same room as the first. */
export function addLemma(lemma: i32, norm: i32, guessed: bool, cue: i32, cueValue: i32, codes: i32): void {
  const word = analyzed;
  let stem = 0;
  while (stem < min(lemma, word.length) && load<u8>(word.form + stem) === load<u8>(note.start + stem)) stem++;
  const cut = min(word.length - stem, WHOLE);
  if (cut === WHOLE) stem = 0;
  const address = allocate(offsetof<Analysis>() + (cue === NO_CUE ? 0 : 4) + lemma - stem + norm + 2);
  const analysis = changetype<Analysis>(address);
  analysis.codes = u16(codes);
  analysis.tag = u8(analyzedTag);
  analysis.flags = u8(cue | (guessed ? GUESSED : 0));
  analysis.cut = u8(cut);
  if (cue !== NO_CUE) store<i32>(address + offsetof<Analysis>(), cueValue);
  putText(putText(analysis.ending, note.start + stem, lemma - stem), note.start + lemma, norm);
  if (first === 0) first = address;
  else last.flags |= u8(HAS_RIVAL);
  last = analysis;
}

/** The first of a candidate's analyses. */
export function analysisOf(word: Word, candidate: Candidate): Analysis {
  if (candidate.analysis === 0) {
    const settled = i32(word.variant) >> SETTLED_SHIFT;
    analyzed = word;
    analyzedTag = settled > 0 ? settled - 1 : candidate.tag;
    first = 0;
    analyze(word.form, word.length, analyzedTag, (word.variant & OLD) !== 0);
    candidate.analysis = first;
  }
  return changetype<Analysis>(candidate.analysis);
}
