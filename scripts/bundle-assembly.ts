/** What takes seconds to build: the WebAssembly modules, and the tagger's common words. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import fastGlob from 'fast-glob';
import { writeAtomically } from '../src/base/files/atomic-file.js';
import { COMMON_WORDS_FILE } from '../src/language/tag/builtin/common-words.js';
import { assemblySource } from './portable.js';

const MODULES = {
  analyzer: 'src/language/analyzer',
  tagging: 'src/language/tag/builtin',
  hits: 'src/engine/report/bulk',
  tally: 'src/engine/search/tally',
};
const FLAGS = [
  '--optimizeLevel 3 --shrinkLevel 0 --runtime stub --noAssert --use abort= --enable simd',
  // V8 leaves WebAssembly for each such copy, which takes longer than the few bytes of a word do.
  '--disable bulk-memory',
].flatMap((flags) => flags.split(' '));
const SOURCES = ['src/{language,base}/**', 'scripts/{bundle-assembly,portable}.ts'];

async function compiled(folder: string): Promise<Uint8Array> {
  const { main } = await import('assemblyscript/asc');
  const written: (Uint8Array | string)[] = [];
  const { error } = await main([`${folder}/assembly/index.ts`, '--outFile', 'module.wasm', ...FLAGS], {
    stderr: process.stderr,
    readFile: (file, base) => assemblySource(resolve(base, file), `${folder}/assembly`),
    writeFile: (_, content) => void written.push(content),
  });
  if (error) throw new Error(`${folder}/assembly does not compile`);
  return written[0] as Uint8Array;
}

async function commonWords(): Promise<Uint8Array> {
  const { builtinModel } = await import('../src/language/tag/builtin/index.js');
  return (await import('../src/train/common-words.js')).commonWords(builtinModel());
}

/** Writes a file unless it was made from the same sources, as a second file says. Gives both. */
async function kept(name: string, sources: string[], make: () => Promise<Uint8Array>): Promise<[string, Buffer][]> {
  const hash = createHash('sha1');
  for (const source of fastGlob.sync([...sources, 'package-lock.json']).sort()) hash.update(readFileSync(source));
  const [path, origin, digest] = [`build/lib/${name}`, `build/lib/${name}.origin`, hash.digest('hex')];
  if (!existsSync(path) || !existsSync(origin) || readFileSync(origin, 'utf8') !== digest) {
    writeAtomically(path, await make());
    writeAtomically(origin, digest);
  }
  return [path, origin].map((file) => [file, readFileSync(file)]);
}

/** By path. The words come last, since they are worked out by the modules. */
export async function assemblyFiles(): Promise<[string, Buffer][]> {
  const files: [string, Buffer][] = [];
  for (const [name, folder] of Object.entries(MODULES)) {
    files.push(...(await kept(`${name}.wasm`, [`${folder}/**`, ...SOURCES], () => compiled(folder))));
  }
  const sources = [...SOURCES, 'src/train/common-words.ts', 'model/*.bin'];
  return [...files, ...(await kept(COMMON_WORDS_FILE, sources, commonWords))];
}
