/** `wf-corpus site`. */
import { createHash } from 'node:crypto';
import { openIndex } from '../../../api/open-index.js';
import { concatenated, decoded } from '../../../base/bytes.js';
import { DataError } from '../../../base/errors.js';
import { packagePath } from '../../../base/files/package-root.js';
import { readBytes } from '../../../base/files/text-file.js';
import { host } from '../../../base/host.js';
import { type IndexMemory, indexFromMemory } from '../../../engine/index/corpus-index.js';
import { compileDictionaries } from '../../../language/dela/load.js';
import { imageHostsOf } from '../../web/links.js';
import type { Version } from '../format/layout.js';
import { dataFiles, type SiteContents } from './data-files.js';
import { graphsInFolder } from './graphs.js';
import { lexiconCredits } from './lexicon.js';
import { packed } from './pack.js';
import { siteHtml } from './page-html.js';
import type { Grain } from './sections.js';
import { digestOf, type Files, filesIn, folderName, type Site, SiteFolder } from './site-folder.js';

export interface SiteOptions extends Pick<SiteContents, 'title' | 'lexicon'> {
  readonly index: string;
  readonly output: string;
  readonly dictionaries?: readonly string[];
  /** The folder of the subgraphs. */
  readonly graphs?: string;
  /** Writes it even if it is current. */
  readonly force?: boolean;
  readonly grain?: Grain;
  readonly warn: (message: string) => void;
}

export interface SiteSize {
  readonly files: number;
  readonly bytes: number;
}

const integrityOf = (content: Uint8Array): string => `sha256-${createHash('sha256').update(content).digest('base64')}`;

function memoryOf(path: string): IndexMemory {
  const index = openIndex(path);
  try {
    if (index.version > 1) return index.share();
    throw new DataError('this index is of an earlier release; run `make index` to build it again', { file: path });
  } finally {
    index.close();
  }
}

function inputsOf({ index, dictionaries, ...rest }: SiteContents, grain: Grain | undefined): string {
  const sections = Object.entries(index.sections).map(
    ([name, { buffer, byteOffset, byteLength }]) => [name, new Uint8Array(buffer, byteOffset, byteLength)] as const,
  );
  return digestOf(
    new Map([
      ...sections,
      ...dictionaries.map((compiled, number) => [`dictionary ${number}`, compiled] as const),
      ['settings', host.encode(JSON.stringify([index.facts, rest, grain]))],
      ['tools', readBytes(packagePath('build', 'lib', 'digest'))],
    ]),
  );
}

function siteOf(contents: SiteContents, grain: Grain | undefined): Site {
  const built = new Map([
    ...filesIn(packagePath('build', 'lib', 'page')),
    ...filesIn(packagePath('build', 'lib', 'site')),
  ]);
  const taken = (name: string): Uint8Array => {
    const content = built.get(name) as Uint8Array;
    built.delete(name);
    return content;
  };
  const [html, box] = [taken('index.html'), taken('box.js')];
  built.set('LICENCES.txt', concatenated([taken('LICENCES.txt'), lexiconCredits()]));
  built.set('worker.bin', packed(taken('worker.js')));
  const { root, files } = dataFiles(contents, grain);
  const rootFiles: Files = new Map([['root.bin', root]]);
  const [code, data, rootFolder] = [
    folderName('code', built),
    folderName('data', files),
    folderName('root', rootFiles),
  ];
  const imageHosts = imageHostsOf(indexFromMemory(contents.index));
  const integrities = new Map([...built].map(([name, content]) => [name, integrityOf(content)]));
  const version: Version = {
    worker: `${code}/worker.bin`,
    root: `${rootFolder}/root.bin`,
    data,
    regex: { path: `${code}/regex.js`, integrity: integrities.get('regex.js') as string },
  };
  return {
    version,
    folders: new Map([
      [code, built],
      [data, files],
      [rootFolder, rootFiles],
    ]),
    entries: new Map([
      ['index.html', host.encode(siteHtml(decoded(html), { version, code, integrities, imageHosts }))],
      ['box.js', box],
    ]),
  };
}

/** Gives nothing if the site was current. */
export function writeSite({ index, output, title, force, grain, warn, ...more }: SiteOptions): SiteSize | undefined {
  const folder = new SiteFolder(output);
  folder.checkFree();
  const contents: SiteContents = {
    index: memoryOf(index),
    dictionaries: compileDictionaries(more.dictionaries ?? [], { warn }),
    graphs: more.graphs === undefined ? undefined : graphsInFolder(more.graphs, warn),
    title,
    lexicon: more.lexicon,
  };
  const inputs = inputsOf(contents, grain);
  if (!force && folder.isCurrent(inputs)) return undefined;
  const site = siteOf(contents, grain);
  folder.write(site, inputs);
  const all = [site.entries, ...site.folders.values()].flatMap((files) => [...files.values()]);
  return { files: all.length + 1, bytes: all.reduce((sum, { length }) => sum + length, 0) };
}
