import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/base/files/package-root.js';
import { CLEAN_ENVIRONMENT } from '../support/make.js';
import { folderWith } from '../support/temporary.js';

export const scratch = folderWith();
export const tool = (name) => packagePath('build', 'bin', name);

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** The shell takes the time. Starting a child of this large process takes some, which would flatter a ratio to a bare Node. */
const TIMING = 'TIMEFORMAT=%3R; { time "$@" 2>&4; } 4>&2 2>&3';

/** Runs a command to its end, and gives the seconds that it took. */
export function timed(command, variables = {}) {
  const options = {
    env: { ...CLEAN_ENVIRONMENT, ...variables },
    cwd: scratch,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: 1 << 26,
  };
  const { status, stderr, error, output } = spawnSync('bash', ['-c', TIMING, 'bench', ...command], options);
  if (status !== 0) throw new Error(`${command.join(' ')}: ${error ?? stderr}`);
  return Number(String(output[3]).replace(',', '.'));
}

/** A shell line, in which `$1`, `$2`, … are the operands. */
export const shell = (line, ...operands) => ['bash', '-o', 'pipefail', '-c', line, 'bench', ...operands];

/** Each measurement's results. They take turns, so that a busy spell of the machine falls on all alike. */
export function runsOf(rounds, ...measurements) {
  const results = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, at) => results.map((round) => round[at]));
}

export const medians = (rounds, ...measurements) => runsOf(rounds, ...measurements).map((runs) => quantile(runs, 0.5));

/** Round by round. */
export const ratiosOf = (these, those) => these.map((value, round) => value / those[round]);

export const span = (values, show) => `${show(Math.min(...values))} to ${show(Math.max(...values))}`;

/** A command that keeps to one core, where the system can see to that. */
export const onCore = (core, command) =>
  shell(`exec $(command -v taskset >/dev/null && echo taskset -c ${core}) "$@"`, ...command);

export const bareNode = () => timed(['node', '-e', '0']);

export const make = (corpus, out, ...rest) => [
  'make',
  '-f',
  packagePath('Makefile'),
  '-j2',
  'TAGGER=builtin',
  `CORPUS=${corpus}`,
  `OUT=${out}`,
  ...rest,
];

export function fromNothing(corpus, out) {
  rmSync(out, { recursive: true, force: true });
  return timed(make(corpus, out, 'index'));
}

/** Updates the index, and gives the time with the most memory that any of its Node processes held. */
export function withPeakMemory(corpus, out) {
  const [hook, peaks] = [join(scratch, 'peak.cjs'), join(scratch, 'peaks')];
  writeFileSync(peaks, '');
  writeFileSync(
    hook,
    `process.on('exit', () => require('fs').appendFileSync(${JSON.stringify(peaks)}, process.resourceUsage().maxRSS + ' '));`,
  );
  const seconds = timed(make(corpus, out, 'index'), { NODE_OPTIONS: `--require ${JSON.stringify(hook)}` });
  return { seconds, megabytes: Math.round(Math.max(...readFileSync(peaks, 'utf8').split(' ').map(Number)) / 1024) };
}

export const seconds = (value) =>
  value < 1 ? `${Math.round(value * 1000)} ms` : `${value.toFixed(value < 10 ? 2 : 1)} s`;
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

export function row(work, measured) {
  console.log(`| ${work} | ${measured} |`);
}
