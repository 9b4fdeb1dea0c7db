/**
 * Worker threads in two lanes, so that slow jobs cannot hold up quick ones. Every job starts in the quick lane. One
 * that is still running after `slowMs` moves, with its thread, to the slow lane, and a new thread takes its place.
 * If the slow lane is full, the job is stopped and waits there to start again.
 */
import { Worker } from 'node:worker_threads';
import { DataError, errorCode, messageOf } from '../io/errors.js';
import { DeadlineError } from '../query/query-error.js';
import { type Job, type Order, type Reply, unpackError } from './job.js';

export interface PoolSettings {
  /** A script that calls `serveJobs`. */
  readonly entry: URL | string;
  /** Each thread's `workerData`. */
  readonly data?: unknown;
  /** The width of the quick lane, and the number of threads that are kept. */
  readonly threads: number;
  /** The width of the slow lane; by default twice `threads`. */
  readonly slowThreads?: number;
  readonly slowMs?: number;
  /** A job that runs for longer is stopped with a `DeadlineError`. No limit if 0 or absent. */
  readonly limitMs?: number;
}

interface Lane {
  readonly width: number;
  readonly waiting: Task[];
  readonly running: Set<Task>;
}

interface Task {
  readonly order: Order;
  readonly signal: AbortSignal | undefined;
  readonly resolve: (output: unknown) => void;
  readonly reject: (error: unknown) => void;
  lane: Lane;
  thread?: Thread;
  timers: NodeJS.Timeout[];
}

interface Thread {
  readonly worker: Worker;
  isReady: boolean;
  task?: Task;
}

const SLOW_MS = 250;
/** How long threads beyond `threads` are kept after they were last needed. */
const SPARE_MS = 10_000;

const laneOf = (width: number): Lane => ({ width, waiting: [], running: new Set() });

export class WorkerPool {
  private readonly quick: Lane;
  private readonly slow: Lane;
  private readonly threads = new Set<Thread>();
  private readonly trimmer = setTimeout(() => this.trim(), SPARE_MS).unref();
  private isClosed = false;

  constructor(private readonly settings: PoolSettings) {
    this.quick = laneOf(settings.threads);
    this.slow = laneOf(settings.slowThreads ?? 2 * settings.threads);
    for (let count = 0; count < settings.threads; count++) this.spawn();
  }

  /** Runs `job` on a thread. Its errors keep their class. With `signal`, a job that nobody waits for is given up. */
  run<Input, Output, Context>(job: Job<Input, Output, Context>, input: Input, signal?: AbortSignal): Promise<Output> {
    const abandon = (): void => this.dispatch();
    signal?.addEventListener('abort', abandon);
    return new Promise<unknown>((resolve, reject) => {
      const order = { name: job.name, input };
      this.quick.waiting.push({ order, signal, resolve, reject, lane: this.quick, timers: [] });
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', abandon)) as Promise<Output>;
  }

  /** Stops all threads. Jobs that are not done fail. */
  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.trimmer);
    const ended = [...this.threads].map((thread) => this.retire(thread));
    this.dispatch();
    await Promise.all(ended);
  }

  private dispatch(): void {
    // A quick job that nobody wants is left to finish, which costs less than a new thread.
    for (const task of this.isClosed ? [...this.quick.running, ...this.slow.running] : this.slow.running) {
      if (this.isUnwanted(task)) this.fail(task, this.reasonToDrop(task));
    }
    for (const lane of [this.quick, this.slow]) {
      for (const task of lane.waiting.splice(0)) {
        if (this.isUnwanted(task)) task.reject(this.reasonToDrop(task));
        else if (lane.running.size < lane.width) this.assign(task);
        else lane.waiting.push(task);
      }
    }
  }

  private isUnwanted(task: Task): boolean {
    return this.isClosed || task.signal?.aborted === true;
  }

  private reasonToDrop(task: Task): unknown {
    return task.signal?.aborted ? task.signal.reason : new DataError('the server is stopping');
  }

  private idleThreads(): Thread[] {
    return [...this.threads].filter((thread) => !thread.task);
  }

  private assign(task: Task): void {
    const idle = this.idleThreads();
    const thread = idle.find(({ isReady }) => isReady) ?? idle[0] ?? this.spawn();
    thread.task = task;
    task.thread = thread;
    task.lane.running.add(task);
    thread.worker.postMessage(task.order);
    if (thread.isReady) this.startClock(task);
    if (this.quick.running.size + this.slow.running.size > this.settings.threads) this.trimmer.refresh();
  }

  private startClock(task: Task): void {
    const { slowMs = SLOW_MS, limitMs } = this.settings;
    const after = (delay: number, step: () => void): void => {
      const timer = setTimeout(() => {
        step();
        this.dispatch();
      }, delay);
      task.timers.push(timer);
    };
    if (task.lane === this.quick) after(slowMs, () => this.demote(task));
    if (limitMs) after(limitMs, () => this.fail(task, new DeadlineError()));
  }

  private demote(task: Task): void {
    this.quick.running.delete(task);
    task.lane = this.slow;
    if (this.slow.running.size < this.slow.width) {
      this.slow.running.add(task);
    } else {
      this.retire(this.release(task));
      this.slow.waiting.push(task);
    }
  }

  /** Parts a running task from its thread. */
  private release(task: Task): Thread {
    const thread = task.thread as Thread;
    for (const timer of task.timers.splice(0)) clearTimeout(timer);
    task.lane.running.delete(task);
    task.thread = undefined;
    thread.task = undefined;
    return thread;
  }

  private fail(task: Task, error: unknown): void {
    this.retire(this.release(task));
    task.reject(error);
  }

  private retire(thread: Thread): Promise<unknown> {
    this.threads.delete(thread);
    return thread.worker.terminate();
  }

  private trim(): void {
    for (const thread of this.idleThreads().slice(this.settings.threads)) this.retire(thread);
    if (this.threads.size > this.settings.threads) this.trimmer.refresh();
  }

  private spawn(): Thread {
    const worker = new Worker(this.settings.entry, { workerData: this.settings.data });
    const thread: Thread = { worker, isReady: false };
    const lose = (cause: string): void => {
      this.threads.delete(thread);
      if (thread.task) this.fail(thread.task, new DataError(`a worker thread ${cause}`));
      this.dispatch();
    };
    worker.on('message', (reply: Reply) => this.receive(thread, reply));
    worker.on('error', (error) =>
      lose(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `failed: ${messageOf(error)}`),
    );
    worker.on('exit', () => lose('stopped'));
    this.threads.add(thread);
    return thread;
  }

  private receive(thread: Thread, reply: Reply): void {
    const { task } = thread;
    if (reply === 'ready') {
      thread.isReady = true;
      if (task) this.startClock(task);
    } else if (task) {
      this.release(task);
      if ('error' in reply) task.reject(unpackError(reply.error));
      else task.resolve(reply.output);
      this.dispatch();
    }
  }
}
