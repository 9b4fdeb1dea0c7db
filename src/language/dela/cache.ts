/** Keeps compiled dictionaries under the digest of their source. A cache that fails only costs time. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeAtomically } from '../../base/files/atomic-file.js';
import { attempt } from '../../base/files/file-errors.js';
import { packageVersion } from '../../base/files/package-root.js';
import { decodeText } from '../../base/files/text-file.js';
import { compile, FORMAT } from './compiled.js';

/** Each edit of a dictionary makes a new file, so only the newest are kept. */
const KEPT_FILES = 32;
const CACHED_NAME = /^(?:[0-9a-f]{40}\.dela-\d+|told-[0-9a-f]{40})$/;
const DIGEST_BYTES = 20;

function defaultFolder(): string {
  const { WF_CACHE, XDG_CACHE_HOME } = process.env;
  if (WF_CACHE) return WF_CACHE;
  const caches = XDG_CACHE_HOME || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(caches, 'wf-corpus');
}

const digestOf = (name: string, bytes: Uint8Array): Buffer => createHash('sha1').update(name).update(bytes).digest();

function dropOldest(folder: string): void {
  const files = readdirSync(folder)
    .filter((name) => CACHED_NAME.test(name))
    .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of files.slice(KEPT_FILES)) rmSync(path, { force: true });
}

/** Whether this is the first call for the file with this content. Without a cache, every call is. */
export function isFirstReport(source: Buffer, file: string, cacheFolder?: string): boolean {
  const isKnown = attempt(() => {
    const mark = join(cacheFolder ?? defaultFolder(), `told-${digestOf(resolve(file), source).toString('hex')}`);
    if (existsSync(mark)) return true;
    writeAtomically(mark, '');
    return false;
  });
  return !isKnown;
}

/** The compiled form of the dictionary `source`, which was read from `file`. */
export function compileCached(source: Buffer, file: string, cacheFolder?: string): Uint8Array {
  // Phrases are stored as tokens, so a release with another tokenizer compiles again.
  const name = `${digestOf(packageVersion(), source).toString('hex')}.dela-${FORMAT}`;
  const folder = (): string => cacheFolder ?? defaultFolder();
  const cached = attempt(() => readFileSync(join(folder(), name)));
  if (cached?.subarray(0, DIGEST_BYTES).equals(digestOf(name, cached.subarray(DIGEST_BYTES)))) {
    return cached.subarray(DIGEST_BYTES);
  }
  const compiled = compile(decodeText(source, file));
  attempt(() => {
    writeAtomically(join(folder(), name), Buffer.concat([digestOf(name, compiled), compiled]));
    dropOldest(folder());
  });
  return compiled;
}
