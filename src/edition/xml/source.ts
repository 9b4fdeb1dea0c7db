import { statSync } from 'node:fs';
import { DataError } from '../../base/errors.js';
import { explainFileError } from '../../base/files/file-errors.js';
import { detectEncoding, markedEncoding, readBytes } from '../../base/files/text-file.js';
import { decodeInChunks, xmlEncoding } from './encoding.js';
import type { XmlSink } from './events.js';
import { LIMITS, pastLimit } from './limits.js';
import { XmlParser } from './parser.js';
import { PlainTextParser } from './plain-text.js';

/** An XML or plain text file. */
export interface Source {
  readonly file: string;
  readonly bytes: Buffer;
  /** The first characters, for telling what kind of file it is. */
  readonly head: string;
}

const HEAD_BYTES = 1 << 16;

export function sourceOf(file: string, bytes: Buffer): Source {
  return { file, bytes, head: new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, HEAD_BYTES)) };
}

export function readSource(file: string): Source {
  try {
    if (statSync(file).size > LIMITS.fileBytes) {
      throw new DataError(`${pastLimit('the file', LIMITS.fileBytes, 'bytes').message}; split it`, { file });
    }
  } catch (error) {
    throw explainFileError(error, file);
  }
  return sourceOf(file, readBytes(file));
}

const [SLICE_BYTES, OVERLAP_BYTES] = [1 << 20, 1 << 10];

/** Whether the text of a source has a match of `pattern`, which is of ASCII characters and short. */
export function sourceHolds({ bytes }: Source, pattern: RegExp): boolean {
  const marked = markedEncoding(bytes);
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    const slice = bytes.subarray(start, start + SLICE_BYTES + OVERLAP_BYTES);
    if (pattern.test(marked?.startsWith('utf-16') ? new TextDecoder(marked).decode(slice) : slice.toString('latin1')))
      return true;
  }
  return false;
}

/** Streams a source into `sink`. `pause` runs after each chunk, so that slower stages keep up. */
export async function streamSource(
  { file, bytes, head }: Source,
  sink: XmlSink,
  pause?: () => Promise<void>,
): Promise<void> {
  const isXml = /\.(xml|tei)$/i.test(file) || /^\s*<(\?xml|!DOCTYPE|(\w+:)?(TEI|teiCorpus)\b)/.test(head);
  const encoding = isXml ? xmlEncoding(bytes, file) : detectEncoding(bytes, file);
  const parser = isXml ? new XmlParser(file, sink) : new PlainTextParser(file, sink);
  for (const text of decodeInChunks(bytes, encoding, file)) {
    parser.write(text);
    await pause?.();
  }
  parser.end();
  await pause?.();
}
