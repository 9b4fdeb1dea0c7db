/** The hits of a request: as a page of a concordance, or by document and year. */
import type { Corpus } from '../../engine/corpus.js';
import { distribution } from '../../engine/count/distribution.js';
import { hitTokens } from '../../engine/count/hit-tokens.js';
import { itemsOf, LEFT_OUT } from '../../engine/count/items.js';
import { MainText } from '../../engine/count/main-text.js';
import { distributionTable } from '../../engine/count/tables.js';
import { windowOf } from '../../engine/count/window.js';
import { READING_MASK, READINGS } from '../../engine/index/encoding.js';
import { together } from '../../engine/remote/missing.js';
import { sampleOf, sortMatches } from '../../engine/report/order.js';
import { tableFormatter } from '../../engine/report/table.js';
import type { Match } from '../../engine/search/types.js';
import type { DistributionAnswer, SearchAnswer, WebHit } from './answers.js';
import { webAddress } from './links.js';
import { type Asked, type AskedHits, pageOf } from './parameters.js';
import { bounded, type CsvFile, csvOfLines, csvOfTable, type ServerSettings, selectionOf } from './question.js';

interface Found {
  readonly text: MainText;
  readonly warnings: readonly string[];
  count(): number;
  /** `where` takes the place of the request's conditions. */
  matches(where?: readonly string[]): Iterable<Match>;
  describe(match: Match): WebHit;
}

/** `item` keeps the hits behind a line of a frequency list, and `near` those behind a collocate. */
function find(corpus: Corpus, asked: AskedHits, settings: ServerSettings): Found {
  const { index } = corpus;
  const { q, item, near } = asked;
  const selection = selectionOf(corpus, asked, settings);
  const { search, highlighted } = hitTokens(corpus, q, selection);
  const text = new MainText(index, selection);
  const namer = (punct: boolean | undefined): ((position: number) => string | undefined) => {
    const { names, ofType } = itemsOf(index.vocabulary, { ...asked, punct });
    return (position) => {
      const id = ofType[index.tokens.at(position)];
      return id === LEFT_OUT ? undefined : names()[id];
    };
  };
  const tests: ((match: Match) => boolean)[] = [];
  let collocates: ((match: Match) => number[]) | undefined;
  if (item !== undefined) {
    const nameAt = namer(asked.by === 'suffix' ? asked.punct : true);
    const namesOf = (match: Match): (string | undefined)[] => highlighted(match).map(nameAt);
    tests.push((match) => (asked.by === 'suffix' ? namesOf(match).includes(item) : namesOf(match).join(' ') === item));
  }
  if (near !== undefined) {
    const [nameAt, around] = [namer(asked.punct), windowOf(text, itemsOf(index.vocabulary, asked), asked)];
    const within = (match: Match): number[] => around(match, highlighted(match)).filter((at) => nameAt(at) === near);
    tests.push((match) => within(match).length > 0);
    collocates = within;
  }
  function* matches(): Generator<Match> {
    for (const match of search.matches()) if (tests.every((test) => test(match))) yield match;
  }
  return {
    text,
    get warnings() {
      return search.warnings;
    },
    matches: (where) => (where ? find(corpus, { ...asked, where: [...where] }, settings).matches() : matches()),
    count() {
      if (tests.length === 0) return search.count();
      let count = 0;
      for (const _ of matches()) count++;
      return count;
    },
    describe(match) {
      const hit = search.describe(match);
      const { from } = index.positionsOf(match.sentence);
      const near = collocates?.(match).map((at) => ({ index: at - from, form: index.token(at).form }));
      const tokens = hit.tokens.map((token) => ({
        ...token,
        reading: READINGS[index.flags.at(from + token.index) & READING_MASK],
      }));
      // Where the server keeps its files is nobody's business.
      return { ...hit, tokens, file: hit.file.replace(/^.*\//s, ''), facsimile: webAddress(hit.facsimile), near };
    },
  };
}

const DESCRIBED_AT_ONCE = 200;

function* described(found: Found, matches: Iterable<Match>, start: number, end: number): Generator<WebHit> {
  const waiting: Match[] = [];
  let seen = 0;
  for (const match of matches) {
    if (++seen > start) waiting.push(match);
    if (seen >= end) break;
    if (waiting.length === DESCRIBED_AT_ONCE) yield* together(waiting.splice(0), found.describe);
  }
  yield* together(waiting, found.describe);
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
  const hits = described(found, sort ? sortMatches(corpus.index, drawn, sort) : drawn, start, end);
  if (asked.format === 'csv') return csvOfLines(csvLines(hits), Math.min(found.count(), sample ?? Infinity));
  const total = asked.total === false ? null : found.count();
  const lengthOf = ({ left, match, right, tokens }: WebHit): number =>
    left.length + match.length + right.length + CHARACTERS_OF_TOKEN * tokens.length;
  return { total, hits: bounded(hits, lengthOf), warnings: found.warnings };
}

export function answerDistribution(
  corpus: Corpus,
  asked: Asked<'distribution'>,
  settings: ServerSettings,
): DistributionAnswer | CsvFile {
  const { text, matches, warnings } = find(corpus, asked, settings);
  const sharesPer = distribution(text, matches, asked.punct);
  const [documents, years] = [sharesPer('document'), sharesPer('year')];
  const { per = 'document' } = asked;
  const values = per === 'document' || per === 'year' ? undefined : sharesPer(per);
  const shares = values ?? (per === 'year' ? years : documents);
  if (asked.format === 'csv') return csvOfTable(distributionTable(shares, per), shares.length);
  return { total: documents.reduce((sum, { count }) => sum + count, 0), documents, years, values, warnings };
}
