import { DataError } from '../../base/errors.js';
import { readText } from '../../base/files/text-file.js';
import { fold } from '../../base/text/fold.js';
import { compoundParses, wholeParses } from '../../language/morphology/compounds.js';
import type { Lexicon } from '../../language/morphology/lexicon.js';
import { isInAlphabet, plainLetters } from '../../language/spelling/letters.js';
import type { TaggedSentence } from '../corpora.js';

/** A sentence as it was printed, and in today's spelling. */
export interface SpeltTwice {
  readonly forms: string[];
  readonly modern: string[];
}

/** `herbals` are RIDGES; the others are the parts of C6. */
export type Period = 'herbals' | 'early' | 'late';

/** A form beside today's spelling, both in plain letters and lower case. They may be equal. */
export interface Pair {
  readonly form: string;
  readonly modern: string;
  /** Whether the lexicon lists today's spelling, or knows its parts. A name or foreign word that stays is `kept`. */
  readonly status: 'listed' | 'compound' | 'kept';
  readonly counts: Record<Period, number>;
}

/** The rows of each sentence in a file of columns, in which blank lines part the sentences. */
export function readColumns(file: string, columns: number): string[][][] {
  const sentences: string[][][] = [[]];
  for (const [number, line] of readText(file).split(/\r?\n/).entries()) {
    const row = line.split('\t');
    if (line.trim() === '') sentences.push([]);
    else if (row.length >= columns) sentences[sentences.length - 1].push(row);
    else throw new DataError(`this line needs ${columns} columns, with tabs between`, { file, line: number + 1 });
  }
  return sentences.filter((rows) => rows.length > 0);
}

export function readSpeltTwice(file: string): SpeltTwice[] {
  return readColumns(file, 1).map((rows) => ({
    forms: rows.map(([form]) => fold(form)),
    modern: rows.map(([form, modern = form]) => fold(modern)),
  }));
}

/** C6 is in the spelling from before 1996. */
function confirmed(lexicon: Lexicon, modern: string): Pick<Pair, 'modern' | 'status'> | undefined {
  const spellings = [modern, modern.replace(/ß(?![aeiouäöü])/g, 'ss'), modern.replaceAll('ß', 'ss')];
  const listed = spellings.find((spelling) => wholeParses(lexicon, spelling).length > 0);
  if (listed) return { modern: listed, status: 'listed' };
  const compound = spellings.find((spelling) => compoundParses(lexicon, spelling, true).length > 0);
  return compound ? { modern: compound, status: 'compound' } : undefined;
}

/** The distinct pairs. Those whose modern side is no word are errors of the automatic correction, and are left out. */
export function collectPairs(
  lexicon: Lexicon,
  corpus: readonly TaggedSentence[],
  herbals: readonly SpeltTwice[],
): Pair[] {
  const raw = new Map<string, Record<Period, number>>();
  const count = ({ forms, modern }: SpeltTwice, period: Period, tags?: readonly string[]): void => {
    forms.forEach((form, at) => {
      const key = `${form}\t${modern[at]}\t${/^(NE|FM)$/.test(tags?.[at] ?? '') ? 'name' : ''}`.toLowerCase();
      if (!raw.has(key)) raw.set(key, { herbals: 0, early: 0, late: 0 });
      (raw.get(key) as Record<Period, number>)[period]++;
    });
  };
  for (const sentence of herbals) count(sentence, 'herbals');
  for (const { forms, modern, source, tags } of corpus)
    if (modern) count({ forms, modern }, source === 'early' ? 'early' : 'late', tags);
  const pairs = new Map<string, Pair>();
  for (const [key, counts] of raw) {
    const [form, given, name] = key.split('\t').map(plainLetters);
    if (form.length < 2 || !isInAlphabet(form) || !/^[a-zäöüß]+$/.test(given)) continue;
    const word = confirmed(lexicon, given);
    const target =
      name && word?.status !== 'listed'
        ? given === form
          ? { modern: form, status: 'kept' as const }
          : undefined
        : word;
    if (!target) continue;
    const pair = pairs.get(`${form}\t${target.modern}`) ?? {
      form,
      ...target,
      counts: { herbals: 0, early: 0, late: 0 },
    };
    pairs.set(`${form}\t${target.modern}`, pair);
    for (const period of ['herbals', 'early', 'late'] as const) pair.counts[period] += counts[period];
  }
  return [...pairs.values()];
}
