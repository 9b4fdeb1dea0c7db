/** The passages that are like a cited one or a text. */
import type { Corpus } from '../../engine/corpus.js';
import { similarPassages } from '../../engine/similar/similar.js';
import type { SimilarAnswer } from './answers.js';
import type { Asked } from './parameters.js';
import { bounded } from './question.js';

export function answerSimilar({ index }: Corpus, { to, text, limit }: Asked<'similar'>): SimilarAnswer {
  return { passages: bounded(similarPassages(index, { to, text, max: limit }), (passage) => passage.text.length) };
}
