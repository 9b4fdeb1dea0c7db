import { LEXICON_FILE, Lexicon, USAGE_FILE } from '../language/morphology/lexicon.js';
import type { Model } from '../language/tag/builtin/builtin-tagger.js';
import { encodeWeights, WEIGHTS_FILE } from '../language/tag/builtin/weights.js';
import { buildParses, buildUsage } from './build-lexicon.js';
import type { TaggedSentence } from './corpora.js';
import type { Novels } from './novels.js';
import { studyNovels } from './self-training.js';
import { trainWeights } from './train-weights.js';

export interface TrainedModel extends Model {
  /** The contents of model/, by name. */
  readonly files: ReadonlyMap<string, Buffer>;
}

export function trainModel(corpus: readonly TaggedSentence[], novels: Novels): TrainedModel {
  const parses = buildParses(novels);
  const plain = new Lexicon(parses, buildUsage(novels));
  const { profiles, sentences } = studyNovels({ lexicon: plain, weights: trainWeights(plain, corpus) }, novels);
  const usage = buildUsage(novels, profiles);
  const lexicon = new Lexicon(parses, usage);
  const weights = trainWeights(lexicon, [...corpus, ...sentences]);
  const files = new Map([
    [LEXICON_FILE, parses],
    [USAGE_FILE, usage],
    [WEIGHTS_FILE, encodeWeights(weights)],
  ]);
  return { lexicon, weights, files };
}
