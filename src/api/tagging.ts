import { openTagger } from '../language/tag/select.js';
import type { Tagger } from '../language/tag/tagger.js';

export interface TaggingOptions {
  /** `auto`, the default, takes TreeTagger where `$TREETAGGER_HOME` or `$PATH` has it. */
  readonly tagger?: 'auto' | 'builtin' | 'treetagger';
  /** DELA files, whose words the tagger learns. */
  readonly dictionaries?: readonly string[];
}

export function taggerFor({ tagger, dictionaries }: TaggingOptions): Promise<Tagger> {
  const { TREETAGGER_HOME: home, TREETAGGER_PAR: parameters } = process.env;
  return openTagger({ tagger, dictionaries, home, parameters });
}
