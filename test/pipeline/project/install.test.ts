import { cpSync, existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import fastGlob from 'fast-glob';
import { packagePath } from '../../../src/base/files/package-root.js';
import { folderWith } from '../../support/folders.js';
import { runIn, tei, twoFiles } from '../../support/make.js';

/** npm keeps its own settings, such as the registry, and takes what it can from its cache. */
const NPM = Object.fromEntries(
  Object.entries(process.env).filter(([name]) =>
    /^(npm_config_(registry|cache|cafile|userconfig)|NODE_EXTRA_CA_CERTS)$/i.test(name),
  ),
);

async function run(folder, program, ...operands) {
  const result = await runIn(folder, program, operands, {}, { ...NPM, npm_config_prefer_offline: 'true' });
  if (result.failed) throw new Error(result.message);
  return result;
}

async function commitAll(folder) {
  await run(folder, 'git', 'init', '-q');
  await run(folder, 'git', 'add', '-A');
  await run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '-qm', 'All');
}

const stampsIn = (folder) =>
  fastGlob.sync('**', { cwd: folder, dot: true }).map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);

async function assertSearches(t, tool, installed) {
  const before = stampsIn(installed);
  const { stdout } = await run(
    folderWith(twoFiles()),
    tool,
    'make',
    '-j2',
    'query',
    'Q=[ADJA] Sprache',
    'TAGGER=builtin',
  );
  t.is(stdout.trim().replace(/ +/g, ' '), 'a_1 Die [alte Sprache] klingt.');
  t.deepEqual(stampsIn(installed), before);
  t.deepEqual(
    ['src', 'test', 'node_modules/typescript', 'node_modules/esbuild'].filter((name) =>
      existsSync(join(installed, name)),
    ),
    [],
  );
}

const repository = folderWith();
const prefix = join(folderWith(), 'my tools');
const tool = join(prefix, 'bin', 'wf-corpus');

test.before(async () => {
  const ignore = ['node_modules', '.git', 'build'];
  for (const name of fastGlob.sync('*', { cwd: packagePath(), dot: true, onlyFiles: false, ignore })) {
    cpSync(packagePath(name), join(repository, name), { recursive: true });
  }
  await commitAll(repository);
  symlinkSync(packagePath('node_modules'), join(repository, 'node_modules'));
  // -o: the linked node_modules is the checkout's, and must not be installed again.
  await run(repository, 'make', '-o', 'node_modules/.package-lock.json', 'install', `PREFIX=${prefix}`);
});

test('installed from npm pack, it searches the current folder and leaves the package alone', async (t) => {
  const installed = join(prefix, 'lib', 'node_modules', 'wf-corpus');
  await assertSearches(t, tool, installed);
  t.is(
    (await run(prefix, join(prefix, 'bin', 'wf'), '--version')).stdout,
    JSON.parse(readFileSync(packagePath('package.json'))).version,
  );
  // The same sources give the same tools anywhere, or a fresh checkout would tag everything again.
  t.is(
    readFileSync(join(installed, 'build/lib/digest'), 'utf8'),
    readFileSync(packagePath('build/lib/digest'), 'utf8'),
  );
});

test('installed from a git URL, it searches too, and is a typed library', async (t) => {
  const use = `import { type TaggedToken, tagText } from 'wf-corpus';
    const [tokens]: TaggedToken[][] = await tagText('Die Häuser', { tagger: 'builtin' });
    console.log(tokens[1].lemma);`;
  const folder = folderWith({ 'package.json': '{"type": "module"}', 'use.ts': use });
  await run(folder, 'npm', 'install', '--allow-git=root', '--no-audit', '--no-fund', `git+file://${repository}`);
  await assertSearches(t, join(folder, 'node_modules/.bin/wf-corpus'), join(folder, 'node_modules/wf-corpus'));
  await run(
    folder,
    packagePath('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--skipLibCheck',
    'use.ts',
  );
  t.is((await run(folder, 'node', 'use.js')).stdout, 'Haus');
});

test("an edition's CI, on a fresh clone with restored outputs, tags just the edited source", async (t) => {
  const edition = folderWith();
  await run(edition, tool, 'init');
  const workflow = readFileSync(join(edition, '.github/workflows/corpus.yml'), 'utf8');
  const [command, cached] = [/- run: (make .*)/, /cache@.*\n.*\n +path: (.*)/].map(
    (pattern) => pattern.exec(workflow)[1],
  );
  const tagged = async (folder) =>
    (await run(folder, 'sh', '-c', `${command} TAGGER=builtin`)).stderr.match(/^tagged .*/gm);
  t.is((await tagged(edition)).length, 3);
  await commitAll(edition);

  const clone = folderWith();
  await run(clone, 'git', 'clone', '-q', edition, '.');
  t.false(existsSync(join(clone, 'build')));
  cpSync(join(edition, cached), join(clone, cached), { recursive: true });
  writeFileSync(join(clone, 'corpus/brief.xml'), tei('Eine ganz neue Sprache.'));
  t.deepEqual(await tagged(clone), ['tagged corpus/brief.xml']);
  t.regex(readFileSync(join(clone, cached, 'results/sprache.tsv'), 'utf8'), /Eine ganz\tneue Sprache/);
  const published = workflow.slice(workflow.lastIndexOf('path: |')).match(/build\/\S+/g);
  t.is(
    fastGlob.sync(
      published.map((path) => path.replace(/\/$/, '/*')),
      { cwd: clone },
    ).length,
    6,
  );

  for (const file of ['templates/gitlab.yml', '.github/workflows/corpus.yml']) {
    const text = readFileSync(packagePath(file), 'utf8');
    t.deepEqual(
      [command, cached, ...published].filter((part) => !text.includes(part)),
      [],
    );
  }
});

test('init overwrites nothing, and puts no sample among the texts of an edition', async (t) => {
  const folder = folderWith({ Makefile: 'mine', 'package.json': '{}', 'corpus/mine.xml': tei('Ja.') });
  const { stderr } = await run(folder, tool, 'init', '--ci', 'gitlab', '--from', 'git+file:///somewhere');
  t.regex(stderr, /kept Makefile, which exists; it should include.*run: npm install git\+file:\/\/\/somewhere/s);
  t.deepEqual(
    ['Makefile', 'package.json'].map((name) => readFileSync(join(folder, name), 'utf8')),
    ['mine', '{}'],
  );
  t.deepEqual(fastGlob.sync('**', { cwd: folder, dot: true }).sort(), [
    '.gitignore',
    '.gitlab-ci.yml',
    'Makefile',
    'corpus/mine.xml',
    'corpus/queries/sprache.wfq',
    'package.json',
  ]);
});
