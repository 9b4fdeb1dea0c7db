import { DataError } from '../../base/errors.js';
import { explainFileError, messageOf } from '../../base/files/file-errors.js';
import { Progress, type Screen } from '../make/progress.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { loadBatch, progressFile, sharedTasks } from './runs.js';
import { Worker } from './worker.js';

/**
 * Does one batch of a run, and if `isLocal` helps with the others. A bad file is reported and the others go on.
 * Gives the number that failed.
 */
export async function runBatch(
  outFolder: string,
  batchName: string,
  isLocal: boolean,
  screen: Screen,
): Promise<number> {
  const out = new OutputFolder(outFolder);
  const { run, tasks } = loadBatch(out, batchName);
  const progress = new Progress(screen, run.batches.flat(), progressFile(out, run));
  const worker = await Worker.open(run, (message) => progress.say(message));
  let failures = 0;
  for (const task of isLocal && run.batches.length > 1 ? sharedTasks(out, run, tasks) : tasks) {
    try {
      progress.done(task, await worker.update(task.document, task.stale));
    } catch (thrown) {
      const error = explainFileError(thrown);
      const place = error instanceof DataError && error.place ? '' : `${task.document.source}: `;
      progress.say(place + messageOf(error));
      progress.done(task);
      failures++;
    }
  }
  progress.end();
  await worker.close();
  return failures;
}
