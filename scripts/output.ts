/** Where the tools write: results to standard output or a file, warnings to standard error. */
import { closeSync, fstatSync, lstatSync, openSync, statSync, writeFile, writeFileSync } from 'node:fs';
import { UsageError } from '../src/base/errors.js';
import { explainFileError } from '../src/base/files/file-errors.js';
import { printable } from '../src/base/text/printable.js';
import { withRoom } from '../src/base/with-room.js';
import type { CorpusIndex } from '../src/engine/index/corpus-index.js';
import { type Format, formatterFor, writeReport } from '../src/engine/report/formats.js';
import type { ReportedHit, ReportOptions } from '../src/engine/report/formatter.js';
import type { Search } from '../src/engine/search/types.js';
import type { ReportFlags } from './options.js';
import { tuneFor } from './tuning.js';

export const warnAs =
  (tool: string) =>
  (message: string): void => {
    process.stderr.write(`${tool}: warning: ${printable(message)}\n`);
  };

interface Sink {
  /** Bytes may be written over once this has settled. */
  write(text: string | Uint8Array): void | Promise<void>;
}

export const standardOutput: Sink = {
  // A failed write ends the process, in `run`.
  write: (text) => new Promise((done) => process.stdout.write(text, () => done())),
};

const isStandard = (path: string | undefined): path is undefined | '-' => path === undefined || path === '-';

/** Refuses an output file that is one of the inputs. */
export function checkOutput(path: string | undefined, inputs: readonly (string | undefined)[]): void {
  const identity = (file: string | undefined): string | undefined => {
    const status = isStandard(file) ? undefined : statSync(file, { throwIfNoEntry: false });
    return status?.isFile() ? `${status.dev}:${status.ino}` : undefined;
  };
  const output = identity(path);
  if (output !== undefined && inputs.some((input) => identity(input) === output)) {
    throw new UsageError(`${path}: this is an input file, and is not written over`);
  }
}

async function writeThrough(path: string, produce: (sink: Sink) => Promise<void>): Promise<void> {
  const descriptor = openSync(path, 'w');
  const write = (text: string | Uint8Array): void => {
    try {
      writeFileSync(descriptor, text);
    } catch (error) {
      throw explainFileError(error, path);
    }
  };
  await produce({ write }).finally(() => closeSync(descriptor));
}

/** Writes to standard output, or to a file that appears whole or not at all. A device, pipe or link stays one. */
export async function withOutput(path: string | undefined, produce: (sink: Sink) => Promise<void>): Promise<void> {
  if (isStandard(path)) return produce(standardOutput);
  if (lstatSync(path, { throwIfNoEntry: false })?.isFile() === false) return writeThrough(path, produce);
  const file = new (await import('../src/base/files/atomic-file.js')).AtomicFile(path);
  try {
    await produce(file);
    file.commit();
  } finally {
    file.discard();
  }
}

function layoutOf({ output, format, verbose }: ReportFlags): ReportOptions & { format: Format } {
  const isTerminal = isStandard(output) && process.stdout.isTTY === true;
  return {
    format: format ?? (isTerminal ? 'kwic' : 'jsonl'),
    width: isTerminal ? process.stdout.columns : undefined,
    colour: isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
    dictionaryReadings: verbose,
  };
}

/** Writes hits as the flags ask. `queries` says that they come from several. */
export async function writeHits(
  hits: Iterable<ReportedHit> | AsyncIterable<ReportedHit>,
  flags: ReportFlags,
  queries = false,
): Promise<void> {
  const layout = layoutOf(flags);
  const formatter = await formatterFor(layout.format, { ...layout, queries });
  await withOutput(flags.output, (sink) => writeReport(hits, formatter, sink));
}

/** Reading the whole vocabulary, as writing in bulk does, pays only where at least so many hits may be written. */
const MANY_HITS = 2000;

export const isFew = ({ max }: ReportFlags): boolean => max > 0 && max < MANY_HITS;

/** Handing bytes to another thread pays from so many on. */
const LEAST_WRITE = 1 << 20;

/** Another thread writes some blocks while the next are made. */
async function writeBehind(descriptor: number, file: string, blocks: Iterable<Uint8Array>): Promise<void> {
  let [filling, inUse, length] = [new Uint8Array(0), new Uint8Array(0), 0];
  let writing: Promise<Error | null> | undefined;
  const finish = async (): Promise<void> => {
    const error = await writing;
    if (error) throw explainFileError(error, file);
  };
  const handOver = async (): Promise<void> => {
    await finish();
    writing = new Promise((done) => writeFile(descriptor, filling.subarray(0, length), done));
    [filling, inUse, length] = [inUse, filling, 0];
  };
  for (const block of blocks) {
    filling = withRoom(filling, length + block.length);
    filling.set(block, length);
    length += block.length;
    if (length >= LEAST_WRITE) await handOver();
  }
  await handOver();
  await finish();
}

/** The same as `writeHits` where there are many and the format allows it. False if nothing was written. */
export async function writeInBulk(index: CorpusIndex, search: Search, flags: ReportFlags): Promise<boolean> {
  const { format, width, colour } = layoutOf(flags);
  if (isFew(flags) || flags.verbose || !(format === 'tsv' || (format === 'kwic' && !colour))) return false;
  const { instanceOf } = await import('../src/base/files/assembly.js');
  const { hitBlocks } = await import('../src/engine/report/bulk/write.js');
  await tuneFor('writing');
  const blocks = hitBlocks(() => instanceOf('hits'), index, search, format, width);
  if (!blocks) return false;
  await withOutput(flags.output, async (sink) => {
    if (sink === standardOutput && fstatSync(1).isFile()) await writeBehind(1, 'standard output', blocks);
    else for (const block of blocks) await sink.write(block);
  });
  return true;
}

export function writeCounts(counts: readonly number[], { output }: ReportFlags): Promise<void> {
  return withOutput(output, async (sink) => sink.write(counts.map((count) => `${count}\n`).join('')));
}
