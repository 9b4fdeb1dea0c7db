/** Writes gzip, with a code of its own for each stretch of the content, which saves about a tenth. */
import { constants, crc32, deflateRawSync } from 'node:zlib';
import { concatenated } from '../../../base/bytes.js';
import { encodePiece, type Piece } from '../format/piece.js';

/** It has no time and names no system, so that equal content gives equal bytes. */
const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);
const LAST_BLOCK = Uint8Array.of(3, 0);
/** A shorter stretch does not pay for its code, and is joined to others. */
const SHORTEST = 200;

function deflated(bytes: Uint8Array): Uint8Array {
  const windowBits = Math.max(9, Math.min(15, Math.ceil(Math.log2(bytes.length + 262))));
  const options = { finishFlush: constants.Z_SYNC_FLUSH, windowBits, memLevel: Math.max(windowBits - 6, 6) };
  // Among distances between tokens, repeats cost more than they save.
  const [usual, bare] = [constants.Z_DEFAULT_STRATEGY, constants.Z_HUFFMAN_ONLY].map((strategy) =>
    deflateRawSync(bytes, { ...options, strategy, chunkSize: Math.max(bytes.length, 64) + 64 }),
  );
  return bare.length < usual.length ? bare : usual;
}

export function packed(...stretches: Uint8Array[]): Uint8Array {
  const blocks: Uint8Array[][] = [];
  stretches.forEach((stretch, at) => {
    const isOwn = at === 0 || stretch.length >= SHORTEST || stretches[at - 1].length >= SHORTEST;
    if (isOwn) blocks.push([stretch]);
    else blocks[blocks.length - 1].push(stretch);
  });
  const whole = concatenated(stretches);
  const trailer = new Uint8Array(Uint32Array.of(crc32(whole), whole.length).buffer);
  const filled = blocks.map((block) => concatenated(block)).filter(({ length }) => length > 0);
  return concatenated([HEADER, ...filled.map(deflated), LAST_BLOCK, trailer]);
}

export const packedPiece = (piece: Piece): Uint8Array => packed(...encodePiece(piece));
