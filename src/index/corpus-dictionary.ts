/** The corpus's vocabulary as DELA files. Written byte by byte, since this runs after every correction. */

import { withRoom } from '../io/with-room.js';
import type { PackedStrings } from './byte-strings.js';
import type { CorpusIndex } from './corpus-index.js';
import { lemmaCandidates, type Vocabulary } from './vocabulary.js';

const [BACKSLASH, COMMA] = Buffer.from('\\,');
const ESCAPED = new Uint8Array(256);
for (const byte of Buffer.from('\\,./=')) ESCAPED[byte] = 1;

class EntryWriter {
  private bytes: Uint8Array;
  private end = 0;
  private readonly forms: PackedStrings;
  private readonly lemmas: PackedStrings;
  private readonly ambiguous: Set<number>;

  constructor(private readonly index: CorpusIndex) {
    // Untouched memory costs nothing, and growing would copy.
    this.bytes = new Uint8Array(64 * index.vocabulary.size);
    this.forms = index.vocabulary.forms.packed();
    this.lemmas = index.vocabulary.lemmas.packed();
    this.ambiguous = new Set(index.column('ambiguousLemmas').all());
  }

  /** One line for each candidate of the lemma. `rest` is all from the dot to the line end. */
  write(form: number, lemma: number, rest: Uint8Array): void {
    if (!this.ambiguous.has(lemma)) {
      this.line(form, this.lemmas.bytes, this.lemmas.starts[lemma], this.lemmas.starts[lemma + 1] - 1, rest);
      return;
    }
    for (const candidate of lemmaCandidates(this.index.vocabulary.lemmas.at(lemma))) {
      const bytes = new TextEncoder().encode(candidate);
      this.line(form, bytes, 0, bytes.length, rest);
    }
  }

  written(): Uint8Array {
    return this.bytes.subarray(0, this.end);
  }

  private line(form: number, lemma: Uint8Array, from: number, to: number, rest: Uint8Array): void {
    const { bytes: forms, starts } = this.forms;
    const longest = this.end + 2 * (starts[form + 1] - starts[form] + to - from) + rest.length;
    if (longest > this.bytes.length) this.bytes = withRoom(this.bytes, longest);
    this.escape(forms, starts[form], starts[form + 1] - 1);
    this.bytes[this.end++] = COMMA;
    this.escape(lemma, from, to);
    const { bytes, end } = this;
    for (let at = 0; at < rest.length; at++) bytes[end + at] = rest[at];
    this.end += rest.length;
  }

  private escape(source: Uint8Array, from: number, to: number): void {
    const { bytes } = this;
    let end = this.end;
    for (let at = from; at < to; at++) {
      if (ESCAPED[source[at]]) bytes[end++] = BACKSLASH;
      bytes[end++] = source[at];
    }
    this.end = end;
  }
}

const analysesOf = (vocabulary: Vocabulary) =>
  Array.from({ length: vocabulary.analysisCount }, (_, id) => vocabulary.analysis(id));

/** Every form with the readings that its tokens have, sorted by form and lemma, as UTF-8. */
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
  const writer = new EntryWriter(index);
  const isRepeat = (type: number, rest: Uint8Array): boolean => {
    for (let other = type - 1; other >= 0 && forms[other] === forms[type] && lemmas[other] === lemmas[type]; other--) {
      if (rests[typeAnalyses[other]].includes(rest)) return true;
    }
    return false;
  };
  for (let type = 0; type < vocabulary.size; type++) {
    for (const rest of rests[typeAnalyses[type]]) {
      if (!isRepeat(type, rest)) writer.write(forms[type], lemmas[type], rest);
    }
  }
  return writer.written();
}

/** Formulae, foreign matter, numbers and punctuation, which no German dictionary is meant to hold. */
const NO_WORD = /^(?:XY|FM|X|SYM|CARD|PUNCT|\$.*)$/;

export interface UnknownWords {
  /** UTF-8, one DELA line for each form, commonest first, with its number of tokens as a comment. */
  readonly stubs: Uint8Array;
  readonly formCount: number;
  readonly tokenCount: number;
}

/** For each form with unknown tokens, their number and the commonest of their types. */
function unknownForms(vocabulary: Vocabulary): { form: number; type: number; count: number }[] {
  const [forms, lemmas] = [vocabulary.typeForms.all(), vocabulary.typeLemmas.all()];
  const [typeAnalyses, starts] = [vocabulary.typeAnalyses.all(), vocabulary.postingStarts.all()];
  const analyses = analysesOf(vocabulary).map(({ tag, guessed }) => ({ guessed, word: !NO_WORD.test(tag) }));
  const noLemma = vocabulary.lemmas.idOf('');
  const found: { form: number; type: number; count: number }[] = [];
  for (let type = 0; type < vocabulary.size; type++) {
    const { guessed, word } = analyses[typeAnalyses[type]];
    if (!word || !(guessed || lemmas[type] === noLemma)) continue;
    const count = starts[type + 1] - starts[type];
    const last = found.at(-1);
    if (last?.form !== forms[type]) found.push({ form: forms[type], type, count });
    else {
      last.count += count;
      if (count > vocabulary.count(last.type)) last.type = type;
    }
  }
  const { bytes, starts: offsets } = vocabulary.forms.packed();
  const startsWithLetter = (form: number): boolean =>
    (bytes[offsets[form]] | 32) >= 97 && (bytes[offsets[form]] | 32) <= 122;
  return found.filter(({ form }) => startsWithLetter(form) || /\p{L}/u.test(vocabulary.forms.at(form)));
}

/** The words whose lemma was guessed or is missing, as lines to correct and copy into a dictionary. */
export function unknownWords(index: CorpusIndex): UnknownWords {
  const { vocabulary } = index;
  const unknown = unknownForms(vocabulary).sort((a, b) => b.count - a.count);
  const writer = new EntryWriter(index);
  let rests: Uint8Array[] = [];
  let [tokenCount, lastCount] = [0, 0];
  for (const { form, type, count } of unknown) {
    if (count !== lastCount) [rests, lastCount] = [[], count];
    const analysis = vocabulary.typeAnalyses.at(type);
    if (!rests[analysis]) {
      const { codes, tag } = vocabulary.analysis(analysis);
      rests[analysis] = new TextEncoder().encode(
        `.${codes[0] ?? (tag.replace(/[^\p{L}\d]/gu, '') || 'X')} / ${count}\n`,
      );
    }
    writer.write(form, vocabulary.typeLemmas.at(type), rests[analysis]);
    tokenCount += count;
  }
  return { stubs: writer.written(), formCount: unknown.length, tokenCount };
}
