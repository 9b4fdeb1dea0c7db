/** A passage's versions in order of date, with the words that changed from one to the next. */
import type { Reading, Token } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { together } from '../remote/missing.js';
import { provenanceOf } from '../search/provenance.js';
import { Passages } from '../similar/passages.js';
import { type SimilarPassage, similarPassages } from '../similar/similar.js';
import { align, MOST_ALIGNED } from './align.js';

export interface VersionToken {
  readonly form: string;
  readonly reading: Reading;
  readonly spaceBefore: boolean;
  /** It does not follow the token before it, but starts another reading of the same place. */
  readonly alternative: boolean;
  /** A word that the version before lacks. */
  readonly isNew: boolean;
  /** A word that the version after lacks. */
  readonly isDropped: boolean;
}

export interface Version {
  /** A remark's siglum, or the citation of a paragraph's first sentence. */
  readonly passage: string;
  /** The number in the index of its first sentence. */
  readonly sentence: number;
  /** It is the passage that was asked about. */
  readonly isOwn: boolean;
  /** In all readings. */
  readonly tokens: readonly VersionToken[];
}

export interface Versions {
  /** The earliest first, and undated ones last. */
  readonly versions: readonly Version[];
  /** Passages that are alike, but share too little wording to be versions. Best first. */
  readonly others: readonly SimilarPassage[];
}

const CANDIDATES = 15;
/**
 * A version shares so many words, and this part of the shorter passage's. That passage may have become a part of the
 * longer one, if it is more than a phrase, and the shared words stand close together there.
 */
const [LEAST_SHARED, LEAST_SHARE, LONGEST_PHRASE] = [4, 0.45, 10];

interface Wording {
  readonly passage: number;
  readonly sentence: number;
  readonly tokens: readonly Omit<VersionToken, 'isNew' | 'isDropped'>[];
  /** The words that are compared, and their indices in `tokens`. */
  readonly words: readonly string[];
  readonly places: readonly number[];
}

/** A change of case or spelling, or from `und` to `&`, is no change of wording. */
const wordOf = ({ form, norm = form }: Token): string => norm.toLowerCase().replaceAll('ß', 'ss').replace(/^&$/, 'und');

function wordingOf(index: CorpusIndex, passage: number): Wording {
  const sentences = Passages.of(index).sentencesOf(passage);
  const all = together(sentences, (sentence) => index.sentence(sentence)).flatMap(({ tokens, branches }) =>
    tokens.map((token, at) => ({
      ...token,
      spaceBefore: token.spaceBefore || at === 0,
      alternative: at > 0 && branches?.next[at - 1].includes(at) === false,
    })),
  );
  const words = [...all.keys()].filter((at) => /[\p{L}\d&]/u.test(all[at].form));
  const main = words.filter((at) => all[at].reading === 'main');
  // A passage that was struck out as a whole has no main reading.
  const places = main.length > 0 ? main : words;
  return {
    passage,
    sentence: sentences[0],
    tokens: all.map(({ form, reading, spaceBefore, alternative }) => ({ form, reading, spaceBefore, alternative })),
    words: places.map((at) => wordOf(all[at])),
    places,
  };
}

function isVersion(own: Wording, other: Wording): boolean {
  const [shorter, longer] = [own.words, other.words].sort((a, b) => a.length - b.length);
  if (longer.length > MOST_ALIGNED) return false;
  const { shared, second } = align(shorter, longer);
  if (shared < Math.max(Math.min(LEAST_SHARED, longer.length), LEAST_SHARE * shorter.length, 1)) return false;
  if (shared >= LEAST_SHARE * longer.length) return true;
  const places = [...second.keys()].filter((at) => second[at]);
  const least = Math.ceil(Math.max(LEAST_SHARE * shorter.length, LONGEST_PHRASE + 1));
  return places.slice(least - 1).some((last, at) => least >= LEAST_SHARE * (last + 1 - places[at]));
}

/** When it was begun, as a number that orders days, months and years alike. */
function timeOf(index: CorpusIndex, { sentence }: Wording): number {
  const { date, period } = provenanceOf(index, sentence, index.positionsOf(sentence).from);
  const [, year, month = 0, day = 0] =
    /^(-?\d+)(?:-(\d+))?(?:-(\d+))?/.exec(period?.from ?? date ?? period?.to ?? '') ?? [];
  return year === undefined ? Number.MAX_VALUE : Number(year) * 10_000 + Number(month) * 100 + Number(day);
}

function compared(index: CorpusIndex, ordered: readonly Wording[], own: Wording): Version[] {
  const steps = ordered.slice(1).map((later, at) => align(ordered[at].words, later.words));
  return ordered.map((wording, at) => {
    const lacking = (shared: readonly boolean[] | undefined): Set<number> =>
      new Set(wording.places.filter((_, word) => shared?.[word] === false));
    const [added, dropped] = [lacking(steps[at - 1]?.second), lacking(steps[at]?.first)];
    return {
      passage: Passages.of(index).nameOf(wording.passage),
      sentence: wording.sentence,
      isOwn: wording === own,
      tokens: wording.tokens.map((token, place) => ({
        ...token,
        isNew: added.has(place),
        isDropped: dropped.has(place),
      })),
    };
  });
}

/** Of the remark or paragraph that holds `sentence`. The editors' quotation of a text is not a version of it. */
export function versionsOf(index: CorpusIndex, sentence: number): Versions {
  const passages = Passages.of(index);
  const wordingAt = (from: number): Wording => wordingOf(index, passages.holding({ from, to: from + 1 }).from);
  const own = wordingAt(sentence);
  const { layer } = provenanceOf(index, own.sentence, index.positionsOf(own.sentence).from);
  const similar = similarPassages(index, { to: index.citationOf(sentence), max: CANDIDATES });
  const starts = new Map(index.documents.map(({ name, firstSentence }) => [name, firstSentence]));
  const found = together(similar, (other) => {
    const wording = wordingAt((starts.get(other.document) as number) + other.sentenceNumber - 1);
    return (other.layer === 'commentary') === (layer === 'commentary') && isVersion(own, wording) ? wording : undefined;
  });
  const dated = together([own, ...found.filter((wording) => wording !== undefined)], (wording) => ({
    wording,
    time: timeOf(index, wording),
  }));
  dated.sort((a, b) => a.time - b.time || a.wording.sentence - b.wording.sentence);
  return {
    versions: compared(
      index,
      dated.map(({ wording }) => wording),
      own,
    ),
    others: similar.filter((_, at) => found[at] === undefined),
  };
}
