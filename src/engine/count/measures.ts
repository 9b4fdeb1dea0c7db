/** Rates and measures of association, for an item that occurs `count` times among `size` tokens. */

export interface Sample {
  readonly count: number;
  readonly size: number;
}

/** Dunning's G² over all four cells. Negative where the item is rarer in `sample` than in `rest`. */
export function logLikelihood(sample: Sample, rest: Sample): number {
  const share = (sample.count + rest.count) / (sample.size + rest.size);
  const cell = (observed: number, expected: number): number =>
    observed === 0 ? 0 : observed * Math.log(observed / expected);
  const row = ({ count, size }: Sample): number => cell(count, size * share) + cell(size - count, size * (1 - share));
  const score = Math.max(0, 2 * (row(sample) + row(rest)));
  return sample.count * rest.size < rest.count * sample.size ? -score : score;
}

/** 14 where two items always occur together, and one less each time that they do so half as often. */
export const logDice = (together: number, first: number, second: number): number =>
  14 + Math.log2((2 * together) / (first + second));

/** The binary logarithm of the ratio of the two rates. A count of 0 is taken as 0.5. */
export const logRatio = (sample: Sample, rest: Sample): number =>
  Math.log2((sample.count || 0.5) / sample.size / ((rest.count || 0.5) / rest.size));

export const perMillion = (count: number, words: number): number => (words === 0 ? 0 : (count * 1e6) / words);
