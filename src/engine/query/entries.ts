/** Dictionary entries: those that the index keeps for each type, and those of the user's dictionary. */
import type { Dictionary, Entry } from '../../language/dela/dictionary.js';
import type { Codes } from '../../language/dela/entry.js';
import { lemmaCandidates, type WordType } from '../index/vocabulary.js';
import type { Mask } from './syntax.js';

/** `V+intr:3eGi:2mGi`, as the index keeps it. */
export function parseCodes(text: string): Codes {
  const [head, ...inflections] = text.split(':');
  return { codes: head.split('+'), inflections };
}

/** `V#3` is a `V`, with the length of its particle. */
export const isCode = (written: string, code: string): boolean => written === code || written.startsWith(`${code}#`);

export function codesFit(mask: Mask, { codes, inflections }: Codes): boolean {
  const has = (code: string): boolean => codes.some((written) => isCode(written, code));
  const inflects = (letters: string): boolean =>
    inflections.some((inflection) => [...letters].every((letter) => inflection.includes(letter)));
  return (
    mask.codes.every(has) &&
    !mask.excluded.some(has) &&
    (mask.inflections.length === 0 || mask.inflections.some(inflects))
  );
}

export function entryFits(mask: Mask, entry: Entry): boolean {
  return (
    (mask.form ?? entry.form) === entry.form && (mask.lemma ?? entry.lemma) === entry.lemma && codesFit(mask, entry)
  );
}

export function entriesFitting(dictionary: Dictionary, mask: Mask): Entry[] {
  const candidates = (): Entry[] => {
    if (mask.lemma !== undefined) return dictionary.byLemma(mask.lemma);
    // A semantic code, which comes last, has fewer entries than a grammatical one.
    const code = mask.codes.at(-1);
    if (code === undefined) return dictionary.entries();
    return dictionary.codes().flatMap((written) => (isCode(written, code) ? dictionary.byCode(written) : []));
  };
  return candidates().filter((entry) => entryFits(mask, entry));
}

/** The form as it is written at the start of a sentence, if that is another. */
export function capitalised(form: string): string | undefined {
  const capital = form.charAt(0).toUpperCase();
  return capital !== form.charAt(0) && capital.toLowerCase() === form.charAt(0) ? capital + form.slice(1) : undefined;
}

/** The inverse of `capitalised`. */
export function uncapitalised(form: string): string | undefined {
  const small = form.charAt(0).toLowerCase();
  return small !== form.charAt(0) && small.toUpperCase() === form.charAt(0) ? small + form.slice(1) : undefined;
}

export function entriesOf(type: WordType, opensSentence: boolean, dictionary: Dictionary | undefined): Entry[] {
  const { form } = type;
  const lower = opensSentence ? uncapitalised(form) : undefined;
  const forms = lower ? [form, lower] : [form];
  const own = lemmaCandidates(type.lemma ?? form).flatMap((lemma) =>
    type.codes.map((codes) => ({ form, lemma, ...parseCodes(codes) })),
  );
  return [...own, ...forms.flatMap((form) => dictionary?.byForm(form) ?? [])];
}
