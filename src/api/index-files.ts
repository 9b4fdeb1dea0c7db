import { realpathSync } from 'node:fs';
import { explainFileError } from '../base/files/file-errors.js';
import { WordTypes } from '../base/text/word-types.js';
import { readDocument } from '../edition/tagged/read-document.js';
import { mergeIndex, type SegmentSource } from '../engine/index/build-index.js';
import { type CorpusIndex, indexFromMemory } from '../engine/index/corpus-index.js';
import { SegmentBuilder } from '../engine/index/segment.js';
import type { Tagger } from '../language/tag/tagger.js';
import type { TaggingOptions } from './tagging.js';

export interface IndexingOptions extends TaggingOptions {
  readonly profile?: string;
  /** With `false`, tokens get no grammatical codes, and the built-in lexicon is not loaded for them. */
  readonly codes?: boolean;
}

/** A file that is named twice, even by a link, would double its hits. A missing one is reported before any work. */
function distinct(files: readonly string[]): string[] {
  const names = new Map<string, string>();
  for (const file of files) {
    try {
      const real = file.startsWith('/dev/') ? file : realpathSync(file);
      if (!names.has(real)) names.set(real, file);
    } catch (error) {
      throw explainFileError(error, file);
    }
  }
  return [...names.values()];
}

/** An index in memory. A tagger is started only if a file needs one. */
export async function indexFiles(files: readonly string[], options: IndexingOptions = {}): Promise<CorpusIndex> {
  const codes = options.codes === false ? undefined : (await import('../language/morphology/codes.js')).dictionaryCodes;
  const types = new WordTypes();
  let started: Promise<Tagger> | undefined;
  const tagger = (): Promise<Tagger> => {
    started ??= import('./tagging.js').then(({ taggerFor }) => taggerFor(options));
    return started;
  };
  const sources: SegmentSource[] = [];
  try {
    for (const file of distinct(files)) {
      const builder = new SegmentBuilder(types, codes);
      const metadata = await readDocument(file, { tagger, types, profile: options.profile }, (each) =>
        builder.add(each),
      );
      const segment = builder.finish({ name: file, metadata });
      sources.push({ file, load: () => segment });
    }
  } finally {
    await (await started?.catch(() => undefined))?.close();
  }
  return indexFromMemory(mergeIndex(sources));
}
