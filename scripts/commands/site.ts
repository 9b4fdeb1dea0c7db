import type { Command } from 'commander';
import { printable } from '../../src/base/text/printable.js';
import { writeSite } from '../../src/serve/site/writing/write-site.js';
import { dictionaryOption } from '../options.js';
import { warnAs } from '../output.js';

interface Flags {
  readonly index: string;
  readonly output: string;
  readonly dictionary?: string[];
  readonly graphs?: string;
  readonly title?: string;
  readonly force?: boolean;
}

function publish({ dictionary: dictionaries, ...flags }: Flags): void {
  const size = writeSite({ ...flags, dictionaries, warn: warnAs('wf-corpus') });
  const report = size
    ? `Wrote the site to ${flags.output}: ${size.files.toLocaleString('en')} files, ${(size.bytes / 1e6).toFixed(1)} MB.`
    : `${flags.output} is up to date.`;
  process.stderr.write(`${printable(report)}\n`);
}

export function define(command: Command): void {
  command
    .description('Writes the search page and the index as files for any web server. They hold the whole text.')
    .requiredOption('-i, --index <file>', 'the index that `make index` wrote')
    .requiredOption('-o, --output <folder>', 'where to write; other files there are left alone')
    .addOption(dictionaryOption())
    .option('--graphs <folder>', 'publish the subgraphs in this folder (default: none)')
    .option('--title <text>', "the page's heading")
    .option('--force', 'write it even if it is up to date')
    .action(publish);
}
