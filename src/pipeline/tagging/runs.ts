/** A run is the stale documents of one `make`, shared out into batches that Make starts as jobs. */
import { randomBytes } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { DataError } from '../../base/errors.js';
import { errorCode } from '../../base/files/file-errors.js';
import type { ScopedLine } from '../correcting/scopes.js';
import type { MakeFlags } from '../make/make-flags.js';
import type { Settings } from '../make/settings.js';
import { type OutputFolder, STATE } from '../outputs/output-folder.js';
import { statusOf } from '../state/file-state.js';
import type { Document, Stage } from '../state/receipts.js';
import type { Recipe } from '../state/recipe.js';
import { type Standing, sizeOf } from '../state/staleness.js';

export interface Task {
  readonly document: Document;
  readonly stale: readonly Stage[];
  readonly size: number;
}

export interface Run {
  readonly id: string;
  readonly settings: Settings;
  readonly recipe: Recipe;
  readonly lines: readonly ScopedLine[];
  readonly isForced: boolean;
  readonly batches: readonly (readonly Task[])[];
}

/** A job takes about as long to start as it takes to tag this many bytes. */
const SMALLEST_BATCH = 200_000;
/** Runs that were killed leave their record behind. A job may wait this long in a cluster's queue. */
const KEPT_MS = 14 * 24 * 3600 * 1000;

/** One batch for each job, since a tagger gets faster as it goes; the largest files first, each to the lightest. */
function shareOut(tasks: readonly Task[], jobs: number): Task[][] {
  const total = tasks.reduce((sum, { size }) => sum + size, 0);
  const count = Math.min(jobs, tasks.length, Math.ceil((total + 1) / SMALLEST_BATCH));
  const batches = Array.from({ length: count }, () => ({ size: 0, tasks: [] as Task[] }));
  for (const task of tasks.toSorted((a, b) => b.size - a.size)) {
    const lightest = batches.reduce((best, batch) => (batch.size < best.size ? batch : best));
    lightest.tasks.push(task);
    lightest.size += task.size + 1;
  }
  return count === 1 ? [[...tasks]] : batches.map((batch) => batch.tasks);
}

export function planRun(
  stale: readonly Standing[],
  { settings, recipe, lines }: Pick<Run, 'settings' | 'recipe' | 'lines'>,
  { jobs, isForced }: MakeFlags,
): Run {
  const tasks = stale.map(({ document, stale }) => ({ document, stale, size: sizeOf(document) }));
  return { id: randomBytes(4).toString('hex'), settings, recipe, lines, isForced, batches: shareOut(tasks, jobs) };
}

/** The names of the Make targets. */
export function batchNames({ id, batches }: Run): string[] {
  return batches.map((_, at) => `batch-${id}-${at + 1}`);
}

export function saveRun(out: OutputFolder, run: Run): void {
  for (const name of out.recordsIn('runs')) {
    const path = out.path(STATE, name);
    if ((statusOf(path)?.mtimeMs ?? 0) < Date.now() - KEPT_MS) rmSync(path, { force: true, recursive: true });
  }
  try {
    out.writeRecord(`runs/${run.id}.json`, run);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2);
    throw new DataError(`cannot write to OUT: ${cause}`, { file: out.root });
  }
}

export function loadBatch(out: OutputFolder, batchName: string): { run: Run; tasks: readonly Task[] } {
  const [, id, number] = /^batch-([\da-f]+)-(\d+)$/.exec(batchName) ?? [];
  const run = out.readRecord<Run>(`runs/${id}.json`);
  const tasks = run?.batches[Number(number) - 1];
  if (run && tasks) return { run, tasks };
  throw new DataError(`there is no ${batchName} here; with RUNNER, every node must see this folder`, {
    file: out.root,
  });
}

export function progressFile(out: OutputFolder, { id }: Run): string {
  return out.path(STATE, 'runs', `${id}.done`);
}

const claimsFolder = (out: OutputFolder, { id }: Run): string => out.path(STATE, 'runs', `${id}.claims`);

/**
 * A job's own tasks, and then the other jobs' from their small ends, each unless another job has claimed it. Sizes
 * and processors tell too little for batches to end together.
 */
export function* sharedTasks(out: OutputFolder, run: Run, own: readonly Task[]): Generator<Task> {
  const folder = claimsFolder(out, run);
  /** Where no claim can be written, as on a full disk, a task falls to its own job. */
  const claims = (name: string, isOwn: boolean): boolean => {
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(`${folder}/${name}`, '', { flag: 'wx' });
      return true;
    } catch (error) {
      return isOwn && errorCode(error) !== 'EEXIST';
    }
  };
  const { batches } = run;
  for (let step = 0, first = batches.indexOf(own); step < batches.length; step++) {
    const batch = (first + step) % batches.length;
    const tasks = [...batches[batch].entries()];
    for (const [at, task] of step === 0 ? tasks : tasks.reverse()) if (claims(`${batch}-${at}`, step === 0)) yield task;
  }
}

export function removeRun(out: OutputFolder, run: Run): void {
  for (const path of [out.path(STATE, 'runs', `${run.id}.json`), progressFile(out, run), claimsFolder(out, run)]) {
    rmSync(path, { force: true, recursive: true });
  }
}
