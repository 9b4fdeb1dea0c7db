import '../src/base/files/node-host.js';
import type { Command } from 'commander';
import { UsageError } from '../src/base/errors.js';
import { messageOf } from '../src/base/files/file-errors.js';
import { packageVersion } from '../src/base/files/package-root.js';

/** Runs a tool's work and turns its errors into a message and an exit status: 1 for bad data, 2 for bad usage. */
export async function run(tool: string, work: () => unknown): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code === 'EPIPE') process.exit(0);
    process.stderr.write(`${tool}: standard output: ${messageOf(error)}\n`);
    process.exit(1);
  });
  try {
    await work();
  } catch (error) {
    if (process.env.WF_DEBUG) throw error;
    process.stderr.write(`${tool}: ${messageOf(error)}\n`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}

/** Runs a command line with `--version`, and with exit status 2 for bad usage. */
export function runCommand(program: Command): Promise<void> {
  const setStatus = (command: Command): void => {
    command.exitOverride((exit) => process.exit(exit.exitCode === 0 ? 0 : 2));
    command.commands.forEach(setStatus);
  };
  setStatus(program.version(packageVersion(), '--version'));
  return run(program.name(), () => program.parseAsync());
}
