import { lemmaCandidates } from '../index/vocabulary.js';

function difference(form: readonly string[], lemma: readonly string[]): string {
  let shared = 0;
  while (shared < form.length && form[shared] === lemma[shared]) shared++;
  const [dropped, added] = [lemma.slice(shared).join(''), form.slice(shared).join('')];
  return (dropped && `-${dropped}`) + (added && `+${added}`);
}

/**
 * What turns the lemma into the form after their common start: `+s`, `-en+t`. Empty if they differ only in case.
 * Of several candidates for the lemma, the closest counts.
 */
export function suffixOf(form: string, lemma: string): string {
  const letters = [...form.toLowerCase()];
  return lemmaCandidates(lemma)
    .map((candidate) => difference(letters, [...candidate.toLowerCase()]))
    .reduce((closest, next) => (next.length < closest.length ? next : closest));
}
