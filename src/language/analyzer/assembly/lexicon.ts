/** Stands in for morphology/lexicon.ts. */
import { capitalize, isNounTag, NO_PARSES, Parse, parseOf } from '../../morphology/parse';
import { Usage } from '../../morphology/usage';
import { Speller } from './speller';
import { Fields, WordTable } from './word-table';

/** Reads the edit that leads from a form to its lemma. */
function lemmaFrom(form: string, fields: Fields): string {
  const cut = fields.count();
  const stem = cut === 0 ? form : form.slice(0, form.length - cut);
  const added = fields.text();
  return added === '' ? stem : stem + added;
}

export class Lexicon {
  speller: Speller | null = null;

  constructor(
    private readonly parses: WordTable,
    private readonly uses: WordTable,
  ) {}

  has(lowerCase: string): bool {
    return this.parses.has(lowerCase);
  }

  listed(lowerCase: string): Parse[] {
    const fields = this.parses.get(lowerCase);
    if (!fields) return NO_PARSES;
    const parses: Parse[] = [];
    while (!fields.isRead) {
      const tag = fields.text();
      const inflection = fields.text();
      parses.push(parseOf(tag, lemmaFrom(isNounTag(tag) ? capitalize(lowerCase) : lowerCase, fields), inflection));
    }
    return parses;
  }

  usage(form: string): Usage | null {
    const fields = this.uses.get(form);
    if (!fields) return null;
    const wordClass = fields.text();
    const band = fields.count();
    const determined = fields.text();
    const profile = fields.text();
    return { wordClass, lemma: lemmaFrom(form, fields), band, determined, profile };
  }
}
