/** The engine's view of a store. */
import { parsedJson } from '../../../base/bytes.js';
import { DataError } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import { once } from '../../../base/once.js';
import type { Sentence, Token } from '../../../base/text/document.js';
import { Corpus, type QueryOptions } from '../../../engine/corpus.js';
import { together } from '../../../engine/remote/missing.js';
import type { Remote } from '../../../engine/remote/remote.js';
import { RemoteScan } from '../../../engine/remote/remote-scan.js';
import type { Match, Search } from '../../../engine/search/types.js';
import { type Dictionary, dictionaryFrom } from '../../../language/dela/dictionary.js';
import { OWN_SECTIONS } from '../format/layout.js';
import { WordedIndex } from '../format/worded-index.js';
import { lookUpByKeys } from './keyed-lexicon.js';
import type { Store } from './store.js';

export const bytesIn = (store: Store, section: string): Uint8Array => store.column(section).all() as Uint8Array;

class SiteIndex extends WordedIndex {
  override readonly remote: Remote = {
    Scan: RemoteScan,
    holds: (work) => this.store.attempt(this.store.newWants(), work) !== undefined,
    wordBits: (punct) => Int32Array.from(this.column(OWN_SECTIONS.uncounted(punct)).all(), (word) => ~word),
    marksBefore: (position, types) => this.column(OWN_SECTIONS.marksBefore).at(this.postingOf(position, types)),
  };

  constructor(private readonly store: Store) {
    super(store.column, store.root.index, (type) => store.words.get(type));
    lookUpByKeys(this);
  }

  override token(position: number): Token {
    this.store.needText(position);
    return super.token(position);
  }

  override sentence(sentence: number): Sentence {
    const { from, to } = this.positionsOf(sentence);
    this.store.needText(from, to - 1);
    return super.sentence(sentence);
  }

  /** The token has one of these types. */
  private postingOf(position: number, types: Iterable<number>): number {
    const [starts, postings] = [this.vocabulary.postingStarts, this.column('postings')];
    const places = together(types, (type) => {
      const place = postings.rank(position, starts.at(type), starts.at(type + 1));
      return place < starts.at(type + 1) && postings.at(place) === position ? place : 0;
    });
    return Math.max(...places);
  }
}

/** The dictionaries are fetched when a query first asks them something. */
function dictionaryIn(store: Store): Dictionary | undefined {
  const sections = Array.from({ length: store.root.dictionaryCount }, (_, number) => OWN_SECTIONS.dictionary(number));
  if (sections.length === 0) return undefined;
  const whole = once(() => dictionaryFrom(together(sections, (section) => bytesIn(store, section))));
  return new Proxy({} as Dictionary, { get: (_, name) => whole()[name as keyof Dictionary] });
}

/** For the hits in more excerpts, the bare tokens of the whole corpus are fetched. */
const MOST_EXCERPTS = 800;

export class SiteCorpus extends Corpus {
  /** The last search whose matches were asked for, unless any were then shown. */
  walked: (() => Iterable<Match>) | undefined;

  constructor(private readonly store: Store) {
    super(new SiteIndex(store), dictionaryIn(store));
  }

  override search(query: string, options?: QueryOptions): Search {
    const search = super.search(query, options);
    const { describe, matches } = search;
    search.matches = () => {
      this.walked = () => matches.call(search);
      return this.walked();
    };
    search.describe = (match) => {
      this.walked = undefined;
      this.store.needText(match.first);
      return describe.call(search, match);
    };
    return search;
  }

  /** Work that sorts or counts the words at the hits has lacked those of one, and will go on to all the others. */
  readAllHits(): void {
    const { store, index } = this;
    const positions = new Map<number, number>();
    for (const { first } of this.walked?.() ?? []) {
      if (positions.set(Math.floor(first / store.root.excerptLength), first).size > MOST_EXCERPTS) break;
    }
    if (positions.size <= MOST_EXCERPTS) together(positions.values(), (position) => store.needText(position));
    else together([index.tokens, index.flags, index.sentenceStarts], (column) => column.all());
  }
}

/** The site's subgraphs in the place of files. Their paths are relative to the folder that they came from. */
export function graphsIn(store: Store): Pick<Host, 'locateGraph' | 'readGraph'> {
  const graphs = once(() => new Map(parsedJson<[string, string][]>(bytesIn(store, OWN_SECTIONS.graphs))));
  return {
    locateGraph(path, caller) {
      const outside = new DataError('lies outside the folder that subgraphs may be read from', { file: path });
      if (path.startsWith('/')) throw outside;
      const steps = caller?.split('/').slice(0, -1) ?? [];
      for (const step of path.split('/')) {
        if (step === '..' && steps.pop() === undefined) throw outside;
        if (!['', '.', '..'].includes(step)) steps.push(step);
      }
      if (graphs().has(steps.join('/'))) return steps.join('/');
      throw new DataError('no such file or folder', { file: path });
    },
    readGraph: (located) => graphs().get(located) as string,
  };
}
