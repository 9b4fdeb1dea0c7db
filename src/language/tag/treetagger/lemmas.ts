/**
 * TreeTagger cites articles, pronouns and a few adjectives by other forms than the built-in tagger does. Its lemmas
 * are put into ours when it tags, and when a query meets files that still have them.
 */
import table from './lemmas.json' with { type: 'json' };

interface WordClass {
  readonly tags: RegExp;
  /** Our lemma for each of TreeTagger's. */
  readonly lemmas: ReadonlyMap<string, string>;
}

const CLASSES: readonly WordClass[] = Object.entries(table).map(([tags, lemmas]) => ({
  tags: new RegExp(`^(?:${tags})$`),
  lemmas: new Map(Object.entries(lemmas).flatMap(([own, theirs]) => theirs.split(' ').map((lemma) => [lemma, own]))),
}));
/** Before a noun, these do not inflect and are their own lemmas. */
const UNINFLECTED = /^(?:all|manch|solch|welch|dessen|deren)$/i;
const WITH_ARTICLE = /\+die$/;

const ALL = CLASSES.flatMap(({ lemmas }) => [...lemmas]);
const THEIRS = new Set(ALL.flatMap(([theirs]) => theirs.split('|')));
const classes = new Map<string, WordClass | undefined>();

function classOf(tag: string): WordClass | undefined {
  if (!classes.has(tag))
    classes.set(
      tag,
      CLASSES.find(({ tags }) => tags.test(tag)),
    );
  return classes.get(tag);
}

/** The built-in tagger's lemma for a token that TreeTagger has given this lemma and tag. */
export function ownLemma(form: string, lemma: string, tag: string): string {
  const lemmas = classOf(tag)?.lemmas;
  if (!lemmas) return lemma;
  if (tag.endsWith('AT') && UNINFLECTED.test(form)) return form.toLowerCase();
  const own = (candidate: string): string => lemmas.get(candidate) ?? candidate.replace(WITH_ARTICLE, '');
  return lemmas.get(lemma) ?? [...new Set(lemma.split('|').map(own))].join('|');
}

/** What TreeTagger may have written where the built-in tagger has this lemma. */
export function treeTaggerLemmas(lemma: string): string[] {
  return [...ALL.filter(([, own]) => own === lemma).map(([theirs]) => theirs), `${lemma}+die`];
}

/** Whether TreeTagger gives this lemma to words that have another one here. */
export const isTreeTaggers = (lemma: string): boolean => THEIRS.has(lemma) || WITH_ARTICLE.test(lemma);
