import type { Lexicon } from '../../morphology/lexicon.js';
import { MARGIN, type Sentence } from './sentence.js';
import { EDGE, tagNumber, tagSet } from './stts.js';
import { mix, slot } from './weights.js';
import { EDGE_WORD, type Word } from './word.js';

const BOUNDARY = tagSet('$, $. $( EDGE');
const STOP = tagSet('$. EDGE');
const FINITE = tagSet('VVFIN VAFIN VMFIN VVIMP VAIMP');
const NONFINITE = tagSet('VVINF VVPP VVIZU VAINF VAPP VMINF VMPP');
const OPENER = tagSet('KOUS KOUI PRELS PRELAT PWS PWAT PWAV');
const NOUN = tagSet('NN NE');
const BEFORE_NOUN = tagSet('ADJA ADJD ADV CARD PIAT TRUNC');
const AFTER_PARTICLE = tagSet('$, $. $( EDGE KON KOKOM APPR APPRART KOUS PWAV');
const KON = tagNumber('KON');
const VAFIN = tagNumber('VAFIN');
const VVINF = tagNumber('VVINF');
const NOTHING = EDGE + 1;

export const CONTEXT_FEATURES = 52;

/**
 * Walks through a sentence and describes each word's surroundings. German puts a clause's verbs far apart, so beside
 * the neighbours it tracks what the clause has had so far and what is still to come before the next punctuation.
 */
export class Context {
  /** Weight slots, filled by `describe`. */
  readonly features = new Int32Array(CONTEXT_FEATURES);
  private words: readonly Word[] = [];
  private quoted: readonly number[] = [];
  private tags: number[] = [];
  /** By word, up to the next punctuation: the next verb's tag, the next finite verb's distance, the last tag. */
  private readonly nextVerb: number[] = [];
  private readonly nextFinite: number[] = [];
  private readonly lastTag: number[] = [];
  private readonly nextStop: number[] = [];
  /** The conjunction or finite verb that governs this stretch, and the same before the last punctuation or `und`. */
  private clause = NOTHING;
  private outer = NOTHING;
  private subordinate = false;
  private coordinated = 0;
  private length = 0;
  private verb = EDGE_WORD;
  private lastVerbTag = NOTHING;

  constructor(private readonly lexicon: Lexicon) {}

  /** `tags` holds provisional tags. The caller replaces each with its decision, then calls `advance`. */
  start({ words, quoted }: Sentence, tags: number[]): void {
    this.words = words;
    this.quoted = quoted;
    this.tags = tags;
    this.clause = this.outer = this.lastVerbTag = NOTHING;
    this.subordinate = false;
    this.coordinated = this.length = 0;
    this.verb = EDGE_WORD;
    this.lookAhead();
  }

  private lookAhead(): void {
    const { tags, words, nextVerb, nextFinite, lastTag, nextStop } = this;
    while (nextVerb.length < tags.length) for (const list of [nextVerb, nextFinite, lastTag, nextStop]) list.push(0);
    let [verb, finite, last, stop] = [NOTHING, 0, NOTHING, 0];
    for (let at = tags.length - MARGIN - 1; at >= MARGIN; at--) {
      nextVerb[at] = verb;
      nextFinite[at] = finite;
      lastTag[at] = last;
      nextStop[at] = stop;
      const tag = tags[at];
      if (STOP[tag]) stop = words[at].key;
      if (BOUNDARY[tag]) {
        verb = last = NOTHING;
        finite = 0;
        continue;
      }
      if (last === NOTHING) last = tag;
      if (FINITE[tag] || NONFINITE[tag]) verb = tag;
      if (FINITE[tag]) finite = BOUNDARY[tags[at + 1]] || tags[at + 1] === KON ? 1 : 2;
      else if (tag === KON && finite > 0) finite = 3;
    }
  }

  advance(at: number): void {
    const tag = this.tags[at];
    this.length++;
    if (BOUNDARY[tag]) {
      // After a finished subordinate clause, the clause that it interrupted goes on.
      if (STOP[tag]) this.outer = NOTHING;
      else if (this.clause !== NOTHING && !(this.subordinate && this.lastVerbTag !== NOTHING)) this.outer = this.clause;
      this.clause = this.lastVerbTag = NOTHING;
      this.subordinate = false;
      this.coordinated = this.length = 0;
    } else if (OPENER[tag]) {
      this.clause = tag;
      this.subordinate = true;
      this.coordinated = 0;
      this.lastVerbTag = NOTHING;
    } else if (FINITE[tag]) {
      this.finiteVerb(at, tag);
    } else if (NONFINITE[tag]) {
      this.lastVerbTag = tag;
    } else if (tag === KON) {
      this.coordinated = 1;
      if (this.length === 1) this.length = 0;
    }
  }

  private finiteVerb(at: number, tag: number): void {
    const word = this.words[at];
    const final = this.subordinate && (BOUNDARY[this.tags[at + 1]] === 1 || this.tags[at + 1] === KON);
    this.coordinated = 0;
    this.lastVerbTag = final ? tag : NOTHING;
    if (final) return;
    this.clause = tag === VAFIN ? word.verbKey : tag;
    this.subordinate = false;
    this.verb = word;
  }

  /** Whether the word and the clause's finite verb make a verb that the lexicon knows. */
  private particleFit(at: number): number {
    const { particle } = this.words[at];
    if (particle === '' || this.verb.verb === '' || !AFTER_PARTICLE[this.tags[at + 1]]) return 0;
    return this.lexicon.has(particle + this.verb.verb) ? 2 : 1;
  }

  /** Whether a noun follows, after nothing but its attributes, and whether the word agrees with them all. */
  private agreement(at: number): number {
    let bits = this.words[at].agreement;
    let next = at + 1;
    for (; next < at + 6 && BEFORE_NOUN[this.tags[next]]; next++) bits &= this.words[next].agreement || -1;
    if (!NOUN[this.tags[next]]) return next === at + 1 ? 0 : 1;
    const noun = this.words[next].agreement;
    return (next === at + 1 ? 2 : 5) + (noun === 0 ? 0 : bits & noun ? 1 : 2);
  }

  describe(at: number): void {
    const { words, tags, features: f, clause, outer } = this;
    const word = words[at];
    const before = words[at - 1];
    const after = words[at + 1];
    const { key, ambiguity, signature } = word;
    const left = tags[at - 1];
    const left2 = left * 64 + tags[at - 2];
    const right = tags[at + 1];
    const right2 = right * 64 + tags[at + 2];
    const around = left * 64 + right;
    const closes = BOUNDARY[right] ? 1 : right === KON ? 2 : 0;
    const state = mix(clause, this.lastVerbTag * 2 + this.coordinated);
    const governor = clause === NOTHING ? mix(outer, 1) : clause;
    const ahead = this.nextVerb[at] * 4 + this.nextFinite[at];
    const place = Math.min(this.length, 3);
    const agreement = this.agreement(at);
    const particle = this.particleFit(at);
    const infinitiveAhead = after.tags.includes(VVINF) ? 1 : 0;
    let n = 0;
    f[n++] = left;
    f[n++] = left2;
    f[n++] = left2 * 64 + tags[at - 3];
    f[n++] = right;
    f[n++] = right2;
    f[n++] = around;
    f[n++] = left2 * 64 + right;
    f[n++] = right2 * 64 + left;
    f[n++] = before.key;
    f[n++] = after.key;
    f[n++] = words[at - 2].key;
    f[n++] = words[at + 2].key;
    f[n++] = mix(before.ending, left);
    f[n++] = mix(after.ending, right);
    f[n++] = after.signature;
    f[n++] = mix(after.ambiguity, words[at + 2].ambiguity);
    f[n++] = mix(mix(before.shape, after.shape), word.shape);
    f[n++] = mix(key, left);
    f[n++] = mix(key, right);
    f[n++] = mix(key, around);
    f[n++] = mix(key, right2);
    f[n++] = mix(key, before.key);
    f[n++] = mix(key, after.key);
    f[n++] = mix(key, after.ambiguity);
    f[n++] = mix(ambiguity, left);
    f[n++] = mix(ambiguity, right);
    f[n++] = mix(ambiguity, around);
    f[n++] = mix(ambiguity, after.ambiguity);
    f[n++] = mix(signature, left);
    f[n++] = mix(signature, right);
    f[n++] = mix(mix(signature, after.key), place);
    f[n++] = mix(word.ending, before.key);
    f[n++] = mix(word.profile, closes);
    f[n++] = mix(state, closes);
    f[n++] = mix(state, right);
    f[n++] = mix(mix(state, outer), closes);
    f[n++] = mix(mix(state, signature), closes);
    f[n++] = mix(mix(governor, ambiguity), closes);
    f[n++] = mix(mix(governor, key), closes);
    f[n++] = mix(mix(governor, ahead), place);
    f[n++] = mix(mix(key, ahead), place);
    f[n++] = mix(mix(key, this.lastTag[at]), place);
    f[n++] = mix(mix(ambiguity, ahead), left);
    f[n++] = mix(mix(ambiguity, this.nextStop[at]), place);
    f[n++] = mix(agreement, ambiguity);
    f[n++] = mix(mix(agreement, ahead), left);
    f[n++] = mix(particle, closes);
    f[n++] = mix(mix(particle, governor), right);
    f[n++] = mix(mix(this.verb.verbKey, closes), key);
    f[n++] = mix(mix(infinitiveAhead, tags[at + 2]), ambiguity);
    f[n++] = mix(this.quoted[at] * 2 + this.quoted[at + 1], word.shape);
    f[n++] = mix(before.agreement === 0 || word.agreement === 0 ? 0 : before.agreement & word.agreement ? 1 : 2, left);
    for (let template = 0; template < n; template++) f[template] = slot(32 + template, f[template]);
  }
}
