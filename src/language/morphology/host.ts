/** What portable code cannot do by itself. As WebAssembly it has ../analyzer/assembly/host.ts instead. */

export const replaced = (text: string, pattern: RegExp, replacement: string): string =>
  text.replace(pattern, replacement);

export const normalized = (text: string, form: string): string => text.normalize(form);

/** Matches where any of these does. They have no flag that changes what they match. */
export const anyOf = (patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

export const matches = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;

export const lowerCased = (text: string): string => text.toLowerCase();

export const upperCased = (text: string): string => text.toUpperCase();
