/**
 * Keeps compiled dictionaries. A cache that fails only costs time. Each file ends with its source, since comparing that
 * is quicker than a digest, for which Node would have to load its cryptography.
 */
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { writeAtomically } from '../../base/files/atomic-file.js';
import { attempt } from '../../base/files/file-errors.js';
import { packageVersion } from '../../base/files/package-root.js';
import { decodeText } from '../../base/files/text-file.js';
import { compile, FORMAT } from './compiled.js';

/** Each edit of a dictionary makes a new file, so only the newest are kept. */
const KEPT_FILES = 32;
const CACHED_NAME = /^(?:[0-9a-f]{16,40}\.dela-\d+|told-[0-9a-f]{16,40})$/;
const HEAD_BYTES = 4;

function defaultFolder(): string {
  const { WF_CACHE, XDG_CACHE_HOME } = process.env;
  if (WF_CACHE) return WF_CACHE;
  const caches = XDG_CACHE_HOME || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(caches, 'wf-corpus');
}

const hex = (checksum: number): string => checksum.toString(16).padStart(8, '0');

const headOf = (name: string, compiled: Uint8Array): Buffer =>
  Buffer.from(Uint32Array.of(crc32(compiled, crc32(name))).buffer);

/** Nothing if the file is damaged, or was made from another source with the same checksum. */
function compiledIn(cached: Buffer, name: string, source: Buffer): Uint8Array | undefined {
  const end = Math.max(HEAD_BYTES, cached.length - source.length);
  const compiled = cached.subarray(HEAD_BYTES, end);
  const isIntact = cached.subarray(end).equals(source) && cached.subarray(0, HEAD_BYTES).equals(headOf(name, compiled));
  return isIntact ? compiled : undefined;
}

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
    const mark = join(cacheFolder ?? defaultFolder(), `told-${hex(crc32(resolve(file)))}${hex(crc32(source))}`);
    if (existsSync(mark)) return true;
    writeAtomically(mark, '');
    return false;
  });
  return !isKnown;
}

/** The compiled form of the dictionary `source`, which was read from `file`. */
export function compileCached(source: Buffer, file: string, cacheFolder?: string): Uint8Array {
  // Phrases are stored as tokens, so a release with another tokenizer compiles again.
  const name = `${hex(crc32(packageVersion()))}${hex(crc32(source))}.dela-${FORMAT}`;
  const folder = (): string => cacheFolder ?? defaultFolder();
  const cached = attempt(() => compiledIn(readFileSync(join(folder(), name)), name, source));
  if (cached) return cached;
  const compiled = compile(decodeText(source, file));
  attempt(() => {
    writeAtomically(join(folder(), name), Buffer.concat([headOf(name, compiled), compiled, source]));
    dropOldest(folder());
  });
  return compiled;
}
