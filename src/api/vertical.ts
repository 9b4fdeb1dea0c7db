/** The vertical format: a token a line, and a blank line between sentences. */
import { printable } from '../report/printable.js';
import type { Analysis, Tagger } from '../tag/tagger.js';
import { fold } from '../text/fold.js';
import type { Line } from './lines.js';
import { tagParagraphs } from './tagging.js';

type Blocks = AsyncIterable<readonly Line[]>;

const isBlank = ({ text }: Line): boolean => text.trim() === '';
/** Further columns, such as older tags, are not part of the token. */
const formOf = ({ text }: Line): string => text.trim().split('\t')[0].trim();

const rowOf = (form: string, { tag, lemma = 'UNKNOWN' }: Analysis): string =>
  `${printable(form)}\t${tag}\t${printable(lemma)}\n`;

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
export async function* tagVertical(tagger: Tagger, blocks: Blocks, language: string): AsyncGenerator<string> {
  for await (const runs of runsOf(blocks)) {
    const requests = runs
      .filter(([first]) => !isBlank(first))
      .map((lines) => ({
        language,
        forms: lines.map(formOf).map((form) => fold(form) || form),
        source: { file: lines[0].file, citation: `from line ${lines[0].line}` },
      }));
    const analyses = (await tagger.tag(requests)).flat();
    let next = 0;
    const rows = runs.flat().map((line) => (isBlank(line) ? '\n' : rowOf(formOf(line), analyses[next++])));
    yield rows.join('');
  }
}

/** Splits running text into sentences and tokens, and gives them in the vertical format. */
export async function* tagRunningText(tagger: Tagger, blocks: Blocks, language: string): AsyncGenerator<string> {
  for await (const runs of runsOf(blocks)) {
    const paragraphs = runs.map((lines) => lines.map(({ text }) => text).join(' '));
    const sentences = await tagParagraphs(tagger, paragraphs, language, runs[0][0].file);
    yield sentences.map((tokens) => `${tokens.map((token) => rowOf(token.form, token)).join('')}\n`).join('');
  }
}
