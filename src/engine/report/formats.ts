import { printableJson } from '../../base/text/printable.js';
import type { Formatter, ReportedHit, ReportOptions } from './formatter.js';
import { KwicFormatter } from './kwic.js';
import { tableFormatter } from './table.js';

export const FORMATS = ['jsonl', 'kwic', 'tsv', 'csv', 'xml'] as const;
export type Format = (typeof FORMATS)[number];

/** Asynchronous because the XML library is loaded only for XML. */
export async function formatterFor(format: Format, options: ReportOptions = {}): Promise<Formatter> {
  if (format === 'xml') return (await import('./xml.js')).xmlFormatter();
  if (format === 'kwic') return new KwicFormatter(options);
  if (format === 'jsonl') return { start: () => '', add: (hit) => `${printableJson(hit)}\n`, end: () => '' };
  return tableFormatter(format, options);
}

export interface TextSink {
  write(text: string): void | Promise<void>;
}

const BLOCK_CHARACTERS = 1 << 16;

/** Writes a whole report in blocks, and waits for the sink after each, so that memory stays flat. */
export async function writeReport(
  hits: Iterable<ReportedHit> | AsyncIterable<ReportedHit>,
  formatter: Formatter,
  sink: TextSink,
): Promise<void> {
  let block = formatter.start();
  const isFullWith = (hit: ReportedHit): boolean => {
    block += formatter.add(hit);
    return block.length >= BLOCK_CHARACTERS;
  };
  const flush = async (): Promise<void> => {
    await sink.write(block);
    block = '';
  };
  if (Symbol.iterator in hits) {
    // Waiting for each hit, as `for await` does, would take as long as writing it.
    for (const hit of hits) if (isFullWith(hit)) await flush();
  } else {
    for await (const hit of hits) if (isFullWith(hit)) await flush();
  }
  await sink.write(block + formatter.end());
}
