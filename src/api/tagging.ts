import { openTagger } from '../tag/select.js';
import type { Analysis, Tagger } from '../tag/tagger.js';
import { tokenize } from '../tokenize/text.js';

export interface TaggingOptions {
  /** `auto`, the default, takes TreeTagger where `$TREETAGGER_HOME` or `$PATH` has it. */
  readonly tagger?: 'auto' | 'builtin' | 'treetagger';
  /** DELA files, whose words the tagger learns. */
  readonly dictionaries?: readonly string[];
}

export interface TaggedToken extends Analysis {
  readonly form: string;
  readonly spaceBefore: boolean;
}

export function taggerFor({ tagger, dictionaries }: TaggingOptions): Promise<Tagger> {
  const { TREETAGGER_HOME: home, TREETAGGER_PAR: parameters } = process.env;
  return openTagger({ tagger, dictionaries, home, parameters });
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
      const { tag, lemma, guessed } = analyses[sentence][at];
      return { ...token, tag, lemma, guessed };
    }),
  );
}
