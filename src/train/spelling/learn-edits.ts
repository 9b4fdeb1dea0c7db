/** Learns letter rules: how often old text has `from` where today's spelling has `to`, by the letters on either side. */
import { COSTS_PER_AGE, type Edit } from '../../language/spelling/edits.js';
import { ALPHABET } from '../../language/spelling/letters.js';
import { COST_STEPS, LETTERS } from '../../language/spelling/measures.js';
import { differences } from './alignment.js';
import given from './given-edits.json' with { type: 'json' };
import type { Pair } from './pairs.js';

const LONGEST_SIDE = 3;
const FEWEST_PAIRS = 3;
/** Counts that are added to what was seen and to what was expected beside a letter. */
const SMOOTHING = 0.7;
const ROUNDS = 4;
/** What remains of a rule in text with no sign of age, if the later prints never show it. */
const UNSEEN_SHARE = 0.08;
/** In the rules for old text, beside the early prints. */
const HERBAL_WEIGHT = 0.7;
const LATE_WEIGHT = 0.15;
const NEVER = 60;

/** Weights by the letter before and the letter after, in the later prints and in all. */
type Contexts = [late: Float64Array, all: Float64Array];

const newContexts = (): Contexts => [new Float64Array(LETTERS * LETTERS), new Float64Array(LETTERS * LETTERS)];
const cell = (before: string, after: string): number => ALPHABET.indexOf(before) * LETTERS + ALPHABET.indexOf(after);
const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

/** The rules are for rare words, so a common one counts little more than they do. */
function note(contexts: Contexts, at: number, { counts: { herbals, early, late } }: Pair): void {
  contexts[0][at] += Math.log2(1 + late);
  contexts[1][at] += Math.log2(1 + early) + HERBAL_WEIGHT * Math.log2(1 + herbals) + LATE_WEIGHT * Math.log2(1 + late);
}

/** Scales a factor for each letter before and after, until `chances` times them add up to what was `seen`. */
function fit(factors: Float64Array, rate: number, seen: Float64Array, chances: Float64Array): void {
  const prior = factors.map((factor, at) => (at < LETTERS ? factor * rate : factor));
  factors.set(prior);
  for (let round = 0; round < 2 * ROUNDS; round++) {
    for (let letter = 0; letter < LETTERS; letter++) {
      const [own, others] = round % 2 === 0 ? [letter, LETTERS] : [LETTERS + letter, 0];
      let [found, expected] = [SMOOTHING, SMOOTHING];
      for (let other = 0; other < LETTERS; other++) {
        const at = round % 2 === 0 ? letter * LETTERS + other : other * LETTERS + letter;
        found += seen[at];
        expected += chances[at] * prior[own] * factors[others + other];
      }
      factors[own] = (prior[own] * found) / expected;
    }
  }
}

function costsOf(seen: Contexts, chances: Contexts): Int8Array {
  const old = new Float64Array(COSTS_PER_AGE).fill(1);
  fit(old, sum(seen[1]) / sum(chances[1]), seen[1], chances[1]);
  const expected = sum(
    chances[0].map((chance, at) => chance * old[Math.floor(at / LETTERS)] * old[LETTERS + (at % LETTERS)]),
  );
  const recent = old.slice();
  fit(recent, Math.max((sum(seen[0]) + UNSEEN_SHARE) / (expected + 1), UNSEEN_SHARE), seen[0], chances[0]);
  return Int8Array.from([...recent, ...old], (factor) => Math.min(Math.round(-Math.log(factor) * COST_STEPS), NEVER));
}

function givenEdits(): Edit[] {
  return (given.edits as [string, string, string, string, number][]).map(([from, to, before, after, cost]) => {
    const side = (letters: string, steps: number): number[] =>
      [...ALPHABET].map((letter) => (letters === '' || letters.includes(letter) ? steps : NEVER));
    const costs = [...side(before, cost * COST_STEPS), ...side(after, 0)];
    return { from, to, costs: Int8Array.from([...costs, ...costs]) };
  });
}

export function learnEdits(all: readonly Pair[]): Edit[] {
  const pairs = all.filter(
    ({ status, form, modern }) => status === 'listed' || (status === 'compound' && form !== modern),
  );
  const seen = new Map<string, { contexts: Contexts; pairs: number }>();
  for (const pair of pairs) {
    const found = pair.form === pair.modern ? [] : differences(pair.form, pair.modern);
    // The herbals put today's word for an extinct one.
    if (found.some(({ from, to }) => Math.max(from.length, to.length) > LONGEST_SIDE)) continue;
    for (const { from, to, before, after } of found) {
      const edit = seen.get(`${from}\t${to}`) ?? { contexts: newContexts(), pairs: 0 };
      seen.set(`${from}\t${to}`, edit);
      note(edit.contexts, cell(before, after), pair);
      edit.pairs++;
    }
  }
  const kept = [...seen].filter(([, edit]) => edit.pairs >= FEWEST_PAIRS);
  const chances = new Map(kept.map(([key]) => [key.split('\t')[1], newContexts()]));
  for (const pair of pairs) {
    const word = `#${pair.modern}#`;
    for (let start = 1; start < word.length; start++) {
      for (let end = start; end < word.length && end <= start + LONGEST_SIDE; end++) {
        const contexts = chances.get(word.slice(start, end));
        if (contexts) note(contexts, cell(word[start - 1], word[end]), pair);
      }
    }
  }
  const learnt = kept.map(([key, { contexts }]) => {
    const [from, to] = key.split('\t');
    return { from, to, costs: costsOf(contexts, chances.get(to) as Contexts) };
  });
  return [...givenEdits(), ...learnt];
}
