import { prefetched } from '../../../base/prefetch.js';
import { hashText } from '../../../base/text/hash.js';
import { withRoom } from '../../../base/with-room.js';

const FIRST_SLOTS = 1 << 15;

/** A multiple of four, which leaves two bits for the variant. */
export function hashOf(form: string): number {
  const hash = hashText(form);
  return (hash ^ (hash >>> 15)) << 2;
}

/**
 * Numbers forms in the order of their arrival. A `Map` would do the same, but at several cache misses for each token,
 * and its keys would keep alive the texts that they were cut from.
 */
export class FormTable {
  size = 0;
  letters = 0;
  /** Pairs of a hash and a form's number plus one, by linear probing, at most half full. */
  private slots = new Int32Array(2 * FIRST_SLOTS);
  private text = new Uint16Array(8 * FIRST_SLOTS);
  private starts = new Int32Array(FIRST_SLOTS);

  /** The same form has another number under each `variant`, from 0 to 3. A new one gets `size`, which then grows. */
  number(form: string, variant: number): number {
    const { slots, text, starts } = this;
    const { length } = form;
    const hash = hashOf(form) | variant;
    const mask = slots.length - 2;
    for (let slot = (hash >> 1) & mask; ; slot = (slot + 2) & mask) {
      const number = slots[slot + 1] - 1;
      if (number < 0) return this.add(form, hash, slot);
      const start = starts[number];
      if (slots[slot] !== hash || starts[number + 1] - start !== length) continue;
      let same = 0;
      while (same < length && text[start + same] === form.charCodeAt(same)) same++;
      if (same === length) return number;
    }
  }

  /** Replaces each hash with the number that its form most likely has, and fetches that form's letters. */
  prefetch(hashes: Int32Array, count: number): void {
    const { slots, text, starts } = this;
    const mask = slots.length - 2;
    let sum = 0;
    for (let at = 0; at < count; at++) hashes[at] = Math.max(slots[((hashes[at] >> 1) & mask) + 1] - 1, 0);
    for (let at = 0; at < count; at++) sum += text[starts[hashes[at]]];
    prefetched(sum);
  }

  private add(form: string, hash: number, slot: number): number {
    this.text = withRoom(this.text, this.letters + form.length);
    for (let at = 0; at < form.length; at++) this.text[this.letters++] = form.charCodeAt(at);
    this.starts = withRoom(this.starts, ++this.size + 1);
    this.starts[this.size] = this.letters;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.size;
    if (4 * this.size > this.slots.length) this.spread();
    return this.size - 1;
  }

  private spread(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] >> 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }

  /** A copy that shares nothing with the text that the form came from. */
  form(number: number): string {
    const end = this.starts[number + 1];
    let form = '';
    for (let at = this.starts[number]; at < end; at += 4096) {
      form += Reflect.apply(String.fromCharCode, undefined, this.text.subarray(at, Math.min(at + 4096, end)));
    }
    return form;
  }
}
