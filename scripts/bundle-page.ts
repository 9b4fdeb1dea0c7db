/** The search page's files, for build/lib/page/, and what a static site has beside them, for build/lib/site/. */
import { relative } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { packagePath } from '../src/base/files/package-root.js';
import { licencesOf } from './bundle-licences.js';

const PAGE = ['page.ts', 'page.css', 'index.html', 'icon.svg'].map((file) => `src/serve/page/${file}`);
const inSite = (...files: string[]): string[] => files.map((file) => `src/serve/site/browser/${file}`);

const BUNDLES: readonly BuildOptions[] = [
  { entryPoints: PAGE, outdir: 'build/lib/page', format: 'esm' },
  { entryPoints: inSite('worker.ts', 'regex.ts'), outdir: 'build/lib/site', format: 'esm' },
  // The banner marks the file as ours, to be replaced.
  { entryPoints: inSite('box.ts'), outdir: 'build/lib/site', format: 'iife', banner: { js: '// wf-corpus-site' } },
];

/** Paths are relative to the package. */
export async function pageFiles(): Promise<[path: string, content: Uint8Array | string][]> {
  const results = await Promise.all(
    BUNDLES.map((options) =>
      build({
        ...options,
        absWorkingDir: packagePath(),
        loader: { '.html': 'copy', '.svg': 'copy' },
        bundle: true,
        minify: true,
        target: ['chrome105', 'firefox115', 'safari16'],
        logLevel: 'warning',
        preserveSymlinks: true,
        metafile: true,
        write: false,
      }),
    ),
  );
  const files = results.flatMap(({ outputFiles }) => outputFiles);
  return [
    ...files.map((file): [string, Uint8Array] => [relative(packagePath(), file.path), file.contents]),
    ['build/lib/site/LICENCES.txt', licencesOf(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)))],
  ];
}
