import { dirname } from 'node:path';
import { AtomicFile } from '../io/atomic-file.js';
import { DataError } from '../io/errors.js';
import { Interner, stringSections } from './byte-strings.js';
import { IntegerList, type Integers, narrowed } from './column.js';
import { encodeContainer, type Sections } from './container.js';
import { type CorpusIndex, type IndexFacts, indexFromMemory, type StoredDocument } from './corpus-index.js';
import { RUN_NAMES, RUNS, type RunName } from './encoding.js';
import { lookedUp, type MergedTypes, stringsOf, TypeMerger } from './merge-types.js';
import { readSegment, type Segment } from './segment.js';

export interface SegmentSource {
  /** The tagged file, relative to the index's folder; for an index in memory, as hits are to name it. */
  readonly file: string;
  /** Called once, in the order of the sources. */
  load(): Uint8Array;
}

export interface IndexTarget {
  readonly path: string;
  /** Where the draft is written; by default beside `path`. */
  readonly scratch?: string;
  /** Any text, which `readFingerprint` gives back. */
  readonly fingerprint?: string;
}

/** Positions are signed 32-bit integers in the search's inner loops. */
const MAX_TOKENS = 1_000_000_000;
/** The commonest tags get a bit set each, at one bit a token. */
const TAGS_WITH_BITS = 16;
const TOKENS_IN_VIEWS = 5_000_000;

/** What is kept of a segment until the final type ids are known. */
interface Text {
  readonly tokens: Integers;
  readonly flags: Integers;
  readonly counts: Integers;
  readonly typeIds: Uint32Array;
}

class RunMerger {
  private readonly strings = new Interner();
  private readonly from = new IntegerList();
  private readonly values = new IntegerList();

  constructor(readonly name: RunName) {}

  add(segment: Sections, shift: number): void {
    this.from.append(segment[`${this.name}.from`], shift);
    this.values.append(lookedUp(this.strings.internAll(stringsOf(segment, this.name)), segment[`${this.name}.values`]));
  }

  sections(): Sections {
    return {
      [`${this.name}.from`]: this.from.view(),
      [`${this.name}.values`]: narrowed(this.values.view()),
      ...stringSections(this.name, this.strings.strings.packed()),
    };
  }
}

class SentenceMerger {
  tokenCount = 0;
  readonly documents: StoredDocument[] = [];
  private readonly runs = RUN_NAMES.map((name) => new RunMerger(name));
  private readonly starts = new IntegerList();
  private readonly paragraphs = new IntegerList();
  private readonly citationNumbers = new IntegerList();
  private readonly varied = new IntegerList();
  private readonly branchStarts = new IntegerList();
  private readonly branches = new IntegerList();

  add({ name, metadata, sections }: Segment, file: string): void {
    const firstSentence = this.starts.length;
    const counts = { sentenceCount: sections.sentenceStarts.length, tokenCount: sections.tokens.length };
    this.documents.push({ name, file, ...metadata, ...counts });
    for (const run of this.runs) run.add(sections, RUNS[run.name] === 'token' ? this.tokenCount : firstSentence);
    this.starts.append(sections.sentenceStarts, this.tokenCount);
    this.paragraphs.append(sections.paragraphs);
    this.citationNumbers.append(sections.citationNumbers);
    this.varied.append(sections.varied, firstSentence);
    this.branchStarts.append(sections.branchStarts, this.branches.length);
    this.branches.append(sections.branches);
    this.tokenCount += counts.tokenCount;
    if (this.tokenCount > MAX_TOKENS) throw new DataError(`an index holds at most ${MAX_TOKENS} tokens`, { file });
  }

  finish(): Sections {
    this.starts.push(this.tokenCount);
    this.branchStarts.push(this.branches.length);
    const sentenceBits = new Uint32Array((this.tokenCount >>> 5) + 1);
    for (const start of this.starts.view()) sentenceBits[start >>> 5] |= 1 << start;
    const sections = {
      documents: new TextEncoder().encode(JSON.stringify(this.documents)),
      sentenceStarts: this.starts.view(),
      sentenceBits,
      paragraphs: narrowed(this.paragraphs.view()),
      citationNumbers: narrowed(this.citationNumbers.view()),
      varied: this.varied.view(),
      branchStarts: this.branchStarts.view(),
      branches: narrowed(this.branches.view()),
    };
    return Object.assign(sections, ...this.runs.map((run) => run.sections()));
  }
}

class TokenMerger {
  private readonly tokens: Uint32Array;
  private readonly flags: Uint8Array;
  private readonly postings: Uint32Array;
  /** One row for each tag with a bit set, and one that takes the other tags and is dropped. */
  private readonly tagBits: Uint32Array;
  private readonly rowLength: number;
  private readonly nextPostings: Integers;
  private end = 0;

  constructor(
    private readonly types: MergedTypes,
    private readonly tagsWithBits: number,
    tokenCount: number,
  ) {
    this.tokens = new Uint32Array(tokenCount);
    this.flags = new Uint8Array(tokenCount);
    this.postings = new Uint32Array(tokenCount);
    this.rowLength = (tokenCount >>> 5) + 1;
    this.tagBits = new Uint32Array((tagsWithBits + 1) * this.rowLength);
    this.nextPostings = types.sections.postingStarts.slice();
  }

  add(text: Text): void {
    this.flags.set(text.flags, this.end);
    this.place(text.tokens, this.tableFor(text));
    this.end += text.tokens.length;
  }

  sections(): Sections {
    const { tokens, flags, postings, rowLength } = this;
    const sections: Record<string, Integers> = { tokens, flags, postings };
    for (let tag = 0; tag < this.tagsWithBits; tag++) {
      sections[`tagBits.${tag}`] = this.tagBits.subarray(tag * rowLength, (tag + 1) * rowLength);
    }
    return sections;
  }

  /** For each of a segment's types its final id, next posting and row of bits: small enough to stay in the cache. */
  private tableFor({ typeIds, counts }: Text): Int32Array {
    const { finalIds, sections } = this.types;
    const { typeTags } = sections;
    const table = new Int32Array(typeIds.length * 3);
    for (let local = 0; local < typeIds.length; local++) {
      const type = finalIds[typeIds[local]];
      table[local * 3] = type;
      table[local * 3 + 1] = this.nextPostings[type];
      table[local * 3 + 2] = Math.min(typeTags[type], this.tagsWithBits) * this.rowLength;
      this.nextPostings[type] += counts[local];
    }
    return table;
  }

  private place(locals: Integers, table: Int32Array): void {
    const { tokens, postings, tagBits } = this;
    for (let at = 0, position = this.end; at < locals.length; at++, position++) {
      const entry = locals[at] * 3;
      tokens[position] = table[entry];
      postings[table[entry + 1]++] = position;
      tagBits[table[entry + 2] + (position >>> 5)] |= 1 << position;
    }
  }
}

function merge(sources: Iterable<SegmentSource>, fingerprint: string): { facts: IndexFacts; sections: Sections } {
  const typeMerger = new TypeMerger();
  const sentences = new SentenceMerger();
  const texts: Text[] = [];
  for (const source of sources) {
    const segment = readSegment(source.load(), source.file);
    sentences.add(segment, source.file);
    // A view holds on to its whole segment, which in a large corpus costs more than the copy does.
    const kept = (name: string): Integers =>
      sentences.tokenCount > TOKENS_IN_VIEWS ? segment.sections[name].slice() : segment.sections[name];
    const [tokens, flags, counts] = ['tokens', 'flags', 'typeCounts'].map(kept);
    texts.push({ tokens, flags, counts, typeIds: typeMerger.add(segment.sections) });
  }
  const types = typeMerger.finish();
  const tagsWithBits = Math.min(types.tags.length, TAGS_WITH_BITS);
  const tokens = new TokenMerger(types, tagsWithBits, sentences.tokenCount);
  for (const text of texts) tokens.add(text);
  return {
    facts: { fingerprint, tags: types.tags, tagsWithBits },
    sections: { ...sentences.finish(), ...types.sections, ...tokens.sections() },
  };
}

/**
 * Merges segments, in the order given, in time linear in their size. The index is written to `target` if there is
 * one, and is in either case returned in memory.
 */
export function buildIndex(sources: Iterable<SegmentSource>, target?: IndexTarget): CorpusIndex {
  const { facts, sections } = merge(sources, target?.fingerprint ?? '');
  if (target) {
    const file = new AtomicFile(target.path, target.scratch);
    for (const piece of encodeContainer('index', facts, sections)) file.write(piece);
    file.commit();
  }
  return indexFromMemory({ facts, sections, folder: target ? dirname(target.path) : '' });
}
