/** The token in a line of the vertical format, or nothing in a blank one. Further columns, such as older tags, are no part of it. */
export function formInLine(text: string): string {
  const line = text.trim().normalize('NFC');
  const tab = line.indexOf('\t');
  return tab < 0 ? line : line.slice(0, tab).trimEnd();
}
