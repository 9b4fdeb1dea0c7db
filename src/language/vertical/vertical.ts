/** The vertical format: a token a line, and a blank line between sentences. */

import { type Line, linesIn, type TextBlock, wholeParagraphs } from '../../base/files/lines.js';
import { NO_LEMMA } from '../../base/text/document.js';
import { fold } from '../../base/text/fold.js';
import { printable } from '../../base/text/printable.js';
import { tagParagraphs } from '../tag/paragraphs.js';
import type { Analysis, Tagger } from '../tag/tagger.js';
import { formInLine } from './line.js';

type Blocks = AsyncIterable<TextBlock>;

const isBlank = ({ text }: Line): boolean => text.trim() === '';

/** Each blank line alone, and the others together. */
function runsOf(lines: readonly Line[]): Line[][] {
  const runs: Line[][] = [];
  lines.forEach((line, at) => {
    if (at === 0 || isBlank(line) || isBlank(lines[at - 1])) runs.push([line]);
    else runs[runs.length - 1].push(line);
  });
  return runs;
}

function rowsOf(forms: readonly string[], analyses: readonly Analysis[]): string {
  const row = ({ tag, lemma = NO_LEMMA }: Analysis, at: number): string =>
    `${printable(forms[at])}\t${printable(tag)}\t${printable(lemma)}\n`;
  return analyses.map(row).join('');
}

async function tagRuns(tagger: Tagger, runs: readonly Line[][], language: string): Promise<string> {
  const sentences = runs.map((lines) => (isBlank(lines[0]) ? [] : lines.map(({ text }) => formInLine(text))));
  const requests = sentences.flatMap((forms, at) => {
    const source = { file: runs[at][0].file, citation: `from line ${runs[at][0].line}` };
    return forms.length > 0 ? { language, forms: forms.map((form) => fold(form) || form), source } : [];
  });
  const analyses = await tagger.tag(requests);
  let next = 0;
  return sentences.map((forms) => (forms.length === 0 ? '\n' : rowsOf(forms, analyses[next++]))).join('');
}

/** Gives exactly one line for each line read: `form⇥tag⇥lemma` for a token, and a blank line for a blank one. */
export async function* tagVertical(
  tagger: Tagger,
  blocks: Blocks,
  language: string,
): AsyncGenerator<Uint8Array | string> {
  for await (const block of wholeParagraphs(blocks)) {
    yield (await tagger.tagLines?.(block.bytes, language)) ?? (await tagRuns(tagger, runsOf(linesIn(block)), language));
  }
}

/** Splits running text into sentences and tokens, and gives them in the vertical format. */
export async function* tagRunningText(tagger: Tagger, blocks: Blocks, language: string): AsyncGenerator<string> {
  for await (const block of wholeParagraphs(blocks)) {
    const paragraphs = runsOf(linesIn(block)).map((lines) => lines.map(({ text }) => text).join(' '));
    const sentences = await tagParagraphs(tagger, paragraphs, language, block.file);
    const forms = sentences.map((tokens) => tokens.map(({ form }) => form));
    yield sentences.map((tokens, at) => `${rowsOf(forms[at], tokens)}\n`).join('');
  }
}
