import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { packagePath } from '../../../src/base/files/package-root.js';
import { graphsInFolder } from '../../../src/serve/site/writing/graphs.js';
import { SiteFolder } from '../../../src/serve/site/writing/site-folder.js';
import { writeSite } from '../../../src/serve/site/writing/write-site.js';
import { indexOf } from '../../engine/index/sentences.js';
import { folderWith } from '../../support/temporary.js';
import { graphOf, workspace } from '../../tools/built.js';

function project(files = {}) {
  const folder = folderWith(files);
  const [index, output] = [join(folder, 'index'), join(folder, 'site')];
  const build = (text) => indexOf([{ sentences: [text] }], { target: { path: index } });
  build('Der Kreis');
  return {
    folder,
    output,
    build,
    write: (options) => writeSite({ index, output, lexicon: [], warn() {}, ...options }),
  };
}

const filesIn = (folder) =>
  new Map(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ path, name }) => [join(path, name).slice(folder.length + 1), readFileSync(join(path, name), 'latin1')]),
  );

test('a new version changes only the files that say which it is, and leaves nothing of the old', (t) => {
  const { output, build, write } = project();
  const { files } = write();
  const before = filesIn(output);
  t.is(before.size, files);
  build('Das Quadrat');
  write();
  const after = filesIn(output);
  const changed = [...after].filter(([name, content]) => before.has(name) && before.get(name) !== content);
  t.deepEqual(changed.map(([name]) => name).sort(), ['index.html', 'site.json']);
  t.is(after.size, before.size);
  t.true([...after.keys()].some((name) => name.endsWith('/page.js') && before.has(name)));
});

test('the site is written again only if an input has changed, or a file of it', (t) => {
  const { folder, output, write } = project({ 'a.dic': 'Kreis,.N\n', 'graphs/a.json': graphOf('Kreis') });
  const options = { dictionaries: [join(folder, 'a.dic')], graphs: join(folder, 'graphs') };
  write(options);
  const whole = filesIn(output);
  t.is(write(options), undefined);
  const text = [...whole.keys()].find((name) => name.includes('text-'));
  writeFileSync(join(output, text), 'x');
  t.truthy(write(options));
  t.deepEqual(filesIn(output), whole);
  rmSync(join(output, 'index.html'));
  t.truthy(write(options));
  writeFileSync(join(folder, 'a.dic'), 'Kreis,.N+Form\n');
  t.truthy(write(options));
  writeFileSync(join(folder, 'graphs/a.json'), graphOf('Der'));
  t.truthy(write(options));
  t.truthy(write({ ...options, title: 'Neu' }));
});

test("the user's own files are neither replaced nor removed", (t) => {
  const own = { CNAME: 'example.org', 'data-2024/a.bin': 'a', 'impressum.html': 'b' };
  const { output, build, write } = project(
    Object.fromEntries(Object.entries(own).map(([name, text]) => [`site/${name}`, text])),
  );
  const { files } = write();
  build('Das Quadrat');
  write();
  t.is(new SiteFolder(output).remove(), files);
  t.deepEqual(Object.fromEntries(filesIn(output)), own);
  writeFileSync(join(output, 'index.html'), '<p>Meine wf-corpus-site</p>');
  t.throws(write, { message: /index\.html: wf-corpus did not write this file/ });
  t.is(new SiteFolder(output).remove(), 0);
  t.is(filesIn(output).size, 4);
});

test('of a folder, only the subgraphs are published', (t) => {
  const folder = folderWith({ 'a/b.json': graphOf('x'), 'keys.json': '{"secret": 1}', 'notes.txt': 'x' });
  const warnings = [];
  t.deepEqual(
    graphsInFolder(folder, (warning) => warnings.push(warning)),
    [['a/b.json', graphOf('x')]],
  );
  t.regex(warnings.join(), /^not published as a subgraph: keys\.json: expected an object/);
});

test('wf-corpus site says what it wrote, and what is wrong', async (t) => {
  const { folder, sh } = workspace({ file: '' });
  indexOf([{ sentences: ['Der Kreis'] }], { target: { path: join(folder, 'index') } });
  t.regex((await sh('wf-corpus site -i index -o "a b"')).stderr, /^Wrote the site to a b: \d+ files, \d\.\d MB\.$/);
  t.is((await sh('wf-corpus site -i index -o "a b"')).stderr, 'a b is up to date.');
  t.like(await sh('wf-corpus site -i none -o c'), { exitCode: 1 });
  t.regex((await sh(`wf-corpus site -i ${packagePath('test/formats/1/index')} -o c`)).stderr, /run `make index`/);
  t.false(existsSync(join(folder, 'c')));
  t.like(await sh('wf-corpus site -i index -o file'), { exitCode: 1, stderr: 'wf-corpus: file: is not a folder' });
});
