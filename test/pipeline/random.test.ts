/** Random histories of a project. HISTORIES=50 runs more of them. */
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import fc from 'fast-check';
import fastGlob from 'fast-glob';
import { Project, runIn, tei } from '../support/make.js';

const OUT = 'build/corpus';
const DICTIONARIES = ['DICT=', 'DICT=my.dic'];
const text = (n) => tei(`Der Quarx ${n} mißt die Höhe. `.repeat(n % 3 ? 3 : 1100));

class History {
  project = new Project({
    'corpus/0.xml': text(0),
    'corpus/1.xml': text(1),
    'corpus/2.xml': text(2),
    'my.dic': 'Quarx,Quarz.N',
  });
  handEdits = [];
  count = 2;

  source(choice) {
    const names = readdirSync(this.project.path('corpus')).filter((name) => name.endsWith('.xml'));
    return `corpus/${names[choice % names.length]}`;
  }

  start(choice) {
    const operands = ['-f', this.project.makefile, '-j2', 'index', 'TAGGER=builtin', DICTIONARIES[choice % 2]];
    return runIn(this.project.folder, 'make', operands, { detached: true });
  }

  /** Waits until a run has begun so many files, or has ended. */
  async reach(make, files) {
    const drafts = this.project.path(OUT, '.wf-corpus/drafts');
    const list = () => (existsSync(drafts) ? readdirSync(drafts) : []);
    const seen = new Set(list());
    for (const goal = seen.size + files; make.exitCode === null && seen.size < goal; await setTimeout(2)) {
      for (const name of list()) seen.add(name);
    }
  }

  edit(choice) {
    this.project.write(this.source(choice), text(++this.count));
  }

  rename(choice) {
    renameSync(this.project.path(this.source(choice)), this.project.path(`corpus/${++this.count}.xml`));
  }

  correct(choice) {
    this.project.write('corpus/corrections.tsv', `form\tafter\tlemma\nQuarx\t${choice % this.count}\tQuark\n`);
  }

  editByHand(choice) {
    const names = fastGlob.sync(`${OUT}/*-tagged.xml`, { cwd: this.project.folder }).sort();
    if (names.length === 0) return;
    const lemma = `lemma="hand${++this.count}"`;
    this.project.edit(names[choice % names.length], /lemma="(?!hand)[^"]*"/, lemma);
    this.handEdits.push(lemma);
  }

  loseReceipts() {
    rmSync(this.project.path(OUT, '.wf-corpus/receipts'), { recursive: true, force: true });
  }

  async kill(choice) {
    this.edit(choice);
    const make = this.start(choice);
    await this.reach(make, 1 + (choice % 7));
    if (make.exitCode === null) process.kill(-make.pid, 'SIGKILL');
    await make;
  }

  async twoAtOnce(choice) {
    this.edit(choice);
    const first = this.start(choice);
    await this.reach(first, choice % 4);
    if (choice % 3 > 0) this.edit(choice);
    await Promise.all([first, this.start(choice >> 3)]);
  }

  async build(choice) {
    await (choice % 5 === 0 ? this.project.make('clean') : this.start(choice));
  }
}

const ACTIONS = ['edit', 'rename', 'correct', 'editByHand', 'editByHand', 'loseReceipts', 'kill', 'twoAtOnce', 'build'];

for (let seed = 1; seed <= Number(process.env.HISTORIES ?? 2); seed++) {
  test.serial(`history ${seed} ends with the bytes of a clean build, and with every hand edit on disk`, async (t) => {
    const history = new History();
    const { project } = history;
    await project.redone('index');
    const orders = fc.sample(fc.shuffledSubarray(ACTIONS, { minLength: ACTIONS.length }), { seed, numRuns: 2 });
    const choices = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 2 * ACTIONS.length });
    for (const [at, action] of orders.flat().entries()) await history[action](choices[at]);
    await project.redone('index');

    // An edit that still stands is the one thing that a clean build lacks, so that build is given it too.
    const fresh = new Project();
    await project.redone('index', `OUT=${fresh.folder}`);
    const standing = Object.keys(project.snapshot(OUT)).filter(
      (name) => /-tagged/.test(name) && /lemma="hand/.test(project.read(`${OUT}/${name}`)),
    );
    for (const name of standing) {
      const [edited, clean] = [project.read(`${OUT}/${name}`), fresh.read(name)];
      t.is(edited.replace(/lemma="[^"]*"/g, ''), clean.replace(/lemma="[^"]*"/g, ''));
      fresh.write(name, edited);
    }
    if (standing.length > 0) await project.redone('index', `OUT=${fresh.folder}`);
    t.deepEqual(project.snapshot(OUT), fresh.snapshot());

    const files = fastGlob.sync(`${OUT}/**/*-tagged.xml`, { cwd: project.folder, dot: true });
    const onDisk = files.map((name) => project.read(name)).join();
    t.deepEqual(
      history.handEdits.filter((lemma) => !onDisk.includes(lemma)),
      [],
    );
    t.true(history.handEdits.length > 0);
  });
}
