/** Queries for a word, whatever signs it holds. The page uses them too. */

/** Finds a form or a lemma. */
export const wordQuery = (word: string): string => word.replace(/[^\p{L}\p{M}\p{N}-]/gu, '\\$&');

export const formQuery = (form: string): string => `"${form.replace(/["\\]/g, '\\$&')}"`;
