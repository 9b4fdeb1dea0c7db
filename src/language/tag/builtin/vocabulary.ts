import { prefetched } from '../../../base/prefetch.js';
import { hashText } from '../../../base/text/hash.js';
import { withRoom } from '../../../base/with-room.js';
import { PARTICLES } from '../../morphology/analysis.js';
import { lemmasOf } from '../../morphology/lemmatizer.js';
import type { Lexicon } from '../../morphology/lexicon.js';
import { isCapitalized, isNounTag } from '../../morphology/parse.js';
import { underTag } from '../../morphology/under-tag.js';
import { ageOf } from '../../spelling/age.js';
import { normOf } from '../../spelling/norm.js';
import type { Analysis, TagRequest } from '../tagger.js';
import { Candidates } from './candidates.js';
import { FormTable, hashOf } from './form-table.js';
import { type Rival, rivalOf } from './lemma-choice.js';
import { EDGE, TAGS, tagNumber } from './stts.js';
import { UserLexicon } from './user-lexicon.js';
import { mix, type Weights } from './weights.js';
import * as field from './word.js';
import { describeWord } from './word-features.js';

/** At about 300 bytes a word, a full vocabulary takes some 75 MB. */
const MOST_WORDS = 250_000;
const LETTERS_PER_WORD = 16;
const QUOTES = new Set([...`"'«»‹›„“”‚‘’`, "''", '``']);
const VVINF = tagNumber('VVINF');
const PLACEHOLDERS = EDGE + 1;
/** A form is another word where its capital is explained, and in an old sentence. */
const INITIAL = 1;
const OLD = 2;

/** The word that has only this tag, and of which its neighbours learn nothing else. */
export const placeholder = (tag: number): number => tag * field.RECORD_SIZE;

const formNumber = (word: number): number => word / field.RECORD_SIZE - PLACEHOLDERS;

function analysisOf(tag: string, lemma: string, guessed: boolean, norm: string | undefined): Analysis {
  return { tag, lemma, guessed, norm, note: undefined };
}

/** Works out each word type once, and keeps it in flat arrays: see word.ts. Forgetting words changes no result. */
export class Vocabulary {
  records = new Int32Array(field.RECORD_SIZE << 14);
  candidates = new Int16Array(field.CANDIDATE_SIZE << 15);
  /** For an analysis that has them, all those of the same form and tag, itself first. */
  readonly rivals = new Map<Analysis, readonly Rival[]>();
  private forms = new FormTable();
  /** By candidate, once it was needed. */
  private analyses: (Analysis | undefined)[] = [];
  /** By form number: its lemma as a finite verb, and its spelling as a particle. */
  private verbs: string[] = [];
  private particles = new Map<number, string>();
  private settledForms = new FormTable();
  private settledAnalyses: Analysis[] = [];
  private upcoming = new Int32Array(1024);
  private readonly ranking: Candidates;

  constructor(
    private readonly lexicon: Lexicon,
    weights: Weights,
    private readonly user = new UserLexicon([]),
    private readonly capacity = MOST_WORDS,
  ) {
    this.ranking = new Candidates(weights);
    for (let tag = 0; tag < PLACEHOLDERS; tag++) {
      const word = placeholder(tag);
      this.records.fill(tag, word + field.KEY, word + field.PROFILE + 1);
      this.records[word + field.AMBIGUITY] = mix(1, tag);
      this.records[word + field.GUESS] = tag;
      this.records[word + field.COUNT] = 1;
    }
  }

  /** Forgets all words if there are too many, so it must be called only between sentences. */
  trim(): void {
    const { forms, settledForms, capacity } = this;
    const letters = forms.letters + settledForms.letters;
    if (forms.size + settledForms.size < capacity && letters < capacity * LETTERS_PER_WORD) return;
    this.settledForms = new FormTable();
    this.settledAnalyses = [];
    this.forms = new FormTable();
    this.analyses = [];
    this.verbs = [];
    this.rivals.clear();
    this.particles = new Map();
  }

  /** Brings what is known of these words into the processor's cache. */
  prefetch(requests: readonly TagRequest[]): void {
    if (this.analyses.length === 0) return;
    let count = 0;
    for (const { forms } of requests) {
      this.upcoming = withRoom(this.upcoming, count + forms.length);
      for (let at = 0; at < forms.length; at++) this.upcoming[count++] = hashOf(forms[at]);
    }
    const { upcoming, records, candidates, analyses } = this;
    this.forms.prefetch(upcoming, count);
    let sum = 0;
    for (let at = 0; at < count; at++) {
      const word = (upcoming[at] + PLACEHOLDERS) * field.RECORD_SIZE;
      sum += records[word];
      upcoming[at] = records[word + field.FIRST];
    }
    for (let at = 0; at < count; at++) {
      sum += candidates[upcoming[at] * field.CANDIDATE_SIZE];
      if (analyses[upcoming[at]] === undefined) sum++;
    }
    prefetched(sum);
  }

  /** `initial` says that the word's place would explain a capital letter, `old` that its sentence is old. */
  word(form: string, initial: boolean, old: boolean): number {
    const variant = initial && isCapitalized(form);
    const known = this.forms.size;
    const number = this.forms.number(form, (variant ? INITIAL : 0) | (old ? OLD : 0));
    const word = (number + PLACEHOLDERS) * field.RECORD_SIZE;
    if (number === known) this.add(word, this.forms.form(number), variant, old);
    return word;
  }

  private add(word: number, form: string, initial: boolean, old: boolean): void {
    const { ranking, analyses } = this;
    const description = describeWord(this.lexicon, form, initial, old);
    const { morphology, verb } = description;
    ranking.rank(description, this.user.preference(form, initial, description));
    const first = analyses.length;
    this.candidates = withRoom(this.candidates, (first + ranking.count) * field.CANDIDATE_SIZE);
    ranking.store(description, this.candidates, first * field.CANDIDATE_SIZE);
    const guess = this.candidates[first * field.CANDIDATE_SIZE];
    for (let rank = 0; rank < ranking.count; rank++) analyses.push(undefined);
    const particle = PARTICLES.has(morphology.spelling);
    if (particle) this.particles.set(word, morphology.spelling);
    this.verbs.push(verb);
    this.records = withRoom(this.records, word + field.RECORD_SIZE);
    const { records } = this;
    records[word + field.KEY] = description.key;
    records[word + field.ENDING] = description.ending;
    records[word + field.SHAPE] = description.shape;
    records[word + field.SIGNATURE] = description.signature;
    records[word + field.PROFILE] = description.profile;
    records[word + field.AMBIGUITY] = ranking.ambiguity();
    records[word + field.AGREEMENT] = description.agreement;
    records[word + field.VERB_KEY] = verb === '' ? 0 : hashText(verb);
    records[word + field.FLAGS] =
      (QUOTES.has(form) ? field.IS_QUOTE : 0) |
      (particle ? field.IS_PARTICLE : 0) |
      (old ? field.IS_OLD : 0) |
      (ranking.includes(VVINF) ? field.MAY_BE_INFINITIVE : 0);
    records[word + field.GUESS] = guess;
    records[word + field.FIRST] = first;
    records[word + field.COUNT] = ranking.count;
    records[word + field.AGE] = old ? 0 : ageOf(this.lexicon, form, morphology);
    this.addAnalysis(word, first, form);
  }

  /** Whether the lexicon knows the verb that these two words make. */
  combine(particle: number, verb: number): boolean {
    return this.lexicon.has(this.particles.get(particle) + this.verbs[formNumber(verb)]);
  }

  /** The one object for this word under this tag, which is among its candidates. */
  analysis(word: number, tag: number): Analysis {
    let candidate = this.records[word + field.FIRST];
    if (tag !== this.records[word + field.GUESS]) {
      while (this.candidates[candidate * field.CANDIDATE_SIZE] !== tag) candidate++;
    }
    return this.analyses[candidate] ?? this.addAnalysis(word, candidate, this.forms.form(formNumber(word)));
  }

  private addAnalysis(word: number, candidate: number, form: string): Analysis {
    const tag = TAGS[this.candidates[candidate * field.CANDIDATE_SIZE]];
    const rivalled = this.rivals.size;
    const analysis = this.analyze(form, tag, (this.records[word + field.FLAGS] & field.IS_OLD) !== 0);
    if (this.rivals.size > rivalled) this.records[word + field.FLAGS] |= field.HAS_RIVALS;
    this.analyses[candidate] = analysis;
    return analysis;
  }

  /** The one object for a form under a tag that the markup gave, which need not be a candidate. */
  settled(form: string, tag: string, old: boolean): Analysis {
    const number = this.settledForms.number(`${tag} ${form}`, old ? OLD : 0);
    if (number === this.settledAnalyses.length) {
      this.settledAnalyses.push(this.analyze(this.settledForms.form(number).slice(tag.length + 1), tag, old));
    }
    return this.settledAnalyses[number];
  }

  private analyze(form: string, tag: string, old: boolean): Analysis {
    const { lexicon } = this;
    const morphology = underTag(lexicon, form, tag, old);
    const norm =
      tag === 'FM' || tag === 'XY'
        ? undefined
        : normOf(form, morphology, old, isNounTag(tag) && morphology.parses.length > 0);
    const lemmas = lemmasOf(lexicon, norm ?? form, tag, morphology);
    const own = this.user.lemma(form, norm, tag, lemmas[0]);
    if (own !== undefined && (own !== lemmas[0].lemma || lemmas[0].guessed)) return analysisOf(tag, own, false, norm);
    const analysis = analysisOf(tag, lemmas[0].lemma, lemmas[0].guessed, norm);
    if (lemmas.length > 1) {
      const rivals = lemmas.map(({ lemma, guessed, cue }, rank) =>
        rivalOf(rank === 0 ? analysis : analysisOf(tag, lemma, guessed, norm), cue),
      );
      this.rivals.set(analysis, rivals);
    }
    return analysis;
  }
}
