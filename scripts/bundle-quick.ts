/** Starting is most of the time of a cold query or count, and one CommonJS file loads faster than thirty ES modules. */
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../src/io/package-root.js';

interface QuickTool {
  readonly name: string;
  /** The modules that it imports only for work other than reading an index. */
  readonly leftOut: RegExp;
  /** Matches the arguments, a line each, that need one of those. The launcher sends them to the full build. */
  readonly needsAll: RegExp;
  readonly start: string;
}

/**
 * A shell script that starts Node on itself. Huge pages save a fifth of the time of counting and tagging, and glibc
 * can be asked for them only before a process starts. Other systems ignore the variable.
 */
const WITH_HUGE_PAGES = `#!/bin/sh
':' //; GLIBC_TUNABLES="\${GLIBC_TUNABLES:-glibc.malloc.hugetlb=1}" exec node "$0" "$@"`;

const TOOLS: readonly QuickTool[] = [
  {
    name: 'wf',
    leftOut: /\/(index-files|tagging|xml)\.js$/,
    needsAll: /^-\w*f|^--file|xml$/m,
    start: '#!/usr/bin/env node',
  },
  {
    name: 'wf-corpus',
    leftOut: /\/(index-files|tagging|tag|init|make)\.js$/,
    needsAll: /^(?!(freq|collocations|keywords|export)\n)/,
    start: WITH_HUGE_PAGES,
  },
];

function leavingOut(leftOut: RegExp): Plugin {
  return {
    name: 'leave-out',
    setup(bundle) {
      bundle.onResolve({ filter: leftOut }, ({ kind, path }) =>
        kind === 'dynamic-import' ? { path, external: true } : undefined,
      );
      // commander loads it for subcommands that are programs, and we have none.
      bundle.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: 'empty' }));
      bundle.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
    },
  };
}

async function filesOf({ name, leftOut, needsAll, start }: QuickTool): Promise<[string, string][]> {
  const { outputFiles } = await build({
    entryPoints: [`scripts/bin/${name}.ts`],
    absWorkingDir: packagePath(),
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    preserveSymlinks: true,
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: "'use strict';const moduleUrl=require('node:url').pathToFileURL(__filename).href;" },
    plugins: [leavingOut(leftOut)],
    write: false,
  });
  const launcher = `${start}
if (${needsAll}.test(process.argv.slice(2).join('\\n'))) import('../lib/bin/${name}.js');
else require('../lib/bin/${name}.cjs');
`;
  return [
    [`build/lib/bin/${name}.cjs`, outputFiles[0].text],
    [`build/bin/${name}`, launcher],
  ];
}

/** The launchers of the tools that read an index, and their bundles for that, by path. */
export async function quickFiles(): Promise<[string, string][]> {
  return (await Promise.all(TOOLS.map(filesOf))).flat();
}
