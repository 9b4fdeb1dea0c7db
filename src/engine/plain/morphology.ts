/** What a lexicon says of a form that the corpus lacks. A host hands this in, since the lexicon is large. */

import { once } from '../../base/once.js';
import { analyze } from '../../language/morphology/analysis.js';
import { capitalize } from '../../language/morphology/parse.js';
import type { WordList } from '../../language/morphology/word-list.js';

/** `open` is called when the first such form is typed. */
export function wordsBehindIn(open: () => WordList): (form: string) => { spelling: string; lemmas: string[] } {
  // Only what every host has of the lexicon, so that all give the same hits.
  const words = once((): WordList => {
    const lexicon = open();
    return { has: (word) => lexicon.has(word), listed: (word) => lexicon.listed(word) };
  });
  return (form) => {
    // With a capital, a compound may be a noun too.
    const { spelling, parses } = analyze(words(), capitalize(form.toLowerCase()));
    // Nearly any noun is some verb's imperative: `Haus` is not meant as one of `hausen`.
    const likely = parses.filter(({ tag }) => !tag.endsWith('IMP'));
    return { spelling, lemmas: [...new Set((likely.length > 0 ? likely : parses).map(({ lemma }) => lemma))] };
  };
}
