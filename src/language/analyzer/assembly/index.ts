/** The morphology as WebAssembly. ../analyzer.ts says what these functions do. */
import { analyze, forgetAnalyses } from '../../morphology/analysis';
import { TaggedForm } from '../../morphology/inflection';
import { isCapitalized } from '../../morphology/parse';
import { ageOf } from '../../spelling/age';
import { sortEdits } from '../../spelling/assembly/edits';
import { likeliestNorm } from '../../spelling/norm';
import { Proposal } from '../../spelling/proposal';
import { Lexicon } from './lexicon';
import { NewLemma, NewWord, newLemmasIn, newWordIn } from './new-words';
import { Speller } from './speller';
import { WordTable } from './word-table';

export { roomForEdits } from '../../spelling/assembly/edits';
export { roomForEdges } from '../../spelling/assembly/graph';
export { newText } from './host';

let lexicon = changetype<Lexicon>(0);
/** A block after all that lasts. */
let mark: usize = 0;

export function room(bytes: i32): usize {
  return heap.alloc(bytes);
}

export function open(parses: usize, uses: usize, forms: usize, letterModel: usize): void {
  lexicon = new Lexicon(new WordTable(parses), new WordTable(uses));
  if (forms !== 0) {
    sortEdits();
    lexicon.speller = new Speller(new WordTable(forms), letterModel);
  }
  mark = heap.alloc(0);
}

/** The runtime collects no garbage and takes back only its last block, so the mark is stretched over all that follow it. */
export function release(kept: usize): void {
  const last = heap.alloc(0);
  if (last - mark <= kept) return;
  const sizeField = sizeof<usize>();
  store<usize>(mark - sizeField, last + load<usize>(last - sizeField) - mark);
  heap.free(mark);
  mark = heap.alloc(0);
  forgetAnalyses();
}

export function proposals(word: string, capital: bool, old: bool): Proposal[] {
  return (lexicon.speller as Speller).likeliest(word, capital, old);
}

export function newWord(form: string, mayBeInitial: bool, old: bool): NewWord {
  return newWordIn(lexicon, form, mayBeInitial && isCapitalized(form), old);
}

export function newLemmas(form: string, tag: string, old: bool): NewLemma[] {
  return newLemmasIn(lexicon, form, tag, old);
}

export function inflection(form: string, lemma: string, tag: string, code: string): string {
  return new TaggedForm(lexicon, form, lemma, tag, code).inflection();
}

export function norm(form: string, old: bool): string {
  return likeliestNorm(lexicon, form, old);
}

export function age(form: string): i32 {
  return ageOf(lexicon, form, analyze(lexicon, form));
}
