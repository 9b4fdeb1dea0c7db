import { sentenceStarts, spacedForms } from '../../language/tokenize/sentences.js';
import type { Element } from '../xml/events.js';
import { encloseWord } from './enclose.js';
import type { Flow } from './flow.js';
import { type Lattice, latticeOf } from './lattice.js';
import { coveringPaths } from './paths.js';
import type { Portion } from './portion.js';
import type { Word } from './word.js';
import { WordRow } from './word-row.js';
import { wordsOf } from './words.js';

/** A sentence while it is being annotated. Its words are placed, and in the order in which they are written. */
export interface Draft {
  readonly flow: Flow;
  readonly row: WordRow;
  /** What the tagger reads, unless that is just the row. The first path that holds a word decides its tag. */
  readonly paths: readonly (readonly Word[])[] | undefined;
  /** The words that a reading can start with, unless that is just the first. */
  readonly first: readonly number[] | undefined;
  /** Set by tagging, where the sentence is found to be in another language than its markup says. */
  language: string | undefined;
  /** For messages. */
  citation: string;
}

function draftOf(flow: Flow, row: WordRow, paths?: Draft['paths'], first?: Draft['first']): Draft {
  return { flow, row, paths, first, language: undefined, citation: '' };
}

/** What the edition calls the sentence. */
export function ownCitation({ flow }: Draft): string | undefined {
  const attributes = (flow.sentence?.content as Element | undefined)?.attributes;
  return attributes?.n ?? attributes?.['xml:id'];
}

function startsIn(path: readonly Word[]): number[] {
  return sentenceStarts(spacedForms(path), path[0].language);
}

function plainSentences(portion: Portion, flow: Flow): Draft[] {
  // Whether an apostrophe closes a quotation depends on how many chunks before it that began.
  if (flow.pieces.some(({ text, isRun }) => !isRun && text.includes('‘'))) flow.spellOut();
  const all = wordsOf(portion, flow.pieces);
  for (let at = 0; at < all.length; at = all.holderEnd(at)) {
    if (all.isBare(at)) continue;
    const word = all.wordAt(at);
    const { spans } = word;
    if (spans.length > 1 || portion.text.charCodeAt(spans[0].end) === 0) word.spans = encloseWord(portion, spans);
  }
  const starts = flow.sentence ? [0] : [0, ...sentenceStarts(all, all.holderAt(0).language)];
  return starts.map((start, at) => draftOf(flow, all.slice(start, starts[at + 1])));
}

/** A lattice is cut only where every reading that runs across the cut has just ended a sentence. */
function cutsIn(lattice: Lattice): number[] {
  const { words, next } = lattice;
  const ends = new Set(coveringPaths(lattice).flatMap((path) => startsIn(path).map((start) => path[start - 1])));
  const cuts: number[] = [];
  let linkedUpTo = 0;
  let writtenUpTo = 0;
  words.forEach((word, at) => {
    const isFree = linkedUpTo < at && word.anchor === undefined && writtenUpTo <= word.spans[0].start;
    const partsSpellings = words[at - 1]?.reading === 'original' && !next[at - 1].includes(at);
    if (isFree && ends.has(words[at - 1]) && !partsSpellings) cuts.push(at);
    if (!ends.has(word)) linkedUpTo = Math.max(linkedUpTo, ...next[at].filter((to) => to < words.length));
    writtenUpTo = Math.max(writtenUpTo, word.spans.at(-1)?.end ?? 0);
  });
  return cuts;
}

function branchedSentences(portion: Portion, flow: Flow): Draft[] {
  const lattice = latticeOf(portion, flow);
  const starts = flow.sentence ? [0] : [0, ...cutsIn(lattice)];
  let entering = lattice.first;
  return starts.map((start, number) => {
    const end = starts[number + 1] ?? lattice.words.length;
    const words = lattice.words.slice(start, end);
    const first = entering.filter((to) => to < end).map((to) => to - start);
    const links = lattice.next.slice(start, end);
    entering = [...new Set([...entering, ...links.flat()])].filter((to) => to >= end).sort((a, b) => a - b);
    const next = links.map((targets) => [...new Set(targets.map((to) => Math.min(to, end) - start))]);
    words.forEach((word, at) => {
      if (next[at].length > 1 || next[at][0] !== at + 1) word.steps = next[at].map((to) => to - at);
    });
    const paths = coveringPaths({ words, first, next });
    return draftOf(flow, WordRow.of(portion, words), paths, first.length > 1 ? first : undefined);
  });
}

export function sentencesOf(portion: Portion, flow: Flow): Draft[] {
  return flow.hasBranches ? branchedSentences(portion, flow) : plainSentences(portion, flow);
}
