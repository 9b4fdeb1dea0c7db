import test from 'ava';
import { OutputFolder } from '../../src/pipeline/outputs/output-folder.js';
import { removeRun, sharedTasks } from '../../src/pipeline/tagging/runs.js';
import { folderWith } from '../support/folders.js';

const run = {
  id: 'a1',
  batches: [
    ['a', 'b', 'c'],
    ['d', 'e', 'f'],
  ],
};

test('a job that is done takes over what another has not begun, and no task is done twice', (t) => {
  const out = new OutputFolder(folderWith());
  const [quick, slow] = run.batches.map((own) => sharedTasks(out, run, own));
  t.is(slow.next().value, 'd');
  t.deepEqual([...quick], ['a', 'b', 'c', 'f', 'e']);
  t.deepEqual([...slow], []);
  removeRun(out, run);
  t.deepEqual(out.recordsIn('runs'), []);
});

test('where no claim can be written, each job does its own tasks', (t) => {
  const out = new OutputFolder(folderWith({ '.wf-corpus': 'a file' }));
  t.deepEqual(
    run.batches.map((own) => [...sharedTasks(out, run, own)]),
    run.batches,
  );
});
