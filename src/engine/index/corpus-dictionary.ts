/** The corpus's vocabulary as DELA files. */

import { IntegerList } from '../../base/integer-list.js';
import { groupedBy, largestOf } from './column.js';
import type { CorpusIndex } from './corpus-index.js';
import { DelaLines } from './dela-lines.js';
import type { Vocabulary } from './vocabulary.js';

const analysesOf = (vocabulary: Vocabulary) =>
  Array.from({ length: vocabulary.analysisCount }, (_, id) => vocabulary.analysis(id));

/** Every form with the entries that its tokens have, sorted by form and lemma, as UTF-8. */
export function corpusDictionary(index: CorpusIndex): Uint8Array {
  const { vocabulary } = index;
  const [forms, lemmas] = [vocabulary.typeForms.all(), vocabulary.typeLemmas.all()];
  const typeAnalyses = vocabulary.typeAnalyses.all();
  const encoded = new Map<string, Uint8Array>();
  const restOf = (codes: string): Uint8Array => {
    if (!encoded.has(codes)) encoded.set(codes, new TextEncoder().encode(`.${codes}\n`));
    return encoded.get(codes) as Uint8Array;
  };
  const rests = analysesOf(vocabulary).map(({ codes }) => codes.map(restOf));
  const lines = new DelaLines(index);
  const isListed = (rest: Uint8Array, from: number, to: number): boolean => {
    for (let type = from; type < to; type++) if (rests[typeAnalyses[type]].includes(rest)) return true;
    return false;
  };
  for (let type = 0, first = 0; type < forms.length; type++) {
    if (forms[first] !== forms[type] || lemmas[first] !== lemmas[type]) first = type;
    const own = rests[typeAnalyses[type]];
    for (let at = 0; at < own.length; at++) {
      if (!isListed(own[at], first, type)) lines.write(forms[type], lemmas[type], own[at]);
    }
  }
  return lines.written();
}

/** Formulae, foreign matter, numbers and punctuation, which no German dictionary is meant to hold. */
const NO_WORD = /^(?:XY|FM|X|SYM|CARD|PUNCT|\$.*)$/;

export interface UnknownWords {
  /** UTF-8, one DELA line for each form, commonest first, with its number of tokens as a comment. */
  readonly stubs: Uint8Array;
  readonly formCount: number;
  readonly tokenCount: number;
}

/** For each form with unknown tokens, the commonest of their types and their number. */
function unknownForms(vocabulary: Vocabulary): { types: Uint32Array; counts: Uint32Array } {
  const [forms, lemmas] = [vocabulary.typeForms.all(), vocabulary.typeLemmas.all()];
  const [typeAnalyses, starts] = [vocabulary.typeAnalyses.all(), vocabulary.postingStarts.all()];
  const analyses = analysesOf(vocabulary).map(({ tag, guessed }) => ({ guessed, word: !NO_WORD.test(tag) }));
  const noLemma = vocabulary.lemmas.idOf('') ?? -1;
  const { bytes, starts: offsets } = vocabulary.forms.packed();
  const hasLetter = (form: number): boolean =>
    ((bytes[offsets[form]] | 32) >= 97 && (bytes[offsets[form]] | 32) <= 122) ||
    /\p{L}/u.test(vocabulary.forms.at(form));
  const [types, counts] = [new IntegerList(), new IntegerList()];
  for (let type = 0, form = -1, most = 0; type < forms.length; type++) {
    const { guessed, word } = analyses[typeAnalyses[type]];
    if (!word || !(guessed || lemmas[type] === noLemma) || !hasLetter(forms[type])) continue;
    const count = starts[type + 1] - starts[type];
    if (forms[type] !== form) {
      form = forms[type];
      most = 0;
      types.push(type);
      counts.push(0);
    }
    counts.values[counts.length - 1] += count;
    if (count > most) types.values[types.length - 1] = type;
    most = Math.max(most, count);
  }
  return { types: types.view(), counts: counts.view() };
}

/** The words whose lemma was guessed or is missing, as lines to correct and copy into a dictionary. */
export function unknownWords(index: CorpusIndex): UnknownWords {
  const { vocabulary } = index;
  const [forms, lemmas] = [vocabulary.typeForms.all(), vocabulary.typeLemmas.all()];
  const typeAnalyses = vocabulary.typeAnalyses.all();
  const { types, counts } = unknownForms(vocabulary);
  const { places, starts } = groupedBy(counts, largestOf(counts) + 1);
  const codes = analysesOf(vocabulary).map(({ codes, tag }) => codes[0] ?? (tag.replace(/[^\p{L}\d]/gu, '') || 'X'));
  const lines = new DelaLines(index);
  const writeAllWith = (count: number): void => {
    const rests = new Array<Uint8Array | undefined>(codes.length);
    for (let at = starts[count]; at < starts[count + 1]; at++) {
      const type = types[places[at]];
      const analysis = typeAnalyses[type];
      rests[analysis] ??= new TextEncoder().encode(`.${codes[analysis]} / ${count}\n`);
      lines.write(forms[type], lemmas[type], rests[analysis]);
    }
  };
  let tokenCount = 0;
  for (let count = starts.length - 2; count > 0; count--) {
    if (starts[count] < starts[count + 1]) writeAllWith(count);
    tokenCount += count * (starts[count + 1] - starts[count]);
  }
  return { stubs: lines.written(), formCount: types.length, tokenCount };
}
