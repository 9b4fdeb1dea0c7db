/** The two ways to measure the tagger: on the published test set, and on parts held out of its training data. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DataError } from '../base/errors.js';
import { readText } from '../base/files/text-file.js';
import { fold } from '../base/text/fold.js';
import { BuiltinTagger, type Model } from '../language/tag/builtin/builtin-tagger.js';
import { conllSentences, type Source, type TaggedSentence } from './corpora.js';
import { type Annotation, annotate, NO_LEMMA, scoreTagger, type TaggerScore } from './score-tagger.js';

const GOLD = '.gold.conll';
const PUBLISHED = { TreeTagger: 'treetagger', RNNTagger: 'rnntagger', SoMeWeTa: 'someweta' };

function readConll(file: string): Annotation[] {
  return conllSentences(readText(file)).map((rows) => {
    const short = rows.find((row) => row.length < 5);
    if (short) throw new DataError(`the line "${short.join(' ')}" has no fifth column, for the tag`, { file });
    return {
      forms: rows.map((row) => fold(row[1])),
      tags: rows.map((row) => row[4]),
      lemmas: rows.map((row) => row[2]),
    };
  });
}

/** Scores the published output of other taggers in `folder`, and last the model, against each `NAME.gold.conll`. */
export function scoreTestSet(folder: string, model: Model): Map<string, TaggerScore> {
  const golds = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(GOLD)) : [];
  if (golds.length === 0) throw new DataError(`holds no gold tags (NAME${GOLD}) to score`, { file: folder });
  const read = (ending: string): Annotation[] =>
    golds.sort().flatMap((name) => readConll(join(folder, name.replace(GOLD, ending))));
  const gold = read(GOLD);
  const scores = new Map<string, TaggerScore>();
  for (const [name, infix] of Object.entries(PUBLISHED)) {
    const found = read(`.${infix}.conll`);
    const score = scoreTagger(gold, found);
    const lemmatizes = found.some(({ lemmas }) => lemmas.some((lemma) => lemma !== NO_LEMMA));
    scores.set(name, lemmatizes ? score : { ...score, lemmas: Number.NaN });
  }
  return scores.set('built-in', scoreTagger(gold, annotate(new BuiltinTagger(model), gold)));
}

export interface HeldOut {
  readonly gold: TaggedSentence;
  readonly found: Annotation;
}

/** Tags each document with a model trained without it. The documents are dealt to the folds in turn. */
export function crossValidate(
  corpus: readonly TaggedSentence[],
  folds: number,
  train: (corpus: readonly TaggedSentence[]) => Model,
): HeldOut[] {
  const documents = [...new Set(corpus.map(({ document }) => document))];
  const foldOf = new Map(documents.map((document, number) => [document, number % folds]));
  return Array.from({ length: folds }, (_, fold) => {
    const held = corpus.filter(({ document }) => foldOf.get(document) === fold);
    const model = train(corpus.filter(({ document }) => foldOf.get(document) !== fold));
    return annotate(new BuiltinTagger(model), held).map((found, at) => ({ gold: held[at], found }));
  }).flat();
}

export function scoreBySource(results: readonly HeldOut[]): Map<Source, TaggerScore> {
  const sources = new Set(results.map(({ gold }) => gold.source));
  return new Map(
    [...sources].map((source) => {
      const own = results.filter(({ gold }) => gold.source === source);
      const [gold, found] = [own.map((result) => result.gold), own.map((result) => result.found)];
      return [source, scoreTagger(gold, found)];
    }),
  );
}
