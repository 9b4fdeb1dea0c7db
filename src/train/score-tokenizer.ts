/** Scores the tokenizer and the sentence splitter on raw text with gold tokens and sentences. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DataError } from '../base/errors.js';
import { readText } from '../base/files/text-file.js';
import { fold } from '../base/text/fold.js';
import { tokenize } from '../language/tokenize/text.js';

type Sentences = readonly (readonly string[])[];

export interface GoldText {
  readonly name: string;
  /** A paragraph a line. */
  readonly raw: string;
  readonly sentences: Sentences;
}

/** F1 in per cent. A token or sentence is right only if both its start and its end are. */
export interface TokenizerScore {
  readonly tokenF1: number;
  readonly sentenceF1: number;
}

/** Each unit as the range that it takes in the text without its spaces. */
function spansOf(units: readonly string[]): string[] {
  let end = 0;
  return units.map((unit) => {
    const start = end;
    end += unit.length;
    return `${start}-${end}`;
  });
}

function f1(found: readonly string[], gold: readonly string[]): number {
  const right = new Set(spansOf(gold));
  return (200 * spansOf(found).filter((span) => right.has(span)).length) / (found.length + gold.length);
}

export function scoreTexts(texts: readonly GoldText[]): TokenizerScore {
  const pairs = texts.map(({ name, raw, sentences }) => {
    const found = raw
      .split('\n')
      .flatMap((line) => tokenize(line, 'de').map((tokens) => tokens.map(({ form }) => form)));
    const gold = sentences.map((forms) => forms.map((form) => fold(form).replace(/\s/g, '')));
    if (found.flat().join('').length !== gold.flat().join('').length) {
      throw new DataError('the gold tokens do not spell the raw text', { file: name });
    }
    return { found, gold };
  });
  const found = pairs.flatMap((pair) => pair.found);
  const gold = pairs.flatMap((pair) => pair.gold);
  const joined = (sentences: Sentences): string[] => sentences.map((forms) => forms.join(''));
  return { tokenF1: f1(found.flat(), gold.flat()), sentenceF1: f1(joined(found), joined(gold)) };
}

function readGoldForms(file: string): string[][] {
  const blocks = readText(file)
    .trim()
    .split(/\n\s*\n/);
  return blocks.map((block) => block.split('\n').map((line) => line.split('\t')[1]));
}

/** The raw text with a line end after each gold sentence that has no punctuation at its end, such as a heading. */
function withHeadingsSetOff(text: GoldText): GoldText {
  const ends = new Set<number>();
  let length = 0;
  for (const forms of text.sentences) {
    length += forms.join('').replace(/\s/g, '').length;
    if (/[\p{L}\p{N}]$/u.test(forms.at(-1) ?? '')) ends.add(length);
  }
  let seen = 0;
  return { ...text, raw: text.raw.replace(/\S/g, (unit) => (ends.has(++seen) ? `${unit}\n` : unit)) };
}

/** Scores every `NAME.txt` in `folder` against its `NAME.gold.conll`. */
export function scoreTokenizer(folder: string): TokenizerScore & { readonly sentenceF1SetOff: number } {
  const names = readdirSync(folder).filter((name) => name.endsWith('.txt'));
  if (names.length === 0) throw new DataError('holds no raw text (NAME.txt) to score', { file: folder });
  const texts = names.map((name) => ({
    name: join(folder, name),
    raw: readText(join(folder, name)),
    sentences: readGoldForms(join(folder, name.replace(/\.txt$/, '.gold.conll'))),
  }));
  return { ...scoreTexts(texts), sentenceF1SetOff: scoreTexts(texts.map(withHeadingsSetOff)).sentenceF1 };
}
