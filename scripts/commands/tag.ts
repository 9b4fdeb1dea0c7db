import type { Command } from 'commander';
import { openTagger, type TaggingOptions } from '../../src/api/library.js';
import { readTextBlocks } from '../../src/base/files/lines.js';
import { tagRunningText, tagVertical } from '../../src/language/vertical/vertical.js';
import { dictionaryOption, taggerOption } from '../options.js';
import { standardOutput, warnAs } from '../output.js';
import { tuneFor } from '../tuning.js';

interface Flags extends TaggingOptions {
  readonly vertical?: boolean;
  readonly dictionary?: string[];
  readonly language: string;
}

async function tag(file: string | undefined, flags: Flags): Promise<void> {
  await tuneFor('tagging');
  const tagger = await openTagger({ tagger: flags.tagger, dictionaries: flags.dictionary, warn: warnAs('wf-corpus') });
  const language = flags.language.toLowerCase().split('-')[0];
  try {
    const blocks = (flags.vertical ? tagVertical : tagRunningText)(tagger, readTextBlocks(file), language);
    for await (const block of blocks) await standardOutput.write(block);
  } finally {
    await tagger.close();
  }
}

export function define(command: Command): void {
  command
    .description('Tags text, and writes form, tag and lemma between tabs, with a blank line between sentences.')
    .argument('[file]', 'the text (default: standard input)')
    .option('--vertical', 'the text has a token a line, and a blank line between sentences')
    .option('--language <code>', 'de or en; others are tagged FM', 'de')
    .addOption(dictionaryOption())
    .addOption(taggerOption())
    .action(tag);
}
