import { fold } from '../../base/text/fold.js';
import { closesQuote } from './apostrophes.js';
import { withoutFootnoteMarks } from './footnote-marks.js';
import { withoutBrackets } from './inner-signs.js';
import { type SpacedToken, sentenceStarts, spacedForms } from './sentences.js';
import { splitChunk } from './words.js';

/** The folded tokens of a plain paragraph. */
export function tokensOf(text: string, language: string): SpacedToken[] {
  const chunks = withoutFootnoteMarks(fold(text)).match(/\S+/g) ?? [];
  const textAt = (at: number): string => chunks[at];
  return chunks.flatMap((chunk, at) =>
    splitChunk(chunk, chunks[at - 1] ?? '', chunks[at + 1] ?? '', language, closesQuote(textAt, at)).map(
      (form, part) => ({
        form: withoutBrackets(form),
        spaceBefore: part === 0 && at > 0,
      }),
    ),
  );
}

/** The sentences of a plain paragraph. */
export function tokenize(text: string, language: string): SpacedToken[][] {
  const tokens = tokensOf(text, language);
  if (tokens.length === 0) return [];
  const starts = [0, ...sentenceStarts(spacedForms(tokens), language)];
  return starts.map((start, at) => tokens.slice(start, starts[at + 1]));
}
