/**
 * Makes the bytecode of the bundles in bundle-quick.ts. Loading it takes time for each function, so it has only those
 * that usual work needs: each tool does some on a small edition, and what V8 has compiled by the end is kept.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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

/** Not the sample in corpus/, where users may have put their own edition. */
const editionWith = (word: string): string => `<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader><fileDesc><titleStmt><title>Probe</title><author>Niemand</author></titleStmt></fileDesc>
<profileDesc><creation><date when="1900"/></creation></profileDesc></teiHeader>
<text><body><div><pb n="1"/><p xml:id="a">Wer eine fremde Sprache lernt, hört zuerst nur ${word}. »Geht’s?« fragte Dr. Roth.
Die rote Farbe <choice><abbr>u.</abbr><expan>und</expan></choice> ihre Be<lb break="no"/>deutung sind uns geblieben.</p>
<p>Die <subst><del>alte</del><add>fremde</add></subst> Sprache<note>Am 3. Mai.</note> fällt uns ein.</p></div></body></text></TEI>`;

const DICTIONARY = 'rote,rot.ADJ+COL:neFxp\nFarbe,.N:neF\nfremde Sprache,.N:neF\n';

/** Each follows the name of its tool. */
const QUESTIONS: readonly (readonly string[])[] = [
  ['wf', '-q', 'Sprache | "Farbe" | /ung$/ | /^ge.+n$/ & [VVPP] | <BOS> [ART] * {0,3} [NN]', '--format', 'kwic'],
  ['wf', '-q', '[ART] [ADJA]? [NN]', '--count'],
  ['wf', '-q', 'einfallen | <ADJ+COL> <N>', '-d', 'words.dic'],
  ['wf', '-q', 'Sprache', '--syntax', 'plain'],
  ['wf', '-q', 'fremde Sprache', '--syntax', 'plain'],
  ['wf', '-q', 'Wer eine fremde Sprache lernt, hört die Farbe', '--syntax', 'plain'],
  ['wf-corpus', 'freq'],
  ['wf-corpus', 'similar', '--text', 'Wer eine fremde Sprache lernt, hört zuerst nur Wörter.'],
];

/** What Make has set is for the user's edition. */
const OUTER = Object.entries(process.env).filter(([name]) => !/^(?:WF_|MAKEFLAGS$|RUNNER$)/.test(name));

/** `ending` is that of the files with bytecode. */
export function rehearse(ending: string): void {
  const cwd = mkdtempSync(join(tmpdir(), 'wf-corpus-'));
  const env = { ...Object.fromEntries(OUTER), WF_CORPUS: '.', WF_OUT: 'out', WF_CACHE: cwd, WF_TAGGER: 'builtin' };
  const run = (launcher: string, ...operands: string[]): void => {
    const own = { ENDING: ending, LAUNCHER: packagePath('build', launcher) };
    const options = { cwd, input: RECORDER, env: { ...env, ...own } };
    const { status, stderr } = spawnSync(process.execPath, ['-', ...operands], options);
    if (status !== 0) process.stderr.write(`The tools will start more slowly, since a trial run failed: ${stderr}`);
  };
  try {
    writeFileSync(join(cwd, 'words.dic'), DICTIONARY);
    writeFileSync(join(cwd, 'same.xml'), editionWith('Geräusche'));
    for (const word of ['Thierlaute', 'Schallwellen']) {
      writeFileSync(join(cwd, 'changed.xml'), editionWith(word));
      for (const step of ['plan', 'index']) run('lib/steps/start.cjs', step);
    }
    for (const [tool, ...operands] of QUESTIONS) run(`bin/${tool}`, ...operands, '-i', 'out/index');
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
