import { join } from 'node:path';
import { fold } from '../base/text/fold.js';
import { isCapitalized } from '../language/morphology/parse.js';
import { archivedTexts } from './archive.js';

export interface NovelType {
  readonly form: string;
  /** The edition gives a form the same lemma and UPOS tag almost everywhere; these are the first seen. */
  readonly lemma: string;
  wordClass: string;
  count: number;
  /** How often it follows a determiner. */
  determined: number;
  /** How often it follows each article and contraction. */
  readonly articles: Record<string, number>;
}

export interface Novels {
  readonly sentences: readonly (readonly string[])[];
  readonly types: ReadonlyMap<string, NovelType>;
}

/** The edition is written by one program in one layout, so a pattern reads it, several times faster than a parser. */
const TOKEN = /<(?:w|pc)(?: lemma='([^']*)')? pos='(\w+)'[^>]*>([^<]+)<|<\/s>/g;

export const ARTICLE = /^(d(er|ie|as|e[mn])|ein(e[nr]?)?|[ai]m|ins|vom|beim|zu[mr])$/;

const plain = (xml: string): string =>
  fold(Buffer.from(xml).toString().replaceAll('&#x27;', "'").replaceAll('&quot;', '"').replaceAll('&amp;', '&'));

/** The edition takes `Narr` for a name and `Gemach` for an adverb. */
const isPlainlyNoun = ({ form, wordClass, count, determined }: NovelType): boolean =>
  isCapitalized(form) && count > 4 && determined / count > (wordClass === 'PROPN' ? 0.5 : 0.3);

export function readNovels(data: string): Novels {
  const sentences: string[][] = [];
  const types = new Map<string, NovelType>();
  let sentence: string[] = [];
  let previous = '';
  for (const [, xml] of archivedTexts(join(data, 'editions', 'novels-tagged.tar.xz'), '.xml')) {
    for (const [, lemma, wordClass, text] of xml.matchAll(TOKEN)) {
      if (text === undefined) {
        if (sentence.length > 0) sentences.push(sentence);
        sentence = [];
        continue;
      }
      let type = types.get(text);
      if (!type) {
        const form = plain(text);
        type = types.get(form) ?? {
          form,
          lemma: plain(lemma ?? text),
          wordClass,
          count: 0,
          determined: 0,
          articles: {},
        };
        types.set(form, type);
      }
      type.count++;
      const article = ARTICLE.exec(sentence.at(-1) ?? '')?.[0];
      if (article) type.articles[article] = (type.articles[article] ?? 0) + 1;
      if (article || previous === 'DET') type.determined++;
      previous = wordClass;
      sentence.push(type.form);
    }
  }
  for (const type of types.values()) if (isPlainlyNoun(type)) type.wordClass = 'NOUN';
  return { sentences, types };
}
