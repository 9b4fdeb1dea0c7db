/** Learns from the novels and herbals, which have no STTS tags, by tagging them with a first model. */
import { analyze } from '../language/morphology/analysis.js';
import { PARTICLES } from '../language/morphology/compounds.js';
import { lemmatize } from '../language/morphology/lemmatizer.js';
import type { Lexicon } from '../language/morphology/lexicon.js';
import { isCapitalized, type Parse } from '../language/morphology/parse.js';
import { VIRGULE } from '../language/spelling/age.js';
import { BuiltinTagger, type Model } from '../language/tag/builtin/builtin-tagger.js';
import { agreementBits } from '../language/tag/builtin/word-features.js';
import type { Analysis } from '../language/tag/tagger.js';
import type { TaggedSentence } from './corpora.js';
import type { Novels, NovelType } from './novels.js';
import type { SpeltTwice } from './spelling/pairs.js';

/** A second tag counts if the word has it this often. */
const MINOR_SHARE = 0.15;
const LONGEST_LESSON = 18;
const LONGEST_PARTICLE_LESSON = 30;
/** After these, a verb that opens a sentence is no imperative. `Sie` takes a finite verb in STTS. */
const SUBJECTS = /^(ich|er|sie|es|'s|wir|ihr|man|du)$/i;
const NEVER_LAST = /^(APPR|ART|PTKZU|PTKA|KOUI)$/;
const DIRECTION = /^(her|hin(?!ter)|zurück|zusammen|fort|weg|vorbei|vorüber|empor|nieder|umher|voran)/;
const FEWEST_NAME_OCCURRENCES = 12;
const MOST_DETERMINED_SHARE = 0.03;

export interface Lessons {
  /** Each form's commonest tags. They tell the final model about words that the tagged corpora lack. */
  readonly profiles: Map<string, string>;
  /** Sentences in which a rule mended a tag: commands, particles and nouns like names, of which the tagged corpora have few. */
  readonly sentences: TaggedSentence[];
}

/** A frequent word that is no other word of the lexicon, and that hardly ever follows a determiner, is a name. */
function isName(lexicon: Lexicon, { form, count, determined }: NovelType): boolean {
  const bare = count >= FEWEST_NAME_OCCURRENCES && determined / count < MOST_DETERMINED_SHARE;
  if (!bare || !/^\p{Lu}\p{Ll}{3,}$/u.test(form)) return false;
  const { origin, parses, change } = analyze(lexicon, form);
  return origin !== 'lexicon' || change === 'bold' || parses.every(({ tag }) => tag === 'NE');
}

/** `der Müller` is a miller, though the model takes him for a name. `der Rhein` has no plural, and is one. */
function isNounAfterArticle(lexicon: Lexicon, forms: readonly string[], tags: readonly string[], at: number): boolean {
  if (tags[at] !== 'NE' || tags[at - 1] !== 'ART' || tags[at + 1]?.startsWith('N')) return false;
  const word = forms[at].toLowerCase();
  const parses = lexicon.listed(word);
  const noun = parses.find(({ tag }) => tag === 'NN');
  if (!noun || !parses.some(({ tag }) => tag === 'NE')) return false;
  const agrees = (article: Parse): boolean =>
    (agreementBits(article.inflection) & agreementBits(noun.inflection)) !== 0;
  const isPlural = ({ lemma, inflection }: Parse): boolean => lemma === noun.lemma && inflection.includes(':nm');
  return (
    lexicon.listed(forms[at - 1].toLowerCase()).some(agrees) &&
    ['', 'e', 'n', 'en'].some((ending) => lexicon.listed(word + ending).some(isPlural))
  );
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
  const withParticle =
    tags[first + 2]?.startsWith('$') &&
    PARTICLES.has(forms[first + 1]) &&
    lexicon.has(forms[first + 1] + imperative.lemma);
  if (!(onlyVerb || addressed || withParticle) || (thirdPerson && !/^euch$/i.test(forms[first + 1]))) return undefined;
  return tags.map((tag, at) => (at === first ? imperative.tag : tag));
}

/** Whether the word at `at` is followed by nothing that a preposition could govern. */
function endsClause(forms: readonly string[], tags: readonly string[], at: number): boolean {
  const rest = tags.slice(at + 1, at + 5).join(' ');
  // `fing an laut zu weinen`; `um` opens such a phrase itself.
  if (/^(AD(V|JD) ){0,2}(PTKZU|PTKA|APPR) V.INF/.test(rest))
    return forms[at] !== 'um' && forms.slice(at + 1, at + 4).includes('zu');
  // `stand auf und ging`, but not `auf und ab`.
  if (rest.startsWith('KON V')) return true;
  return /^\$[.,]/.test(rest) || (/^(wie|als)$/.test(forms[at + 1] ?? '') && tags[at] !== 'ADV' && forms[at] !== 'ein');
}

/**
 * The tags with PTKVZ for each word that ends a clause and makes a known verb with the clause's finite verb, or with
 * the one before if the clause was interrupted.
 */
function withParticles(
  lexicon: Lexicon,
  forms: readonly string[],
  analyses: readonly Pick<Analysis, 'tag' | 'lemma'>[],
): string[] {
  const tags = analyses.map(({ tag }) => tag);
  let verbs: string[] = [];
  let recent: string[] = [];
  return analyses.map(({ tag, lemma = '' }, at) => {
    if (/^V.(FIN|IMP)/.test(tag)) {
      verbs = tag.startsWith('VV') || lemma === 'haben' ? [lemma] : [];
      recent = [...recent.slice(-1), lemma];
    } else if (tag === '$,') verbs = recent.slice(0, -1);
    else if (tag === '$.') verbs = recent = [];
    const form = forms[at];
    const misread = NEVER_LAST.test(tag) || (tag === 'ADV' && DIRECTION.test(form));
    const known = misread && PARTICLES.has(form) && verbs.some((verb) => lexicon.has(form + verb));
    return known && endsClause(forms, tags, at) ? 'PTKVZ' : tag;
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
    const nouns = analyses
      .map(({ tag }) => tag)
      .map((_, at, given) => isNounAfterArticle(model.lexicon, forms, given, at));
    const found = analyses.map(({ tag }, at) => (names.has(forms[at]) ? 'NE' : nouns[at] ? 'NN' : tag));
    const command = asCommand(model.lexicon, forms, found);
    const mended = (command ?? found).map((tag, at) => ({
      tag,
      lemma:
        tag === analyses[at].tag || !tag.endsWith('IMP')
          ? analyses[at].lemma
          : lemmatize(model.lexicon, forms[at], tag).lemma,
    }));
    const tags = withParticles(model.lexicon, forms, mended);
    const isInstructive = (tag: string, at: number): boolean =>
      tag !== mended[at].tag || (tag === 'PTKVZ' && /^(zu|wie|als)$/.test(forms[at + 1]));
    if (
      command ||
      (forms.length <= LONGEST_LESSON && nouns.includes(true)) ||
      (forms.length <= LONGEST_PARTICLE_LESSON && tags.some(isInstructive))
    ) {
      sentences.push({ source: 'novels', document: 'novels', forms: [...forms], tags, lemmas: [] });
    }
    tags.forEach((tag, at) => {
      const own = counts.get(forms[at]) ?? new Map<string, number>();
      counts.set(forms[at], own.set(tag, (own.get(tag) ?? 0) + 1));
    });
  }
  return { profiles: new Map([...counts].map(([form, own]) => [form, profileOf(own)])), sentences };
}

/** The herbals as they were printed, with the tags that the model gives them in today's spelling. */
export function studyHerbals(model: Model, herbals: readonly SpeltTwice[]): TaggedSentence[] {
  const tagger = new BuiltinTagger(model);
  return herbals.map(({ forms, modern }) => {
    const analyses = tagger.tagSentence(modern.map((form) => (form === VIRGULE ? ',' : form)));
    const tags = analyses.map(({ tag }, at) => (modern[at].includes(' ') ? '' : tag));
    return { source: 'herbals', document: 'herbals', forms, tags, lemmas: [] };
  });
}
