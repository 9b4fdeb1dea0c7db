import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { DataError } from '../errors.js';
import { explainFileError } from './file-errors.js';

/** The encoding that a byte-order mark, or the zero bytes of UTF-16 without one, gives away. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const length = Math.min(head.length, 512);
  for (let at = 0; at < length; at++) if (head[at] === 0) zeros[at % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 16) return 'utf-16le';
  if (zeros[0] > length / 4 && zeros[1] < length / 16) return 'utf-16be';
  return undefined;
}

/** Whether some bytes spell a German letter or a typographic mark in UTF-8, as text in a code page does not. */
export function holdsUtf8Letters(bytes: Buffer): boolean {
  return /\xc3[\x84\x96\x9c\x9f\xa4\xb6\xbc\xa9]|\xc5\xbf|\xe2\x80[\x93-\xa6]/.test(bytes.toString('latin1'));
}

/** The line and column of the first byte that is not UTF-8. */
export function firstBadByte(bytes: Buffer): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let end = bytes.indexOf(10); end >= 0 && isUtf8(bytes.subarray(start, end)); end = bytes.indexOf(10, start)) {
    start = end + 1;
    line++;
  }
  return { line, column: bytes.toString('utf8', start).indexOf('\ufffd') + 1 };
}

/** The encoding of a file that declares none: by its mark, else UTF-8 if it is that, else Windows-1252. */
export function detectEncoding(bytes: Buffer, file: string): string {
  const marked = markedEncoding(bytes);
  if (marked && marked !== 'utf-8') return marked;
  if (isUtf8(bytes)) return 'utf-8';
  if (marked || holdsUtf8Letters(bytes)) {
    throw new DataError('the file is UTF-8, but this byte is not; retype the character here and save as UTF-8', {
      file,
      ...firstBadByte(bytes),
    });
  }
  return 'windows-1252';
}

/** Decodes a dictionary, query file, list, graph or profile however it was saved. Gives NFC with `\n` line ends. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = detectEncoding(bytes, file);
  let text: string;
  try {
    // Streaming mode, because some Node releases otherwise read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new DataError(`the file starts as ${encoding.toUpperCase()} but is damaged or cut short`, { file });
  }
  if (text.includes('\0')) throw new DataError('this is not a text file: it holds zero bytes', { file });
  return text.replace(/\r\n?/g, '\n').normalize('NFC');
}

export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw explainFileError(error, file);
  }
}

export function readText(file: string): string {
  return decodeText(readBytes(file), file);
}
