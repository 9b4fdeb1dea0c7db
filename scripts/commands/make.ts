import type { Command } from 'commander';
import { execa } from 'execa';
import { DataError } from '../../src/base/errors.js';
import { packagePath } from '../../src/base/files/package-root.js';

async function make(operands: string[]): Promise<void> {
  const options = { stdio: 'inherit', reject: false, env: { WF_HOME: `${packagePath()}/` } } as const;
  const goals = operands.length > 0 ? operands : ['help'];
  const { exitCode, code } = await execa('make', ['-f', packagePath('Makefile'), ...goals], options);
  if (code === 'ENOENT') throw new DataError('there is no make on PATH; install GNU Make 3.81 or later');
  process.exitCode = exitCode ?? 1;
}

export function define(command: Command): void {
  command
    .description('Runs the packaged Makefile on the current folder. `wf-corpus make help` lists the targets.')
    .argument('[arguments...]', "targets, variables and Make's own options")
    .allowUnknownOption()
    .passThroughOptions()
    .action(make);
}
