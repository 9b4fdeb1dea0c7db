import { decoded } from '../bytes.js';
import { host } from '../host.js';

/** A copy that can be kept. V8 stores a substring of 13 characters or more as a view of the whole source text. */
export function detached(text: string): string {
  return text.length < 13 ? text : decoded(host.encode(text));
}
