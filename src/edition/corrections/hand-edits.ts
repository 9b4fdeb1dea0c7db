/** The tags and lemmas in which an edited tagged file differs from the tagger's work, as lines of the table. */
import { NO_LEMMA } from '../../base/text/document.js';
import { counterparts } from './alignment.js';
import { fitsContext } from './context.js';
import type { Correction } from './table.js';
import type { Word } from './words.js';

export interface HandEdit extends Omit<Correction, 'document'> {
  /** The word as it is tagged without the edit. */
  readonly present: Word;
  /** How many places the context fits, which is more than one only in text that repeats at length. */
  readonly places: number;
  /** The source's sentence has changed since, so the difference may be the tagger's own. */
  readonly isInChangedSentence: boolean;
}

type Context = Pick<Correction, 'before' | 'after'>;

/** A context stays inside its sentence if that tells the place, so that edits of other sentences leave it valid. */
const WIDTHS = [
  ...[3, 6, 12].map((width) => [width, true] as const),
  ...[3, 6, 12, 24, 48].map((width) => [width, false] as const),
];

const textOf = (words: readonly Word[]): string =>
  words
    .map(({ form }) => form)
    .join(' ')
    .replace(/ (?=[,.;:!?](?: |$))/g, '');

function contextFor(words: readonly Word[], at: number, rivals: readonly number[]): Context & { places: number } {
  let best = { before: '', after: '', places: Number.POSITIVE_INFINITY };
  for (const [width, isInSentence] of WIDTHS) {
    const { sentence } = words[at];
    const near = (from: number, to: number): Word[] =>
      words.slice(Math.max(0, from), to).filter((word) => !isInSentence || word.sentence === sentence);
    const context = { before: textOf(near(at - width, at)), after: textOf(near(at + 1, at + 1 + width)) };
    if (isInSentence && context.before === '' && context.after === '') continue;
    const places = rivals.filter((rival) => fitsContext(words, rival, context)).length;
    if (places < best.places) best = { ...context, places };
    if (places === 1) break;
  }
  return best;
}

/**
 * `present` is the document as it would be tagged now. `untouched` is the same without the table, and is given where
 * the edited file may be older than some of its lines. Also gives how many edited words the source no longer has.
 */
export function handEdits(
  edited: readonly Word[],
  present: readonly Word[],
  untouched: readonly Word[] = present,
): { edits: HandEdit[]; lost: number } {
  const others = counterparts(edited, present);
  const byForm = new Map<string, number[]>();
  const rivalsOf = (form: string): number[] => {
    if (!byForm.has(form))
      byForm.set(
        form,
        present.flatMap((word, at) => (word.form === form ? at : [])),
      );
    return byForm.get(form) as number[];
  };
  const edits = edited.flatMap((word, at): HandEdit[] => {
    const other = others[at];
    if (other < 0) return [];
    const differs = (field: 'tag' | 'lemma'): boolean =>
      word[field] !== present[other][field] && word[field] !== untouched[other][field];
    if (!differs('tag') && !differs('lemma')) return [];
    const [tag, lemma] = [differs('tag') ? word.tag : '', differs('lemma') ? (word.lemma ?? NO_LEMMA) : ''];
    const [{ first, last }, now] = [word.sentence, present[other].sentence];
    const isInChangedSentence =
      last - first !== now.last - now.first ||
      others.subarray(first, last + 1).some((to, index) => to !== now.first + index);
    const context = contextFor(present, other, rivalsOf(word.form));
    return [{ ...context, form: word.form, tag, lemma, present: present[other], isInChangedSentence }];
  });
  return { edits, lost: others.filter((other) => other < 0).length };
}
