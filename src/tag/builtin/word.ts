import { PARTICLES } from '../../morphology/analysis.js';
import type { Reading } from '../../morphology/reading.js';
import { hashText } from '../../morphology/word-table.js';
import type { Analysis } from '../tagger.js';
import { EDGE } from './stts.js';
import { mix, SCALE, type Weights } from './weights.js';
import type { Description } from './word-features.js';

/** All that tagging needs of a word type, worked out once. */
export interface Word {
  readonly form: string;
  /** It is capitalised in a place that explains the capital. */
  readonly initial: boolean;
  /** The tags worth considering, the likeliest first. */
  readonly tags: readonly number[];
  /** What the word itself adds to the score of each of `tags` in the first pass, then in the second. */
  readonly scores: readonly number[];
  /** The lemma under each of `tags`, once it was needed. */
  readonly analyses: (Analysis | undefined)[];
  readonly key: number;
  readonly ending: number;
  readonly shape: number;
  readonly signature: number;
  readonly profile: number;
  /** Its likely tags, hashed. */
  readonly ambiguity: number;
  /** A bit for each case in each gender and the plural that it can have. */
  readonly agreement: number;
  /** Its lemma as a finite verb or imperative, and that hashed. */
  readonly verb: string;
  readonly verbKey: number;
  /** Its spelling, if it can be a verb's particle. */
  readonly particle: string;
}

/** Tags that the guess puts further behind the best than these log odds are dropped, or do not count as likely. */
const CANDIDATE_MARGIN = 6.5 * SCALE;
const LIKELY_MARGIN = 2 * SCALE;

/** Raises the scores of some tags, and keeps them in the running. */
export interface Preference {
  readonly tags: readonly number[];
  readonly bonus: number;
}

function sum(table: Int8Array, features: readonly number[], tag: number): number {
  let score = 0;
  for (let at = 0; at < features.length; at++) score += table[features[at] + tag];
  return score;
}

const agreements = new Map<string, number>();

function agreementOf({ inflection }: Reading): number {
  let bits = agreements.get(inflection);
  if (bits !== undefined) return bits;
  bits = 0;
  for (const [, grammaticalCase, number, gender] of inflection.matchAll(/:([ngda])\d?([em])([MFNU])/g)) {
    const genders = number === 'm' ? 8 : ({ M: 1, F: 2, N: 4 }[gender] ?? 7);
    bits |= genders << (4 * 'ngda'.indexOf(grammaticalCase));
  }
  agreements.set(inflection, bits);
  return bits;
}

export function makeWord(form: string, description: Description, weights: Weights, preference?: Preference): Word {
  const { features, readings, morphology } = description;
  const bonus = (tag: number): number => (preference?.tags.includes(tag) ? preference.bonus : 0);
  const allowed = preference ? [...new Set([...description.allowed, ...preference.tags])] : description.allowed;
  const guesses = allowed.map((tag) => sum(weights.guess, features, tag) + bonus(tag));
  const best = Math.max(...guesses);
  const ranked: number[] = [];
  for (let at = 0; at < allowed.length; at++) {
    if (guesses[at] >= best - CANDIDATE_MARGIN || bonus(allowed[at]) > 0) ranked.push(at);
  }
  ranked.sort((a, b) => guesses[b] - guesses[a]);
  const tags = ranked.map((at) => allowed[at]);
  const scores: number[] = [];
  for (const table of tags.length > 1 ? weights.passes : []) {
    for (const tag of tags) scores.push(sum(table, features, tag) + bonus(tag));
  }
  const likely = tags.filter((_, rank) => rank < 3 && guesses[ranked[rank]] >= best - LIKELY_MARGIN);
  const verb = readings.find(({ tag }) => tag.endsWith('FIN') || tag.endsWith('IMP'))?.lemma ?? '';
  return {
    form,
    initial: description.initial,
    tags,
    scores,
    analyses: tags.map(() => undefined),
    key: description.key,
    ending: description.ending,
    shape: description.shape,
    signature: description.signature,
    profile: description.profile,
    ambiguity: likely.reduce(mix, 1),
    agreement: readings.reduce((bits, reading) => bits | agreementOf(reading), 0),
    verb,
    verbKey: hashText(verb),
    particle: PARTICLES.has(morphology.spelling) ? morphology.spelling : '',
  };
}

/** A word with one tag, of which its neighbours learn nothing else. */
export function placeholder(tag: number): Word {
  return {
    form: '',
    initial: false,
    tags: [tag],
    scores: [],
    analyses: [undefined],
    key: tag,
    ending: tag,
    shape: tag,
    signature: tag,
    profile: tag,
    ambiguity: mix(1, tag),
    agreement: 0,
    verb: '',
    verbKey: 0,
    particle: '',
  };
}

export const EDGE_WORD = placeholder(EDGE);
