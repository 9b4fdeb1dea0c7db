/** A run of letters in which two spellings differ, with the letters on both sides; `#` is a word's edge. */
export interface Difference {
  readonly from: string;
  readonly to: string;
  readonly before: string;
  readonly after: string;
}

/** The differences in a cheapest alignment. A letter that is added or dropped is the last of its run: `kom|m|t`. */
export function differences(form: string, modern: string): Difference[] {
  const distance = Array.from({ length: form.length + 1 }, () => new Uint8Array(modern.length + 1));
  for (let i = 0; i <= form.length; i++) {
    for (let j = 0; j <= modern.length; j++) {
      if (i === 0 || j === 0) distance[i][j] = i + j;
      else
        distance[i][j] = Math.min(
          distance[i - 1][j] + 1,
          distance[i][j - 1] + 1,
          distance[i - 1][j - 1] + Number(form[i - 1] !== modern[j - 1]),
        );
    }
  }
  const found: Difference[] = [];
  let [i, j] = [form.length, modern.length];
  let [formEnd, modernEnd] = [i, j];
  const close = (): void => {
    if (formEnd === i && modernEnd === j) return;
    found.unshift({
      from: form.slice(i, formEnd),
      to: modern.slice(j, modernEnd),
      before: form[i - 1] ?? '#',
      after: form[formEnd] ?? '#',
    });
  };
  while (i > 0 || j > 0) {
    if (i > 0 && distance[i][j] === distance[i - 1][j] + 1) i--;
    else if (j > 0 && distance[i][j] === distance[i][j - 1] + 1) j--;
    else if (form[i - 1] !== modern[j - 1]) [i, j] = [i - 1, j - 1];
    else {
      close();
      [formEnd, modernEnd] = [--i, --j];
    }
  }
  close();
  return found;
}
