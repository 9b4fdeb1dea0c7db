/**
 * What the engine needs from the program that it runs in. The defaults work wherever JavaScript does, and a program
 * hands in what it has that is faster or that only it can do.
 */
import type { RE2JS } from 're2js';
import { DataError, UsageError } from './errors.js';

/** Where a query's subgraph files may come from. */
export interface GraphAccess {
  /** What the paths in the query are relative to. */
  readonly folder: string;
  /** If given, no file outside this folder is read, with symbolic links resolved. */
  readonly root?: string;
}

export interface Host {
  /** CRC-32. */
  checksum(bytes: Uint8Array): number;
  /** Milliseconds, as `Date.now` counts them. */
  now(): number;
  encode(text: string): Uint8Array;
  byteLength(text: string): number;
  /** Reads ranges of `bytes` as UTF-8. */
  decoderOf(bytes: Uint8Array): (from: number, to: number) => string;
  /** A character for each byte, so that a regular expression can search them. */
  latin1(bytes: Uint8Array): string;
  /** The library for regular expressions on which the native engine could stall. It is large and seldom needed. */
  linearRegex(): typeof RE2JS;
  /** Today's spelling and the possible lemmas of a German word. Plain search asks only for those that a corpus lacks. */
  wordsBehind(form: string): { readonly spelling: string; readonly lemmas: readonly string[] };
  /** The exports of a new instance of one of our WebAssembly modules. The engine only saves time with them. */
  assembly<Exports>(name: string): Exports | undefined;
  joinPath(folder: string, file: string): string;
  /** The one name of the subgraph that the query, or else the subgraph `caller`, calls `path`. */
  locateGraph(path: string, caller: string | undefined, access: GraphAccess): string;
  /** The text of a located subgraph. `name` stands for it in errors. */
  readGraph(located: string, name: string, mostBytes: number): string;
}

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = crcTable[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
  return ~sum >>> 0;
}

function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

function refuseGraph(file: string): never {
  throw new DataError('subgraphs cannot be used here', { file });
}

export const PORTABLE_HOST: Readonly<Host> = {
  checksum: crc32,
  now: () => Date.now(),
  encode: (text) => new TextEncoder().encode(text),
  byteLength: (text) => new TextEncoder().encode(text).length,
  decoderOf(bytes) {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    // Browsers decode no shared memory, so it is copied.
    return (from, to) => decoder.decode(bytes.slice(from, to));
  },
  latin1,
  linearRegex() {
    throw new UsageError('this regular expression is too complex to be used here');
  },
  wordsBehind: (form) => ({ spelling: form, lemmas: [] }),
  assembly: () => undefined,
  joinPath: (folder, file) => (file.startsWith('/') ? file : `${folder}/${file}`),
  locateGraph: refuseGraph,
  readGraph: refuseGraph,
};

export const host: Readonly<Host> = { ...PORTABLE_HOST };

export function handIn(own: Partial<Host>): void {
  Object.assign(host, own);
}
