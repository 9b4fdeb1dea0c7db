/** Scores the tagger on old prints, and its lemmas on text that is given in two spellings. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { DataError } from '../base/errors.js';
import { fold } from '../base/text/fold.js';
import { BuiltinTagger, type Model } from '../language/tag/builtin/builtin-tagger.js';
import { annotate, comparable, percent, scoreTagger, type TaggerScore } from './score-tagger.js';
import { readColumns, readSpeltTwice, type SpeltTwice } from './spelling/pairs.js';

export const PAIRS_FILE = 'ridges-pairs.tsv';

/** Of the words whose two spellings differ by more than case, ſ, ß or a raised e. */
export interface SpellingScore {
  readonly words: number;
  /** Per cent that get the same lemma in both spellings, and that get the given spelling as their norm. */
  readonly sameLemma: number;
  readonly norms: number;
}

export function scoreSpelling(tagger: BuiltinTagger, sentences: readonly SpeltTwice[]): SpellingScore {
  const words = sentences.flatMap(({ forms, modern }) => {
    const [old, today] = [forms, modern].map((side) => tagger.tagSentence(side));
    return forms.flatMap((form, at) => {
      if (comparable(form) === comparable(modern[at])) return [];
      const sameLemma = comparable(old[at].lemma ?? form) === comparable(today[at].lemma ?? modern[at]);
      return { sameLemma, norm: comparable(old[at].norm ?? form) === comparable(modern[at]) };
    });
  });
  return {
    words: words.length,
    sameLemma: percent(words.map(({ sameLemma }) => sameLemma)),
    norms: percent(words.map(({ norm }) => norm)),
  };
}

export interface HistoricalScores {
  /** By the name of each file of forms, tags and lemmas. */
  readonly texts: ReadonlyMap<string, TaggerScore>;
  readonly spelling: SpellingScore;
}

export function scoreHistorical(folder: string, model: Model): HistoricalScores {
  const names = existsSync(folder)
    ? readdirSync(folder).filter((name) => name.endsWith('.tsv') && name !== PAIRS_FILE)
    : [];
  if (names.length === 0) throw new DataError('holds no old texts (NAME.tsv) to score', { file: folder });
  const tagger = new BuiltinTagger(model);
  const texts = names.sort().map((name) => {
    const gold = readColumns(join(folder, name), 3).map((rows) => ({
      forms: rows.map(([form]) => fold(form)),
      tags: rows.map(([, tag]) => tag),
      lemmas: rows.map(([, , lemma]) => lemma),
    }));
    return [basename(name, '.tsv'), scoreTagger(gold, annotate(tagger, gold))] as const;
  });
  return { texts: new Map(texts), spelling: scoreSpelling(tagger, readSpeltTwice(join(folder, PAIRS_FILE))) };
}
