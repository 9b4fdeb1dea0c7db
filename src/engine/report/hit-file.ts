/** Reads back the lines of the `jsonl` format. */
import * as v from 'valibot';
import { DataError, type Place } from '../../base/errors.js';

const text = v.nullish(v.string());
const number = (least: number) => v.pipe(v.number(), v.safeInteger(), v.minValue(least));

const SAVED_HIT = v.object({
  file: v.string(),
  sentence: v.string(),
  sentenceNumber: number(1),
  document: text,
  page: text,
  date: text,
  reading: text,
  layer: text,
  query: text,
  tokens: v.pipe(
    v.array(
      v.object({
        form: v.string(),
        lemma: text,
        tag: text,
        highlight: v.optional(v.boolean(), true),
        index: number(0),
        readings: v.optional(v.array(v.string())),
      }),
    ),
    v.nonEmpty('a hit has at least one token'),
  ),
});

export type SavedHit = v.InferOutput<typeof SAVED_HIT>;

export function parseHit(line: string, place: Place): SavedHit {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    throw new DataError('this is not a whole line of JSON; expected hits as `wf --format jsonl` writes them', place);
  }
  const result = v.safeParse(SAVED_HIT, value, { abortEarly: true });
  if (result.success) return result.output;
  throw new DataError(`this is not a hit: ${v.getDotPath(result.issues[0]) ?? 'all of it'} is missing or wrong`, place);
}
