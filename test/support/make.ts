import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import fastGlob from 'fast-glob';
import { packagePath } from '../../src/base/files/package-root.js';
import { folderWith } from './temporary.js';

/** Without the variables of the `make test` that runs us. */
export const CLEAN_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(WF_|MAKE|MFLAGS|TREETAGGER_|SILENT$|RUNNER$|ARGS$|npm_|NODE_EXTRA_CA_CERTS)/.test(name),
  ),
);

export const tei = (text) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc/></teiHeader><text><p>${text}</p></text></TEI>`;

export function runIn(folder, program, operands, options = {}, variables = {}) {
  return execa(program, operands, {
    cwd: folder,
    reject: false,
    extendEnv: false,
    env: { ...CLEAN_ENVIRONMENT, ...variables },
    ...options,
  });
}

/** A folder in which the real Makefile runs. */
export class Project {
  constructor(files = {}, home = packagePath()) {
    this.folder = folderWith(files);
    this.makefile = join(home, 'Makefile');
  }

  path(...name) {
    return join(this.folder, ...name);
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  write(name, content) {
    writeFileSync(this.path(name), content);
  }

  /** Replaces text in a file, as an editor would. */
  edit(name, old, replacement) {
    const before = this.read(name);
    if (before === before.replace(old, replacement)) throw new Error(`${name} has no ${old}`);
    this.write(name, before.replace(old, replacement));
  }

  copy() {
    const copy = new Project();
    cpSync(this.folder, copy.folder, { recursive: true });
    return copy;
  }

  make(...operands) {
    return runIn(this.folder, 'make', ['-f', this.makefile, 'TAGGER=builtin', ...operands]);
  }

  /** What a successful `make` says it redid, as in `tagged corpus/a.xml`. */
  async redone(...operands) {
    const { exitCode, stderr } = await this.make(...operands);
    if (exitCode !== 0) throw new Error(stderr);
    return (stderr.match(/^(?:tagged|indexed|normalized) .*|^Indexed|^Removed \S+(?=:)|^ran \S+(?=:)/gm) ?? []).sort();
  }

  async count(query, ...operands) {
    const { stdout, stderr } = await this.make('query', `Q=${query}`, 'ARGS=--count', ...operands);
    if (!/^\d+$/.test(stdout)) throw new Error(stderr);
    return Number(stdout);
  }

  /** The digest of each file under `folder`, apart from the bookkeeping. */
  snapshot(folder = '.') {
    const names = fastGlob.sync('**', { cwd: this.path(folder), dot: true, ignore: ['**/.wf-corpus/**'] }).sort();
    const digestOf = (name) =>
      createHash('sha1')
        .update(readFileSync(this.path(folder, name)))
        .digest('hex');
    return Object.fromEntries(names.map((name) => [name, digestOf(name)]));
  }
}

export const twoFiles = (more = {}) => ({
  'corpus/a.xml': tei('Die alte Sprache klingt.'),
  'corpus/sub/b.xml': tei('Der Quarx schläft.'),
  ...more,
});
