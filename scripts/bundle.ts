/** Bundles the tools into build/lib/ and writes their launchers into build/bin/. */
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { packagePath } from '../src/io/package-root.js';

process.chdir(packagePath());

function entriesOf(folder: string): { in: string; out: string }[] {
  const files = existsSync(`scripts/${folder}`) ? readdirSync(`scripts/${folder}`) : [];
  return files.map((file) => ({ in: `scripts/${folder}/${file}`, out: `${folder}/${basename(file, '.ts')}` }));
}

for (const folder of ['build/lib', 'build/bin']) rmSync(folder, { recursive: true, force: true });
const tools = entriesOf('bin');
await build({
  entryPoints: [...tools, ...entriesOf('steps'), ...entriesOf('workers')],
  outdir: 'build/lib',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Large, and imported only by the commands that need them.
  external: ['execa', 'fastify', 'wink-nlp', 'wink-eng-lite-web-model'],
  // Bundled CommonJS libraries load Node's own modules with `require`.
  banner: { js: "import{createRequire as wfRequire}from'node:module';const require=wfRequire(import.meta.url);" },
  logLevel: 'warning',
});

mkdirSync('build/bin', { recursive: true });
for (const { out } of tools) {
  writeFileSync(`build/${out}`, `#!/usr/bin/env node\nimport '../lib/${out}.js';\n`, { mode: 0o755 });
}
