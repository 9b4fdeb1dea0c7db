import { Command } from 'commander';
import { displayHits } from '../../src/api/saved-hits.js';
import { UsageError } from '../../src/base/errors.js';
import { readLineBlocks } from '../../src/base/files/lines.js';
import { bracketDisplay, type Display } from '../../src/engine/report/display.js';
import { profileOption } from '../options.js';
import { standardOutput } from '../output.js';
import { runCommand } from '../run.js';

interface Flags {
  readonly verbose?: boolean;
  readonly tag?: string;
  readonly root?: string;
  readonly profile?: string;
}

async function displayFor({ tag, root, verbose = false }: Flags): Promise<Display> {
  if (tag === undefined && root === undefined) return bracketDisplay(verbose);
  return (await import('../../src/engine/report/display-xml.js')).xmlDisplay(tag ?? 'B', root ?? 'hits', verbose);
}

async function display(file: string | undefined, flags: Flags): Promise<void> {
  if (file === undefined && process.stdin.isTTY) throw new UsageError('name a file of hits, or pipe them in from wf');
  // The hits bring their own tags, and the tokens are the same with every tagger.
  const options = { profile: flags.profile, tagger: 'builtin' } as const;
  for await (const text of displayHits(readLineBlocks(file), await displayFor(flags), options)) {
    await standardOutput.write(text);
  }
}

const program = new Command('wf_display')
  .description('Shows the hits of wf or wf_client in their sentences: [[[foo]]] , [[[bar]]]')
  .argument('[hits]', 'hits in the jsonl format (default: standard input)')
  .option('-v, --verbose', "add each hit's place, and its tokens' tags, lemmas and dictionary readings")
  .option('-t, --tag <name>', 'write XML, with this element around each highlight (default with -r: B)')
  .option('-r, --root <name>', 'write XML, with this element around all (default with -t: hits)')
  .addOption(profileOption())
  .action(display);

await runCommand(program);
