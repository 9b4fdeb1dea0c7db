import type { Model } from '../tag/builtin/builtin-tagger.js';
import { Decoder } from '../tag/builtin/decoder.js';
import { MARGIN, readSentence } from '../tag/builtin/sentence.js';
import { TAGS } from '../tag/builtin/stts.js';
import { Vocabulary } from '../tag/builtin/vocabulary.js';
import type { Novels } from './novels.js';

/** A second tag counts if the word has it this often. */
const MINOR_SHARE = 0.15;

function profileOf(counts: ReadonlyMap<number, number>): string {
  const ranked = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  const total = ranked.reduce((sum, [, count]) => sum + count, 0);
  if (total < 2) return '';
  const common = ranked.filter(([, count], rank) => rank === 0 || (rank === 1 && count >= MINOR_SHARE * total));
  return common.map(([tag]) => TAGS[tag]).join(' ');
}

/** Tags the novels, and gives each form's commonest tags. They tell the final model about words it has not seen. */
export function tagProfiles({ lexicon, weights }: Model, novels: Novels): Map<string, string> {
  const vocabulary = new Vocabulary(lexicon, weights);
  const decoder = new Decoder(lexicon, weights.passes);
  const counts = new Map<string, Map<number, number>>();
  for (const forms of novels.sentences) {
    const sentence = readSentence(vocabulary, forms);
    const tags = decoder.decode(sentence);
    for (let at = MARGIN; at < tags.length - MARGIN; at++) {
      const { form } = sentence.words[at];
      const own = counts.get(form) ?? new Map<number, number>();
      counts.set(form, own.set(tags[at], (own.get(tags[at]) ?? 0) + 1));
    }
  }
  return new Map([...counts].map(([form, own]) => [form, profileOf(own)]));
}
