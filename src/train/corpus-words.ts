import { isCapitalized } from '../language/morphology/parse.js';
import type { TaggedSentence } from './corpora.js';
import { ARTICLE, type Novels, type NovelType } from './novels.js';

const WORD_CLASSES: Readonly<Record<string, string>> = { NN: 'NOUN', AD: 'ADJ', VV: 'VERB' };

/**
 * The old prints' words in today's spelling, counted like those of the novels. The automatic annotation leaves a word
 * that it does not know as it is, so a lemma counts only if it was given to some other form.
 */
export function corpusWords(corpus: readonly TaggedSentence[]): Novels {
  const types = new Map<string, NovelType>();
  const confirmed = new Set<string>();
  for (const { forms, modern, tags, lemmas } of corpus) {
    for (const [at, form] of modern?.entries() ?? []) {
      const wordClass = tags[at] === 'ADV' ? undefined : WORD_CLASSES[tags[at].slice(0, 2)];
      const lemma = lemmas[at];
      if (!wordClass || isCapitalized(form) !== isCapitalized(lemma)) continue;
      if (forms[at] !== lemma) confirmed.add(lemma);
      const type = types.get(form) ?? { form, lemma, wordClass, count: 0, determined: 0, articles: {} };
      types.set(form, type);
      // The tags are corrected, so no noun is a name.
      type.determined = ++type.count;
      const article = ARTICLE.exec(modern?.[at - 1] ?? '')?.[0];
      if (article) type.articles[article] = (type.articles[article] ?? 0) + 1;
    }
  }
  return { sentences: [], types: new Map([...types].filter(([, { lemma }]) => confirmed.has(lemma))) };
}
