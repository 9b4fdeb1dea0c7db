import type { Part } from '../normalize/resolver.js';
import type { Setting } from './flow.js';

export const PLAIN_GERMAN: Setting = {
  language: 'de',
  reading: 'main',
  branch: undefined,
  atom: undefined,
  settled: undefined,
};

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ deu: 'de', ger: 'de', german: 'de', eng: 'en', english: 'en', fra: 'fr', fre: 'fr', und: 'de' }),
);

function languageOf(tag: string): string {
  const primary = tag.trim().toLowerCase().split(/[-_]/)[0];
  return SPELLINGS.get(primary) ?? (primary || 'de');
}

/** The setting inside `part`, which is `outer` itself where the element changes nothing. */
export function settingIn(part: Part, outer: Setting): Setting {
  let setting = outer;
  const { attributes } = part.element;
  const language = attributes['xml:lang'] ?? attributes.lang;
  if (language !== undefined) setting = { ...setting, language: languageOf(language) };
  if (part.branch)
    setting = { ...setting, branch: part, reading: outer.reading === 'deleted' ? 'deleted' : part.branch };
  if (outer.settled === 'XY') return setting;
  if (part.role === 'formula') return { ...setting, atom: part, settled: 'XY' };
  if (part.role === 'abbreviation') return { ...setting, atom: outer.atom ?? part };
  return part.role === 'name' ? { ...setting, settled: 'NE' } : setting;
}
