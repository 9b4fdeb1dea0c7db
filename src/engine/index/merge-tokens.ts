/** Puts the documents' tokens in a row, and makes the postings and the tags' bit sets. */
import { type Integers, largeArray } from './column.js';
import type { Sections } from './container.js';

/** The commonest tags get a bit set each, at one bit a token. */
export const TAGS_WITH_BITS = 16;

/** The tokens of a segment, or of neighbouring documents in the previous index. */
export interface Text {
  readonly tokens: Integers;
  readonly flags: Integers;
  /** The final id for each of the types that `tokens` names. */
  readonly typeIds: Uint32Array;
  /** Where it starts in the previous index. */
  readonly previousStart?: number;
}

/** Copies postings from the previous index, which is faster than scattering them one by one. */
class PostingCopier {
  private readonly postings: Uint32Array;
  private readonly starts: Uint32Array;
  /** For each type, its first posting from `reached` on, or an earlier one. */
  private readonly next: Uint32Array;
  private reached = 0;

  constructor(previous: Sections) {
    this.postings = previous.postings as Uint32Array;
    this.starts = previous.postingStarts as Uint32Array;
    this.next = new Uint32Array(this.starts);
  }

  /** Each copy visits all types, and can only go on from the last one. */
  pays({ tokens, typeIds, previousStart = -1 }: Text): boolean {
    return previousStart >= this.reached && tokens.length >= typeIds.length;
  }

  copy(
    { tokens, typeIds, previousStart: from = 0 }: Text,
    start: number,
    target: Uint32Array,
    ends: Uint32Array,
  ): void {
    const { postings, starts, next } = this;
    const to = from + tokens.length;
    const shift = start - from;
    for (let type = 0; type < typeIds.length; type++) {
      const last = starts[type + 1];
      let at = next[type];
      let end = ends[typeIds[type]];
      while (at < last && postings[at] < from) at++;
      while (at < last && postings[at] < to) target[end++] = postings[at++] + shift;
      ends[typeIds[type]] = end;
      next[type] = at;
    }
    this.reached = to;
  }
}

function renumber(tokens: Uint32Array, typeIds: Uint32Array): void {
  for (let at = 0; at < tokens.length; at++) tokens[at] = typeIds[tokens[at]];
}

function scatter(tokens: Uint32Array, start: number, postings: Uint32Array, ends: Uint32Array): void {
  for (let at = 0; at < tokens.length; at++) postings[ends[tokens[at]]++] = start + at;
}

function tagBitsOf(tokens: Uint32Array, typeTags: Integers, tagCount: number): Sections {
  const tagsWithBits = Math.min(tagCount, TAGS_WITH_BITS);
  const rowLength = (tokens.length >>> 5) + 1;
  const rows = largeArray(Uint32Array, tagsWithBits * rowLength);
  const words = new Int32Array(tagCount);
  const fill = (word: number, end: number): void => {
    for (let position = word << 5; position < end; position++) words[typeTags[tokens[position]]] |= 1 << position;
    for (let tag = 0; tag < tagsWithBits; tag++) {
      rows[tag * rowLength + word] = words[tag];
      words[tag] = 0;
    }
  };
  for (let word = 0; word < rowLength; word++) fill(word, Math.min((word + 1) << 5, tokens.length));
  const row = (tag: number): Uint32Array => rows.subarray(tag * rowLength, (tag + 1) * rowLength);
  return Object.fromEntries(Array.from({ length: tagsWithBits }, (_, tag) => [`tagBits.${tag}`, row(tag)]));
}

/** `types` are the sections of the final types, and `previous` those of the previous index. */
export function tokenSections(
  texts: readonly Text[],
  types: Sections,
  tagCount: number,
  previous?: Sections,
): Sections {
  const count = texts.reduce((sum, { tokens }) => sum + tokens.length, 0);
  const [tokens, postings] = [largeArray(Uint32Array, count), largeArray(Uint32Array, count)];
  const flags = largeArray(Uint8Array, count);
  const ends = new Uint32Array(types.postingStarts);
  const copier = previous && new PostingCopier(previous);
  let start = 0;
  for (const text of texts) {
    const own = tokens.subarray(start, start + text.tokens.length);
    own.set(text.tokens);
    flags.set(text.flags, start);
    renumber(own, text.typeIds);
    if (copier?.pays(text)) copier.copy(text, start, postings, ends);
    else scatter(own, start, postings, ends);
    start += own.length;
  }
  return { tokens, flags, postings, ...tagBitsOf(tokens, types.typeTags, tagCount) };
}
