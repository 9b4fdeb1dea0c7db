import type { Lexicon } from '../morphology/lexicon.js';
import { hashText } from '../morphology/word-table.js';
import { CONTEXT_FEATURES, Context } from '../tag/builtin/context.js';
import { Decoder } from '../tag/builtin/decoder.js';
import { MARGIN, readSentence, type Sentence } from '../tag/builtin/sentence.js';
import { EDGE, TAG_NUMBERS } from '../tag/builtin/stts.js';
import { Vocabulary } from '../tag/builtin/vocabulary.js';
import { mix, slot, TABLE_SIZE, type Weights } from '../tag/builtin/weights.js';
import type { Word } from '../tag/builtin/word.js';
import { type Description, describeWord, IDENTITY_FEATURES } from '../tag/builtin/word-features.js';
import type { Source, TaggedSentence } from './corpora.js';
import { type Example, learn, type Schedule } from './learner.js';

const GUESS: Schedule = { epochs: 2, rate: 0.3, dropout: 0.1 };
const PASS: Schedule = { epochs: 4, rate: 0.1, dropout: 0.2 };
const SOURCE_WEIGHTS: Readonly<Record<Source, number>> = {
  early: 0.5,
  late: 1,
  web: 2,
  chat: 1,
  gsd: 1.5,
  novels: 0.5,
};
/** Rarer words are guessed from their form alone, so that the passes learn what the guess is worth on new words. */
const KNOWN_WORD_COUNT = 8;
const JACKKNIFE_FOLDS = 2;
const UNKNOWN_TAG = -1;

interface Lesson {
  readonly tagged: TaggedSentence;
  readonly sentence: Sentence;
  /** By word. `UNKNOWN_TAG` where the corpus gives a tag that the word cannot have. */
  readonly gold: readonly number[];
}

class Trainer {
  private readonly descriptions = new Map<Word, Description>();

  constructor(
    private readonly lexicon: Lexicon,
    private readonly corpus: readonly TaggedSentence[],
  ) {}

  private describe(word: Word): Description {
    let description = this.descriptions.get(word);
    if (!description) {
      description = describeWord(this.lexicon, word.form, word.initial);
      this.descriptions.set(word, description);
    }
    return description;
  }

  lessons(weights: Weights, corpus = this.corpus): Lesson[] {
    const vocabulary = new Vocabulary(this.lexicon, weights);
    return corpus.map((tagged) => {
      const sentence = readSentence(vocabulary, tagged.forms);
      const gold = sentence.words.map((word, at) => {
        if (word.form === '') return EDGE;
        const tag = TAG_NUMBERS.get(tagged.tags[sentence.places[at]]) ?? UNKNOWN_TAG;
        return this.describe(word).allowed.includes(tag) ? tag : UNKNOWN_TAG;
      });
      return { tagged, sentence, gold };
    });
  }

  /** Features that only one source has take up its habits, which then stay out of the shipped decisions. */
  private habits(source: Source, word: Word): number[] {
    if (source === 'web' || source === 'novels') return [];
    const habit = hashText(source);
    return [slot(200, habit), slot(201, mix(habit, word.key)), slot(202, mix(habit, word.signature))];
  }

  learnGuess(): Int8Array {
    const lessons = this.lessons({ guess: new Int8Array(TABLE_SIZE), passes: [] });
    const counts = new Map<number, number>();
    for (const { sentence } of lessons)
      for (const { key } of sentence.words) counts.set(key, (counts.get(key) ?? 0) + 1);
    const examples: Example[] = [];
    const shared = new Map<Word, Int32Array>();
    for (const { tagged, sentence, gold } of lessons) {
      sentence.words.forEach((word, at) => {
        if (word.form === '' || gold[at] === UNKNOWN_TAG) return;
        const { features, allowed } = this.describe(word);
        const known = (counts.get(word.key) ?? 0) >= KNOWN_WORD_COUNT;
        if (!shared.has(word)) shared.set(word, Int32Array.from(features.slice(known ? 0 : IDENTITY_FEATURES)));
        const weight = SOURCE_WEIGHTS[tagged.source];
        if (allowed.length > 1)
          examples.push({ features: shared.get(word) as Int32Array, tags: allowed, gold: gold[at], weight });
      });
    }
    return learn(examples, GUESS);
  }

  /** The tags that a pass finds to its right are `provisional`; those to its left are `decided`. */
  examples(lesson: Lesson, context: Context, provisional: number[], decided: readonly number[]): Example[] {
    const { tagged, sentence, gold } = lesson;
    const examples: Example[] = [];
    context.start(sentence, provisional);
    for (let at = MARGIN; at < gold.length - MARGIN; at++) {
      const word = sentence.words[at];
      const tags = word.tags.includes(gold[at]) ? word.tags : [...word.tags, gold[at]];
      if (gold[at] !== UNKNOWN_TAG && tags.length > 1) {
        context.describe(at);
        const own = [...this.describe(word).features, ...this.habits(tagged.source, word)];
        const features = new Int32Array(CONTEXT_FEATURES + own.length);
        features.set(context.features);
        features.set(own, CONTEXT_FEATURES);
        examples.push({ features, tags, gold: gold[at], weight: SOURCE_WEIGHTS[tagged.source] });
      }
      if (decided[at] !== UNKNOWN_TAG) provisional[at] = decided[at];
      context.advance(at);
    }
    return examples;
  }
}

/**
 * The second pass must learn from first-pass tags as faulty as those it will meet, so each part of the corpus is
 * tagged by a first pass that was trained on the other parts.
 */
export function trainWeights(lexicon: Lexicon, corpus: readonly TaggedSentence[], passCount: 1 | 2 = 2): Weights {
  const trainer = new Trainer(lexicon, corpus);
  const context = new Context(lexicon);
  const guess = trainer.learnGuess();
  const firstExamples = trainer.lessons({ guess, passes: [] }).map((lesson) => {
    const guesses = lesson.sentence.words.map((word) => word.tags[0]);
    return trainer.examples(lesson, context, guesses, lesson.gold);
  });
  const first = learn(firstExamples.flat(), PASS);
  if (passCount === 1) return { guess, passes: [first] };
  const secondExamples: Example[][] = [];
  for (let fold = 0; fold < JACKKNIFE_FOLDS; fold++) {
    const inFold = (_: unknown, number: number): boolean => (number >> 4) % JACKKNIFE_FOLDS === fold;
    const others = firstExamples.filter((examples, number) => !inFold(examples, number));
    const passes = [learn(others.flat(), { ...PASS, epochs: 2 })];
    const decoder = new Decoder(lexicon, passes);
    for (const lesson of trainer.lessons({ guess, passes }, corpus.filter(inFold))) {
      const tags = decoder.decode(lesson.sentence);
      secondExamples.push(trainer.examples(lesson, context, tags, tags));
    }
  }
  return { guess, passes: [first, learn(secondExamples.flat(), PASS)] };
}
