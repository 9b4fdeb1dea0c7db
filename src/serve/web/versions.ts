/** The versions of the passage at a place, and the passages that are only like it. */
import type { Corpus } from '../../engine/corpus.js';
import { together } from '../../engine/remote/missing.js';
import { versionsOf } from '../../engine/versions/versions.js';
import type { Asked } from './parameters.js';
import { placeOf, sourceAt } from './places.js';
import { bounded, sentenceIn } from './question.js';
import type { Cited, VersionsAnswer } from './reader-answers.js';

export function answerVersions({ index }: Corpus, asked: Asked<'versions'>): VersionsAnswer {
  const { versions, others } = versionsOf(index, sentenceIn(index, asked.document, asked.sentence));
  const cited = (passage: string, sentence: number): Cited => ({
    passage,
    place: placeOf(index, sentence),
    source: sourceAt(index, sentence, index.positionsOf(sentence).from),
  });
  return {
    versions: together(versions, ({ passage, sentence, ...rest }) => ({ ...cited(passage, sentence), ...rest })),
    others: together(
      bounded(others, ({ text }) => text.length),
      ({ passage, document, sentenceNumber, text }) => ({
        ...cited(passage, sentenceIn(index, document, sentenceNumber)),
        text,
      }),
    ),
  };
}
