import { join } from 'node:path';
import { fold } from '../text/fold.js';
import { archivedTexts } from './archive.js';

export interface NovelType {
  readonly form: string;
  /** The edition gives a form the same lemma and UPOS tag almost everywhere; these are the first seen. */
  readonly lemma: string;
  readonly wordClass: string;
  count: number;
  /** How often it follows a determiner. */
  determined: number;
}

export interface Novels {
  readonly sentences: readonly (readonly string[])[];
  readonly types: ReadonlyMap<string, NovelType>;
}

/** The edition is written by one program in one layout, so a pattern reads it, several times faster than a parser. */
const TOKEN = /<(?:w|pc)(?: lemma='([^']*)')? pos='(\w+)'[^>]*>([^<]+)<|<\/s>/g;

const plain = (xml: string): string =>
  fold(Buffer.from(xml).toString().replaceAll('&#x27;', "'").replaceAll('&quot;', '"').replaceAll('&amp;', '&'));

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
        type = types.get(form) ?? { form, lemma: plain(lemma ?? text), wordClass, count: 0, determined: 0 };
        types.set(form, type);
      }
      type.count++;
      if (previous === 'DET') type.determined++;
      previous = wordClass;
      sentence.push(type.form);
    }
  }
  return { sentences, types };
}
