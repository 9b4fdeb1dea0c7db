/**
 * Worker threads in lanes, so that no job waits for a much longer one to end. Every job starts in the first lane. One
 * that outstays a lane's time moves on with its thread, and a new thread takes its place. If the next lane is full
 * and the place is needed, the job is stopped and waits there to start again. Two lanes are not enough: on a busy
 * machine a quick job outstays the first too.
 */
import { Worker } from 'node:worker_threads';
import { DataError } from '../../base/errors.js';
import { errorCode, messageOf } from '../../base/files/file-errors.js';
import { DeadlineError } from '../../engine/query/query-error.js';
import { type Job, type Order, type Reply, unpackError } from './job.js';

export interface PoolSettings {
  /** A script that calls `serveJobs`. */
  readonly entry: URL | string;
  /** Each thread's `workerData`. */
  readonly data?: unknown;
  /** The width of each lane, and the number of threads that are kept. */
  readonly threads: number;
  /** How long a job may stay in each lane but the last. */
  readonly staysMs?: readonly number[];
  /** A job that runs for longer is stopped with a `DeadlineError`. No limit if 0 or absent. */
  readonly limitMs?: number;
}

interface Lane {
  readonly stayMs: number | undefined;
  readonly waiting: Task[];
  readonly running: Set<Task>;
  turns: number;
}

interface Task {
  readonly order: Order;
  readonly signal: AbortSignal | undefined;
  readonly resolve: (output: unknown) => void;
  readonly reject: (error: unknown) => void;
  lane: Lane;
  isOverdue?: boolean;
  thread?: Thread;
  timers: NodeJS.Timeout[];
}

interface Thread {
  readonly worker: Worker;
  isReady: boolean;
  task?: Task;
}

const STAYS_MS = [250, 1000, 4000];
/** How long threads beyond `threads` are kept after they were last needed. */
const SPARE_MS = 10_000;

export class WorkerPool {
  private readonly lanes: readonly Lane[];
  private readonly threads = new Set<Thread>();
  private readonly trimmer = setTimeout(() => this.trim(), SPARE_MS).unref();
  private isClosed = false;

  constructor(private readonly settings: PoolSettings) {
    const stays = [...(settings.staysMs ?? STAYS_MS), undefined];
    this.lanes = stays.map((stayMs) => ({ stayMs, waiting: [], running: new Set(), turns: 0 }));
    for (let count = 0; count < settings.threads; count++) this.spawn();
  }

  /** Runs `job` on a thread. Its errors keep their class. With `signal`, a job that nobody waits for is given up. */
  run<Input, Output, Context>(job: Job<Input, Output, Context>, input: Input, signal?: AbortSignal): Promise<Output> {
    const abandon = (): void => this.dispatch();
    signal?.addEventListener('abort', abandon);
    return new Promise<unknown>((resolve, reject) => {
      const order = { name: job.name, input };
      const [lane] = this.lanes;
      lane.waiting.push({ order, signal, resolve, reject, lane, timers: [] });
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

  /** From the last lane to the first, since each makes room for the one before it. */
  private dispatch(): void {
    for (let at = this.lanes.length - 1; at >= 0; at--) {
      const lane = this.lanes[at];
      for (const task of lane.running) {
        // A quick job that nobody wants is left to finish, which costs less than a new thread.
        const isWorthStopping = at > 0 || task.isOverdue || this.isClosed;
        if (isWorthStopping && this.isUnwanted(task)) this.fail(task, this.reasonToDrop(task));
        else if (task.isOverdue) this.moveOn(task, this.lanes[at + 1]);
      }
      for (const task of lane.waiting.splice(0)) {
        if (this.isUnwanted(task)) task.reject(this.reasonToDrop(task));
        else lane.waiting.push(task);
      }
      while (lane.waiting.length > 0 && this.hasRoom(lane)) {
        // The oldest and the newest in turn: none starves, and none waits out a whole burst of slow jobs before it.
        this.assign((lane.turns++ % 2 === 0 ? lane.waiting.shift() : lane.waiting.pop()) as Task);
      }
    }
  }

  private hasRoom(lane: Lane): boolean {
    return lane.running.size < this.settings.threads;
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
    if (this.threads.size - this.idleThreads().length > this.settings.threads) this.trimmer.refresh();
  }

  private after(task: Task, delay: number | undefined, step: () => void): void {
    if (!delay) return;
    const timer = setTimeout(() => {
      step();
      this.dispatch();
    }, delay);
    task.timers.push(timer);
  }

  private startClock(task: Task): void {
    this.after(task, this.settings.limitMs, () => this.fail(task, new DeadlineError()));
    this.startStay(task);
  }

  private startStay(task: Task): void {
    this.after(task, task.lane.stayMs, () => {
      task.isOverdue = true;
    });
  }

  private moveOn(task: Task, next: Lane): void {
    const { lane } = task;
    if (!this.hasRoom(next) && (this.hasRoom(lane) || lane.waiting.length === 0)) return;
    lane.running.delete(task);
    task.lane = next;
    task.isOverdue = false;
    if (this.hasRoom(next)) {
      next.running.add(task);
      this.startStay(task);
    } else {
      this.retire(this.release(task));
      next.waiting.push(task);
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
