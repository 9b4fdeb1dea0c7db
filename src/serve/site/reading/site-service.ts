/** Answers the JSON API from a site's files. */
import { decoded } from '../../../base/bytes.js';
import { type Host, handIn, host } from '../../../base/host.js';
import type { Columns } from '../../../engine/index/string-table.js';
import { wordsBehindIn } from '../../../engine/plain/morphology.js';
import { MISSING } from '../../../engine/remote/missing.js';
import type { Failure } from '../../web/answers.js';
import { webJob } from '../../web/job.js';
import { PARAMETERS, parseParameters, type Route } from '../../web/parameters.js';
import type { CsvFile } from '../../web/question.js';
import { refusalOf } from '../../web/refusal.js';
import { OWN_SECTIONS, questionKey } from '../format/layout.js';
import { FetchError } from '../format/unpack.js';
import { bytesIn, graphsIn, SiteCorpus } from './site-corpus.js';
import type { Store } from './store.js';
import { wordListIn } from './word-list.js';

/** JSON, a CSV file, why there is neither, or the file that did not arrive. */
export type Outcome = { json: string } | CsvFile | { failure: Failure } | { unfetched: string };

type LinearRegex = ReturnType<Host['linearRegex']>;

/** As the server reads an address: a parameter that is repeated gives a list. */
function givenIn(search: string): Record<string, string | string[]> {
  const parameters = new URLSearchParams(search);
  const given = (name: string, values = parameters.getAll(name)) => (values.length > 1 ? values : values[0]);
  return Object.fromEntries([...parameters.keys()].map((name) => [name, given(name)]));
}

export class SiteService {
  /** Kept for what it has worked out, but never after work on it was broken off. */
  private corpus: SiteCorpus | undefined;
  private readonly host: Partial<Host>;
  private regex: LinearRegex | undefined;
  private lacksRegex = false;
  /** Other questions leave the line to the first hits. */
  private firstHits: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly loadRegex: () => Promise<LinearRegex>,
  ) {
    const linearRegex = (): LinearRegex => {
      if (this.regex) return this.regex;
      this.lacksRegex = true;
      throw MISSING;
    };
    this.host = {
      ...graphsIn(store),
      linearRegex,
      wordsBehind: wordsBehindIn(() => wordListIn(store.column as Columns)),
    };
  }

  /** `search` is the part of an address from its `?` on. */
  async answer(route: string, search: string, signal?: AbortSignal): Promise<Outcome> {
    if (!Object.hasOwn(PARAMETERS, route)) {
      return { failure: { error: 'there is nothing at this address', code: 'unknown' } };
    }
    try {
      const asked = parseParameters(route as Route, givenIn(search));
      const isUrgent = 'total' in asked && asked.total === false;
      const answering = this.complete(() => this.work(route as Route, asked), isUrgent, signal);
      if (isUrgent) this.firstHits = answering.catch(() => undefined);
      const answer = await answering;
      return typeof answer === 'string' ? { json: answer } : answer;
    } catch (error) {
      if (error instanceof FetchError) return { unfetched: error.message };
      return { failure: refusalOf(error) ?? { error: (error as Error).message, code: 'server' } };
    }
  }

  private work(route: Route, asked: ReturnType<typeof parseParameters<Route>>): string | CsvFile {
    const { prepared, title, hasGraphs } = this.store.root;
    const number = prepared.indexOf(questionKey(route, asked));
    if (number >= 0) return decoded(bytesIn(this.store, OWN_SECTIONS.answer(number)));
    const corpus = this.corpus ?? new SiteCorpus(this.store);
    this.corpus = corpus;
    corpus.walked = undefined;
    const graphs = hasGraphs && { folder: '' };
    return webJob.run(corpus, { route, asked, graphs, title, warning: undefined }) as string | CsvFile;
  }

  /** Starts `work` again and again, each time with what it lacked before. */
  private async complete<T>(work: () => T, isUrgent: boolean, signal?: AbortSignal): Promise<T> {
    const wants = this.store.newWants();
    for (;;) {
      signal?.throwIfAborted();
      const done = this.hosted(() => this.store.attempt(wants, work));
      if (done) return done.result;
      const needsRegex = this.lacksRegex;
      if (wants.lackedTokens) this.hosted(() => this.store.attempt(wants, () => this.corpus?.readAllHits()));
      this.corpus = undefined;
      if (!isUrgent) await this.firstHits;
      await this.store.fetchAll(wants, signal);
      if (needsRegex) this.regex ??= await this.loadRegex();
    }
  }

  private hosted<T>(work: () => T): T | undefined {
    const before = { ...host };
    handIn(this.host);
    this.lacksRegex = false;
    try {
      const result = work();
      return this.lacksRegex ? undefined : result;
    } catch (error) {
      if (this.lacksRegex) return undefined;
      throw error;
    } finally {
      handIn(before);
    }
  }
}
