import { join } from 'node:path';
import { wholeParses } from '../language/morphology/compounds.js';
import { encodeParses, encodeUsage, LEXICON_FILE, Lexicon, USAGE_FILE } from '../language/morphology/lexicon.js';
import { isInAlphabet } from '../language/spelling/letters.js';
import { encodeSpelling, SPELLING_FILE } from '../language/spelling/speller.js';
import type { Model } from '../language/tag/builtin/builtin-tagger.js';
import { encodeWeights, WEIGHTS_FILE } from '../language/tag/builtin/weights.js';
import { isOldSpelling } from './attested-words.js';
import { addAttestedWords, buildUsage, listedParses, type Parses } from './build-lexicon.js';
import type { TaggedSentence } from './corpora.js';
import { type FormList, readFormList } from './listed-words.js';
import { type Novels, type NovelType, readNovels } from './novels.js';
import { studyHerbals, studyNovels } from './self-training.js';
import { attestedForms } from './spelling/attested-forms.js';
import { buildGraph } from './spelling/build-graph.js';
import { learnEdits } from './spelling/learn-edits.js';
import { learnLetters } from './spelling/learn-letters.js';
import { collectPairs, readSpeltTwice, type SpeltTwice } from './spelling/pairs.js';
import { wordCosts } from './spelling/word-costs.js';
import { trainWeights } from './train-weights.js';

/** What is learnt from beside the tagged corpora. */
export interface Sources {
  readonly list: FormList;
  readonly herbals: readonly SpeltTwice[];
  readonly novels: Novels;
}

export interface TrainedModel extends Model {
  /** The contents of model/, by name. */
  readonly files: ReadonlyMap<string, Buffer>;
}

export function readSources(data: string): Sources {
  return {
    list: readFormList(data),
    herbals: readSpeltTwice(join(data, 'train', 'ridges-pairs.tsv')),
    novels: readNovels(data),
  };
}

const NO_USAGE = encodeUsage(new Map());

export function buildSpelling(
  parses: Parses,
  corpus: readonly TaggedSentence[],
  { herbals, novels }: Omit<Sources, 'list'>,
  unlisted: readonly NovelType[],
): Buffer {
  const lexicon = new Lexicon(encodeParses(parses), NO_USAGE);
  const pairs = collectPairs(lexicon, corpus, herbals);
  const letters = learnLetters([...parses.keys()].filter(isInAlphabet));
  return encodeSpelling(
    buildGraph(...wordCosts(parses, novels, pairs, unlisted)),
    learnEdits(pairs),
    letters,
    attestedForms(lexicon, pairs, novels),
  );
}

/** A first speller keeps the novels' old spellings out of the lexicon. */
export function buildParses(
  corpus: readonly TaggedSentence[],
  sources: Sources,
): { words: Parses; unlisted: NovelType[] } {
  const parses = listedParses(sources.list, sources.novels);
  const listed = new Lexicon(encodeParses(parses), NO_USAGE, buildSpelling(parses, corpus, sources, []));
  addAttestedWords(parses, listed, sources.novels, corpus);
  const isUnlisted = ({ form, count }: NovelType): boolean => {
    const word = form.toLowerCase();
    if (count < 2 || !/^[a-zäöüß]{4,}$/.test(word) || parses.has(word) || wholeParses(listed, word).length > 0)
      return false;
    return !isOldSpelling(listed, form) && !listed.speller?.attested(word);
  };
  return { words: parses, unlisted: [...sources.novels.types.values()].filter(isUnlisted) };
}

export function trainModel(corpus: readonly TaggedSentence[], sources: Sources): TrainedModel {
  const { novels } = sources;
  const { words, unlisted } = buildParses(corpus, sources);
  const [parses, spelling] = [encodeParses(words), buildSpelling(words, corpus, sources, unlisted)];
  const plain = new Lexicon(parses, buildUsage(novels), spelling);
  const first = { lexicon: plain, weights: trainWeights(plain, corpus) };
  const { profiles, sentences } = studyNovels(first, novels);
  const usage = buildUsage(novels, profiles);
  const lexicon = new Lexicon(parses, usage, spelling);
  const weights = trainWeights(lexicon, [...corpus, ...sentences, ...studyHerbals(first, sources.herbals)]);
  const files = new Map([
    [LEXICON_FILE, parses],
    [SPELLING_FILE, spelling],
    [USAGE_FILE, usage],
    [WEIGHTS_FILE, encodeWeights(weights)],
  ]);
  return { lexicon, weights, files };
}
