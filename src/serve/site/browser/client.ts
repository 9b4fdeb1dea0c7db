/** A page's side of the worker. */
import { VERSION_FILE, type Version } from '../format/layout.js';
import { fetchFrom, unpacked } from '../format/unpack.js';
import type { Outcome } from '../reading/site-service.js';
import type { FromWorker, ToWorker } from './messages.js';

/** A worker that takes longer to drop a question is ended, and another takes over the rest. */
const PATIENCE_MS = 2000;

interface Question {
  readonly message: ToWorker;
  readonly settle: (outcome: Outcome) => void;
  timer?: ReturnType<typeof setTimeout>;
}

interface TrustedTypes {
  createPolicy(name: string, rules: object): { createScriptURL(address: string): string };
}

/** The version that is online now. */
export async function currentVersion(base: string): Promise<Version> {
  const response = await fetch(new URL(VERSION_FILE, base), { cache: 'no-cache' });
  return ((await response.json()) as { version: Version }).version;
}

export class SiteClient {
  private worker: Promise<Worker> | undefined;
  private readonly questions = new Map<number, Question>();
  private asked = 0;
  private policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

  constructor(
    private readonly base: string,
    private readonly version: Version,
  ) {}

  ask(route: string, search: string, signal?: AbortSignal): Promise<Outcome> {
    return new Promise((settle, reject) => {
      signal?.throwIfAborted();
      const id = ++this.asked;
      const question: Question = { message: { id, route, search }, settle };
      this.questions.set(id, question);
      this.send(question.message);
      signal?.addEventListener('abort', () => {
        reject(signal.reason);
        this.withdraw(id);
      });
    });
  }

  /** Whether another version has taken the place of this one. */
  async isOutdated(): Promise<boolean> {
    const current = await currentVersion(this.base).catch(() => undefined);
    return current !== undefined && JSON.stringify(current) !== JSON.stringify(this.version);
  }

  private send(message: ToWorker): void {
    this.worker ??= this.start();
    this.worker.then(
      (worker) => worker.postMessage(message),
      () => undefined,
    );
  }

  /** The code is packed like the data, so it is checked alike. From a blob, it is under the page's security policy. */
  private async start(): Promise<Worker> {
    const { base, version } = this;
    const fetched = (path: string): Promise<Uint8Array> => unpacked(fetchFrom(base), path, (bytes) => bytes);
    try {
      const [code, root] = await Promise.all([fetched(version.worker), fetched(version.root)]);
      const address = URL.createObjectURL(new Blob([code as BlobPart], { type: 'text/javascript' }));
      const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
      this.policy ??= trustedTypes?.createPolicy('wf-corpus', { createScriptURL: (own: string) => own });
      const worker = new Worker(this.policy?.createScriptURL(address) ?? address, { type: 'module' });
      worker.addEventListener('message', ({ data }) => this.hear(data));
      worker.addEventListener('error', ({ message }) => this.fail(message ?? 'the worker could not be started'));
      worker.postMessage({ base, version, root } satisfies ToWorker);
      return worker;
    } catch (error) {
      this.fail((error as Error).message);
      throw error;
    }
  }

  private hear({ id, outcome }: FromWorker): void {
    const question = this.questions.get(id);
    this.questions.delete(id);
    clearTimeout(question?.timer);
    if (outcome) question?.settle(outcome);
  }

  private async withdraw(id: number): Promise<void> {
    if (!this.questions.has(id)) return;
    this.send({ withdrawn: id });
    await this.worker?.catch(() => undefined);
    const question = this.questions.get(id);
    if (question) question.timer = setTimeout(() => this.replaceWorker(), PATIENCE_MS);
  }

  private replaceWorker(): void {
    this.close();
    for (const [id, { message, timer }] of this.questions) {
      if (timer === undefined) this.send(message);
      else this.hear({ id });
    }
  }

  private fail(unfetched: string): void {
    this.close();
    for (const id of this.questions.keys()) this.hear({ id, outcome: { unfetched } });
  }

  close(): void {
    this.worker?.then(
      (worker) => worker.terminate(),
      () => undefined,
    );
    this.worker = undefined;
  }
}
