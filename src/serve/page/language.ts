/** German and English. Each text stands beside its translation, where it is used. */
import type { State } from './state.js';

export type Language = 'de' | 'en';

let current: Language = 'de';

/** From the address, or else the browser. */
export function chooseLanguage(state: State): Language {
  const wanted = state.get('lang') || navigator.language;
  current = wanted.startsWith('de') ? 'de' : 'en';
  return current;
}

export const say = (german: string, english: string): string => (current === 'de' ? german : english);

const formats = new Map<string, Intl.NumberFormat>();

export function numeral(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const format = formats.get(current + decimals) ?? new Intl.NumberFormat(current, digits);
  formats.set(current + decimals, format);
  return format.format(value).replace('-', '−');
}

const NOUNS = {
  hits: ['Treffer', 'Treffer', 'hit', 'hits'],
  words: ['Wort', 'Wörter', 'word', 'words'],
  documents: ['Dokument', 'Dokumente', 'document', 'documents'],
  entries: ['Eintrag', 'Einträge', 'entry', 'entries'],
};

export function counted(count: number, noun: keyof typeof NOUNS): string {
  const plural = Number(count !== 1);
  return `${numeral(count)} ${say(NOUNS[noun][plural], NOUNS[noun][2 + plural])}`;
}

export const quoted = (text: string): string => say(`„${text}“`, `“${text}”`);

/** `1933`, `1933-10`, `1933-10-01` or `-0044`, in words. */
export function dateInWords(date: string | null): string {
  if (date?.startsWith('-')) return `${Number.parseInt(date.slice(1), 10)}\u00a0${say('v.\u00a0Chr.', 'BC')}`;
  const day = new Date(date ?? '');
  if (!date || date.length < 7 || Number.isNaN(day.getTime()) || !day.toISOString().startsWith(date)) return date ?? '';
  const parts = {
    year: 'numeric',
    month: 'short',
    day: date.length > 7 ? 'numeric' : undefined,
    timeZone: 'UTC',
  } as const;
  return day.toLocaleDateString(say('de', 'en-GB'), parts).replaceAll(' ', '\u00a0');
}
