import { basename } from 'node:path';
import { DataError } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { WordTypes } from '../../base/text/word-types.js';
import type { Tagger } from '../../language/tag/tagger.js';
import { MOST_WARNINGS, normalizing, type SourceReport } from '../normalize/normalizer.js';
import { detectProfile, type Profile } from '../normalize/profile.js';
import { RoleResolver } from '../normalize/resolver.js';
import { BothSinks, type XmlSink } from '../xml/events.js';
import { MarkupError } from '../xml/limits.js';
import { type Source, streamSource } from '../xml/source.js';
import type { TaggedSink } from '../xml/tagged-sink.js';
import { Annotator } from './annotator.js';
import { PlanFollower } from './pointers/follower.js';
import { survey } from './pointers/survey.js';
import type { RecordingStore } from './recording.js';

export interface AnnotationSettings {
  readonly tagger: () => Promise<Tagger>;
  /** Detected from the file by default. */
  readonly profile?: Profile;
  /** Takes the normalized document. */
  readonly norm?: XmlSink;
  readonly report?: SourceReport;
  /** Numbers the words for the sink and the recordings. Sources that share one have less to do. */
  readonly types?: WordTypes;
  readonly recordings?: RecordingStore;
}

function stemOf(file: string): string {
  return printable(basename(file))
    .replace(/(?<=.)\.[^.]*$/, '')
    .normalize('NFC');
}

/** Normalizes and tags a source in one pass, sending the tagged document to `sink`. */
export async function annotate(source: Source, sink: TaggedSink, settings: AnnotationSettings): Promise<void> {
  const { tagger, norm, report, recordings, types = new WordTypes(), profile = detectProfile(source.head) } = settings;
  const annotator = new Annotator(sink, { file: source.file, stem: stemOf(source.file), tagger, types, recordings });
  if (profile.instruction) sink.verbatim(profile.instruction);
  try {
    const plan = await survey(source, profile);
    report?.warnings.push(...[...(plan?.warnings ?? [])].slice(0, MOST_WARNINGS).map(printable));
    const tagging = new RoleResolver(profile, plan ? new PlanFollower(plan, annotator) : annotator);
    const stages = normalizing(profile, norm ? new BothSinks<XmlSink>(norm, tagging) : tagging, report);
    await streamSource(source, stages, () => annotator.drain());
    await annotator.drain(true);
  } catch (error) {
    throw error instanceof MarkupError ? new DataError(error.message, { file: source.file }) : error;
  }
}
