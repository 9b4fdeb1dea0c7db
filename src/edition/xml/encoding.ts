import { isUtf8 } from 'node:buffer';
import { DataError } from '../../base/errors.js';
import { firstBadByte, holdsUtf8Letters, markedEncoding } from '../../base/files/text-file.js';

function standardName(label: string, file: string): string {
  try {
    return new TextDecoder(label.replace(/^utf8$/i, 'utf-8').replace(/^latin-1$/i, 'latin1')).encoding;
  } catch {
    throw new DataError(`the declared encoding "${label}" is unknown; save the file as UTF-8`, { file, line: 1 });
  }
}

/**
 * The encoding of an XML file. A byte-order mark outranks the declaration, because editors add it without
 * rewriting the declaration. Bytes that contradict both are refused, as any guess could garble the umlauts.
 */
export function xmlEncoding(bytes: Buffer, file: string): string {
  const marked = markedEncoding(bytes);
  if (marked && marked !== 'utf-8') return marked;
  const label = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const declared = marked || label === undefined ? 'utf-8' : standardName(label, file);
  if (declared === 'utf-8') {
    if (isUtf8(bytes)) return declared;
    const claim = label || marked ? 'is marked as UTF-8' : 'declares no encoding, which means UTF-8';
    throw new DataError(
      `the file ${claim}, but this byte is not UTF-8; save it as UTF-8 or declare its encoding, such as encoding="windows-1252"`,
      { file, ...firstBadByte(bytes) },
    );
  }
  if (declared.startsWith('utf-16') || (isUtf8(bytes) && holdsUtf8Letters(bytes))) {
    const actual = isUtf8(bytes) ? 'UTF-8' : 'windows-1252';
    throw new DataError(`the file declares the encoding ${label}, but its bytes are not that; declare ${actual}`, {
      file,
      line: 1,
    });
  }
  return declared;
}

/** Small, so that what is made from a chunk stays in the processor's cache. */
const CHUNK_BYTES = 1 << 12;

/** The text in small pieces, so that a large file is never one string. */
export function* decodeInChunks(bytes: Buffer, encoding: string, file: string): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new DataError(`the file starts as ${encoding.toUpperCase()} but is damaged or cut short`, { file });
    }
  };
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield decode(bytes.subarray(start, start + CHUNK_BYTES));
  }
  yield decode();
}
