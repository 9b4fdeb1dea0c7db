/** What an element means for the text. docs/editions.md explains each role. */
export const ROLES = [
  'inline',
  'skip',
  'drop',
  'block',
  'line',
  'sentence',
  'token',
  'note',
  'aside',
  'space',
  'break',
  'join',
  'hyphen',
  'doubtful',
  'page',
  'deleted',
  'added',
  'restored',
  'variant',
  'original',
  'gap',
  'substitution',
  'readings-first',
  'readings-last',
  'first',
  'last',
  'resolved',
  'formula',
  'name',
  'abbreviation',
  'raised',
  'footnote-mark',
] as const;

/** `unknown` is read as `inline`, and reported. */
export type Role = (typeof ROLES)[number] | 'unknown';

/** Whether the element's children are readings side by side. */
export function holdsReadings(role: Role): boolean {
  return role === 'substitution' || role === 'readings-first' || role === 'readings-last';
}

/** Whether the element chooses among its children. White space between them is then layout, not text. */
export function choosesChildren(role: Role): boolean {
  return holdsReadings(role) || role === 'first' || role === 'last';
}

export function isText(role: Role): boolean {
  return role !== 'skip' && role !== 'drop' && role !== 'gap';
}
