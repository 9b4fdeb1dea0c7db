/** Longer names are no slips of the hand, and would only cost time. */
const COMPARED = 40;

/** Edits, of which swapping two neighbours is one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1], [i]];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** `; did you mean …?` with the known name most like `name`: the earliest among equals. Nothing if none is known. */
export function suggestion(name: string, known: Iterable<string>, written = (name: string) => name): string {
  const key = (text: string): string => text.slice(0, COMPARED).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const [a, b] = [key(name), key(candidate)];
    const edits = distance(a, b) - (a[0] === b[0] ? 0.5 : 0);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best === undefined ? '' : `; did you mean ${written(best)}?`;
}
