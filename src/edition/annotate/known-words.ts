import { fold } from '../../base/text/fold.js';
import { builtinLexicon } from '../../language/morphology/lexicon.js';

/** Whether the lexicon has a word, or the novels use it more than once or twice. */
export function isKnown(text: string): boolean {
  const word = fold(text);
  return builtinLexicon().has(word.toLowerCase()) || (builtinLexicon().usage(word)?.band ?? 0) > 0;
}
