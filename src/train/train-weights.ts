import { hashText } from '../base/text/hash.js';
import type { Lexicon } from '../language/morphology/lexicon.js';
import { isCapitalized } from '../language/morphology/parse.js';
import { mix, slot } from '../language/tag/builtin/hashing.js';
import { TABLE_SIZE } from '../language/tag/builtin/measures.js';
import { TAG_NUMBERS } from '../language/tag/builtin/stts.js';
import { TokenWriter } from '../language/tag/builtin/token-writer.js';
import { UserLexicon } from '../language/tag/builtin/user-lexicon.js';
import { Vocabulary } from '../language/tag/builtin/vocabulary.js';
import type { Weights } from '../language/tag/builtin/weights.js';
import { type Description, describeWord, IDENTITY_FEATURES } from '../language/tag/builtin/word-features.js';
import type { Source, TaggedSentence } from './corpora.js';
import { type Example, learn, type Schedule } from './learner.js';
import { withVariations } from './variations.js';

const GUESS: Schedule = { epochs: 3, rate: 0.3, dropout: 0.1 };
const FIRST_PASS: Schedule = { epochs: 4, rate: 0.12, dropout: 0.1 };
const SECOND_PASS: Schedule = { epochs: 6, rate: 0.06, dropout: 0.25 };
const SOURCE_WEIGHTS: Readonly<Record<Source, number>> = {
  early: 0.7,
  late: 1,
  web: 2,
  chat: 1,
  gsd: 1.5,
  novels: 0.5,
  herbals: 0.4,
};
/** Rarer words are guessed from their form alone, so that the passes learn what the guess is worth on new words. */
const KNOWN_WORD_COUNT = 8;
const JACKKNIFE_FOLDS = 2;
const UNKNOWN_TAG = -1;
const HABIT_TEMPLATE = 200;

/** Features that only one source has take up its habits, which then stay out of the shipped decisions. Old sentences have features of their own. */
function habits(source: Source, { key, signature }: Description): number[] {
  if (source === 'web' || source === 'novels') return [];
  const habit = hashText(source);
  return [habit, mix(habit, key), mix(habit, signature)].map((value, at) => slot(HABIT_TEMPLATE + at, value));
}

/** Reads the corpus as a tagger with these weights would. */
class Reader {
  private readonly vocabulary: Vocabulary;
  private readonly descriptions = new Map<number, Description>();

  constructor(
    private readonly lexicon: Lexicon,
    weights: Weights,
  ) {
    this.vocabulary = new Vocabulary(lexicon, weights, new UserLexicon([]));
  }

  /** The sentence's words without quotation marks. `gold` is `UNKNOWN_TAG` where the word cannot have the corpus's tag. */
  read({ forms, tags, source }: TaggedSentence): { description: Description; gold: number }[] {
    const { vocabulary, descriptions } = this;
    const { exports: core, passes } = vocabulary.core;
    const writer = new TokenWriter(vocabulary);
    for (const form of forms) writer.add(form, 0, form.length, undefined);
    writer.end();
    const length = core.readLesson(forms.length + 1, passes);
    return Array.from({ length }, (_, place) => {
      const [word, token, old] = [core.wordAt(place), core.tokenNumberAt(place), core.isOldAt(place) === 1];
      const description =
        descriptions.get(word) ??
        describeWord(this.lexicon, forms[token], core.isInitialAt(place) === 1 && isCapitalized(forms[token]), old);
      descriptions.set(word, description);
      const tag = TAG_NUMBERS.get(tags[token]) ?? UNKNOWN_TAG;
      // Only a sentence that shows its age teaches that a noun may lack its capital.
      const misleading =
        tags[token] === 'NN' && !old && /^(early|herbals)$/.test(source) && !isCapitalized(forms[token]);
      return { description, gold: description.allowed.includes(tag) && !misleading ? tag : UNKNOWN_TAG };
    });
  }

  private candidates(place: number, gold: number): number[] {
    const { candidateAt } = this.vocabulary.core.exports;
    const tags = [gold];
    for (let rank = 0; candidateAt(place, rank) >= 0; rank++) {
      if (candidateAt(place, rank) !== gold) tags.push(candidateAt(place, rank));
    }
    return tags;
  }

  /** The first pass learns with gold tags to its left; the second with the first's on both sides. */
  examples(tagged: TaggedSentence, pass: number): Example[] {
    const { core } = this.vocabulary;
    const words = this.read(tagged);
    core.exports.startPass(pass);
    const examples: Example[] = [];
    words.forEach(({ description, gold }, place) => {
      const tags = gold === UNKNOWN_TAG ? [] : this.candidates(place, gold);
      if (tags.length > 1) {
        const count = core.exports.describeAt(place, pass);
        const own = [
          ...description.features,
          ...(core.exports.isOldAt(place) ? [] : habits(tagged.source, description)),
        ];
        const features = new Int32Array(count + own.length);
        features.set(core.integers.subarray(core.features, core.features + count));
        features.set(own, count);
        examples.push({ features, tags, gold, weight: SOURCE_WEIGHTS[tagged.source] });
      }
      core.exports.advanceOver(place, pass === 0 ? gold : UNKNOWN_TAG);
    });
    return examples;
  }
}

function learnGuess(lexicon: Lexicon, corpus: readonly TaggedSentence[]): Int8Array {
  const reader = new Reader(lexicon, { guess: new Int8Array(TABLE_SIZE), passes: [] });
  const words = corpus.flatMap((tagged) =>
    reader.read(tagged).map((word) => ({ ...word, weight: SOURCE_WEIGHTS[tagged.source] })),
  );
  const counts = new Map<number, number>();
  for (const { description } of words) counts.set(description.key, (counts.get(description.key) ?? 0) + 1);
  const shared = new Map<Description, Int32Array>();
  const examples: Example[] = [];
  for (const { description, gold, weight } of words) {
    if (gold === UNKNOWN_TAG || description.allowed.length < 2) continue;
    const known = (counts.get(description.key) ?? 0) >= KNOWN_WORD_COUNT;
    const features =
      shared.get(description) ?? Int32Array.from(description.features.slice(known ? 0 : IDENTITY_FEATURES));
    shared.set(description, features);
    examples.push({ features, tags: description.allowed, gold, weight });
  }
  return learn(examples, GUESS);
}

/**
 * The second pass must learn from first-pass tags as faulty as those it will meet, so each part of the corpus is
 * tagged by a first pass that was trained on the other parts.
 */
export function trainWeights(lexicon: Lexicon, prose: readonly TaggedSentence[]): Weights {
  const corpus = withVariations(prose);
  const guess = learnGuess(lexicon, corpus);
  const guesser = new Reader(lexicon, { guess, passes: [] });
  const firstExamples = corpus.map((tagged) => guesser.examples(tagged, 0));
  const secondExamples: Example[][] = [];
  for (let fold = 0; fold < JACKKNIFE_FOLDS; fold++) {
    const inFold = (_: unknown, number: number): boolean => (number >> 4) % JACKKNIFE_FOLDS === fold;
    const others = firstExamples.filter((examples, number) => !inFold(examples, number));
    const reader = new Reader(lexicon, { guess, passes: [learn(others.flat(), FIRST_PASS)] });
    for (const tagged of corpus.filter(inFold)) secondExamples.push(reader.examples(tagged, 1));
  }
  return { guess, passes: [learn(firstExamples.flat(), FIRST_PASS), learn(secondExamples.flat(), SECOND_PASS)] };
}
