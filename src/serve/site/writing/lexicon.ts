import { readFileSync } from 'node:fs';
import { packagePath } from '../../../base/files/package-root.js';
import { host } from '../../../base/host.js';
import { packStrings, stringSections } from '../../../engine/index/byte-strings.js';
import type { Sections } from '../../../engine/index/container.js';
import { SEPARATOR } from '../../../engine/index/encoding.js';
import { builtinLexicon } from '../../../language/morphology/lexicon.js';
import { OWN_SECTIONS } from '../format/layout.js';

export type LexiconEntries = readonly (readonly [word: string, parses: string])[];

/**
 * The built-in lexicon, by which plain search finds the lemma of a form that the corpus lacks. It is sorted, so that the
 * spellings and first parts of a word lie together. Each word names the text of its parses; the commonest come first.
 */
export function lexiconSections(entries: LexiconEntries = [...builtinLexicon().entries()]): Sections {
  const counts = new Map<string, number>();
  for (const [, text] of entries) counts.set(text, (counts.get(text) ?? 0) + 1);
  const texts = [...counts].sort((a, b) => b[1] - a[1]).map(([text]) => text);
  const numbers = new Map(texts.map((text, number) => [text, SEPARATOR + number.toString(36)]));
  const words = entries.map(([word, text]) => word + numbers.get(text)).sort();
  return {
    ...stringSections(OWN_SECTIONS.lexicon, packStrings(words)),
    ...stringSections(OWN_SECTIONS.parses, packStrings(texts)),
  };
}

/** Its licence asks that they go with it. */
export function lexiconCredits(): Uint8Array {
  const notes = readFileSync(packagePath('model', 'README.md'), 'utf8');
  const credits = notes.split(/^## /m).find((section) => section.startsWith('Licence')) ?? notes;
  return host.encode(`\n== The lexicon in this site's data, from wf-corpus's model/lexicon.bin\n\n${credits}`);
}
