import { type Command, Option } from 'commander';
import { UsageError } from '../../src/base/errors.js';
import { printableJson } from '../../src/base/text/printable.js';
import { MOST_SIMILAR, type SimilarOptions, similarPassages, USUAL_SIMILAR } from '../../src/engine/similar/similar.js';
import { addIndexFlags, type IndexFlags, writeFrom } from '../counting.js';
import { integer } from '../options.js';
import { tuneFor } from '../tuning.js';

async function writeSimilar(flags: IndexFlags & SimilarOptions): Promise<void> {
  const { to, text, max } = flags;
  if (to === undefined && text === undefined) throw new UsageError('expected --to CITATION or --text TEXT');
  await tuneFor('brief');
  return writeFrom(flags, ({ index }) =>
    similarPassages(index, { to, text, max }).map((each) => `${printableJson(each)}\n`),
  );
}

export function define(command: Command): void {
  addIndexFlags(command)
    .description('Writes the remarks or paragraphs that are most like a given one, as JSON lines, best first.')
    .addOption(new Option('--to <citation>', 'a passage, or a sentence in it').conflicts('text'))
    .option('--text <text>', 'any text')
    .option(
      '-m, --max <n>',
      `the most passages to write, 0 for ${MOST_SIMILAR}`,
      integer(0, MOST_SIMILAR),
      USUAL_SIMILAR,
    )
    .action(writeSimilar);
}
