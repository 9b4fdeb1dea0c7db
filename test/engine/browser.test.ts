import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { crc32 } from 'node:zlib';
import test from 'ava';
import { build } from 'esbuild';
import fc from 'fast-check';
import fastGlob from 'fast-glob';
import { openCorpus } from '../../src/api/library.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { PORTABLE_HOST } from '../../src/base/host.js';

const FOR_BROWSER = { absWorkingDir: packagePath(), bundle: true, platform: 'browser', write: false } as const;

test('the engine and all that it imports use nothing of Node', async (t) => {
  const entryPoints = fastGlob.sync('src/engine/**/*.ts', { cwd: packagePath() });
  const { outputFiles } = await build({
    ...FOR_BROWSER,
    entryPoints,
    outdir: 'unwritten',
    format: 'esm',
    splitting: true,
    packages: 'external',
    define: { Buffer: 'OF_NODE', process: 'OF_NODE', require: 'OF_NODE' },
  });
  t.true(entryPoints.length > 50);
  t.deepEqual(
    outputFiles.filter(({ text }) => /OF_NODE|["']node:/.test(text)).map(({ path }) => path),
    [],
  );
});

test('with only what a page has, the engine gives the hits that it gives in Node', async (t) => {
  const contents = `
    import { Corpus } from './src/engine/corpus.ts';
    import { viewContainer } from './src/engine/index/container.ts';
    import { indexFromMemory } from './src/engine/index/corpus-index.ts';
    const corpus = new Corpus(indexFromMemory({ ...viewContainer(new Uint8Array(bytes), 'index', 'index'), folder }));
    answer(JSON.stringify(queries.map((query) => [...corpus.search(query).hits()])));`;
  const { outputFiles } = await build({ ...FOR_BROWSER, stdin: { contents, resolveDir: packagePath() } });
  const folder = packagePath('test/formats/1');
  const queries = ['[ADJA] Sprache', '/ung$/', '/ü/ <N>', 'einfallen'];
  let answered: string | undefined;
  runInNewContext(outputFiles[0].text, {
    ...{ TextEncoder, TextDecoder, SharedArrayBuffer: undefined },
    ...{ bytes: readFileSync(`${folder}/index`), folder, queries, answer: (text) => (answered = text) },
  });
  const corpus = await openCorpus(`${folder}/index`);
  const expected = queries.map((query) => [...corpus.search(query).hits()]);
  t.true(expected.every((hits) => hits.length > 0));
  t.is(answered, JSON.stringify(expected));
});

test('the portable routines agree with the native ones', (t) => {
  const agree = (text: string, bytes: Uint8Array) => {
    const encoded = PORTABLE_HOST.encode(text);
    t.is(PORTABLE_HOST.checksum(bytes), crc32(bytes));
    t.is(PORTABLE_HOST.latin1(bytes), Buffer.from(bytes).toString('latin1'));
    t.is(PORTABLE_HOST.byteLength(text), Buffer.byteLength(text));
    t.is(PORTABLE_HOST.decoderOf(encoded)(0, encoded.length), text);
  };
  fc.assert(fc.property(fc.string({ unit: 'binary' }), fc.uint8Array({ maxLength: 20_000, size: 'max' }), agree));
});
