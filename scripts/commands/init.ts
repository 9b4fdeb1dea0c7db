import { type Command, Option } from 'commander';
import { CI_FILES, initProject, type ProjectOptions } from '../../src/pipeline/project/init.js';

async function init(folder: string, options: ProjectOptions): Promise<void> {
  await initProject(folder, options, (message) => process.stderr.write(`${message}\n`));
  process.stderr.write("Put your XML files into corpus/, and try: make query Q='[ADJA] Sprache'\n");
}

export function define(command: Command): void {
  command
    .description("Starts an edition's project: a Makefile, a sample, saved queries and CI. It overwrites nothing.")
    .argument('[folder]', 'where', '.')
    .addOption(new Option('--ci <service>', 'the CI file to write').choices(Object.keys(CI_FILES)).default('github'))
    .option('--from <source>', 'where npm gets wf-corpus, such as a git URL (default: a copy in vendor/)')
    .action(init);
}
