import { tokenize } from '../tokenize/text.js';
import type { Analysis, Tagger } from './tagger.js';

export interface TaggedToken extends Analysis {
  readonly form: string;
  readonly spaceBefore: boolean;
}

/** The tagged sentences of plain paragraphs. `file` names them in errors. */
export async function tagParagraphs(
  tagger: Tagger,
  paragraphs: readonly string[],
  language: string,
  file: string,
): Promise<TaggedToken[][]> {
  const sentences = paragraphs.flatMap((paragraph) => tokenize(paragraph, language));
  const analyses = await tagger.tag(
    sentences.map((tokens, at) => ({
      language,
      forms: tokens.map(({ form }) => form),
      source: { file, citation: String(at + 1) },
    })),
  );
  return sentences.map((tokens, sentence) =>
    tokens.map((token, at) => {
      const { tag, lemma, guessed, norm } = analyses[sentence][at];
      return { ...token, tag, lemma, guessed, ...(norm !== undefined && { norm }) };
    }),
  );
}
