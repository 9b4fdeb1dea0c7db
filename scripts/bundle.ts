/** Bundles the tools into build/lib/ and writes their launchers into build/bin/. */
import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { build } from 'esbuild';
import fastGlob from 'fast-glob';
import { writeAtomically } from '../src/base/files/atomic-file.js';
import { packagePath, packageVersion } from '../src/base/files/package-root.js';
import { assemblyFiles } from './bundle-assembly.js';
import { fewerLanguages } from './bundle-languages.js';
import { licencesOf } from './bundle-licences.js';
import { pageFiles } from './bundle-page.js';
import { BYTECODE, quickFiles, UNBUNDLED } from './bundle-quick.js';
import { rehearse } from './rehearse.js';

process.chdir(packagePath());

function entriesOf(folder: string): { in: string; out: string }[] {
  const files = readdirSync(`scripts/${folder}`);
  return files.map((file) => ({ in: `scripts/${folder}/${file}`, out: `${folder}/${basename(file, '.ts')}` }));
}

const tools = entriesOf('bin');
const { outputFiles, metafile } = await build({
  entryPoints: [...tools, ...entriesOf('steps'), ...entriesOf('workers'), { in: 'src/api/library.ts', out: 'api' }],
  absWorkingDir: packagePath(),
  outdir: 'build/lib',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: UNBUNDLED,
  plugins: [fewerLanguages],
  // Bundled CommonJS libraries load Node's own modules with `require`.
  banner: { js: "import{createRequire as wfRequire}from'node:module';const require=wfRequire(import.meta.url);" },
  logLevel: 'warning',
  write: false,
  metafile: true,
  preserveSymlinks: true,
});

const files = new Map<string, string | Uint8Array>(
  outputFiles.map((file) => [relative('.', file.path), file.contents]),
);
for (const { out } of tools) files.set(`build/${out}`, `#!/usr/bin/env node\nimport('../lib/${out}.js');\n`);
files.set('build/lib/LICENCES.txt', licencesOf(Object.keys(metafile.inputs)));
files.set('build/bin/package.json', '{ "type": "commonjs" }\n');
for (const more of [quickFiles, pageFiles, assemblyFiles])
  for (const [path, content] of await more()) files.set(path, content);

// Files are replaced one by one, so that a tool that is running never finds its folder empty.
const digest = createHash('sha1').update(packageVersion());
for (const [path, content] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
  writeAtomically(path, content);
  if (/^build\/bin\/[^.]+$/.test(path)) chmodSync(path, 0o755);
  if (!path.endsWith(BYTECODE)) digest.update(content);
}
for (const path of fastGlob.sync('build/{bin,lib}/**')) if (!files.has(path)) rmSync(path, { force: true });
// Outputs are stale when this changes. Make takes it for the whole build, so only what saves time comes after it.
writeAtomically('build/lib/digest', digest.digest('hex'));
rehearse(BYTECODE);
