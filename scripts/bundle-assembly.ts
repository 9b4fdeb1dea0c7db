/** What takes seconds to build: the WebAssembly modules, and the tagger's common words. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import fastGlob from 'fast-glob';
import { writeAtomically } from '../src/base/files/atomic-file.js';
import { COMMON_WORDS_FILE } from '../src/language/tag/builtin/common-words.js';

const MODULES = {
  spelling: 'src/language/spelling',
  tagging: 'src/language/tag/builtin',
  hits: 'src/engine/report/bulk',
};
const FLAGS = '--optimizeLevel 3 --shrinkLevel 0 --runtime stub --noAssert --use abort= --enable simd'.split(' ');
const SOURCES = ['src/{language,base}/**', 'src/train/common-words.ts', 'model/*.bin', 'scripts/bundle-assembly.ts'];

async function compiled(folder: string): Promise<Uint8Array> {
  const { main } = await import('assemblyscript/asc');
  const written: (Uint8Array | string)[] = [];
  const { error } = await main([`${folder}/assembly/index.ts`, '--outFile', 'module.wasm', ...FLAGS], {
    stderr: process.stderr,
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
    const sources = [`${folder}/assembly/*`, 'src/**/{measures,word-graph,evidence}.ts', SOURCES[3]];
    files.push(...(await kept(`${name}.wasm`, sources, () => compiled(folder))));
  }
  return [...files, ...(await kept(COMMON_WORDS_FILE, SOURCES, commonWords))];
}
