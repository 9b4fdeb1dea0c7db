import type { Token, TokenRun } from './document.js';

export function tokensIn(parts: readonly (Token | TokenRun)[]): Token[] {
  return parts.flatMap((part): Token[] => {
    if (!('ids' in part)) return [part];
    const { types, ids, from, to, spaceBefore: isFirstSpaced, ...around } = part;
    return ids.slice(from, to).map((id, at) => {
      const { form, norm, lemma, tag, guessed } = types.at(id >> 1);
      const spaceBefore = at === 0 ? isFirstSpaced : (id & 1) === 1;
      return { form, norm, lemma, tag, guessed, spaceBefore, reading: 'main', afterGap: false, ...around };
    });
  });
}
