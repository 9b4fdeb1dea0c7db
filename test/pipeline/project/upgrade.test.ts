import { chmodSync, readFileSync, utimesSync } from 'node:fs';
import test from 'ava';
import { packagePath } from '../../../src/base/files/package-root.js';
import { Project, runIn } from '../../support/make.js';

const template = (name) => readFileSync(packagePath('templates', name), 'utf8');

/** Installs a Makefile that prints the version in package.json, with the old date that a packed file has. */
const NPM = `#!/bin/sh
echo "$@" >>calls
mkdir -p node_modules/wf-corpus
echo "queries: ; @echo $(cat package.json)" >node_modules/wf-corpus/Makefile
touch -t 198510260815 node_modules/wf-corpus/Makefile
`;

test("a project's Makefile installs again when package.json changes, and only then", async (t) => {
  const project = new Project({ Makefile: template('Makefile'), 'package.json': '1', 'bin/npm': NPM });
  chmodSync(project.path('bin/npm'), 0o755);
  const variables = { PATH: `${project.path('bin')}:${process.env.PATH}` };
  const version = async () => (await runIn(project.folder, 'make', ['-s'], { timeout: 60_000 }, variables)).stdout;
  t.deepEqual([await version(), await version()], ['1', '1']);
  t.regex(project.read('calls'), /^install --allow-git=root .*\n$/);
  project.write('package.json', '2');
  // A clock that is ahead must not send Make round in circles.
  utimesSync(project.path('package.json'), new Date(), new Date(Date.now() + 3_600_000));
  t.is(await version(), '2');
  t.is(project.read('calls').match(/install/g).length, 2);
});

test('the workflows use no retired action, and publish only when they are told to', (t) => {
  const github = template('github.yml');
  t.notRegex(github + readFileSync(packagePath('.github/workflows/corpus.yml'), 'utf8'), /@v[1-4]$/m);
  t.regex(github, /PUBLISH: "false".*if: env\.PUBLISH == 'true'[^\n]*\n +run: make site/s);
  t.regex(template('gitlab.yml'), /PUBLISH: "false".*^pages:.*if: \$PUBLISH == "true"/ms);
});
