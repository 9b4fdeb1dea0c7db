/** A sentence in its remark or paragraph, with all readings. */

import type { Page } from '../../base/text/document.js';
import type { Corpus } from '../../engine/corpus.js';
import type { PassageAnswer, PassageSentence } from './answers.js';
import { webAddress } from './links.js';
import type { Asked } from './parameters.js';
import { sentenceIn } from './question.js';

/** Sentences on each side. A text without paragraphs is one, however long. */
const REACH = 30;

export function answerPassage({ index }: Corpus, asked: Asked<'passage'>): PassageAnswer {
  const own = sentenceIn(index, asked.document, asked.sentence);
  const { name, title = null, author = null, firstSentence, sentenceCount } = index.documentOf(own);
  const paragraph = index.paragraphOf(own);
  const [from, to] = [Math.max(paragraph.from, own - REACH), Math.min(paragraph.to, own + REACH + 1)];
  const pages: Page[] = [];
  const numberOf = (page: Page): number => (pages.includes(page) ? pages.indexOf(page) : pages.push(page) - 1);
  const sentences = Array.from({ length: to - from }, (_, at): PassageSentence => {
    const { citation, tokens, branches } = index.sentence(from + at);
    return {
      number: from + at - firstSentence + 1,
      citation,
      tokens: tokens.map(({ form, lemma = null, tag, reading, spaceBefore, page }, token) => {
        const alternative = token > 0 && branches?.next[token - 1].includes(token) === false;
        return { form, lemma, tag, reading, spaceBefore, alternative, page: page ? numberOf(page) : null };
      }),
    };
  });
  return {
    name,
    title,
    author,
    date: index.dateOf(own) ?? null,
    citation: index.citationOf(own),
    pages: pages.map(({ label, facsimile }) => ({ label, facsimile: webAddress(facsimile) })),
    sentences,
    previous: from > firstSentence ? from - firstSentence : null,
    next: to < firstSentence + sentenceCount ? to - firstSentence + 1 : null,
  };
}
