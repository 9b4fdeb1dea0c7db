import type { Reading } from '../../base/text/document.js';
import type { Part } from '../normalize/resolver.js';
import { common } from '../normalize/witnesses.js';
import type { Setting } from './flow.js';
import { languageIn } from './language.js';

export const PLAIN_GERMAN: Setting = {
  language: 'de',
  declared: [],
  reading: 'main',
  witnesses: undefined,
  branch: undefined,
  atom: undefined,
  raised: undefined,
  isAbbreviated: false,
  isEdited: false,
  settled: undefined,
};

const EDITED: ReadonlySet<string> = new Set(['supplied', 'unclear', 'damage', 'ex']);

const BY_DISTANCE: readonly Reading[] = ['main', 'variant', 'original', 'deleted'];

/** Of two readings, the one that is farther from the text of any witness. */
export function fartherOf(first: Reading, second: Reading): Reading {
  return BY_DISTANCE.indexOf(first) < BY_DISTANCE.indexOf(second) ? second : first;
}

/** A note starts a flow of its own, and is no part of an original spelling or a footnote's mark that holds it. */
export function settingInNote(outer: Setting): Setting {
  if (!outer.branch && !outer.raised) return outer;
  return {
    ...outer,
    branch: undefined,
    raised: undefined,
    reading: outer.reading === 'original' ? 'main' : outer.reading,
  };
}

/** The setting inside `part`, which is `outer` itself where the element changes nothing. */
export function settingIn(part: Part, outer: Setting): Setting {
  let setting = outer;
  const language = languageIn(part, outer);
  if (language) setting = { ...setting, ...language };
  if (part.branch) setting = { ...setting, branch: part, reading: fartherOf(outer.reading, part.branch) };
  if (part.witnesses) setting = { ...setting, witnesses: common(outer.witnesses, part.witnesses) };
  if (part.role === 'footnote-mark' || part.role === 'raised')
    setting = { ...setting, raised: outer.raised ?? part.role };
  if (part.role === 'original' && part.element.local === 'abbr') setting = { ...setting, isAbbreviated: true };
  if (EDITED.has(part.element.local)) setting = { ...setting, isEdited: true };
  if (outer.settled === 'XY') return setting;
  if (part.role === 'formula') return { ...setting, atom: part, settled: 'XY' };
  if (part.role === 'abbreviation') return { ...setting, atom: outer.atom ?? part };
  return part.role === 'name' ? { ...setting, settled: 'NE' } : setting;
}
