/** FNV-1a. The model's tables and weights depend on it. */
export const HASH_START = -0x7ee3623b;
export const HASH_PRIME = 0x01000193;

export function hashText(text: string): number {
  let hash = HASH_START;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), HASH_PRIME);
  return hash;
}
