/** Puts the likelier lemma of a form first, by how the novels use the other forms of each. */
import { familyOf, isContentTag, isVerbTag, type Parse, STEM } from '../language/morphology/parse.js';
import { agreementBits } from '../language/tag/builtin/word-features.js';
import type { Novels, NovelType } from './novels.js';

const FAMILIES: Readonly<Record<string, string>> = { NOUN: 'NN', PROPN: 'NN', VERB: 'V', AUX: 'V', ADJ: 'ADJ' };
const ROUNDS = 6;
/** The edition's own lemma is often wrong (`fällt`, `fällen`), but oftener right. */
const EDITIONS_CHOICE = 2;
const FEMININE_ODDS = 8;
const DISAGREEING = 0.03;
const LEAST_FREQUENCY = 0.5;

/** Some parses are rare whatever the lemma: the dative in -e, subjunctives, `ihr gelangt`, a mere dative plural. */
export function shareOfLemma({ tag, inflection }: Parse): number {
  if (/^(:de[MN]|:\d.[GV]c|:2m..|:mb)+$/.test(inflection)) return 0.02;
  if (tag !== 'NN' || /:ne/.test(inflection)) return 1;
  return /^(:dm.|:ge.)$/.test(inflection) ? 0.1 : 0.3;
}

const lemmaKey = ({ tag, lemma }: Parse): string => `${tag === STEM ? 'ADJ' : familyOf(tag)} ${lemma}`;

type Parses = ReadonlyMap<string, Parse[]>;

/** Of two plurals, one that also belongs to another noun is mostly that noun's. */
function sharesPlural(parses: Parses, form: string, { tag, lemma, inflection }: Parse): boolean {
  const isPlural = (parse: Parse): boolean => parse.lemma === lemma && parse.inflection.includes(':nm');
  if (tag !== 'NN' || !inflection.includes(':nm') || form === lemma.toLowerCase()) return false;
  return ['e', 'en', 'er', 's'].some((ending) => {
    const other = lemma.toLowerCase() + ending;
    return other !== form && other.length < form.length && parses.get(other)?.some(isPlural);
  });
}

/**
 * A feminine noun in -e may be spelt like another's plural. The list gives a plural to nouns that hardly have one, so
 * the feminine is likelier (`Kohle`), unless it is an adjective (`Rechte`) or the articles deny it (`Zwecke`).
 */
function feminineOdds(parses: Parses, form: string, { lemma, inflection }: Parse, type: NovelType | undefined): number {
  if (!form.endsWith('e') || form !== lemma.toLowerCase() || !inflection.includes(':neF')) return 1;
  const { eine = 0, einer = 0, zur = 0, der = 0 } = type?.articles ?? {};
  const denied = type !== undefined && type.count >= 20 && eine + einer + zur + der / 2 < 0.05 * type.count;
  const adjective = parses.get(form.slice(0, -1))?.some(({ tag }) => tag === 'ADJD');
  return denied || adjective ? 1 / FEMININE_ODDS : FEMININE_ODDS;
}

export function rankLemmas(parses: Parses, novels: Novels): void {
  let frequencies = new Map<string, number>();
  const weight = (form: string, parse: Parse, type: NovelType | undefined): number =>
    ((frequencies.get(lemmaKey(parse)) ?? 0) + LEAST_FREQUENCY) *
    shareOfLemma(parse) *
    (sharesPlural(parses, form, parse) ? 0.1 : 1) *
    feminineOdds(parses, form, parse, type) *
    (type?.lemma === parse.lemma ? EDITIONS_CHOICE : 1);
  const bitsOf = (list: readonly Parse[]): number => agreementBits(list.map(({ inflection }) => inflection).join(''));
  /** Each occurrence is shared among the form's lemmas, by their weights and by the article before it. */
  const shares = (type: NovelType, rivals: readonly Parse[]): number[] => {
    if (rivals.length === 1) return [type.count];
    const weights = rivals.map((parse) => weight(type.form.toLowerCase(), parse, type));
    const articles = rivals[0].tag === 'NN' ? Object.entries(type.articles) : [];
    const groups = articles.map(([article, count]) => ({
      bits: bitsOf(parses.get(article)?.filter(({ tag }) => tag.includes('ART')) ?? []),
      count,
    }));
    groups.push({ bits: -1, count: groups.reduce((rest, { count }) => rest - count, type.count) });
    const result = rivals.map(() => 0);
    for (const { bits, count } of groups) {
      const odds = rivals.map((parse, at) => weights[at] * (bits === -1 || bits & bitsOf([parse]) ? 1 : DISAGREEING));
      const total = odds.reduce((sum, value) => sum + value);
      for (const [at, value] of odds.entries()) result[at] += (count * value) / total;
    }
    return result;
  };
  const used = [...novels.types.values()].flatMap((type) => {
    const family = `${FAMILIES[type.wordClass]} `;
    const rivals = parses.get(type.form.toLowerCase())?.filter((parse) => lemmaKey(parse).startsWith(family)) ?? [];
    return rivals.length > 0 ? { type, rivals } : [];
  });
  for (let round = 0; round < ROUNDS; round++) {
    const next = new Map<string, number>();
    for (const { type, rivals } of used) {
      for (const [at, share] of shares(type, rivals).entries())
        next.set(lemmaKey(rivals[at]), (next.get(lemmaKey(rivals[at])) ?? 0) + share);
    }
    frequencies = next;
  }
  for (const [form, list] of parses) {
    if (list.length < 2) continue;
    const rank = (parse: Parse): number => {
      if (!isContentTag(parse.tag) && !isVerbTag(parse.tag) && parse.tag !== STEM) return 1e9;
      return weight(form, parse, novels.types.get(parse.tag === 'NN' ? form[0].toUpperCase() + form.slice(1) : form));
    };
    const ranks = new Map(list.map((parse) => [parse, rank(parse)]));
    list.sort((a, b) => (ranks.get(b) as number) - (ranks.get(a) as number));
  }
}
