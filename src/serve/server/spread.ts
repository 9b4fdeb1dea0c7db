/** Spreads one search over the pool's threads, and puts the answers together in corpus order. */
import type { CorpusIndex } from '../../engine/index/corpus-index.js';
import type { Range } from '../../engine/index/string-table.js';
import { sentencesIn } from '../../engine/search/scope.js';
import type { SearchOptions } from '../../engine/search/types.js';
import { countJob, type HitPage, isRanked, pageJob, type Question, type Slice } from './search-jobs.js';
import type { Snapshot } from './service.js';

export interface Spread extends Question {
  /** How many jobs run at a time. */
  readonly threads: number;
  readonly signal?: AbortSignal;
}

/** At least one range of sentences, and at most `count`, with equal shares of the chosen documents and years. */
export function sharesOf(index: CorpusIndex, options: SearchOptions, count: number): Range[] {
  if (isRanked(options)) return [{ from: 0, to: index.sentenceCount }];
  const { documents, from, to } = options;
  // A client's glob is left to the threads, since it may take long.
  const parts = Array.from({ length: count }, (_, part) =>
    sentencesIn(index, { documents, from, to, part: { index: part, count } }),
  ).filter((ranges) => ranges.length > 0);
  if (parts.length === 0) return [{ from: 0, to: 0 }];
  return parts.map((ranges) => ({ from: ranges[0].from, to: ranges[ranges.length - 1].to }));
}

export async function spreadCount(
  { corpus, pool }: Snapshot,
  { query, options, threads, signal }: Spread,
): Promise<{ count: number; warnings: readonly string[] }> {
  const parts = await Promise.all(
    sharesOf(corpus.index, options, threads).map((sentences) =>
      pool.run(countJob, { query, options: { ...options, sentences } }, signal),
    ),
  );
  return { count: parts.reduce((sum, { count }) => sum + count, 0), warnings: parts[0].warnings };
}

/** Cuts the rest of a slice whose page was full: `threads - 1` pieces that should fit a page each, and all the rest. */
function divided(slice: Slice, rest: Slice, threads: number): Slice[] {
  const step = Math.floor(0.75 * (rest.sentences.from - slice.sentences.from));
  const pieces: Slice[] = [];
  let { from } = rest.sentences;
  let { offset } = rest;
  for (; step > 0 && pieces.length < threads - 1 && from + step < rest.sentences.to; from += step) {
    pieces.push({ sentences: { from, to: from + step }, offset });
    offset = 0;
  }
  return [...pieces, { sentences: { from, to: rest.sentences.to }, offset }];
}

function firstHits(page: HitPage, count: number): HitPage {
  return page.count <= count ? page : { ...page, count, text: `${page.text.split('\n', count).join('\n')}\n` };
}

/** The hits a page at a time, found only a few pages ahead of the reader. There is always a first page. */
export async function* spreadPages(
  { corpus, pool }: Snapshot,
  { query, options, threads, signal }: Spread,
  absolutePaths = false,
): AsyncGenerator<HitPage> {
  let wanted = options.max || Number.POSITIVE_INFINITY;
  const start = (slice: Slice): Promise<HitPage> => {
    const max = options.max ? wanted : 0;
    const page = pool.run(pageJob, { query, options: { ...options, max }, slice, absolutePaths }, signal);
    // Its failure matters only if the search gets as far as this page.
    page.catch(() => undefined);
    return page;
  };
  const queue: { slice: Slice; page?: Promise<HitPage> }[] = sharesOf(corpus.index, options, threads).map(
    (sentences) => ({ slice: { sentences, offset: 0 } }),
  );
  while (queue.length > 0 && wanted > 0) {
    for (const entry of queue.slice(0, threads)) entry.page ??= start(entry.slice);
    const [{ slice, page }] = queue.splice(0, 1);
    const found = firstHits(await (page as Promise<HitPage>), wanted);
    wanted -= found.count;
    if (found.rest) queue.unshift(...divided(slice, found.rest, threads).map((piece) => ({ slice: piece })));
    yield found;
  }
}
