/** The pool's job for the JSON API. It also serializes the answer, so the listening thread only passes text on. */

import { printableJson } from '../../base/text/printable.js';
import type { Corpus } from '../../engine/corpus.js';
import type { Job } from '../server/job.js';
import type { Warned } from './answers.js';
import { answerCompletion } from './completion.js';
import { answerDistribution, answerSearch } from './hits.js';
import { answerCollocations, answerFields, answerFrequencies, answerKeywords } from './lists.js';
import { answerCorpus } from './overview.js';
import type { Asked, Route } from './parameters.js';
import { answerPassage } from './passage.js';
import type { CsvFile, ServerSettings } from './question.js';
import { answerSimilar } from './similar.js';

const ANSWERS: { [R in Route]: (corpus: Corpus, asked: Asked<R>, settings: ServerSettings) => object } = {
  corpus: answerCorpus,
  search: answerSearch,
  distribution: answerDistribution,
  frequencies: answerFrequencies,
  collocations: answerCollocations,
  keywords: answerKeywords,
  fields: answerFields,
  complete: answerCompletion,
  passage: answerPassage,
  similar: answerSimilar,
};

interface Question<R extends Route = Route> extends ServerSettings {
  readonly route: R;
  readonly asked: Asked<R>;
  /** The server's own. */
  readonly warning: string | undefined;
}

function answer<R extends Route>(corpus: Corpus, question: Question<R>): string | CsvFile {
  const given: Partial<Warned & CsvFile> = ANSWERS[question.route](corpus, question.asked, question);
  if (given.csv !== undefined) return given as CsvFile;
  const { warning } = question;
  return printableJson(warning && given.warnings ? { ...given, warnings: [warning, ...given.warnings] } : given);
}

export const webJob: Job<Question, string | CsvFile> = { name: 'web', run: answer };
