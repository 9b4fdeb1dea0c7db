import { DataError } from '../../base/errors.js';
import type { Metadata, Sentence } from '../../base/text/document.js';
import type { WordTypes } from '../../base/text/word-types.js';
import type { Tagger } from '../../language/tag/tagger.js';
import { annotate } from '../annotate/annotate.js';
import { findMarker, XML_FORMAT } from '../xml/marker.js';
import { readSource, type Source, streamSource } from '../xml/source.js';
import { TaggedReader } from './tagged-reader.js';

export interface DocumentSettings {
  /** Called only where the file has text without tags. */
  readonly tagger: () => Promise<Tagger>;
  /** `tei`, `wab` or the path of a profile; detected by default. */
  readonly profile?: string;
  readonly types?: WordTypes;
}

export type SentenceSink = (sentence: Sentence) => void;

/** Reads a file that the pipeline tagged. */
export async function readOwnTagged(source: Source, onSentence: SentenceSink): Promise<Metadata> {
  const format = findMarker(source.head)?.format ?? XML_FORMAT;
  if (format > XML_FORMAT) {
    throw new DataError(`it was tagged in format ${format} by a later wf-corpus; upgrade`, { file: source.file });
  }
  const reader = new TaggedReader(onSentence, format);
  await streamSource(source, reader);
  return reader.metadata;
}

/** Reads the sentences of any XML or text file: tagged by us, tagged by others, or tagged on the fly. */
export async function readDocument(
  file: string,
  settings: DocumentSettings,
  onSentence: SentenceSink,
): Promise<Metadata> {
  const source = readSource(file);
  if (findMarker(source.head)?.stage === 'tagged') return readOwnTagged(source, onSentence);
  const profile = settings.profile
    ? (await import('../normalize/profile-file.js')).loadProfile(settings.profile)
    : undefined;
  const reader = new TaggedReader(onSentence);
  await annotate(source, reader, { tagger: settings.tagger, types: settings.types, profile });
  return reader.metadata;
}
