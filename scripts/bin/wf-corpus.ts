import { Command } from 'commander';
import { runCommand } from '../run.js';

interface Subcommand {
  readonly summary: string;
  /** A file in scripts/commands/, whose `define` adds options and an action to the command that it is given. */
  readonly load: () => Promise<{ define(command: Command): unknown }>;
}

const SUBCOMMANDS: Record<string, Subcommand> = {
  tag: { summary: 'tag plain text, or a token a line', load: () => import('../commands/tag.js') },
  freq: { summary: 'count forms, lemmas, tags, suffixes or n-grams', load: () => import('../commands/freq.js') },
  collocations: {
    summary: 'rank the words around the hits of a query',
    load: () => import('../commands/collocations.js'),
  },
  keywords: { summary: 'compare a part of the corpus with the rest', load: () => import('../commands/keywords.js') },
  fields: { summary: 'list the fields, or the values of one', load: () => import('../commands/fields.js') },
  similar: { summary: 'find the versions of a remark or paragraph', load: () => import('../commands/similar.js') },
  export: { summary: 'write the corpus as vertical text or CoNLL-U', load: () => import('../commands/export.js') },
  site: { summary: 'write the search page as files for any web server', load: () => import('../commands/site.js') },
  init: { summary: "start an edition's project", load: () => import('../commands/init.js') },
  make: { summary: 'run the pipeline on the current folder', load: () => import('../commands/make.js') },
};

async function main(): Promise<void> {
  const program = new Command('wf-corpus')
    .description('Works with a corpus of TEI editions.')
    .enablePositionalOptions();
  const called = process.argv[2] === 'help' ? process.argv[3] : process.argv[2];
  for (const [name, { summary, load }] of Object.entries(SUBCOMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === called) (await load()).define(command);
  }
  await runCommand(program);
}

// No top-level await, so that this entry can also be bundled as CommonJS, which starts faster.
void main();
