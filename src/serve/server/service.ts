/** Keeps a corpus in memory with a pool of threads, and replaces both when its files change. */
import { setTimeout as delay } from 'node:timers/promises';
import { DataError } from '../../base/errors.js';
import { messageOf } from '../../base/files/file-errors.js';
import type { Corpus } from '../../engine/corpus.js';
import type { GraphAccess } from '../../engine/search/types.js';
import { corpusOf, type Loaded, loadJob, type Sources, stampOfSources } from './contents.js';
import { collectGarbage } from './garbage.js';
import { WorkerPool } from './pool.js';

export interface ServiceSettings {
  readonly sources: Sources;
  /** The scripts of scripts/workers/. */
  readonly entries: { readonly search: URL; readonly load: URL };
  readonly threads: number;
  /** For one job; 0 for no limit. */
  readonly limitMs: number;
  /** The only folder that clients' subgraphs may come from. */
  readonly graphs?: string;
  readonly log: (message: string) => void;
}

/** One state of the corpus. Sentence numbers and document ids hold only within it. */
export interface Snapshot {
  /** For cheap look-ups. Whatever can take long belongs in a job for `pool`. */
  readonly corpus: Corpus;
  readonly pool: WorkerPool;
  readonly threads: number;
  readonly documentIds: ReadonlyMap<string, number>;
  /** The value of the search option `graphs` for every query of a client. */
  readonly graphs: GraphAccess | false;
}

interface Held extends Snapshot {
  users: number;
}

/** A request waits so long for changed files to load, and is then answered from the old ones. */
const RELOAD_WAIT_MS = 2000;
/** Looking for changes in a long list of files takes at most this share of the time. */
const CHECK_SHARE = 0.05;
const FREE_CHECK_MS = 5;

export class CorpusService {
  /** Settles when the first load has. */
  readonly ready: Promise<void>;
  private current: Held | undefined;
  private readonly pools = new Set<WorkerPool>();
  private stamp = '';
  private nextCheck = 0;
  private reload: Promise<unknown> | undefined;
  private trouble: string | undefined;
  private isClosed = false;

  constructor(private readonly settings: ServiceSettings) {
    this.ready = this.load(stampOfSources(settings.sources));
  }

  /** Why answers come from an older state than the files have, if they do. */
  get warning(): string | undefined {
    return this.reload ? 'the files have changed and are being loaded; this answer is from before' : this.trouble;
  }

  /** Runs `work` on the newest state, which stays usable until `work` is done. */
  async use<T>(work: (snapshot: Snapshot) => Promise<T>): Promise<T> {
    await this.ready;
    this.checkSources();
    await this.reload;
    const held = this.current as Held;
    held.users++;
    try {
      return await work(held);
    } finally {
      held.users--;
      this.dropIfUnused(held);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.pools].map((pool) => this.closePool(pool)));
  }

  private checkSources(): void {
    const start = performance.now();
    if (this.reload || this.isClosed || start < this.nextCheck) return;
    const stamp = stampOfSources(this.settings.sources);
    const spent = performance.now() - start;
    if (this.settings.sources.kind === 'list' && spent > FREE_CHECK_MS) this.nextCheck = start + spent / CHECK_SHARE;
    if (stamp === this.stamp) return;
    const loaded = this.load(stamp)
      .catch((error) => {
        this.trouble = `the changed files cannot be loaded, so answers are from before: ${messageOf(error)}`;
        if (!this.isClosed) this.settings.log(this.trouble);
      })
      .finally(() => {
        this.reload = undefined;
      });
    this.reload = Promise.race([loaded, delay(RELOAD_WAIT_MS, undefined, { ref: false })]);
  }

  private async load(stamp: string): Promise<void> {
    this.stamp = stamp;
    const loader = new WorkerPool({ entry: this.settings.entries.load, threads: 1 });
    this.pools.add(loader);
    const loaded = await loader.run(loadJob, this.settings.sources).finally(() => this.closePool(loader));
    if (this.isClosed) throw new DataError('the server is stopping');
    const before = this.current;
    this.current = this.snapshotOf(loaded);
    this.trouble = undefined;
    if (before) this.dropIfUnused(before);
    const { documents, tokenCount } = this.current.corpus.index;
    for (const warning of loaded.warnings) this.settings.log(`warning: ${warning}`);
    this.settings.log(`loaded ${tokenCount} tokens in ${documents.length} documents`);
  }

  private snapshotOf({ contents, documentIds }: Loaded): Held {
    const { entries, threads, limitMs, graphs: folder } = this.settings;
    const pool = new WorkerPool({ entry: entries.search, data: contents, threads, limitMs });
    this.pools.add(pool);
    const graphs = folder !== undefined && { folder, root: folder };
    return { corpus: corpusOf(contents), pool, threads, documentIds, graphs, users: 0 };
  }

  private dropIfUnused(held: Held): void {
    if (held === this.current || held.users > 0) return;
    this.closePool(held.pool).then(() => setImmediate(collectGarbage));
  }

  private async closePool(pool: WorkerPool): Promise<void> {
    await pool.close();
    this.pools.delete(pool);
  }
}
