/** Copies, compares and hashes the few bytes of a word, four at a time. The last four may overlap those before. */

export function copyRange(source: DataView, from: number, length: number, target: DataView, to: number): void {
  if (length < 4) {
    for (let at = 0; at < length; at++) target.setUint8(to + at, source.getUint8(from + at));
    return;
  }
  const last = length - 4;
  for (let at = 0; at < last; at += 4) target.setInt32(to + at, source.getInt32(from + at, true), true);
  target.setInt32(to + last, source.getInt32(from + last, true), true);
}

export function areSameRanges(these: DataView, from: number, length: number, those: DataView, to: number): boolean {
  let differences = 0;
  const last = length - 4;
  if (last < 0) for (let at = 0; at < length; at++) differences |= these.getUint8(from + at) ^ those.getUint8(to + at);
  else differences = these.getInt32(from + last, true) ^ those.getInt32(to + last, true);
  for (let at = 0; at < last; at += 4) differences |= these.getInt32(from + at, true) ^ those.getInt32(to + at, true);
  return differences === 0;
}

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function hashRange(source: DataView, from: number, length: number, seed: number): number {
  let hash = mixed(seed << 8, length);
  const last = length - 4;
  if (last < 0) for (let at = 0; at < length; at++) hash = mixed(hash, source.getUint8(from + at));
  else hash = mixed(hash, source.getInt32(from + last, true));
  for (let at = 0; at < last; at += 4) hash = mixed(hash, source.getInt32(from + at, true));
  return mixed(hash, 0);
}
