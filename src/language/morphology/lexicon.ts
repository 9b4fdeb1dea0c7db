import { packagePath } from '../../base/files/package-root.js';
import { readBytes } from '../../base/files/text-file.js';
import { Analyzer } from '../analyzer/analyzer.js';
import { SPELLING_FILE, Speller } from '../spelling/speller.js';
import { capitalize, isNounTag, type Parse } from './parse.js';
import { applyEdit, decodeParses, encodeEdit, type LemmaEdit, parsesOf, type StoredParse } from './stored-parses.js';
import type { Usage } from './usage.js';
import type { WordList } from './word-list.js';
import { encodeWordTable, WordTable } from './word-table.js';

export const LEXICON_FILE = 'lexicon.bin';
export const USAGE_FILE = 'usage.bin';

type StoredUsage = Omit<Usage, 'lemma'> & LemmaEdit;

function parseUsage(text: string): StoredUsage {
  const [wordClass, band, determined, profile, cut, add] = text.split('\t');
  return {
    wordClass,
    band: Number(band),
    determined,
    profile,
    cut: Number(cut),
    add,
  };
}

/** `parses` is keyed by forms in lower case, with the likelier lemma first. */
export function encodeParses(parses: ReadonlyMap<string, readonly Parse[]>): Buffer {
  const line = (form: string, { tag, lemma, inflection }: Parse): string =>
    `${tag}\t${inflection}\t${encodeEdit(isNounTag(tag) ? capitalize(form) : form, lemma)}`;
  return encodeWordTable(
    new Map([...parses].map(([form, list]) => [form, list.map((parse) => line(form, parse)).join('\n')])),
  );
}

export function encodeUsage(usage: ReadonlyMap<string, Usage>): Buffer {
  const line = (form: string, { wordClass, band, determined, profile, lemma }: Usage): string =>
    [wordClass, band, determined, profile, encodeEdit(form, lemma)].join('\t');
  return encodeWordTable(new Map([...usage].map(([form, use]) => [form, line(form, use)])));
}

export class Lexicon implements WordList {
  private readonly parses: WordTable<StoredParse[]>;
  private readonly uses: WordTable<StoredUsage>;
  readonly speller: Speller | undefined;
  private readonly newAnalyzer: () => Analyzer;
  private opened: Analyzer | undefined;

  constructor(parses: Buffer, usage: Buffer, spelling?: Buffer) {
    this.speller = spelling && new Speller(spelling, packagePath('model', SPELLING_FILE), () => this.analyzer);
    this.newAnalyzer = () => new Analyzer(parses, usage, this.speller?.model());
    this.parses = new WordTable(parses, packagePath('model', LEXICON_FILE), decodeParses);
    this.uses = new WordTable(usage, packagePath('model', USAGE_FILE), parseUsage);
  }

  get analyzer(): Analyzer {
    this.opened ??= this.newAnalyzer();
    return this.opened;
  }

  has(lowerCase: string): boolean {
    return this.parses.get(lowerCase) !== undefined;
  }

  /** The stored parses of a form, nouns included, the likelier lemma first. */
  listed(lowerCase: string): readonly Parse[] {
    const stored = this.parses.get(lowerCase);
    return stored ? parsesOf(lowerCase, stored) : [];
  }

  /** Each form with the text that `parsesIn` reads, in no order. */
  entries(): Iterable<[string, string]> {
    return this.parses.entries();
  }

  /** The forms of the novels, in no order. */
  *usedForms(): Generator<string> {
    for (const [form] of this.uses.entries()) yield form;
  }

  /** Case matters here. */
  usage(form: string): Usage | undefined {
    const stored = this.uses.get(form);
    if (!stored) return undefined;
    const { wordClass, band, determined, profile } = stored;
    return { wordClass, lemma: applyEdit(form, stored), band, determined, profile };
  }
}

let shipped: Lexicon | undefined;

export function builtinLexicon(): Lexicon {
  const read = (name: string): Buffer => readBytes(packagePath('model', name));
  shipped ??= new Lexicon(read(LEXICON_FILE), read(USAGE_FILE), read(SPELLING_FILE));
  return shipped;
}
