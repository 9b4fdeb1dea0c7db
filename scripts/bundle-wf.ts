/** Starting is most of a cold query's time, and one CommonJS file loads faster than thirty ES modules. */
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../src/io/package-root.js';

const leaveOut: Plugin = {
  name: 'leave-out',
  setup(bundle) {
    // Only `-f` and `--format xml` need these, and the launcher sends both to the full build.
    bundle.onResolve({ filter: /\/(index-files|tagging|xml)\.js$/ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path, external: true } : undefined,
    );
    // commander loads it for subcommands that are programs, and wf has none.
    bundle.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: 'empty' }));
    bundle.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

const LAUNCHER = `#!/usr/bin/env node
if (process.argv.slice(2).some((word) => /^-\\w*f|^--file|xml$/.test(word))) import('../lib/bin/wf.js');
else require('../lib/bin/wf.cjs');
`;

/** The launcher of `wf` and its bundle for searching an index, by path. */
export async function quickWfFiles(): Promise<[string, string][]> {
  const { outputFiles } = await build({
    entryPoints: ['scripts/bin/wf.ts'],
    absWorkingDir: packagePath(),
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    preserveSymlinks: true,
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: "'use strict';const moduleUrl=require('node:url').pathToFileURL(__filename).href;" },
    plugins: [leaveOut],
    write: false,
  });
  return [
    ['build/lib/bin/wf.cjs', outputFiles[0].text],
    ['build/bin/wf', LAUNCHER],
  ];
}
