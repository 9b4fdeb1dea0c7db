import { join } from 'node:path';
import { readText } from '../base/files/text-file.js';
import { fold } from '../base/text/fold.js';
import { VIRGULE } from '../language/spelling/age.js';
import { archivedTexts } from './archive.js';

/** `early` is C6 before 1740, `late` the rest of it. `novels` and `herbals` are tagged by a first model. */
export type Source = 'early' | 'late' | 'web' | 'chat' | 'gsd' | 'novels' | 'herbals';

export interface TaggedSentence {
  readonly source: Source;
  /** The text, or the part of a corpus, that is held out as a whole. */
  readonly document: string;
  readonly forms: string[];
  readonly tags: string[];
  readonly lemmas: string[];
  /** The forms in today's spelling, where the corpus gives it. */
  readonly modern?: string[];
}

/** STTS for the tags of STTS-IBK and for other spellings. */
const STANDARD_TAGS = new Map(
  Object.entries({
    ADV: 'PTKIFG PTKMA PTKMWL ADVART DM',
    XY: 'EMOASC EMOIMG URL EML HST',
    NE: 'ADR',
    ITJ: 'ONO AKW',
    VVFIN: 'VVPPER',
    VAFIN: 'VAPPER',
    VMFIN: 'VMPPER',
    KOUS: 'KOUSPPER',
    PPER: 'PPERPPER',
    PAV: 'PROAV PROP',
    PIAT: 'PIDAT',
    FM: 'FM.la',
  }).flatMap(([tag, others]) => others.split(' ').map((other) => [other, tag] as const)),
);

export const standardTag = (tag: string): string => STANDARD_TAGS.get(tag) ?? tag;

/** The STTS guidelines have no preposition `als`, and count present participles as adjectives. The corpora vary. */
function mendedTag(form: string, tag: string): string {
  if (tag === 'APPR' && /^als$/i.test(form)) return 'KOKOM';
  return tag === 'VVPP' && /(e|e[lr])nd$/.test(form) ? 'ADJD' : tag;
}

type Token = [form: string, tag: string, lemma: string];

function sentenceOf(source: Source, document: string, tokens: readonly Token[]): TaggedSentence {
  return {
    source,
    document,
    forms: tokens.map(([form]) => fold(form)),
    tags: tokens.map(([form, tag]) => mendedTag(form, standardTag(tag))),
    lemmas: tokens.map(([, , lemma]) => lemma),
  };
}

/** The rows of each sentence in a CoNLL file. */
export function conllSentences(text: string): string[][][] {
  const rowsOf = (block: string): string[][] =>
    block
      .split('\n')
      .filter((line) => /^\d/.test(line))
      .map((line) => line.split('\t'));
  return text
    .split(/\n\s*\n/)
    .map(rowsOf)
    .filter((rows) => rows.length > 0);
}

/** The virgule is the comma of its day. */
function readC6(name: string, text: string): TaggedSentence[] {
  const corrected = text.slice(0, text.indexOf('\n')).split(' = ')[1].split(' ').indexOf('OrthCorr');
  const source = Number(/\d{4}/.exec(name)) < 1740 ? 'early' : 'late';
  const today = (row: readonly string[]): string => {
    if (row[1] === VIRGULE) return ',';
    return fold(row[corrected] !== '_' && /^\S+$/.test(row[corrected]) ? row[corrected] : row[1]);
  };
  return conllSentences(text).map((rows) => {
    const tokens = rows.map((row): Token => [row[1], row[1] === VIRGULE ? '$,' : row[4], row[2]]);
    return { ...sentenceOf(source, name, tokens), modern: rows.map(today) };
  });
}

function readEmpirist(text: string): TaggedSentence[] {
  const sentences: TaggedSentence[] = [];
  let document = '';
  let tokens: Token[] = [];
  for (const line of text.split('\n')) {
    const row = line.split('\t');
    if (row.length > 5) tokens.push([row[0], row[1], row[5]]);
    else if (line.startsWith('<text ')) document = / id="([^"]*)"/.exec(line)?.[1] ?? '';
    else if (line === '</s>') {
      sentences.push(sentenceOf(document.startsWith('web') ? 'web' : 'chat', document, tokens));
      tokens = [];
    }
  }
  return sentences;
}

/** GSD's STTS tags are automatic. Its verb features and particle relations were checked, and overrule them. */
function gsdTag([, , , upos, tag, features, , relation]: readonly string[]): string {
  if (relation === 'compound:prt' && upos === 'ADP') return 'PTKVZ';
  if (upos === 'VERB' && tag.startsWith('VV') && features.includes('Mood=Imp')) return 'VVIMP';
  return tag;
}

/** Rejoins `in dem` to `im`, and the parts of words with hyphens. */
function gsdTokens(rows: readonly string[][]): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (row[0].includes('-')) {
      const first = rows[at + 1];
      tokens.push([row[1], first[3] === 'ADP' ? (first[4] === 'PTKA' ? 'PTKA' : 'APPRART') : first[4], first[2]]);
      at += 2;
    } else if (
      row[1] === '-' &&
      [row, rows[at - 1]].every((part) => part?.[9].includes('SpaceAfter=No')) &&
      rows[at + 1]
    ) {
      const [form] = tokens.pop() as Token;
      const last = rows[++at];
      tokens.push([`${form}-${last[1]}`, last[4], `${form}-${last[2]}`]);
    } else tokens.push([row[1], gsdTag(row), row[2]]);
  }
  return tokens;
}

function readGsd(name: string, text: string): TaggedSentence[] {
  return conllSentences(text).map((rows, number) => sentenceOf('gsd', `${name} ${number >> 6}`, gsdTokens(rows)));
}

/** All tagged sentences under DATA/train. */
export function readCorpora(data: string): TaggedSentence[] {
  const path = (name: string): string => join(data, 'train', name);
  return [
    ...[...archivedTexts(path('c6.tar.xz'), '.conllup')].flatMap(([name, text]) => readC6(name, text)),
    ...readEmpirist(readText(path('empirist.vrt'))),
    ...['de_gsd-ud-dev.conllu', 'de_gsd-ud-test.conllu'].flatMap((name) => readGsd(name, readText(path(name)))),
  ];
}
