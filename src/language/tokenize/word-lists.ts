import { once } from '../../base/once.js';
import de from './lists/de.json' with { type: 'json' };
import en from './lists/en.json' with { type: 'json' };
import fr from './lists/fr.json' with { type: 'json' };

/** What the tokenizer knows of a language. Abbreviations are listed without their last dot. */
export interface WordLists {
  readonly abbreviations: ReadonlySet<string>;
  /** Also ordinary words (`Art`), so abbreviations only before a number or a word in lower case. */
  readonly beforeNumbers: ReadonlySet<string>;
  /** The same within a sentence and before a capital, where they start a title: `dem Geh. Rath`. */
  readonly titles: ReadonlySet<string>;
  /** The words of these three lists. */
  readonly mayHaveDot: ReadonlySet<string>;
  /** Abbreviations that announce something (`Dr.`, `vgl.`), and so never end a sentence. */
  readonly leading: ReadonlySet<string>;
  /** Words that make an ordinal of the number before them. */
  readonly months: ReadonlySet<string>;
  /** Words that make an ordinal of the number after them. */
  readonly beforeOrdinals: ReadonlySet<string>;
  /** Function words, whose capital letter shows that a sentence starts. */
  readonly openers: ReadonlySet<string>;
  /** Words that start with an apostrophe, without it. */
  readonly clitics: ReadonlySet<string>;
  /** After these, `'s` is an article and stays attached: `durch's`. */
  readonly prepositions: ReadonlySet<string>;
  /** Capitalised words after which `'s` is a pronoun, not a genitive: `Ist's`. */
  readonly pronounHosts: ReadonlySet<string>;
}

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Any word may start a sentence, so each is also known with a capital. */
const setOf = (words: readonly string[] = []): Set<string> => new Set([...words, ...words.map(capitalised)]);

function compile(lists: Partial<Record<keyof WordLists, readonly string[]>>): WordLists {
  return {
    abbreviations: setOf(lists.abbreviations),
    beforeNumbers: setOf(lists.beforeNumbers),
    titles: setOf(lists.titles),
    mayHaveDot: setOf([lists.abbreviations, lists.beforeNumbers, lists.titles].flatMap((words) => words ?? [])),
    leading: setOf(lists.leading),
    months: setOf(lists.months),
    beforeOrdinals: setOf(lists.beforeOrdinals),
    openers: setOf(lists.openers),
    clitics: setOf(lists.clitics),
    prepositions: setOf(lists.prepositions),
    pronounHosts: setOf(lists.pronounHosts),
  };
}

const [GERMAN, ENGLISH, FRENCH] = [de, en, fr].map((lists) => once(() => compile(lists)));

/** Other languages take the German lists, which hold the Latin abbreviations of scholarly prose too. */
export function wordListsOf(language: string): WordLists {
  return language === 'en' ? ENGLISH() : language === 'fr' ? FRENCH() : GERMAN();
}
