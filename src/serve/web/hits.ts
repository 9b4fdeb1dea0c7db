/** The hits of a request: as a page of a concordance, or by document and year. */
import type { Corpus } from '../../engine/corpus.js';
import { distribution } from '../../engine/count/distribution.js';
import { distributionTable } from '../../engine/count/tables.js';
import { together } from '../../engine/remote/missing.js';
import { sampleOf, sortMatches } from '../../engine/report/order.js';
import { tableFormatter } from '../../engine/report/table.js';
import type { Match } from '../../engine/search/types.js';
import type { DistributionAnswer, SearchAnswer, WebHit } from './answers.js';
import { find } from './found.js';
import { mentionsIn } from './names.js';
import { type Asked, pageOf } from './parameters.js';
import { placeOf } from './places.js';
import { bounded, type CsvFile, csvOfLines, csvOfTable, type ServerSettings } from './question.js';

const DESCRIBED_AT_ONCE = 200;

function* described(
  describe: (match: Match) => WebHit,
  matches: Iterable<Match>,
  start: number,
  end: number,
): Generator<WebHit> {
  const waiting: Match[] = [];
  let seen = 0;
  for (const match of matches) {
    if (++seen > start) waiting.push(match);
    if (seen >= end) break;
    if (waiting.length === DESCRIBED_AT_ONCE) yield* together(waiting.splice(0), describe);
  }
  yield* together(waiting, describe);
}

function* csvLines(hits: Iterable<WebHit>): Generator<string> {
  const formatter = tableFormatter('csv');
  yield formatter.start();
  for (const hit of hits) yield formatter.add(hit);
}

const CHARACTERS_OF_TOKEN = 100;

export function answerSearch(corpus: Corpus, asked: Asked<'search'>, settings: ServerSettings): SearchAnswer | CsvFile {
  const { sort, sample, seed = 1 } = asked;
  const { start, end } = pageOf(asked);
  const found = find(corpus, asked, settings);
  const drawn = sample === undefined ? found.matches() : sampleOf(found.matches(), sample, seed);
  const ordered = sort ? sortMatches(corpus.index, drawn, sort) : drawn;
  if (asked.format === 'csv') {
    const lines = csvLines(described(found.describe, ordered, start, end));
    return csvOfLines(lines, Math.min(found.count(), sample ?? Infinity));
  }
  function* listed(): Generator<Match> {
    yield* ordered;
    if (sample === undefined) yield* found.nearMatches();
  }
  const placed = (match: Match): WebHit => {
    const hit = found.describe(match);
    const marked = [...hit.tokens.filter(({ highlight }) => highlight), ...(hit.near ?? [])];
    return {
      ...hit,
      place: placeOf(
        corpus.index,
        match.sentence,
        marked.map(({ index }) => index),
      ),
    };
  };
  const lengthOf = ({ left, match, right, tokens }: WebHit): number =>
    left.length + match.length + right.length + CHARACTERS_OF_TOKEN * tokens.length;
  const hits = (): WebHit[] => bounded(described(placed, listed(), start, end), lengthOf);
  if (asked.total === false) return { total: null, hits: hits(), warnings: found.warnings };
  const mentions = (asked.syntax ?? 'wf') === 'wf' ? mentionsIn(corpus.index, asked.q) : [];
  return {
    total: found.count(),
    hits: hits(),
    words: found.words(),
    mentions: mentions.length > 0 ? mentions : undefined,
    warnings: found.warnings,
  };
}

export function answerDistribution(
  corpus: Corpus,
  asked: Asked<'distribution'>,
  settings: ServerSettings,
): DistributionAnswer | CsvFile {
  const { text, matches, warnings } = find(corpus, asked, settings);
  const sharesPer = distribution(text, matches, asked.punct);
  const { per = 'document' } = asked;
  if (asked.format === 'csv') {
    const shares = sharesPer(per);
    return csvOfTable(distributionTable(shares, per), shares.length);
  }
  const titles = new Map(corpus.index.documents.map(({ name, title }) => [name, title]));
  const documents = asked.documents === false ? [] : sharesPer('document');
  const years = sharesPer('year');
  return {
    total: years.reduce((sum, { count }) => sum + count, 0),
    documents: documents.map((share) => ({ ...share, title: titles.get(share.name) ?? null })),
    years,
    values: per === 'document' || per === 'year' ? undefined : sharesPer(per),
    warnings,
  };
}
