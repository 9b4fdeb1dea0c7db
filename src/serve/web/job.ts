/** The pool's job for the JSON API. It also serializes the answer, so the listening thread only passes text on. */

import { printableJson } from '../../base/text/printable.js';
import type { Corpus } from '../../engine/corpus.js';
import type { Job } from '../server/job.js';
import type { Answers, Warned } from './answers.js';
import { answerCompletion } from './completion.js';
import { answerDocuments } from './documents.js';
import { answerFacets } from './facets.js';
import { answerDistribution, answerSearch } from './hits.js';
import { answerCollocations, answerFields, answerFrequencies, answerKeywords } from './lists.js';
import { answerMarks } from './marks.js';
import { answerCorpus, answerOverview } from './overview.js';
import type { Asked, Route } from './parameters.js';
import { answerPassage } from './passage.js';
import { answerPlace } from './places.js';
import type { CsvFile, ServerSettings } from './question.js';
import { answerSimilar } from './similar.js';
import { answerText } from './text.js';
import { answerVersions } from './versions.js';

const ANSWERS: { [R in Route]: (corpus: Corpus, asked: Asked<R>, settings: ServerSettings) => Answers[R] | CsvFile } = {
  overview: answerOverview,
  corpus: answerCorpus,
  facets: answerFacets,
  documents: answerDocuments,
  place: answerPlace,
  text: answerText,
  marks: answerMarks,
  versions: answerVersions,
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
  const given = ANSWERS[question.route](corpus, question.asked, question) as Partial<Warned & CsvFile>;
  if (given.csv !== undefined) return given as CsvFile;
  const { warning } = question;
  return printableJson(warning && given.warnings ? { ...given, warnings: [warning, ...given.warnings] } : given);
}

export const webJob: Job<Question, string | CsvFile> = { name: 'web', run: answer };
