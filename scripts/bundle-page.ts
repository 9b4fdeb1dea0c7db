/** The search page's files, for build/lib/page/. */
import { relative } from 'node:path';
import { build } from 'esbuild';
import { packagePath } from '../src/base/files/package-root.js';

const ENTRIES = ['page.ts', 'page.css', 'index.html', 'icon.svg'];

/** Paths are relative to the package. */
export async function pageFiles(): Promise<[path: string, content: Uint8Array][]> {
  const { outputFiles } = await build({
    entryPoints: ENTRIES.map((file) => `src/serve/page/${file}`),
    absWorkingDir: packagePath(),
    outdir: 'build/lib/page',
    loader: { '.html': 'copy', '.svg': 'copy' },
    bundle: true,
    minify: true,
    format: 'esm',
    target: ['chrome105', 'firefox115', 'safari16'],
    logLevel: 'warning',
    write: false,
  });
  return outputFiles.map((file) => [relative(packagePath(), file.path), file.contents]);
}
