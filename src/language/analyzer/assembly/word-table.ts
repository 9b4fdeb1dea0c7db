/** Reads the tables that morphology/word-table.ts describes and checks. */
import { HASH_PRIME, HASH_START, hashText } from '../../../base/text/hash';
import { newText } from './host';

const HEADER_BYTES = 12;
/** After so many words that it lacks, a table gets a filter, which takes about as long to make as they took. */
const MISSES_BEFORE_FILTER = 30_000;
const FILTER_WORDS = 1 << 16;
const TAB = 9;
const LINE_END = 10;

/** A word sets three bits of one filter word. */
function filterBits(hash: i32): i32 {
  return (1 << (hash >>> 16)) | (1 << (hash >>> 21)) | (1 << (hash >>> 26));
}

/** The text of one word, which is read from the front. Tabs and line ends part it. */
export class Fields {
  constructor(
    private at: usize,
    private readonly end: usize,
  ) {}

  get isRead(): bool {
    return this.at > this.end;
  }

  text(): string {
    const start = this.at;
    const length = this.pass();
    const text = newText(length);
    for (let at = 0; at < length; at++) store<u16>(text + 2 * at, load<u8>(start + at));
    return changetype<string>(text);
  }

  count(): i32 {
    const start = this.at;
    let count = 0;
    for (let at = 0, length = this.pass(); at < length; at++) count = 10 * count + load<u8>(start + at) - 48;
    return count;
  }

  /** Gives the length of the field that it passes. */
  private pass(): i32 {
    const start = this.at;
    let at = start;
    while (at < this.end && i32(load<u8>(at)) !== TAB && i32(load<u8>(at)) !== LINE_END) at++;
    this.at = at + 1;
    return i32(at - start);
  }
}

export class WordTable {
  private misses: i32 = 0;
  private readonly filter: usize = heap.alloc(4 * FILTER_WORDS);

  constructor(private readonly start: usize) {}

  has(word: string): bool {
    return this.find(word) !== 0;
  }

  get(word: string): Fields | null {
    const found = this.find(word);
    if (found === 0) return null;
    const text = this.buckets + (load<i32>(found) & 0xffffff);
    return new Fields(this.placeOf(text), this.placeOf(text + 1));
  }

  private get buckets(): i32 {
    return load<i32>(this.start, 4);
  }

  private placeOf(slot: i32): usize {
    return this.start + load<u32>(this.start + 4 * slot, HEADER_BYTES);
  }

  private filterWordOf(hash: i32): usize {
    return this.filter + 4 * (hash & (FILTER_WORDS - 1));
  }

  /** Where the number of its text is, or 0. */
  private find(word: string): usize {
    const hash = hashText(word);
    if (this.misses >= MISSES_BEFORE_FILTER && (filterBits(hash) & ~load<i32>(this.filterWordOf(hash))) !== 0) return 0;
    const bucket = (hash >>> 1) % this.buckets;
    const length = word.length;
    for (let at = this.placeOf(bucket), end = this.placeOf(bucket + 1); at < end; at += usize(load<u8>(at)) + 4) {
      if (i32(load<u8>(at)) !== length) continue;
      let same = 0;
      while (same < length && i32(load<u8>(at + same, 1)) === word.charCodeAt(same)) same++;
      if (same === length) return at + 1 + length;
    }
    if (this.misses < MISSES_BEFORE_FILTER && ++this.misses === MISSES_BEFORE_FILTER) this.fillFilter();
    return 0;
  }

  /** Most words that splitting a compound asks for are none. The filter answers them from a twentieth of the memory. */
  private fillFilter(): void {
    for (let at = this.placeOf(0), end = this.placeOf(this.buckets); at < end; at += usize(load<u8>(at)) + 4) {
      let hash = HASH_START;
      for (let letter = 1; letter <= i32(load<u8>(at)); letter++) hash = (hash ^ load<u8>(at + letter)) * HASH_PRIME;
      store<i32>(this.filterWordOf(hash), load<i32>(this.filterWordOf(hash)) | filterBits(hash));
    }
  }
}
