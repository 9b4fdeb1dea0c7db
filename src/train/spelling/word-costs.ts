/** How rare each of today's words is, alone and as the first part of a compound. */
import { INSEPARABLE, PARTICLES, SUFFIX } from '../../language/morphology/compounds.js';
import { capitalize, isCapitalized, isVerbTag, type Parse, STEM } from '../../language/morphology/parse.js';
import { isInAlphabet } from '../../language/spelling/letters.js';
import * as graph from '../../language/spelling/word-graph.js';
import { shareOfLemma } from '../lemma-ranking.js';
import type { Novels, NovelType } from '../novels.js';
import type { WordCosts } from './build-graph.js';
import type { Pair } from './pairs.js';

const TOKENS = 5e6;
/** An occurrence in the old texts counts as this many in the novels, being closer to what needs respelling. */
const OLD_WEIGHT = 4;
/** A form gets this share of its lemma's occurrences beside its own, and at least `UNSEEN`. */
const LEMMA_SHARE = 0.03;
const UNSEEN = 0.15;
const ENDINGS = ['e', 'em', 'en', 'er', 'es'];
const PREFIX_COST = 5;
const SUFFIX_COST = 8;
const MODIFIER_COST = 2;
const MODIFIER_SHARE = 0.5;

interface Form {
  readonly form: string;
  readonly kind: number;
  readonly lemma: string;
  /** How usual this form is among those of its lemma. */
  readonly share: number;
}

function kindOf(tag: string): number {
  if (tag === 'NN' || tag === 'NE') return tag === 'NN' ? graph.NOUN : graph.NAME;
  return isVerbTag(tag) ? graph.VERB : tag.startsWith('ADJ') ? graph.ADJECTIVE : graph.FUNCTION_WORD;
}

/** The listed form, and those that the rules for adjectives and participles make of it. */
function* formsOf(form: string, parse: Parse): Generator<Form> {
  const { tag, lemma, inflection } = parse;
  function* declined(stem: string, share: number): Generator<Form> {
    for (const ending of ['', ...ENDINGS]) {
      if (ending !== '' || (stem !== form && !stem.endsWith('st')))
        yield { form: stem + ending, kind: graph.ADJECTIVE, lemma, share };
    }
  }
  if (tag !== STEM) yield { form, kind: kindOf(tag), lemma, share: shareOfLemma(parse) };
  if (tag === STEM || tag === 'ADJD' || tag === 'VVPP') yield* declined(form, tag === 'VVPP' ? 0.2 : 1);
  if (tag === 'VVPP') yield { form, kind: graph.ADJECTIVE, lemma, share: 0.2 };
  if (tag === 'VVINF') yield* declined(`${form}d`, 0.1);
  if (tag === 'VVINF') yield { form, kind: graph.NOUN, lemma, share: 0.02 };
  if (tag === 'ADJD' && inflection === ':up') {
    yield* declined(`${form}er`, 0.05);
    yield* declined(form + (/[dtsßz]$/.test(form) ? 'est' : 'st'), 0.1);
  }
}

function lower(costs: WordCosts, word: string, kind: number, cost: number): void {
  if (!isInAlphabet(word)) return;
  const kinds = costs.get(word) ?? new Map<number, number>();
  costs.set(word, kinds.set(kind, Math.min(cost, kinds.get(kind) ?? cost)));
}

/** `unlisted` are forms of the novels that the lexicon lacks, and that are no old spellings. */
export function wordCosts(
  parses: ReadonlyMap<string, readonly Parse[]>,
  novels: Novels,
  pairs: readonly Pair[],
  unlisted: readonly NovelType[],
): [words: WordCosts, firstParts: WordCosts] {
  const inOldTexts = new Map<string, number>();
  for (const { form, modern, counts } of pairs) {
    // The novels have `daß` and `Thür`.
    const respelt =
      form !== modern && !parses.has(form)
        ? (novels.types.get(form)?.count ?? 0) + (novels.types.get(capitalize(form))?.count ?? 0)
        : 0;
    inOldTexts.set(
      modern,
      (inOldTexts.get(modern) ?? 0) +
        OLD_WEIGHT * (counts.herbals + counts.early + counts.late) +
        (counts.late > 1 ? respelt : 0),
    );
  }
  const countOf = ({ form, kind }: Form): number => {
    const [small, large] = [form, capitalize(form)].map((cased) => novels.types.get(cased)?.count ?? 0);
    const own = kind === graph.NOUN || kind === graph.NAME ? large : small;
    return own + ((inOldTexts.get(form) ?? 0) * (own + 0.5)) / (small + large + 0.5);
  };
  const lemmaCounts = new Map<string, number>();
  const forms = [...parses].flatMap(([form, list]) => list.flatMap((parse) => [...formsOf(form, parse)]));
  const counts = forms.map(countOf);
  // A form's occurrences go to its likeliest lemma.
  for (const [form, [parse]] of parses) {
    const count = countOf({ form, kind: kindOf(parse.tag), lemma: parse.lemma, share: 1 });
    lemmaCounts.set(parse.lemma, (lemmaCounts.get(parse.lemma) ?? 0) + count);
  }
  const [words, firstParts]: WordCosts[] = [new Map(), new Map()];
  const costOf = (count: number): number => Math.log(TOKENS / count);
  forms.forEach(({ form, kind, lemma, share }, at) => {
    if (form.startsWith(SUFFIX)) {
      lower(
        words,
        form.slice(SUFFIX.length),
        kind === graph.NOUN ? graph.NOUN_SUFFIX : graph.ADJECTIVE_SUFFIX,
        SUFFIX_COST - Math.log(share),
      );
      return;
    }
    const ofLemma = lemmaCounts.get(lemma) ?? 0;
    const converted = kind === graph.NOUN && lemma !== capitalize(lemma);
    lower(
      words,
      form,
      kind,
      costOf((converted ? 0.2 : 1) * counts[at] + Math.max(share, 0.1) * (LEMMA_SHARE * ofLemma + UNSEEN)),
    );
    if (form !== lemma.toLowerCase() && (kind !== graph.NOUN || !/(e|er|n|s)$/.test(form))) return;
    const cost =
      MODIFIER_COST + MODIFIER_SHARE * costOf(ofLemma + counts[at] + UNSEEN) + (kind === graph.NOUN ? 0 : 1.5);
    const parts =
      kind === graph.VERB
        ? [form.replace(/e?n$/, '')]
        : kind === graph.NOUN
          ? [form, `${form}s`, form.replace(/e$/, '')]
          : [form];
    if (converted || (kind === graph.FUNCTION_WORD && form.length < 5)) return;
    parts.forEach((part, rank) => {
      if (part.length > 2)
        lower(
          firstParts,
          part,
          graph.MODIFIER,
          cost + (part.length === 3 ? 1 : 0) + (rank > 0 && !/(ung|eit|aft|ion|tät)s$/.test(part) ? 1.5 : 0),
        );
    });
  });
  for (const { form, count } of unlisted)
    lower(
      words,
      form.toLowerCase(),
      isCapitalized(form) ? graph.NAME : graph.FUNCTION_WORD,
      costOf(Math.min(count, 20) / 4),
    );
  for (const prefix of [...PARTICLES, ...INSEPARABLE]) lower(firstParts, prefix, graph.PREFIX, PREFIX_COST);
  for (const particle of PARTICLES) lower(firstParts, `${particle}zu`, graph.PREFIX, PREFIX_COST + 1);
  for (const prefix of ['un', 'ur']) lower(firstParts, prefix, graph.MODIFIER, PREFIX_COST - 1);
  return [words, firstParts];
}
