import { plainSections } from '../plain/sections.js';
import { stemPrefixes } from './citations.js';
import { type Integers, lookedUp } from './column.js';
import { FORMAT_VERSION, type Sections } from './container.js';
import type { IndexMemory, StoredDocument } from './corpus-index.js';
import { READING_MASK, READINGS } from './encoding.js';
import { valueSections } from './field-values.js';
import { joinTypes } from './join-types.js';
import { type DocumentSections, SentenceMerger } from './merge-sentences.js';
import { TAGS_WITH_BITS, type Text, tokenSections } from './merge-tokens.js';
import { TypeMerger } from './merge-types.js';
import type { PreviousIndex } from './previous-index.js';
import { readSegment } from './segment.js';
import type { Range } from './string-table.js';
import { typeSections } from './type-table.js';

export interface SegmentSource {
  /** The tagged file, relative to the index's folder; for an index in memory, as hits are to name it. */
  readonly file: string;
  /** The key that the segment is expected to have. The index records the one that it turns out to have. */
  readonly key?: string;
  /** Called at most once, in the order of the sources. */
  load(): Uint8Array;
}

const TOKENS_IN_VIEWS = 5_000_000;

function segmentOf(source: SegmentSource): DocumentSections {
  const { file } = source;
  const { name, key, metadata, sections } = readSegment(source.load(), file);
  const counts = { sentenceCount: sections.sentenceStarts.length, tokenCount: sections.tokens.length };
  return {
    keys: [key],
    documents: [{ name, file, ...metadata, ...counts }],
    sections,
    first: { token: 0, sentence: 0, branch: 0, document: 0, enclosures: 0, settings: 0, turns: 0 },
  };
}

/** A segment's tokens with their provisional ids, or a range of the previous index. */
type Stretch = Text | Range;

interface MergedDocuments {
  readonly documents: readonly StoredDocument[];
  readonly sentences: Sections;
  /** The types of the segments that were read. */
  readonly added: ReturnType<TypeMerger['finish']>;
  readonly stretches: readonly Stretch[];
}

function mergeDocuments(sources: readonly SegmentSource[], previous: PreviousIndex | undefined): MergedDocuments {
  const types = new TypeMerger();
  const sentences = new SentenceMerger();
  const stretches: Stretch[] = [];
  for (let at = 0; at < sources.length; ) {
    const before = sentences.tokenCount;
    const taken = previous?.take((ahead) => sources[at + ahead]?.key);
    const share = taken ?? segmentOf(sources[at]);
    const { sections, first } = share;
    sentences.add(share);
    at += share.documents.length;
    // A view holds on to its whole segment, which in a large corpus costs more than the copy does.
    const kept = (view: Integers): Integers => (sentences.tokenCount > TOKENS_IN_VIEWS ? view.slice() : view);
    if (taken) stretches.push({ from: first.token, to: first.token + sentences.tokenCount - before });
    else stretches.push({ tokens: kept(sections.tokens), flags: kept(sections.flags), typeIds: types.add(sections) });
  }
  return { documents: sentences.documents, sentences: sentences.finish(), added: types.finish(), stretches };
}

function hasOriginals({ varied, sentenceStarts, flags }: Sections): boolean {
  const original = READINGS.indexOf('original');
  for (const sentence of varied) {
    for (let at = sentenceStarts[sentence]; at < sentenceStarts[sentence + 1]; at++) {
      if ((flags[at] & READING_MASK) === original) return true;
    }
  }
  return false;
}

/**
 * Merges segments, in the order given, in time linear in their size. `previous` supplies the sources whose key it
 * has, which changes no byte of the result. `fingerprint` is any text, and `readFingerprint` gives it back.
 */
export function mergeIndex(sources: readonly SegmentSource[], fingerprint = '', previous?: PreviousIndex): IndexMemory {
  const { documents, sentences, added, stretches } = mergeDocuments(sources, previous);
  const joined = previous && joinTypes(previous.takenTypes(), added.table);
  const finalIds = joined ? lookedUp(joined.ofFew, added.ids) : added.ids;
  const { tags, sections: types } = typeSections((joined ?? added).table);
  const texts = stretches.map((stretch): Text => {
    if ('typeIds' in stretch) return { ...stretch, typeIds: lookedUp(finalIds, stretch.typeIds) };
    const [tokens, flags] = ['tokens', 'flags'].map(
      (name) => previous?.sections[name].subarray(stretch.from, stretch.to) as Integers,
    );
    return { tokens, flags, typeIds: joined?.ofMany as Uint32Array, previousStart: stretch.from };
  });
  const { fields, sections: values } = valueSections(sentences, previous);
  const sections: Sections = {
    ...sentences,
    ...values,
    stemPrefixes: stemPrefixes(sentences, documents),
    ...types,
    ...tokenSections(texts, types, tags.length, previous?.sections),
  };
  const tagsWithBits = Math.min(tags.length, TAGS_WITH_BITS);
  const facts = {
    version: FORMAT_VERSION,
    fingerprint,
    tags,
    tagsWithBits,
    fields,
    hasOriginals: hasOriginals(sections),
  };
  return { facts, sections: { ...sections, ...plainSections(sections) }, folder: '' };
}
