import { type Command, Option } from 'commander';
import { MainText } from '../../src/engine/count/main-text.js';
import { conlluText } from '../../src/engine/export/conllu.js';
import { verticalText } from '../../src/engine/export/vertical.js';
import { addIndexFlags, type IndexFlags, warn, writeFrom } from '../counting.js';
import { addScope, filtersOf } from '../options.js';

const WRITERS = { vrt: verticalText, conllu: conlluText };

interface Flags extends IndexFlags {
  readonly format: keyof typeof WRITERS;
  readonly norm?: boolean;
}

function exportCorpus(flags: Flags): Promise<void> {
  const scope = { ...filtersOf(flags), norm: flags.norm };
  return writeFrom(flags, ({ index }) => {
    new MainText(index, scope).warnings.forEach(warn);
    return WRITERS[flags.format](index, scope);
  });
}

export function define(command: Command): void {
  const format = new Option('--format <format>', 'vertical text for cwb-encode, or CoNLL-U');
  addScope(addIndexFlags(command))
    .description('Writes the main reading of every sentence.')
    .addOption(format.choices(Object.keys(WRITERS)).default('vrt'))
    .option('--norm', "add today's spelling to vertical text as a fourth column")
    .action(exportCorpus);
}
