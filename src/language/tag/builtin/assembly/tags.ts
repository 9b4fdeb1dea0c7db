import { TAG_NAMES } from '../measures';

const NAMES = `${TAG_NAMES} EDGE`.split(' ');

export function tagNumber(name: string): i32 {
  return NAMES.indexOf(name);
}

/** Stands for the tag of what lies before and after a sentence. */
export const EDGE = tagNumber('EDGE');
/** Stands where there is no tag to name. */
export const NOTHING = EDGE + 1;

/** A bit for each of these tags. */
export function tagSet(names: string): u64 {
  const listed = names.split(' ');
  let set: u64 = 0;
  for (let at = 0; at < listed.length; at++) set |= u64(1) << u64(tagNumber(listed[at]));
  return set;
}

export function has(set: u64, tag: i32): bool {
  return ((set >> u64(tag)) & 1) !== 0;
}

export const BOUNDARY = tagSet('$, $. $( EDGE');
export const STOP = tagSet('$. EDGE');
export const FINITE = tagSet('VVFIN VAFIN VMFIN VVIMP VAIMP');
export const NONFINITE = tagSet('VVINF VVPP VVIZU VAINF VAPP VMINF VMPP');
export const KON = tagNumber('KON');
