/** Reads text line by line as it arrives, in any encoding that `decodeText` takes. */
import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { viewOf } from '../bytes.js';
import { DataError } from '../errors.js';
import { explainFileError } from './file-errors.js';
import { decodeText, markedEncoding } from './text-file.js';

export interface Line {
  readonly text: string;
  readonly file: string;
  /** From 1. */
  readonly line: number;
}

/** Whole lines in UTF-8, each with a `\n` at its end. */
export interface TextBlock {
  readonly bytes: Buffer;
  readonly file: string;
  /** The number of its last line. */
  readonly lastLine: number;
}

const LINE_END = 10;
/** A tagger is faster on large blocks, since each of its tables then stays in the cache for longer. */
const BLOCK_BYTES = 1 << 18;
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

/** Four bytes at a time and without a branch, which in a list of words would be mispredicted at every line. */
function countLines(bytes: Buffer): number {
  const view = viewOf(bytes);
  let [count, at] = [0, 0];
  for (; at + 4 <= bytes.length; at += 4) {
    const others = view.getInt32(at, true) ^ (LINE_END * 0x01010101);
    const ends = ~(((others & 0x7f7f7f7f) + 0x7f7f7f7f) | others) & 0x80808080;
    count += Math.imul(ends >>> 7, 0x01010101) >>> 24;
  }
  for (; at < bytes.length; at++) if (bytes[at] === LINE_END) count++;
  return count;
}

/** The text of `chunks`, as many lines at a time as have arrived. `file` names it in errors. */
export async function* textBlocks(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<TextBlock> {
  let earlier = 0;
  try {
    for await (const block of wholeLines(withoutUtf16(chunks, file), file)) {
      const isPlain = isUtf8(block) && !block.includes(13) && !block.includes(0) && !markedEncoding(block);
      const text = isPlain ? block : Buffer.from(decodeText(block, file));
      if (text.length === 0) continue;
      const bytes = text.at(-1) === LINE_END ? text : Buffer.concat([text, Buffer.of(LINE_END)]);
      earlier += countLines(bytes);
      yield { bytes, file, lastLine: earlier };
    }
  } catch (error) {
    if (!(error instanceof DataError) || error.place?.line === undefined) throw explainFileError(error, file);
    const place = { ...error.place, line: earlier + error.place.line };
    throw new DataError('this byte is not UTF-8, although the text around it is', place);
  }
}

/** The text of a file, or of standard input if there is none or it is `-`. */
export function readTextBlocks(file: string | undefined): AsyncGenerator<TextBlock> {
  if (file === undefined || file === '-') return textBlocks(process.stdin, 'standard input');
  return textBlocks(createReadStream(file, { highWaterMark: BLOCK_BYTES }), file);
}

/** Where the last line that holds nothing but spaces and tabs ends, or 0. */
function afterLastBlankLine(bytes: Buffer): number {
  for (let end = bytes.length; end > 0; ) {
    let start = end - 1;
    while (bytes[start - 1] === 32 || bytes[start - 1] === 9) start--;
    if (start === 0 || bytes[start - 1] === LINE_END) return end;
    end = bytes.lastIndexOf(LINE_END, start - 1) + 1;
  }
  return 0;
}

/** The same text, cut only after blank lines. */
export async function* wholeParagraphs(blocks: AsyncIterable<TextBlock>): AsyncGenerator<TextBlock> {
  let open: Buffer[] = [];
  let last: TextBlock | undefined;
  for await (last of blocks) {
    const end = afterLastBlankLine(last.bytes);
    const rest = last.bytes.subarray(end);
    if (end > 0) {
      const bytes = Buffer.concat([...open, last.bytes.subarray(0, end)]);
      yield { bytes, file: last.file, lastLine: last.lastLine - countLines(rest) };
      open = [];
    }
    if (rest.length > 0) open.push(rest);
  }
  if (last && open.length > 0) yield { ...last, bytes: Buffer.concat(open) };
}

/** In NFC. */
export function linesIn({ bytes, file, lastLine }: TextBlock): Line[] {
  const texts = bytes
    .toString('utf8', 0, bytes.length - 1)
    .normalize('NFC')
    .split('\n');
  return texts.map((text, at) => ({ text, file, line: lastLine - texts.length + at + 1 }));
}

export async function* readLineBlocks(file: string | undefined): AsyncGenerator<Line[]> {
  for await (const block of readTextBlocks(file)) yield linesIn(block);
}
