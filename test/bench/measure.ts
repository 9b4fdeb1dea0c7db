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

/** Runs a command to its end, and gives the seconds that it took. */
export function timed([program, ...operands], variables = {}) {
  const options = {
    env: { ...CLEAN_ENVIRONMENT, ...variables },
    cwd: scratch,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 1 << 26,
  };
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, operands, options);
  if (status !== 0) throw new Error(`${program} ${operands.join(' ')}: ${error ?? stderr}`);
  return (performance.now() - start) / 1000;
}

/** A shell line, in which `$1`, `$2`, … are the operands. */
export const shell = (line, ...operands) => ['bash', '-o', 'pipefail', '-c', line, 'bench', ...operands];

/** The median of each measurement. They take turns, so that a busy spell of the machine falls on all alike. */
export function medians(rounds, ...measurements) {
  const results = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, at) =>
    quantile(
      results.map((round) => round[at]),
      0.5,
    ),
  );
}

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

export const seconds = (value) => (value < 1 ? `${Math.round(value * 1000)} ms` : `${value.toFixed(1)} s`);
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

/** `isMet` is undefined where there is no target, or a peer is absent. */
export function row(work, target, measured, isMet) {
  console.log(`| ${work} | ${target} | ${measured} | ${isMet === undefined ? '' : isMet ? 'met' : 'missed'} |`);
}
