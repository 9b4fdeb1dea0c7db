/** The spans of time that a chart shows. */
import { perMillion } from '../../engine/count/measures.js';
import type { Share } from '../web/answers.js';

const MOST_COLUMNS = 60;

export type Amount = Pick<Share, 'count' | 'words'>;

export interface Period extends Amount {
  readonly from: number;
  readonly to: number;
}

export const rateOf = ({ count, words }: Amount): number => perMillion(count, words);

export const nameOf = ({ from, to }: Period): string => (from === to ? String(from) : `${from}–${to}`);

export const datedOf = (years: readonly Share[]): Share[] => years.filter(({ name }) => name !== 'undated');

/** Equal spans without a gap, so that time runs evenly: years, or as many together as the width demands. */
export function periodsOf(years: readonly Share[]): Period[] {
  const [first, last] = [Number(years[0].name), Number(years[years.length - 1].name)];
  const span = [1, 5, 10, 50].find((length) => (last - first) / length < MOST_COLUMNS) ?? 200;
  const periods: Period[] = [];
  for (let start = Math.floor(first / span) * span; start <= last; start += span) {
    const [from, to] = [Math.max(start, first), Math.min(start + span - 1, last)];
    const own = years.filter(({ name }) => Number(name) >= from && Number(name) <= to);
    const sum = (key: keyof Amount): number => own.reduce((total, year) => total + year[key], 0);
    periods.push({ from, to, count: sum('count'), words: sum('words') });
  }
  return periods;
}
