/** Reads text line by line as it arrives, in any encoding that `decodeText` takes. */
import { createReadStream } from 'node:fs';
import { DataError } from '../errors.js';
import { explainFileError } from './file-errors.js';
import { decodeText, markedEncoding } from './text-file.js';

export interface Line {
  readonly text: string;
  readonly file: string;
  /** From 1. */
  readonly line: number;
}

const LONGEST_LINE_BYTES = 1 << 26;

/** Turns UTF-16 into UTF-8, and passes all else on. */
async function* withoutUtf16(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Buffer> {
  let decoder: TextDecoder | null | undefined;
  const decode = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from((decoder as TextDecoder).decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new DataError('the file starts as UTF-16 but is damaged or cut short', { file });
    }
  };
  for await (const chunk of chunks) {
    if (decoder === undefined) {
      const encoding = markedEncoding(chunk);
      decoder = encoding?.startsWith('utf-16') ? new TextDecoder(encoding, { fatal: true }) : null;
    }
    yield decoder ? decode(chunk) : chunk;
  }
  if (decoder) yield decode();
}

/** Cuts after line ends, but never between the halves of a CRLF. */
async function* wholeLines(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Buffer> {
  let rest: Buffer[] = [];
  for await (const chunk of chunks) {
    const end = Math.max(chunk.lastIndexOf(10), chunk.subarray(0, -1).lastIndexOf(13)) + 1;
    if (end > 0) {
      yield Buffer.concat([...rest, chunk.subarray(0, end)]);
      rest = [];
    }
    rest.push(chunk.subarray(end));
    if (rest.reduce((sum, part) => sum + part.length, 0) > LONGEST_LINE_BYTES) {
      throw new DataError(`a line is longer than ${LONGEST_LINE_BYTES} bytes`, { file });
    }
  }
  yield Buffer.concat(rest);
}

/** The lines of `chunks`, as many at a time as have arrived. `file` names them in errors. */
export async function* lineBlocks(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Line[]> {
  let count = 0;
  try {
    for await (const block of wholeLines(withoutUtf16(chunks, file), file)) {
      const texts = decodeText(block, file).split('\n');
      if (texts.at(-1) === '') texts.pop();
      yield texts.map((text) => ({ text, file, line: ++count }));
    }
  } catch (error) {
    if (!(error instanceof DataError) || error.place?.line === undefined) throw explainFileError(error, file);
    const place = { ...error.place, line: count + error.place.line };
    throw new DataError('this byte is not UTF-8, although the text around it is', place);
  }
}

/** The lines of a file, or of standard input if there is none or it is `-`. */
export function readLineBlocks(file: string | undefined): AsyncGenerator<Line[]> {
  if (file === undefined || file === '-') return lineBlocks(process.stdin, 'standard input');
  return lineBlocks(createReadStream(file, { highWaterMark: 1 << 14 }), file);
}
