/** The steps that the Makefile's recipes call. Its variables arrive in the environment, where no shell reads them. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UsageError } from '../../src/base/errors.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { printableRows } from '../../src/base/text/printable.js';
import { parseMakeFlags } from '../../src/pipeline/make/make-flags.js';
import { settingsFrom } from '../../src/pipeline/make/settings.js';
import { counted } from '../../src/pipeline/make/wording.js';
import { INDEX, STATE } from '../../src/pipeline/outputs/output-folder.js';
import { run } from '../run.js';
import { tuneForTagging } from '../tuning.js';

const settings = settingsFrom(process.env);
const flags = parseMakeFlags(process.env.MAKEFLAGS ?? '');
const isLocal = !process.env.RUNNER;
process.env.WF_CACHE ||= join(settings.out, STATE, 'cache');

const say = (message: string): void => void process.stderr.write(`${printableRows(message)}\n`);
/** That there was nothing to do is news only to someone who asked for this very target. */
const sayFor = (goal: string): typeof say => (` ${process.env.WF_GOALS} `.includes(` ${goal} `) ? say : () => {});

async function updateFile(stage: 'norm' | 'tagged', target: string): Promise<void> {
  const { updateFile } = await import('../../src/pipeline/tagging/single-file.js');
  if (!(await updateFile(target, stage, settings, flags.isForced, say))) sayFor(target)(`${target} is up to date.`);
}

const STEPS: Record<string, (...operands: string[]) => Promise<void>> = {
  /** Prints the batches for Make to run. A lone batch on this machine is run at once, which saves two processes. */
  async plan() {
    const { startTagging } = await import('../../src/pipeline/tagging/tagging-run.js');
    const batches = await startTagging(settings, flags, say, sayFor('tagged'));
    if (batches.length !== 1 || flags.isDry || !isLocal) process.stdout.write(batches.join(' '));
    else {
      await STEPS.batch(batches[0]);
      await STEPS.summary(batches[0]);
    }
  },
  async batch(name) {
    await tuneForTagging();
    const { runBatch } = await import('../../src/pipeline/tagging/batch.js');
    if ((await runBatch(settings.out, name, isLocal, process.stderr)) > 0) process.exitCode = 1;
  },
  async summary(batch) {
    (await import('../../src/pipeline/tagging/tagging-run.js')).endTagging(settings, batch, say);
  },
  normalize: (target) => updateFile('norm', target),
  tag: (target) => updateFile('tagged', target),
  async index() {
    const { updateIndex } = await import('../../src/pipeline/indexing/indexing.js');
    if (!(await updateIndex(settings, flags.isForced, say)))
      sayFor('index')(`${join(settings.out, INDEX)} is up to date.`);
  },
  async queries() {
    await (await import('../../src/pipeline/indexing/saved-queries.js')).updateResults(settings, flags.isForced, say);
  },
  /** Runs a tool in this process, with the index and the dictionaries after its own arguments. */
  async 'on-index'(tool, ...operands) {
    const added = [`--index=${join(settings.out, INDEX)}`];
    if (operands[0] !== 'export') added.push(...settings.dictionaries.map((file) => `--dictionary=${file}`));
    if (tool === 'wf_server' && existsSync(settings.queries)) added.push(`--graphs=${settings.queries}`);
    process.argv.splice(2, Number.POSITIVE_INFINITY, ...operands, ...added);
    createRequire(import.meta.url)(packagePath('build', 'bin', tool));
  },
  async info() {
    const { infoLines } = await import('../../src/pipeline/upkeep/info.js');
    process.stdout.write(`${printableRows(infoLines(settings).join('\n'))}\n`);
  },
  async touch() {
    const { touch } = await import('../../src/pipeline/upkeep/touch.js');
    say(`Marked the outputs of ${counted(touch(settings), 'source')} as current.`);
  },
  async clean() {
    const { clean } = await import('../../src/pipeline/upkeep/clean.js');
    say(`Removed ${counted(clean(settings), 'file')} from ${settings.out}.`);
  },
};

const [step, ...operands] = process.argv.slice(2);
void run('wf-corpus', () => {
  if (!Object.hasOwn(STEPS, step)) throw new UsageError(`the steps are ${Object.keys(STEPS).join(', ')}`);
  return STEPS[step](...operands);
});
