/** The steps that the Makefile's recipes call. Its variables arrive in the environment, where no shell reads them. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { UsageError } from '../../src/base/errors.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { printable, printableRows } from '../../src/base/text/printable.js';
import { type Contents, contentsOf, leftOutError } from '../../src/pipeline/indexing/contents.js';
import { parseMakeFlags } from '../../src/pipeline/make/make-flags.js';
import { settingsFrom } from '../../src/pipeline/make/settings.js';
import { counted } from '../../src/pipeline/make/wording.js';
import { OutputFolder, SITE, STATE } from '../../src/pipeline/outputs/output-folder.js';
import type { Call } from '../../src/pipeline/tagging/tagging-run.js';
import { run } from '../run.js';
import { tuneFor } from '../tuning.js';

const settings = settingsFrom(process.env);
const flags = parseMakeFlags(process.env.MAKEFLAGS ?? '');
const out = new OutputFolder(settings.out);
const isLocal = !process.env.RUNNER;
process.env.WF_CACHE ||= out.path(STATE, 'cache');

const say = (message: string): void => void process.stderr.write(`${printableRows(message)}\n`);
const isGoal = (...targets: string[]): boolean =>
  targets.some((target) => ` ${process.env.WF_GOALS} `.includes(` ${target} `));
/** That there was nothing to do is news only to someone who asked for this very target. */
const sayFor = (goal: string): typeof say => (isGoal(goal) ? say : () => {});

/** The targets that come after `index`. */
const ON_INDEX = ['query', 'queries', 'freq', 'export', 'serve', 'site'];

const call: Call = {
  flags,
  say,
  sayIdle: sayFor('tagged'),
  repeatsWarnings: isGoal('tagged', 'index', 'queries', 'site'),
  goesOn: Boolean(flags.keepsGoing) && isGoal('index', ...ON_INDEX),
};

/** Make runs nothing after a step that failed. So under `-k` it is the last step that fails for the files left out. */
function failAtEnd({ leftOut }: Contents): void {
  if (leftOut.length === 0) return;
  process.once('exit', (status) => {
    say(`wf-corpus: ${leftOutError(leftOut).message}`);
    process.exitCode = status || 1;
  });
}

async function updateFile(stage: 'norm' | 'tagged', target: string): Promise<void> {
  const { updateFile } = await import('../../src/pipeline/tagging/single-file.js');
  if (!(await updateFile(target, stage, settings, flags.isForced, say))) sayFor(target)(`${target} is up to date.`);
}

const STEPS: Record<string, (...operands: string[]) => Promise<void>> = {
  /** Prints the batches for Make to run. A lone batch on this machine is run at once, which saves two processes. */
  async plan() {
    const { startTagging, endTagging } = await import('../../src/pipeline/tagging/tagging-run.js');
    const { batches, found } = await startTagging(settings, call);
    if (batches.length !== 1 || flags.isDry || !isLocal) process.stdout.write(batches.join(' '));
    else {
      await STEPS.batch(batches[0]);
      if (call.goesOn) process.exitCode = 0;
      await endTagging(settings, batches[0], call, found);
    }
  },
  async batch(name) {
    await tuneFor('tagging');
    const { runBatch } = await import('../../src/pipeline/tagging/batch.js');
    if ((await runBatch(settings.out, name, isLocal, process.stderr)) > 0) process.exitCode = 1;
  },
  async summary(batch) {
    await (await import('../../src/pipeline/tagging/tagging-run.js')).endTagging(settings, batch, call);
  },
  normalize: (target) => updateFile('norm', target),
  tag: (target) => updateFile('tagged', target),
  async index() {
    const { updateIndex } = await import('../../src/pipeline/indexing/indexing.js');
    const contents = contentsOf(out);
    if (!(await updateIndex(settings, contents, flags.isForced, say)))
      sayFor('index')(`${out.path(out.index)} is up to date.`);
    if (!flags.keepsGoing || !isGoal(...ON_INDEX)) failAtEnd(contents);
    else if (isGoal('serve') && contents.leftOut.length > 0)
      say(`wf-corpus: ${leftOutError(contents.leftOut).message}`);
  },
  async queries() {
    const { updateResults } = await import('../../src/pipeline/indexing/saved-queries.js');
    const contents = contentsOf(out);
    failAtEnd(contents);
    await updateResults(settings, contents, flags.isForced, say);
  },
  /** Runs a tool in this process, with the index and the dictionaries after its own arguments. */
  async 'on-index'(tool, ...operands) {
    if (flags.keepsGoing) failAtEnd(contentsOf(out));
    const added = [`--index=${out.path(out.index)}`];
    if (operands[0] !== 'export') added.push(...settings.dictionaries.map((file) => `--dictionary=${file}`));
    const isSite = operands[0] === 'site';
    if ((isSite || tool === 'wf_server') && existsSync(settings.queries)) added.push(`--graphs=${settings.queries}`);
    if (isSite) added.push(`--output=${out.path(SITE)}`, ...(flags.isForced ? ['--force'] : []));
    process.argv.splice(2, Number.POSITIVE_INFINITY, ...operands, ...added);
    createRequire(import.meta.url)(packagePath('build', 'bin', tool));
  },
  async corrections() {
    const { handEditsTable } = await import('../../src/pipeline/correcting/hand-edits.js');
    process.stdout.write(await handEditsTable(settings, say));
  },
  async check() {
    const { findSources, isEmpty } = await import('../../src/pipeline/state/sources.js');
    const { sourceFor } = await import('../../src/pipeline/tagging/converter.js');
    const { checkLines } = await import('../../src/edition/check/check.js');
    const documents = findSources(settings).documents.filter((document) => !isEmpty(document));
    const lines = await checkLines(
      documents.map((document) => () => sourceFor(document)),
      settings.profile,
    );
    process.stdout.write(`${lines.map(printable).join('\n')}\n`);
  },
  async info() {
    const { infoLines } = await import('../../src/pipeline/upkeep/info.js');
    process.stdout.write(`${printableRows((await infoLines(settings)).join('\n'))}\n`);
  },
  async touch() {
    const { touch } = await import('../../src/pipeline/upkeep/touch.js');
    say(`Marked the outputs of ${counted(await touch(settings), 'source')} as current.`);
  },
  async clean() {
    const { clean } = await import('../../src/pipeline/upkeep/clean.js');
    const { SiteFolder } = await import('../../src/serve/site/writing/site-folder.js');
    const count = new SiteFolder(out.path(SITE)).remove() + clean(settings, say);
    say(`Removed ${counted(count, 'file')} from ${settings.out}.`);
  },
};

const [step, ...operands] = process.argv.slice(2);
void run('wf-corpus', () => {
  if (!Object.hasOwn(STEPS, step)) throw new UsageError(`the steps are ${Object.keys(STEPS).join(', ')}`);
  return STEPS[step](...operands);
});
