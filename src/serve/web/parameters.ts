/** The parameters of the JSON API, with their limits. An unknown one is an error. */

import * as v from 'valibot';
import { UsageError } from '../../base/errors.js';
import { COLLOCATION_ORDERS } from '../../engine/count/collocations.js';
import { LONGEST_NGRAM } from '../../engine/count/frequencies.js';
import { ATTRIBUTES } from '../../engine/count/items.js';
import { KEYWORD_ORDERS } from '../../engine/count/keywords.js';
import { WIDEST_WINDOW } from '../../engine/count/window.js';
import { SORT_KEYS } from '../../engine/report/order.js';
import { SYNTAXES } from '../../engine/search/types.js';

export const CSV_ROWS = 100_000;
const [USUAL_ROWS, JSON_ROWS] = [50, 1000];

const text = (longest: number) =>
  v.pipe(v.string('expected one value'), v.maxLength(longest, `expected at most ${longest} characters`));

function integer(least: number, most = 2 ** 32 - 1) {
  const message = `expected a whole number from ${least} to ${most}`;
  const digits = v.pipe(v.string(message), v.regex(/^\d+$/, message), v.transform(Number));
  return v.pipe(digits, v.minValue(least, message), v.maxValue(most, message));
}

const choice = <const T extends readonly string[]>(values: T) =>
  v.optional(v.picklist(values, `expected one of ${values.join(', ')}`));

const flag = v.optional(
  v.pipe(
    v.picklist(['0', '1', 'false', 'true'], 'expected 0 or 1'),
    v.transform((value) => value === '1' || value === 'true'),
  ),
);

const QUERY = text(2000);
const NAME = text(1000);

const NAMES = v.optional(
  v.pipe(
    v.union([NAME, v.array(NAME)]),
    v.transform((names) => [names].flat()),
  ),
);

const SCOPE = {
  document: NAMES,
  doc: v.optional(NAME),
  from: v.optional(integer(0, 9999)),
  to: v.optional(integer(0, 9999)),
  where: NAMES,
  within: v.optional(NAME),
  outside: NAMES,
};
const FILTERS = {
  ...SCOPE,
  syntax: choice(SYNTAXES),
  match: choice(['longest', 'shortest', 'all']),
  readings: choice(['all', 'main']),
  wildcards: flag,
};
const ITEMS = { by: choice(ATTRIBUTES), lower: flag, punct: flag };
const WINDOW = { left: v.optional(integer(0, WIDEST_WINDOW)), right: v.optional(integer(0, WIDEST_WINDOW)) };
const FORMAT = choice(['json', 'csv']);
const PAGING = { offset: v.optional(integer(0)), limit: v.optional(integer(1, CSV_ROWS)), format: FORMAT };
const HITS = { q: QUERY, ...FILTERS, ...ITEMS, ...WINDOW, item: v.optional(QUERY), near: v.optional(NAME) };
const LEAST = v.optional(integer(1));
const SENTENCE = { document: NAME, sentence: integer(1) };
const MARK = v.optional(
  v.pipe(
    text(10_000),
    v.regex(/^\d{1,9}(?:\.\d{1,9})*$/, 'expected numbers with dots between them'),
    v.transform((numbers) => numbers.split('.').map(Number)),
  ),
);
const WORD_CLASSES = 'NOUN PROPN VERB AUX ADJ ADV PRON DET ADP CCONJ SCONJ PART NUM INTJ PUNCT SYM X'.split(' ');

const only = <T extends v.ObjectEntries>(entries: T) =>
  v.strictObject(entries, ({ expected }) => (expected === 'never' ? 'there is no such parameter' : 'this is required'));

export const PARAMETERS = {
  overview: only({}),
  corpus: only({}),
  search: only({
    ...HITS,
    ...PAGING,
    total: flag,
    sort: choice(SORT_KEYS),
    sample: v.optional(integer(1, CSV_ROWS)),
    seed: v.optional(integer(0)),
  }),
  facets: only({
    ...HITS,
    q: v.optional(QUERY),
    field: NAMES,
    find: v.optional(NAME),
    limit: v.optional(integer(1, JSON_ROWS)),
  }),
  documents: only({ ...SCOPE, offset: PAGING.offset, limit: PAGING.limit }),
  distribution: only({ ...HITS, format: FORMAT, per: v.optional(NAME), documents: flag }),
  frequencies: only({
    q: v.optional(QUERY),
    ...FILTERS,
    ...ITEMS,
    ...PAGING,
    slot: v.optional(NAME),
    ngram: v.optional(integer(1, LONGEST_NGRAM)),
  }),
  collocations: only({
    q: QUERY,
    ...FILTERS,
    ...ITEMS,
    ...WINDOW,
    ...PAGING,
    min: LEAST,
    measure: choice(COLLOCATION_ORDERS),
    class: choice(WORD_CLASSES),
  }),
  keywords: only({ ...SCOPE, ...ITEMS, ...PAGING, min: LEAST, measure: choice(KEYWORD_ORDERS) }),
  fields: only({ field: v.optional(NAME), ...PAGING }),
  complete: only({
    prefix: v.pipe(text(100), v.nonEmpty('expected at least one character')),
    name: v.optional(text(100)),
    syntax: choice(['wf', 'plain']),
  }),
  similar: only({ to: v.optional(NAME), text: v.optional(QUERY), limit: v.optional(integer(1, JSON_ROWS)) }),
  passage: only(SENTENCE),
  place: only({
    document: NAME,
    sentence: v.optional(integer(1)),
    mark: MARK,
    anchor: v.optional(NAME),
    check: v.optional(v.pipe(text(12), v.regex(/^(?:[\da-z]{6}){1,2}$/, 'expected 6 or 12 letters and digits'))),
  }),
  text: only({ ...SENTENCE, side: choice(['before', 'after']), witness: v.optional(NAME) }),
  marks: only({ ...HITS, text: NAME, sentence: integer(1), mark: MARK, start: integer(1), end: integer(1) }),
  versions: only(SENTENCE),
};

export type Route = keyof typeof PARAMETERS;
export type Asked<R extends Route> = v.InferOutput<(typeof PARAMETERS)[R]>;
export type AskedFilters = v.InferOutput<v.ObjectSchema<typeof FILTERS, undefined>>;
export type AskedHits = v.InferOutput<v.ObjectSchema<typeof HITS, undefined>>;
type AskedPaging = v.InferOutput<v.ObjectSchema<typeof PAGING, undefined>>;

export function parseParameters<R extends Route>(route: R, given: unknown): Asked<R> {
  const result = v.safeParse(PARAMETERS[route], given, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new UsageError(`${v.getDotPath(issue)}: ${issue.message}`);
}

/** The rows that are asked for, `end` excluded. */
export function pageOf({ offset = 0, limit, format }: AskedPaging): { start: number; end: number } {
  if (format === 'csv') return { start: offset, end: offset + (limit ?? CSV_ROWS) };
  if (limit && limit > JSON_ROWS) throw new UsageError(`limit: at most ${JSON_ROWS} rows are given as JSON`);
  return { start: offset, end: offset + (limit ?? USUAL_ROWS) };
}
