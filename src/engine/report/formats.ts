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
  for await (const hit of hits) {
    block += formatter.add(hit);
    if (block.length < BLOCK_CHARACTERS) continue;
    await sink.write(block);
    block = '';
  }
  await sink.write(block + formatter.end());
}
