/** What the markup says about the language of the text: `xml:lang`, and the header's `langUsage`. */
import type { Part } from '../normalize/resolver.js';

export interface LanguageSetting {
  /** By `xml:lang`, or else German. */
  readonly language: string;
  /** The header's languages, the main one first. Absent where `language` is settled, so that none is detected. */
  readonly declared: readonly string[] | undefined;
}

interface Declaration {
  readonly language: string;
  /** In per cent, or 0 if it is not given. */
  readonly usage: number;
}

const CODES: Readonly<Record<string, string>> = {
  de: 'deu ger german deutsch und',
  en: 'eng english',
  fr: 'fra fre french',
  la: 'lat latin',
  it: 'ita',
  es: 'spa',
  nl: 'nld dut',
};
const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries(CODES).flatMap(([code, spellings]) => spellings.split(' ').map((spelling) => [spelling, code])),
);
/** To call one of these German is to name its main language, not that of each sentence. */
const WHOLES = /^(?:teiCorpus|TEI(?:\.2)?|text|sourceDoc|group|front|body|back|div\d?)$/;

/** By the element that the header describes. */
const declarations = new WeakMap<Part, Declaration[]>();

/** The code that taggers and fields know: `de` for `de-AT` or `ger`. */
export function primaryOf(tag: string): string {
  const primary = tag.trim().toLowerCase().split(/[-_]/)[0];
  return SPELLINGS.get(primary) ?? (primary || 'de');
}

/** Hears of each element, those of the header too. */
export function noteLanguage({ element, parent }: Part): void {
  if (element.local !== 'language' || parent?.element.local !== 'langUsage') return;
  let header: Part | undefined = parent;
  while (header && header.element.local !== 'teiHeader') header = header.parent;
  // TEI P4 has `id`.
  const { ident = element.attributes.id, usage } = element.attributes;
  if (!header?.parent || !ident || !/^\s*[a-z]{2}/i.test(ident)) return;
  const declaration = { language: primaryOf(ident), usage: Number.parseFloat(usage) || 0 };
  declarations.set(header.parent, [...(declarations.get(header.parent) ?? []), declaration]);
}

/** The languages that the header of this very element declares: by their usage, and among equals German first. */
export function declaredBy(part: Part | undefined): string[] | undefined {
  const isGerman = ({ language }: Declaration): number => Number(language === 'de');
  const sorted = part && declarations.get(part)?.toSorted((a, b) => b.usage - a.usage || isGerman(b) - isGerman(a));
  return sorted && [...new Set(sorted.map(({ language }) => language))];
}

/** What holds inside `part`, or `undefined` where that is what holds around it. */
export function languageIn({ element, parent }: Part, outer: LanguageSetting): LanguageSetting | undefined {
  const tag = element.attributes['xml:lang'] ?? element.attributes.lang;
  const declared = declaredBy(parent);
  if (tag === undefined) return declared && outer.declared && { language: outer.language, declared };
  const language = primaryOf(tag);
  const isOpen = language === 'de' && WHOLES.test(element.local);
  return { language, declared: isOpen ? (declared ?? outer.declared ?? []) : undefined };
}
