/** Learns from the novels, which have no STTS tags, by tagging them with a first model. */
import { analyze, PARTICLES } from '../language/morphology/analysis.js';
import type { Lexicon } from '../language/morphology/lexicon.js';
import { isCapitalized } from '../language/morphology/parse.js';
import { BuiltinTagger, type Model } from '../language/tag/builtin/builtin-tagger.js';
import type { Analysis } from '../language/tag/tagger.js';
import type { TaggedSentence } from './corpora.js';
import type { Novels, NovelType } from './novels.js';

/** A second tag counts if the word has it this often. */
const MINOR_SHARE = 0.15;
const LONGEST_LESSON = 18;
/** After these, a verb that opens a sentence is no imperative. `Sie` takes a finite verb in STTS. */
const SUBJECTS = /^(ich|er|sie|es|'s|wir|ihr|man|du)$/i;
const NEVER_LAST = /^(APPR|ART|PTKZU|PTKA|KOUI)$/;
const DIRECTION = /^(her|hin(?!ter)|zurück|zusammen|fort|weg|vorbei|vorüber|empor|nieder|umher|voran)/;
const FEWEST_NAME_OCCURRENCES = 12;
const MOST_DETERMINED_SHARE = 0.03;

export interface Lessons {
  /** Each form's commonest tags. They tell the final model about words that the tagged corpora lack. */
  readonly profiles: Map<string, string>;
  /** Sentences in which a rule mended a tag: commands and particles, of which the tagged corpora have few. */
  readonly sentences: TaggedSentence[];
}

/** A frequent word that the lexicon lacks, and that hardly ever follows a determiner, is a name. */
function isName(lexicon: Lexicon, { form, count, determined }: NovelType): boolean {
  const bare = count >= FEWEST_NAME_OCCURRENCES && determined / count < MOST_DETERMINED_SHARE;
  return bare && /^\p{Lu}\p{Ll}{3,}$/u.test(form) && analyze(lexicon, form).origin !== 'lexicon';
}

function profileOf(counts: ReadonlyMap<string, number>): string {
  const ranked = [...counts].sort((a, b) => b[1] - a[1]);
  const total = ranked.reduce((sum, [, count]) => sum + count, 0);
  if (total < 2) return '';
  const common = ranked.filter(([, count], rank) => rank === 0 || (rank === 1 && count >= MINOR_SHARE * total));
  return common.map(([tag]) => tag).join(' ');
}

/** The tags with an imperative first, if the sentence is a short exclamation that opens with one and no subject. */
function asCommand(lexicon: Lexicon, forms: readonly string[], tags: readonly string[]): string[] | undefined {
  const first = tags.findIndex((tag) => tag !== '$(');
  if (forms.length > LONGEST_LESSON || !forms.slice(-3).includes('!') || !tags[first + 1]) return undefined;
  const { origin, parses } = analyze(lexicon, forms[first]);
  const imperative = parses.find(({ tag }) => tag.endsWith('IMP'));
  if (!imperative || origin !== 'lexicon' || !isCapitalized(forms[first])) return undefined;
  const clause = tags.slice(
    first + 1,
    tags.findIndex((tag, at) => at > first && tag.startsWith('$')),
  );
  if (SUBJECTS.test(forms[first + 1]) || clause.some((tag) => tag.endsWith('FIN'))) return undefined;
  const onlyVerb = parses.every(({ tag }) => /FIN|IMP/.test(tag));
  const addressed = /^(PPER|PRF)$/.test(tags[first + 1]) && !parses.some(({ tag }) => /PP|ADJ|ADV/.test(tag));
  // `Kommt der Vater` has its subject, though no pronoun shows it.
  const thirdPerson = parses.some(({ inflection }) => inflection.includes(':3eGi'));
  if (!(onlyVerb || addressed) || (thirdPerson && !/^euch$/i.test(forms[first + 1]))) return undefined;
  return tags.map((tag, at) => (at === first ? imperative.tag : tag));
}

/** The tags with PTKVZ for each word that ends a clause and makes a known verb with the clause's finite verb. */
function withParticles(lexicon: Lexicon, forms: readonly string[], analyses: readonly Analysis[]): string[] {
  let verb: string | undefined;
  return analyses.map(({ tag, lemma }, at) => {
    if (/^V.(FIN|IMP)|^\$/.test(tag)) verb = tag.startsWith('VV') ? lemma : undefined;
    const form = forms[at];
    const misread = NEVER_LAST.test(tag) || (tag === 'ADV' && DIRECTION.test(form));
    const last = /^\$[.,]/.test(analyses[at + 1]?.tag ?? '');
    return verb && misread && last && PARTICLES.has(form) && lexicon.has(form + verb) ? 'PTKVZ' : tag;
  });
}

export function studyNovels(model: Model, novels: Novels): Lessons {
  const tagger = new BuiltinTagger(model);
  const names = new Set(
    [...novels.types.values()].filter((type) => isName(model.lexicon, type)).map(({ form }) => form),
  );
  const counts = new Map<string, Map<string, number>>();
  const sentences: TaggedSentence[] = [];
  for (const forms of novels.sentences) {
    const analyses = tagger.tagSentence(forms);
    const parted = withParticles(model.lexicon, forms, analyses);
    const found = parted.map((tag, at) => (names.has(forms[at]) ? 'NE' : tag));
    const command = asCommand(model.lexicon, forms, found);
    const tags = command ?? found;
    if (command || (forms.length <= LONGEST_LESSON && parted.some((tag, at) => tag !== analyses[at].tag))) {
      sentences.push({ source: 'novels', document: 'novels', forms: [...forms], tags, lemmas: [] });
    }
    tags.forEach((tag, at) => {
      const own = counts.get(forms[at]) ?? new Map<string, number>();
      counts.set(forms[at], own.set(tag, (own.get(tag) ?? 0) + 1));
    });
  }
  return { profiles: new Map([...counts].map(([form, own]) => [form, profileOf(own)])), sentences };
}
