/** `wf-corpus init`: the files of an edition's own project. */
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import fastGlob from 'fast-glob';
import { DataError } from '../../base/errors.js';
import { packagePath, packageVersion } from '../../base/files/package-root.js';

export const CI_FILES = { github: '.github/workflows/corpus.yml', gitlab: '.gitlab-ci.yml' } as const;

export interface ProjectOptions {
  readonly ci: keyof typeof CI_FILES;
  /** Where npm is to get wf-corpus from. By default the project gets a packed copy, so that its CI needs no other. */
  readonly from?: string;
}

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

async function packedCopy(folder: string, say: (message: string) => void): Promise<string> {
  const name = `vendor/wf-corpus-${packageVersion()}.tgz`;
  if (!exists(join(folder, name))) {
    const vendor = join(folder, 'vendor');
    mkdirSync(vendor, { recursive: true });
    const { failed, stderr, shortMessage } = await execa('npm', ['pack', packagePath()], {
      cwd: vendor,
      reject: false,
    });
    if (failed) throw new DataError(`npm could not pack wf-corpus; give --from instead. ${stderr || shortMessage}`);
    say(`wrote ${name}`);
  }
  return `file:${name}`;
}

/** From version 12 on, npm fetches from git or from a URL only where it is told to. */
function permissionFor(from: string): string {
  if (/^git|\.git(?:#|$)/.test(from)) return ' --allow-git=root';
  return /^https?:/.test(from) ? ' --allow-remote=root' : '';
}

/** An edition that is there already gets no sample texts among its own. */
function sampleFiles(folder: string): string[] {
  if (!exists(join(folder, 'corpus'))) return fastGlob.sync('corpus/**', { cwd: packagePath() }).sort();
  return exists(join(folder, 'corpus', 'queries')) ? [] : ['corpus/queries/sprache.wfq'];
}

/** Writes only files that do not exist, and says what is left to do by hand. */
export async function initProject(
  folder: string,
  options: ProjectOptions,
  say: (message: string) => void,
): Promise<void> {
  const add = (name: string, content: string | Buffer, advice = ''): void => {
    const path = join(folder, name);
    if (exists(path)) {
      say(`kept ${name}, which exists${advice && `; ${advice}`}`);
      return;
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
    say(`wrote ${name}`);
  };
  const template = (name: string): Buffer => readFileSync(packagePath('templates', name));
  add('Makefile', template('Makefile'), 'it should include node_modules/wf-corpus/Makefile');
  add('.gitignore', template('gitignore'), 'it should list /build/ and /node_modules/');
  add(CI_FILES[options.ci], template(`${options.ci}.yml`));
  for (const name of sampleFiles(folder)) add(name, readFileSync(packagePath(name)));

  const manifest = join(folder, 'package.json');
  if (exists(manifest) && /"wf-corpus"\s*:/.test(readFileSync(manifest, 'utf8')))
    say('kept package.json, which exists');
  else {
    const from = options.from ?? (await packedCopy(folder, say));
    const content = JSON.stringify({ private: true, dependencies: { 'wf-corpus': from } }, undefined, 2);
    add('package.json', `${content}\n`, `run: npm install ${from}${permissionFor(from)}`);
  }
}
