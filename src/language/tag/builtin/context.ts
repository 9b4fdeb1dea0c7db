import { withRoom } from '../../../base/with-room.js';
import { BOUNDARY, Clause, FINITE, KON, NONFINITE, NOTHING, STOP } from './clause.js';
import { MARGIN, type Sentence } from './sentence.js';
import { tagNumber, tagSet } from './stts.js';
import { mix, slot } from './weights.js';
import * as field from './word.js';

const NOUN = tagSet('NN NE');
const BEFORE_NOUN = tagSet('ADJA ADJD ADV CARD PIAT TRUNC');
const AFTER_PARTICLE = tagSet('$, $. $( EDGE KON KOKOM APPR APPRART KOUS PWAV PTKZU PTKA');
const ADVERB = tagSet('ADV ADJD');
const PTKZU = tagNumber('PTKZU');
/** The templates below this number describe the word alone. */
const FIRST_TEMPLATE = 32;

/** Walks through a sentence and describes each word's surroundings. */
export class Context {
  /** Weight slots, filled by `describe`. */
  readonly features = new Int32Array(64);
  private readonly clause = new Clause();
  /** Three numbers for each word: the verbs and the last tag before the next punctuation, and the next stop. */
  private ahead = new Int32Array(3 * 1024);
  private pass = 0;

  constructor(private readonly sentence: Sentence) {}

  /** The caller replaces each provisional tag with its decision, then calls `advance`. */
  start(pass: number): void {
    this.pass = pass;
    this.clause.start();
    if (pass > 0) this.lookAhead();
  }

  advance(at: number): void {
    const { words, tags, vocabulary } = this.sentence;
    this.clause.advance(words[at], vocabulary.records[words[at] + field.VERB_KEY], tags[at], tags[at + 1]);
  }

  /** Gives the number of features. */
  describe(at: number): number {
    const { features } = this;
    const near = this.describeNeighbours(at);
    const count = this.pass === 0 ? near : this.describeClause(at, this.describeFurther(at, near));
    for (let template = 0; template < count; template++) {
      features[template] = slot(FIRST_TEMPLATE + template, features[template]);
    }
    return count;
  }

  private lookAhead(): void {
    const { tags, words, end, vocabulary } = this.sentence;
    this.ahead = withRoom(this.ahead, 3 * end);
    const { ahead } = this;
    let verb = NOTHING;
    let finite = 0;
    let last = NOTHING;
    let stop = 0;
    for (let at = end - 1; at >= MARGIN; at--) {
      ahead[3 * at] = verb * 4 + finite;
      ahead[3 * at + 1] = last;
      ahead[3 * at + 2] = stop;
      const tag = tags[at];
      if (STOP[tag]) stop = vocabulary.records[words[at] + field.KEY];
      if (BOUNDARY[tag]) {
        verb = last = NOTHING;
        finite = 0;
        continue;
      }
      if (last === NOTHING) last = tag;
      if (FINITE[tag] || NONFINITE[tag]) verb = tag;
      if (FINITE[tag]) finite = this.closes(at) > 0 ? 1 : 2;
      else if (tag === KON && finite > 0) finite = 3;
    }
  }

  /** 1 before punctuation, 2 before a coordinating conjunction. */
  private closes(at: number): number {
    const next = this.sentence.tags[at + 1];
    return BOUNDARY[next] ? 1 : next === KON ? 2 : 0;
  }

  /** Whether what follows may stand after a particle: no noun phrase, that a preposition would need. */
  private mayEndClause(at: number): boolean {
    const { tags } = this.sentence;
    let next = at + 1;
    while (next < at + 4 && ADVERB[tags[next]]) next++;
    return next === at + 1 ? AFTER_PARTICLE[tags[next]] === 1 : tags[next] === PTKZU;
  }

  /** Whether the word and the clause's finite verb make a verb that the lexicon knows. */
  private particleFit(at: number): number {
    const { words, vocabulary } = this.sentence;
    const { verb, earlierVerb } = this.clause;
    if (!(vocabulary.records[words[at] + field.FLAGS] & field.IS_PARTICLE) || !this.mayEndClause(at)) return 0;
    if (vocabulary.records[verb + field.VERB_KEY] === 0) return 3;
    if (vocabulary.combine(words[at], verb)) return 2;
    // With a finite verb of its own, a stretch does not go on with an earlier clause.
    return this.clause.governor === NOTHING && vocabulary.combine(words[at], earlierVerb) ? 4 : 1;
  }

  /** Whether a noun follows, after nothing but its attributes, and whether the word agrees with them all. */
  private agreement(at: number): number {
    const { words, tags } = this.sentence;
    const { records } = this.sentence.vocabulary;
    let bits = records[words[at] + field.AGREEMENT];
    let next = at + 1;
    for (; next < at + 6 && BEFORE_NOUN[tags[next]]; next++) bits &= records[words[next] + field.AGREEMENT] || -1;
    if (!NOUN[tags[next]]) return next === at + 1 ? 0 : 1;
    const noun = records[words[next] + field.AGREEMENT];
    return (next === at + 1 ? 2 : 5) + (noun === 0 ? 0 : bits & noun ? 1 : 2);
  }

  /** The few features that settle most words. */
  private describeNeighbours(at: number): number {
    const { features: f, clause } = this;
    const { words, tags } = this.sentence;
    const { records } = this.sentence.vocabulary;
    const key = records[words[at] + field.KEY];
    const ambiguity = records[words[at] + field.AMBIGUITY];
    const nextAmbiguity = records[words[at + 1] + field.AMBIGUITY];
    const left = tags[at - 1];
    const right = tags[at + 1];
    f[0] = left * 64 + tags[at - 2];
    f[1] = right * 64 + tags[at + 2];
    f[2] = left * 64 + right;
    f[3] = records[words[at - 1] + field.KEY];
    f[4] = records[words[at + 1] + field.KEY];
    f[5] = mix(key, left);
    f[6] = mix(key, right);
    f[7] = mix(ambiguity, left);
    f[8] = mix(ambiguity, nextAmbiguity);
    f[9] = mix(mix(clause.governor, clause.lastVerbTag * 2 + clause.coordinated), this.closes(at));
    return 10;
  }

  private describeFurther(at: number, start: number): number {
    const { features: f } = this;
    const { words, tags, quoted } = this.sentence;
    const { records } = this.sentence.vocabulary;
    const word = words[at];
    const before = words[at - 1];
    const after = words[at + 1];
    const key = records[word + field.KEY];
    const ambiguity = records[word + field.AMBIGUITY];
    const signature = records[word + field.SIGNATURE];
    const shape = records[word + field.SHAPE];
    const left = tags[at - 1];
    const left2 = left * 64 + tags[at - 2];
    const right = tags[at + 1];
    const right2 = right * 64 + tags[at + 2];
    const around = left * 64 + right;
    const own = records[word + field.AGREEMENT];
    const previous = records[before + field.AGREEMENT];
    let n = start;
    f[n++] = left;
    f[n++] = right;
    f[n++] = left2 * 64 + tags[at - 3];
    f[n++] = left2 * 64 + right;
    f[n++] = right2 * 64 + left;
    f[n++] = records[words[at - 2] + field.KEY];
    f[n++] = records[words[at + 2] + field.KEY];
    f[n++] = mix(records[before + field.ENDING], left);
    f[n++] = mix(records[after + field.ENDING], right);
    f[n++] = records[after + field.SIGNATURE];
    f[n++] = mix(records[before + field.SIGNATURE], shape);
    f[n++] = mix(records[after + field.AMBIGUITY], records[words[at + 2] + field.AMBIGUITY]);
    f[n++] = mix(mix(records[before + field.SHAPE], records[after + field.SHAPE]), shape);
    f[n++] = mix(key, around);
    f[n++] = mix(key, right2);
    f[n++] = mix(key, records[before + field.KEY]);
    f[n++] = mix(key, records[after + field.KEY]);
    f[n++] = mix(key, records[after + field.AMBIGUITY]);
    f[n++] = mix(ambiguity, right);
    f[n++] = mix(ambiguity, around);
    f[n++] = mix(signature, left);
    f[n++] = mix(signature, right);
    f[n++] = mix(records[word + field.ENDING], records[before + field.KEY]);
    f[n++] = mix(mix(records[after + field.FLAGS] & field.MAY_BE_INFINITIVE, tags[at + 2]), ambiguity);
    f[n++] = mix(shape, quoted[at] * 2 + quoted[at + 1]);
    f[n++] = (previous === 0 || own === 0 ? 0 : previous & own ? 64 : 128) + left;
    return n;
  }

  private describeClause(at: number, start: number): number {
    const { features: f, clause, ahead } = this;
    const { words, tags } = this.sentence;
    const { records } = this.sentence.vocabulary;
    const word = words[at];
    const key = records[word + field.KEY];
    const ambiguity = records[word + field.AMBIGUITY];
    const signature = records[word + field.SIGNATURE];
    const left = tags[at - 1];
    const right = tags[at + 1];
    const closes = this.closes(at);
    const state = mix(clause.governor, clause.lastVerbTag * 2 + clause.coordinated);
    const governor = clause.governor === NOTHING ? mix(clause.outer, 1) : clause.governor;
    const verbs = ahead[3 * at];
    const place = Math.min(clause.length, 3);
    const agreement = this.agreement(at);
    const particle = this.particleFit(at);
    let n = start;
    f[n++] = mix(mix(signature, records[words[at + 1] + field.KEY]), place);
    f[n++] = mix(records[word + field.PROFILE], closes);
    f[n++] = mix(state, right);
    f[n++] = mix(mix(state, clause.outer), closes);
    f[n++] = mix(mix(state, signature), closes);
    f[n++] = mix(mix(governor, ambiguity), closes);
    f[n++] = mix(mix(governor, key), closes);
    f[n++] = mix(mix(governor, verbs), place);
    f[n++] = mix(mix(key, verbs), place);
    f[n++] = mix(mix(key, ahead[3 * at + 1]), place);
    f[n++] = mix(mix(ambiguity, verbs), left);
    f[n++] = mix(mix(ambiguity, ahead[3 * at + 2]), place);
    f[n++] = mix(agreement, ambiguity);
    f[n++] = mix(mix(agreement, verbs), left);
    f[n++] = mix(particle, closes);
    f[n++] = mix(particle, right * 64 + tags[at + 2]);
    f[n++] = mix(mix(particle, governor), right);
    f[n++] = mix(mix(records[clause.verb + field.VERB_KEY], closes), key);
    return n;
  }
}
