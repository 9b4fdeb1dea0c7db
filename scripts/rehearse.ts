/**
 * Makes the bytecode of the bundles in bundle-quick.ts. Loading it takes time for each function, so it has only those
 * that usual work needs: each tool does some on the sample, and what V8 has compiled by the end is kept.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../src/base/files/package-root.js';

/** Runs a launcher. V8 accepts bytecode only under the flags with which it was stored, so the tool sets none. */
const RECORDER = `
const [fs, v8, vm] = [require('node:fs'), require('node:v8'), require('node:vm')];
const { setFlagsFromString } = v8;
v8.setFlagsFromString = () => {};
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    setFlagsFromString('--no-flush-bytecode');
    process.on('exit', () => {
      setFlagsFromString('--flush-bytecode');
      const file = options.filename + process.env.ENDING;
      fs.writeFileSync(file + process.pid, this.createCachedData());
      fs.renameSync(file + process.pid, file);
    });
  }
};
require(process.env.LAUNCHER);`;

/** Each follows the name of its tool. */
const QUESTIONS: readonly (readonly string[])[] = [
  ['wf', '-q', 'Sprache | "Haus" | /ung$/ | /^ge.+t$/ & [VVPP] | <BOS> [ART] * {0,3} [NN] <EOS>', '--format', 'kwic'],
  ['wf', '-q', '[ART] [ADJA]? [NN]', '--count'],
  ['wf', '-q', 'Sprache | <ADJ+COL> <N>', '-d', packagePath('corpus', 'woerter.dic')],
  ['wf', '-q', 'Sprache', '--syntax', 'plain'],
  ['wf', '-q', 'Wer eine fremde Sprache lernt, der hört nur Wörter', '--syntax', 'plain'],
  ['wf', '-q', 'eine fremde Sprache', '--syntax', 'plain'],
  ['wf-corpus', 'freq'],
  ['wf-corpus', 'similar', '--text', 'Wer eine fremde Sprache lernt, hört zuerst nur Geräusche.'],
];

/** `ending` is that of the files with bytecode. */
export function rehearse(ending: string): void {
  const out = mkdtempSync(join(tmpdir(), 'wf-corpus-'));
  const env = { ENDING: ending, WF_CORPUS: packagePath('corpus'), WF_OUT: out, WF_CACHE: out, WF_TAGGER: 'builtin' };
  const run = (launcher: string, ...operands: string[]): void => {
    const options = { input: RECORDER, env: { ...env, LAUNCHER: packagePath('build', launcher) } };
    spawnSync(process.execPath, ['-', ...operands], options);
  };
  try {
    for (const step of ['plan', 'index', 'plan', 'index']) run('lib/steps/start.cjs', step);
    for (const [tool, ...operands] of QUESTIONS) run(`bin/${tool}`, ...operands, '-i', join(out, 'index'));
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
