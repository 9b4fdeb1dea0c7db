import { analyze } from '../../language/morphology/analysis.js';
import type { Lexicon } from '../../language/morphology/lexicon.js';
import { isCapitalized, type WordList } from '../../language/morphology/parse.js';
import { encodeReady, type Proposal, type Proposer, readyKey } from '../../language/spelling/speller.js';
import type { Novels } from '../novels.js';

const FEWEST_OCCURRENCES = 2;

/** What the search finds for the common forms that need it. With this table or without it, the results are the same. */
export function readySpellings(lexicon: Lexicon, { types }: Novels): Buffer {
  const found = new Map<string, [string, readonly Proposal[]]>();
  const speller: Proposer = {
    attested: (word) => lexicon.speller?.attested(word),
    likeliest(word, capital, old) {
      const proposals = lexicon.speller?.likeliest(word, capital, old) ?? [];
      found.set(readyKey(word, capital, old), [word, proposals]);
      return proposals;
    },
  };
  const words: WordList = { has: (word) => lexicon.has(word), listed: (word) => lexicon.listed(word), speller };
  for (const { form, count } of types.values()) {
    if (count < FEWEST_OCCURRENCES) continue;
    const { origin } = analyze(words, form);
    // An unknown word may be asked for as an old verb in any sentence.
    if (!isCapitalized(form) && (origin === 'none' || origin === 'ending')) analyze(words, form, true);
  }
  return encodeReady(found);
}
