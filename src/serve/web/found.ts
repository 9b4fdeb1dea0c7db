/** The hits of a request, whatever is to be said about them. */
import type { Corpus } from '../../engine/corpus.js';
import { hitTokens } from '../../engine/count/hit-tokens.js';
import { itemsOf, LEFT_OUT } from '../../engine/count/items.js';
import { MainText } from '../../engine/count/main-text.js';
import { windowOf } from '../../engine/count/window.js';
import { READING_MASK, READINGS } from '../../engine/index/encoding.js';
import { witnessId } from '../../engine/index/fields.js';
import type { Match, SearchedWord } from '../../engine/search/types.js';
import type { WebHit } from './answers.js';
import { webAddress } from './links.js';
import type { AskedHits } from './parameters.js';
import { type ServerSettings, selectionOf } from './question.js';

export interface Found {
  readonly text: MainText;
  readonly warnings: readonly string[];
  count(): number;
  /** `where` takes the place of the request's conditions. */
  matches(where?: readonly string[]): Iterable<Match>;
  /** As many as `matches`, in the same sentences and any order. */
  counted(): Iterable<Match>;
  /** Places with only most of a plain search's words. */
  nearMatches(): Match[];
  words(): SearchedWord[] | undefined;
  positions(match: Match): number[];
  highlighted(match: Match): number[];
  describe(match: Match): WebHit;
}

/** `item` keeps the hits behind a line of a frequency list, and `near` those behind a collocate. */
export function find(corpus: Corpus, asked: AskedHits, settings: ServerSettings): Found {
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
    counted: () => (tests.length === 0 && search.counted?.()) || matches(),
    nearMatches: () => (tests.length === 0 && search.near?.()) || [],
    words: () => search.words?.(),
    positions: (match) => search.positions(match),
    highlighted,
    describe(match) {
      const hit = search.describe(match);
      const { from } = index.positionsOf(match.sentence);
      const near = collocates?.(match).map((at) => ({ index: at - from, form: index.token(at).form }));
      const tokens = hit.tokens.map((token) => ({
        ...token,
        reading: READINGS[index.flags.at(from + token.index) & READING_MASK],
      }));
      const listed = index.fields.at(match.first).get('witness') ?? [];
      const having = listed.filter(({ label }) => hit.fields.witness?.includes(label));
      const witnesses = having.length < listed.length ? having.map(witnessId) : undefined;
      const addresses = { facsimile: webAddress(hit.facsimile), link: webAddress(hit.link) };
      // Where the server keeps its files is nobody's business.
      return { ...hit, tokens, file: hit.file.replace(/^.*\//s, ''), ...addresses, near, witnesses };
    },
  };
}
