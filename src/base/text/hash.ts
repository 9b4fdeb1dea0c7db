/** FNV-1a. The model's tables and weights depend on it. */
const START = 0x811c9dc5 | 0;
const PRIME = 0x01000193;

export function hashText(text: string): number {
  let hash = START;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), PRIME);
  return hash;
}

/** For Latin-1, the same as `hashText` of the text. */
export function hashBytes(bytes: Uint8Array, from: number, to: number): number {
  let hash = START;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at], PRIME);
  return hash;
}
