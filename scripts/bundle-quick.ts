/** Starting is much of the time of a query or a correction, and one CommonJS file loads faster than thirty ES modules. */
import { createHash } from 'node:crypto';
import { dirname, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../src/base/files/package-root.js';
import { fewerLanguages } from './bundle-languages.js';

interface QuickTool {
  /** Its path in scripts/ and in build/lib/. */
  readonly entry: string;
  readonly launcher: string;
  /** The modules that it imports only for its rarer or longer work. */
  readonly leftOut: RegExp;
  /** Matches the arguments, a line each, that need one of those. The launcher sends them to the full build. */
  readonly needsAll: RegExp;
}

/**
 * A shell script that starts Node on itself. Where a cluster limits the address space, WebAssembly must do without the
 * 10 GB that it would reserve.
 */
const START = `#!/bin/sh
':' //; [ "$(ulimit -v)" = unlimited ] || export NODE_OPTIONS="$NODE_OPTIONS --disable-wasm-trap-handler"
':' //; exec node "$0" "$@"`;

/** Large, and imported only by the commands that need them. */
export const UNBUNDLED = ['execa', 'fastify', 'wink-nlp', 'wink-eng-lite-web-model'];

const TOOLS: readonly QuickTool[] = [
  {
    entry: 'bin/wf',
    launcher: 'build/bin/wf',
    leftOut: /\/(index-files|tagging|xml)\.js$/,
    needsAll: /^-\w*f|^--file|xml$/m,
  },
  {
    entry: 'bin/wf-corpus',
    launcher: 'build/bin/wf-corpus',
    leftOut: /\/(index-files|tagging|tag|site|init|make)\.js$/,
    needsAll: /^(?!(freq|collocations|keywords|fields|similar|export)\n)/,
  },
  {
    entry: 'steps/step',
    launcher: 'build/lib/steps/start.cjs',
    leftOut: /\/(saved-queries|info|touch|clean|single-file|hand-edits|site-folder|check)\.js$/,
    needsAll: /^(?!plan|batch|summary|index|on-index)/,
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

/** Files with this ending only save time. rehearse.ts fills them, and another version of Node passes over them. */
export const BYTECODE = '.bytecode';

async function filesOf({ entry, launcher, leftOut, needsAll }: QuickTool): Promise<[string, string][]> {
  const { outputFiles } = await build({
    entryPoints: [`scripts/${entry}.ts`],
    absWorkingDir: packagePath(),
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: UNBUNDLED,
    minifyWhitespace: true,
    supported: { 'dynamic-import': false },
    preserveSymlinks: true,
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: "(function(require,moduleUrl){'use strict';" },
    footer: { js: '})' },
    plugins: [leavingOut(leftOut), fewerLanguages],
    write: false,
  });
  const bundle = `./${relative(dirname(launcher), `build/lib/${entry}`)}`;
  // esbuild leaves regular expressions as they are, and ASCII is the fastest to read.
  const source = outputFiles[0].text.replace(
    /[^\0-\x7f]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  // V8 checks only that bytecode is of its own version, and of a source of the same length.
  const code = `${entry.replace(/.*\//, '')}-${createHash('sha1').update(source).digest('hex').slice(0, 12)}`;
  const path = `./${relative(dirname(launcher), `build/lib/quick/${code}`)}`;
  // Node 21 and early 22 cannot require an ES module, as execa is.
  const script = `${START}
if (${needsAll}.test(process.argv.slice(2).join('\\n')) || !process.features.require_module) import('${bundle}.js');
else {
  const [{ readFileSync }, { Script }] = [require('node:fs'), require('node:vm')];
  const filename = require('node:path').join(__dirname, '${path}.js');
  const cachedData = readFileSync(filename + '${BYTECODE}');
  new Script(readFileSync(filename, 'latin1'), { filename, cachedData }).runInThisContext()(require, require('node:url').pathToFileURL(filename).href);
}
`;
  return [
    [`build/lib/quick/${code}.js`, source],
    [`build/lib/quick/${code}.js${BYTECODE}`, ''],
    [launcher, script],
  ];
}

/** The launchers and their bundles, by path. */
export async function quickFiles(): Promise<[string, string][]> {
  return (await Promise.all(TOOLS.map(filesOf))).flat();
}
