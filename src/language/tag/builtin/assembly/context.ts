/** Describes a word's surroundings as features. */

import { mix, slot } from '../hashing';
import { IS_PARTICLE, MAY_BE_INFINITIVE } from '../measures';
import { combine } from './calls';
import * as clause from './clause';
import { end, first, Place } from './sentence';
import { BOUNDARY, FINITE, has, KON, NONFINITE, NOTHING, STOP, tagNumber, tagSet } from './tags';
import { EDGE_WORD } from './vocabulary';
import { FEATURES } from './weights';
import { Word } from './word';

const NOUN = tagSet('NN NE');
const BEFORE_NOUN = tagSet('ADJA ADJD ADV CARD PIAT TRUNC');
const AFTER_PARTICLE = tagSet('$, $. $( EDGE KON KOKOM APPR APPRART KOUS PWAV PTKZU PTKA');
const ADVERB = tagSet('ADV ADJD');
const PTKZU = tagNumber('PTKZU');
/** The templates below this number describe the word alone. */
const FIRST_TEMPLATE = 32;

/** The caller replaces each provisional tag with its decision, then calls `clause.advance`. */
export function startPass(pass: i32): void {
  clause.start();
  if (pass > 0) lookAhead();
}

/** Lists `FEATURES`, and gives their number. */
export function describe(place: Place, pass: i32): i32 {
  describeNeighbours(place);
  if (pass === 0) return 10;
  describeFurther(place);
  describeClause(place);
  return 54;
}

function put(template: i32, value: i32): void {
  store<i32>(FEATURES + 4 * template, slot(FIRST_TEMPLATE + template, value));
}

function lookAhead(): void {
  let verb = NOTHING;
  let finite = 0;
  let last = NOTHING;
  let stop = 0;
  for (let place = end.at(-1); place !== first.at(-1); place = place.at(-1)) {
    place.verbs = verb * 4 + finite;
    place.lastTag = last;
    place.stop = stop;
    const tag = place.tag;
    if (has(STOP, tag)) stop = place.word.key;
    if (has(BOUNDARY, tag)) {
      verb = last = NOTHING;
      finite = 0;
      continue;
    }
    if (last === NOTHING) last = tag;
    if (has(FINITE | NONFINITE, tag)) verb = tag;
    if (has(FINITE, tag)) finite = closes(place) > 0 ? 1 : 2;
    else if (tag === KON && finite > 0) finite = 3;
  }
}

/** 1 before punctuation, 2 before a coordinating conjunction. */
function closes(place: Place): i32 {
  const next = place.at(1).tag;
  return i32(has(BOUNDARY, next)) + 2 * i32(next === KON);
}

function clauseState(): i32 {
  return mix(clause.governor, clause.lastVerbTag * 2 + clause.coordinated);
}

/** Whether what follows may stand after a particle: no noun phrase, that a preposition would need. */
function mayEndClause(place: Place): bool {
  let next = 1;
  while (next < 4 && has(ADVERB, place.at(next).tag)) next++;
  return next === 1 ? has(AFTER_PARTICLE, place.at(1).tag) : place.at(next).tag === PTKZU;
}

function makeOneVerb(particle: Word, verb: Word): bool {
  return verb !== EDGE_WORD && combine(particle.particle, verb.verb);
}

/** Whether the word and the clause's finite verb make a verb that the lexicon knows. */
function particleFit(place: Place): i32 {
  if (!(place.word.flags & IS_PARTICLE) || !mayEndClause(place)) return 0;
  if (clause.verb.verbKey === 0) return 3;
  if (makeOneVerb(place.word, clause.verb)) return 2;
  // With a finite verb of its own, a stretch does not go on with an earlier clause.
  return clause.governor === NOTHING && makeOneVerb(place.word, clause.earlierVerb) ? 4 : 1;
}

/** Whether a noun follows, after nothing but its attributes, and whether the word agrees with them all. */
function agreement(place: Place): i32 {
  let bits = i32(place.word.agreement);
  let next = 1;
  for (; next < 6 && has(BEFORE_NOUN, place.at(next).tag); next++) bits &= i32(place.at(next).word.agreement) || -1;
  if (!has(NOUN, place.at(next).tag)) return next === 1 ? 0 : 1;
  const noun = i32(place.at(next).word.agreement);
  return (next === 1 ? 2 : 5) + (noun === 0 ? 0 : bits & noun ? 1 : 2);
}

/** The few features that settle most words. */
function describeNeighbours(place: Place): void {
  const word = place.word;
  const after = place.at(1).word;
  const left = place.at(-1).tag;
  const right = place.at(1).tag;
  put(0, left * 64 + place.at(-2).tag);
  put(1, right * 64 + place.at(2).tag);
  put(2, left * 64 + right);
  put(3, place.at(-1).word.key);
  put(4, after.key);
  put(5, mix(word.key, left));
  put(6, mix(word.key, right));
  put(7, mix(word.ambiguity, left));
  put(8, mix(word.ambiguity, after.ambiguity));
  put(9, mix(clauseState(), closes(place)));
}

function describeFurther(place: Place): void {
  const word = place.word;
  const before = place.at(-1).word;
  const after = place.at(1).word;
  const left = place.at(-1).tag;
  const left2 = left * 64 + place.at(-2).tag;
  const right = place.at(1).tag;
  const right2 = right * 64 + place.at(2).tag;
  const around = left * 64 + right;
  put(10, left);
  put(11, right);
  put(12, left2 * 64 + place.at(-3).tag);
  put(13, left2 * 64 + right);
  put(14, right2 * 64 + left);
  put(15, place.at(-2).word.key);
  put(16, place.at(2).word.key);
  put(17, mix(before.ending, left));
  put(18, mix(after.ending, right));
  put(19, after.signature);
  put(20, mix(before.signature, word.shape));
  put(21, mix(after.ambiguity, place.at(2).word.ambiguity));
  put(22, mix(mix(before.shape, after.shape), word.shape));
  put(23, mix(word.key, around));
  put(24, mix(word.key, right2));
  put(25, mix(word.key, before.key));
  put(26, mix(word.key, after.key));
  put(27, mix(word.key, after.ambiguity));
  put(28, mix(word.ambiguity, right));
  put(29, mix(word.ambiguity, around));
  put(30, mix(word.signature, left));
  put(31, mix(word.signature, right));
  put(32, mix(word.ending, before.key));
  put(33, mix(mix(after.flags & MAY_BE_INFINITIVE, place.at(2).tag), word.ambiguity));
  put(34, mix(word.shape, place.quoted * 2 + place.at(1).quoted));
  put(35, (before.agreement === 0 || word.agreement === 0 ? 0 : before.agreement & word.agreement ? 64 : 128) + left);
}

function describeClause(place: Place): void {
  const word = place.word;
  const left = place.at(-1).tag;
  const right = place.at(1).tag;
  const closing = closes(place);
  const state = clauseState();
  const governor = clause.governor === NOTHING ? mix(clause.outer, 1) : clause.governor;
  const depth = min(clause.length, 3);
  const agreeing = agreement(place);
  const particle = particleFit(place);
  put(36, mix(mix(word.signature, place.at(1).word.key), depth));
  put(37, mix(word.profile, closing));
  put(38, mix(state, right));
  put(39, mix(mix(state, clause.outer), closing));
  put(40, mix(mix(state, word.signature), closing));
  put(41, mix(mix(governor, word.ambiguity), closing));
  put(42, mix(mix(governor, word.key), closing));
  put(43, mix(mix(governor, place.verbs), depth));
  put(44, mix(mix(word.key, place.verbs), depth));
  put(45, mix(mix(word.key, place.lastTag), depth));
  put(46, mix(mix(word.ambiguity, place.verbs), left));
  put(47, mix(mix(word.ambiguity, place.stop), depth));
  put(48, mix(agreeing, word.ambiguity));
  put(49, mix(mix(agreeing, place.verbs), left));
  put(50, mix(particle, closing));
  put(51, mix(particle, right * 64 + place.at(2).tag));
  put(52, mix(mix(particle, governor), right));
  put(53, mix(mix(clause.verb.verbKey, closing), word.key));
}
