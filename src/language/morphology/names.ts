import type { Morphology } from './analysis.js';
import type { Lemma } from './lemmatizer.js';
import type { Lexicon } from './lexicon.js';

const GENITIVE = /(?<=..)(['’]s?|(?<![su])s)$/;
/** Endings of names that seldom are a genitive: `Alexis`, `Sokrates` and `Tobias` have lost nothing. */
const OWN_S = /((?<![sc]k)is|[ie]as|[lt]es)$/;

const isGenitive = (inflection: string): boolean => /^(:ge.)+$/.test(inflection);

/**
 * The lemmas of a form that is tagged as a name. It loses a genitive ending if the lexicon or the novels know the bare
 * name, and otherwise only where it stands like a genitive.
 */
export function nameLemmas(lexicon: Lexicon, form: string, { parses, origin, change }: Morphology): Lemma[] {
  const listed = origin === 'lexicon' || (origin === 'compound' && !form.includes('-')) ? parses : [];
  const names = listed.filter(({ tag }) => tag === 'NE');
  const own = names.find(({ inflection }) => !isGenitive(inflection));
  const genitive = names.find(({ inflection }) => isGenitive(inflection));
  if (own && genitive) {
    return [
      { lemma: own.lemma, guessed: false },
      { lemma: genitive.lemma, guessed: false, cue: 'genitive' },
    ];
  }
  if (names.length > 0) return [{ lemma: names[0].lemma, guessed: origin !== 'lexicon' }];
  const usage = lexicon.usage(form);
  // `Gottes` is a noun wherever it stands, but `Hahne` may be a name of its own.
  const noun =
    origin === 'lexicon' &&
    listed.find(({ tag, inflection }) => tag === 'NN' && (inflection.includes(':ge') || usage?.wordClass === 'NOUN'));
  if (noun && change === 'none' && noun.lemma.toLowerCase() !== form.toLowerCase())
    return [{ lemma: noun.lemma, guessed: true }];
  const whole = { lemma: form, guessed: usage?.wordClass !== 'PROPN' };
  const bare = form.replace(GENITIVE, '');
  if (bare === form) return [whole];
  const name = lexicon.usage(bare);
  const known = name?.wordClass === 'PROPN' && name.band >= (usage?.band ?? 0);
  if (known || /['’]s?$/.test(form)) return [{ lemma: bare, guessed: true }];
  const isOwn = OWN_S.test(form) || bare.length < 4 || (usage?.band ?? 0) > (name?.band ?? 0) + 1;
  return isOwn ? [whole] : [whole, { lemma: bare, guessed: true, cue: 'genitive' }];
}
