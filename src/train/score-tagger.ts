/** Compares tags and lemmas with gold ones. */
import { VIRGULE } from '../language/spelling/age.js';
import type { BuiltinTagger } from '../language/tag/builtin/builtin-tagger.js';
import { standardTag } from './corpora.js';

export interface Annotation {
  readonly forms: readonly string[];
  readonly tags: readonly string[];
  readonly lemmas: readonly string[];
}

/** Shares are in per cent, and NaN where there was nothing to count. */
export interface TaggerScore {
  readonly tokens: number;
  readonly tags: number;
  /** Over the tokens whose gold tag is NN, ADJA, ADJD or a verb tag, ignoring case and ß/ss. Gold `a|b` accepts either. */
  readonly lemmas: number;
  readonly particlePrecision: number;
  readonly particleRecall: number;
  /** `GOLD → FOUND` with its count, the commonest first. */
  readonly confusions: readonly (readonly [string, number])[];
}

const LEMMA_SCORED = /^(NN|ADJ[AD]|V[AMV].+)$/;
export const NO_LEMMA = '_';
const PARTICLE = 'PTKVZ';

export const comparable = (lemma: string): string => lemma.toLowerCase().replaceAll('ß', 'ss');
export const percent = (hits: readonly boolean[]): number => (100 * hits.filter(Boolean).length) / hits.length;

function tokensOf(sentences: readonly Annotation[]): { form: string; tag: string; lemma: string }[] {
  return sentences.flatMap(({ forms, tags, lemmas }) =>
    tags.map((tag, at) => ({ form: forms[at], tag: standardTag(tag), lemma: comparable(lemmas[at]) })),
  );
}

/** Both sides must have the same tokens, but need not agree on where sentences end. */
export function scoreTagger(goldSentences: readonly Annotation[], foundSentences: readonly Annotation[]): TaggerScore {
  const found = tokensOf(foundSentences);
  const pairs = tokensOf(goldSentences).map((gold, at) => ({ gold, found: found[at] }));
  if (pairs.length !== found.length)
    throw new Error(`${found.length} tokens were tagged, but ${pairs.length} are gold`);
  const sameTag = ({ gold, found }: (typeof pairs)[number]): boolean =>
    gold.tag === found.tag || (gold.form === VIRGULE && found.tag.startsWith('$'));
  const confusions = new Map<string, number>();
  for (const pair of pairs) {
    const key = `${pair.gold.tag} → ${pair.found.tag}`;
    if (!sameTag(pair)) confusions.set(key, (confusions.get(key) ?? 0) + 1);
  }
  const lemmatized = pairs.filter(({ gold }) => LEMMA_SCORED.test(gold.tag) && gold.lemma !== NO_LEMMA);
  return {
    tokens: pairs.length,
    tags: percent(pairs.map(sameTag)),
    lemmas: percent(
      lemmatized.map(({ gold, found }) => gold.lemma === found.lemma || gold.lemma.split('|').includes(found.lemma)),
    ),
    particlePrecision: percent(pairs.filter(({ found }) => found.tag === PARTICLE).map(sameTag)),
    particleRecall: percent(pairs.filter(({ gold }) => gold.tag === PARTICLE).map(sameTag)),
    confusions: [...confusions].sort((a, b) => b[1] - a[1]),
  };
}

export function annotate(tagger: BuiltinTagger, sentences: readonly Annotation[]): Annotation[] {
  return sentences.map(({ forms }) => {
    const analyses = tagger.tagSentence(forms);
    return { forms, tags: analyses.map(({ tag }) => tag), lemmas: analyses.map(({ lemma }) => lemma ?? '') };
  });
}
