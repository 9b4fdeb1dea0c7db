/** Control characters, line separators and the marks that reorder text: none may reach a terminal from a corpus. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text that stays on its line, is inert on a terminal and is allowed in XML. */
export function printable(text: string): string {
  // The test passes over ordinary text several times as fast as the Unicode classes do.
  if (!/[^ -~\u00a0-\u2027]/.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

const UNPRINTABLE_IN_ROWS = new RegExp(`(?![\\t\\n])${UNPRINTABLE.source}`, 'gu');

/** The same for text whose tabs and line ends are our own. */
export function printableRows(text: string): string {
  return /[^\t\n -~\u00a0-\u2027]/.test(text) ? text.replace(UNPRINTABLE_IN_ROWS, printable) : text;
}

/** JSON on one line, with those characters escaped, so that nothing is lost. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
