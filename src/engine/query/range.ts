import { LIMITS } from './limits.js';
import type { Scanner } from './scanner.js';

function readCount(scanner: Scanner): number | undefined {
  const start = scanner.at;
  const digits = scanner.take(/(\d+)\s*/y);
  if (!digits) return undefined;
  if (Number(digits[1]) <= LIMITS.repetition) return Number(digits[1]);
  return scanner.refuse(`a range may go up to ${LIMITS.repetition}; for no upper bound write {1,}`, start);
}

/** `{3}`, `{2,}`, `{,5}` or `{3,5}`, if that comes next. */
export function readRange(scanner: Scanner): readonly [min: number, max: number] | undefined {
  if (!scanner.take(/\s*\{\s*/y)) return undefined;
  const start = scanner.at;
  const least = readCount(scanner);
  const comma = scanner.take(/,\s*/y);
  const most = comma ? readCount(scanner) : least;
  if (least === undefined && most === undefined) scanner.refuse('expected a number, as in {3}, {2,} or {3,5}');
  if (!scanner.take(/\}/y)) scanner.refuse(comma ? 'expected }' : 'expected a comma or }');
  const [min, max] = [least ?? 0, most ?? Infinity];
  if (min > max) scanner.refuse('the first number of a range must not be larger than the second', start);
  return [min, max];
}
