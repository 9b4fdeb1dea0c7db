/** Function words and uses of them that only old text has, such as `derohalben` and the relative `so`. */
import { analyze } from '../language/morphology/analysis.js';
import type { Lexicon } from '../language/morphology/lexicon.js';
import { isContentTag, isVerbTag } from '../language/morphology/parse.js';
import { spellingsOf } from '../language/morphology/spelling.js';
import type { TaggedSentence } from './corpora.js';
import type { Entry } from './function-words.js';

const FEWEST_OCCURRENCES = 5;
const FEWEST_DOCUMENTS = 2;
const LEAST_SHARE = 0.04;
const CLOSED = /^(A[PDR](?!J)|K|P)/;

interface Use {
  count: number;
  readonly documents: Set<string>;
}

export function* oldFunctionWords(lexicon: Lexicon, corpus: readonly TaggedSentence[]): Generator<Entry> {
  const uses = new Map<string, Map<string, Use>>();
  for (const { modern, tags, document } of corpus) {
    for (const [at, form] of modern?.entries() ?? []) {
      if (!/^[a-zäöü]{2,}$/.test(form)) continue;
      const byTag = uses.get(form) ?? new Map<string, Use>();
      const use = byTag.get(tags[at]) ?? { count: 0, documents: new Set() };
      uses.set(form, byTag.set(tags[at], use));
      use.count++;
      use.documents.add(document);
    }
  }
  for (const [form, byTag] of uses) {
    const total = [...byTag.values()].reduce((sum, { count }) => sum + count, 0);
    const usual = [...byTag].filter(
      ([tag, { count, documents }]) =>
        CLOSED.test(tag) &&
        count >= Math.max(FEWEST_OCCURRENCES, LEAST_SHARE * total) &&
        documents.size >= FEWEST_DOCUMENTS,
    );
    if (usual.length === 0) continue;
    const { parses, origin, change } = analyze(lexicon, form);
    if (origin === 'lexicon' && change !== 'none' && lexicon.speller?.attested(form)) continue;
    const known =
      origin === 'lexicon' && change === 'none'
        ? parses.find(({ tag }) => !isContentTag(tag) && !isVerbTag(tag))
        : undefined;
    // What the automatic correction missed is an old spelling, and no word of its own.
    if (
      !known &&
      ((origin === 'lexicon' && change === 'none') ||
        form.length < 5 ||
        spellingsOf(form).some((other) => lexicon.has(other)))
    )
      continue;
    for (const [tag] of usual) {
      if (known && (parses.some((parse) => parse.tag === tag) || (!tag.startsWith('P') && tag !== 'ART'))) continue;
      const declined = /^P[DIPRW].*[ST]$/.test(tag) ? form.replace(/e[mnrs]?$/, 'er') : form;
      yield { form, tag, lemma: known?.lemma ?? declined, inflection: known?.inflection.replaceAll('3', '') ?? '' };
    }
  }
}
