/** Hands Node's files and native routines to the engine. Every way into the package imports this. */
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { DataError } from '../errors.js';
import { handIn } from '../host.js';
import { instanceOf } from './assembly.js';
import { bufferOf } from './buffer-of.js';
import { locateGraph, readGraph } from './graph-files.js';

handIn({
  checksum: crc32,
  encode: (text) => Buffer.from(text),
  byteLength: (text) => Buffer.byteLength(text),
  decoderOf(bytes) {
    const buffer = bufferOf(bytes);
    return (from, to) => buffer.toString('utf8', from, to);
  },
  latin1: (bytes) => bufferOf(bytes).toString('latin1'),
  linearRegex: () => (createRequire(import.meta.url)('re2js') as typeof import('re2js')).RE2JS,
  assembly(name) {
    try {
      return instanceOf(name);
    } catch (error) {
      // As under `ulimit -v`.
      if (error instanceof DataError) return undefined;
      throw error;
    }
  },
  joinPath: (folder, file) => (isAbsolute(file) ? file : join(folder, file)),
  locateGraph,
  readGraph,
});
