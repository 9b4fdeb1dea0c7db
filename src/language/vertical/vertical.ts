/**
 * The vertical format: a token a line, and a blank line between sentences. A block of output must be used up before
 * the next is asked for.
 */

import type { Line } from '../../base/files/lines.js';
import { fold } from '../../base/text/fold.js';
import { tagParagraphs } from '../tag/paragraphs.js';
import type { Tagger } from '../tag/tagger.js';
import { RowWriter } from './row-writer.js';

type Blocks = AsyncIterable<readonly Line[]>;

const isBlank = ({ text }: Line): boolean => text.trim() === '';

/** Further columns, such as older tags, are not part of the token. */
function formOf({ text }: Line): string {
  const line = text.trim();
  const tab = line.indexOf('\t');
  return tab < 0 ? line : line.slice(0, tab).trimEnd();
}

/** For each block of input, the runs of lines that it completes: each blank line alone, and the others together. */
async function* runsOf(blocks: Blocks): AsyncGenerator<Line[][]> {
  let open: Line[] = [];
  for await (const lines of blocks) {
    const runs: Line[][] = [];
    for (const line of lines) {
      if (isBlank(line)) {
        if (open.length > 0) runs.push(open);
        runs.push([line]);
        open = [];
      } else open.push(line);
    }
    if (runs.length > 0) yield runs;
  }
  if (open.length > 0) yield [open];
}

/** Gives exactly one line for each line read: `form⇥tag⇥lemma` for a token, and a blank line for a blank one. */
export async function* tagVertical(tagger: Tagger, blocks: Blocks, language: string): AsyncGenerator<Uint8Array> {
  const rows = new RowWriter();
  for await (const runs of runsOf(blocks)) {
    const sentences = runs.map((lines) => (isBlank(lines[0]) ? [] : lines.map(formOf)));
    const requests = sentences.flatMap((forms, at) => {
      const source = { file: runs[at][0].file, citation: `from line ${runs[at][0].line}` };
      return forms.length > 0 ? { language, forms: forms.map((form) => fold(form) || form), source } : [];
    });
    const analyses = await tagger.tag(requests);
    let next = 0;
    for (const forms of sentences) {
      if (forms.length === 0) rows.addBlankLine();
      else rows.add(forms, analyses[next++]);
    }
    yield rows.take();
  }
}

/** Splits running text into sentences and tokens, and gives them in the vertical format. */
export async function* tagRunningText(tagger: Tagger, blocks: Blocks, language: string): AsyncGenerator<Uint8Array> {
  const rows = new RowWriter();
  for await (const runs of runsOf(blocks)) {
    const paragraphs = runs.map((lines) => lines.map(({ text }) => text).join(' '));
    const sentences = await tagParagraphs(tagger, paragraphs, language, runs[0][0].file);
    for (const tokens of sentences) {
      rows.add(
        tokens.map(({ form }) => form),
        tokens,
      );
      rows.addBlankLine();
    }
    yield rows.take();
  }
}
