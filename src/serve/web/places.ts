/** Names a place so that it can be found again after corrections, and finds it. */
import type { Corpus } from '../../engine/corpus.js';
import type { CorpusIndex, IndexedDocument } from '../../engine/index/corpus-index.js';
import { witnessId } from '../../engine/index/fields.js';
import { together } from '../../engine/remote/missing.js';
import { provenanceOf } from '../../engine/search/provenance.js';
import { webAddress } from './links.js';
import type { Asked } from './parameters.js';
import { documentNamed, sentenceIn } from './question.js';
import type { Place, PlaceAnswer, Source } from './reader-answers.js';

/** A check has so many characters for the wording, and may have so many more for each of the two neighbours. */
const [OWN, NEIGHBOUR] = [6, 3];
const NO_NEIGHBOUR = '0'.repeat(NEIGHBOUR);
/** Sentences on each side that are compared before all others are, which a static site would have to fetch. */
const NEARBY = 40;
/** The same wording is taken for the same place if it has so many tokens, or its anchor has so few sentences. */
const [TELLING_TOKENS, FEW_SENTENCES] = [6, 3];

/** FNV-1a of the forms in all readings, from the sentence's start to the end of the one that has token `reach`. */
function hashOf(index: CorpusIndex, sentence: number, reach: number, length: number): string {
  const { firstToken, tokenCount } = index.documentOf(sentence);
  const { from, to: end } = index.positionsOf(sentence);
  const last = Math.min(from + reach, firstToken + tokenCount - 1);
  const to = last < end ? end : index.positionsOf(index.sentenceAt(last)).to;
  const types = index.tokens.range(from, to);
  let hash = 0x811c9dc5;
  for (let at = from; at < to; at++) {
    const form = `${index.vocabulary.form(types[at])} `;
    for (let sign = 0; sign < form.length; sign++) hash = Math.imul(hash ^ form.charCodeAt(sign), 0x01000193);
  }
  return (hash >>> 0).toString(36).padStart(length, '0').slice(-length);
}

const reachOf = (mark: readonly number[]): number => mark.reduce((last, token) => Math.max(last, token), 0);

export function placeOf(index: CorpusIndex, sentence: number, mark: readonly number[] = []): Place {
  const { name, firstSentence } = index.documentOf(sentence);
  const anchor = index.anchors.at(index.positionsOf(sentence).from + (mark[0] ?? 0)) || null;
  const check = hashOf(index, sentence, reachOf(mark), OWN);
  return { document: name, sentence: sentence - firstSentence + 1, mark, anchor, check };
}

export function sourceAt(index: CorpusIndex, sentence: number, position: number): Source {
  const { fields, layer, date, period, title, author } = provenanceOf(index, sentence, position);
  return { fields, layer, date, period, title, author };
}

/** On a static site, this fetches the words with the text instead of from all over the vocabulary. */
const readAhead = (index: CorpusIndex, sentences: readonly number[]): unknown =>
  index.remote && together(sentences, (sentence) => index.sentence(sentence));

function neighboursOf(index: CorpusIndex, sentence: number): string[] {
  const { firstSentence, sentenceCount } = index.documentOf(sentence);
  return together([sentence - 1, sentence + 1], (other) => {
    if (other < firstSentence || other >= firstSentence + sentenceCount) return NO_NEIGHBOUR;
    readAhead(index, [other]);
    return hashOf(index, other, 0, NEIGHBOUR);
  });
}

function sentencesWith(index: CorpusIndex, { firstToken, tokenCount }: IndexedDocument, anchor: string): number[] {
  const runs = [...index.anchors.within({ from: firstToken, to: firstToken + tokenCount })];
  const bounds = together(runs, ({ from, to, id }) =>
    index.anchors.value(id) === anchor ? [index.sentenceAt(from), index.sentenceAt(to - 1) + 1] : [0, 0],
  );
  return [...new Set(bounds.flatMap(([from, to]) => Array.from({ length: to - from }, (_, at) => from + at)))];
}

interface Compared {
  readonly sentence: number;
  readonly isSame: boolean;
}

/** The sentence that a check stands for. `candidates` come nearest to `given` first. */
function compare(
  index: CorpusIndex,
  candidates: readonly number[],
  given: number,
  check: string,
  reach: number,
): Compared {
  const around = check.length > OWN ? [check.slice(OWN, OWN + NEIGHBOUR), check.slice(OWN + NEIGHBOUR)] : [];
  // A document's start or end says less than a neighbour's wording does.
  const weights = around.map((hash) => (hash === NO_NEIGHBOUR ? 1 : 2));
  const agreementOf = (sentence: number, own = around.length > 0 ? neighboursOf(index, sentence) : []): number =>
    weights.reduce((sum, weight, side) => sum + (own[side] === around[side] ? weight : 0), 0);
  const best = (sentences: readonly number[]): { sentence: number; agreed: number }[] =>
    together(sentences, (sentence) => ({ sentence, agreed: agreementOf(sentence) })).sort(
      (a, b) => b.agreed - a.agreed,
    );
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  let same: ReturnType<typeof best> = [];
  for (const some of [candidates.slice(0, 1), candidates.slice(0, 2 * NEARBY), candidates]) {
    readAhead(index, some);
    same = best(some.filter((sentence) => check.startsWith(hashOf(index, sentence, reach, OWN))));
    const isSure = same.length > 0 && (whole > 0 ? same[0].agreed === whole : same[0].sentence === given);
    if (isSure) return { sentence: same[0].sentence, isSame: true };
  }
  const [[found], [between]] = [same, best(candidates)];
  const length = found ? index.positionsOf(found.sentence).to - index.positionsOf(found.sentence).from : 0;
  const isTelling = same.length === 1 && (length >= TELLING_TOKENS || candidates.length <= FEW_SENTENCES);
  const isReplaced = whole > 0 && between.agreed === whole;
  const isSame = !isReplaced && (isTelling || (found?.agreed > 0 && found.agreed === between.agreed));
  return { sentence: (isSame ? found : between).sentence, isSame };
}

function locate(index: CorpusIndex, asked: Asked<'place'>): Pick<PlaceAnswer, 'status'> & { sentence: number } {
  const { anchor, check, mark = [] } = asked;
  if (!anchor && !check) return { status: 'same', sentence: sentenceIn(index, asked.document, asked.sentence ?? 1) };
  const document = documentNamed(index, asked.document);
  const first = sentenceIn(index, asked.document, 1);
  const given = first + (asked.sentence ?? 1) - 1;
  const anchored = anchor ? sentencesWith(index, document, anchor) : [];
  const candidates =
    anchored.length > 0 ? anchored : Array.from({ length: document.sentenceCount }, (_, at) => first + at);
  candidates.sort((a, b) => Math.abs(a - given) - Math.abs(b - given) || a - b);
  const { sentence, isSame } = check
    ? compare(index, candidates, given, check, reachOf(mark))
    : { sentence: candidates[0], isSame: anchored.length > 0 && (mark.length === 0 || candidates[0] === given) };
  return { sentence, status: isSame ? 'same' : anchor && anchored.length === 0 ? 'lost' : 'changed' };
}

export function answerPlace({ index }: Corpus, asked: Asked<'place'>): PlaceAnswer {
  const { status, sentence } = locate(index, asked);
  const [{ from, to }, { firstToken, tokenCount }] = [index.positionsOf(sentence), index.documentOf(sentence)];
  const mark = status === 'same' ? (asked.mark ?? []).filter((token) => from + token < firstToken + tokenCount) : [];
  const position = Math.min(from + (mark[0] ?? 0), to - 1);
  readAhead(index, [sentence]);
  const place = placeOf(index, sentence, mark);
  const { sentence: citation, link } = provenanceOf(index, sentence, position);
  const witnesses = index.fields.at(position).get('witness') ?? [];
  return {
    status,
    place: { ...place, check: place.check + neighboursOf(index, sentence).join('') },
    citation,
    source: sourceAt(index, sentence, position),
    link: webAddress(link),
    witnesses: witnesses.map((witness) => ({ id: witnessId(witness), label: witness.label })),
  };
}
