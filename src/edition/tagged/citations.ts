import type { Stretch } from '../fields/stretch.js';

/** Gives the sentences of one file their citations, no two the same. */
export class Citations {
  private readonly uses = new Map<string, number>();
  private readonly sentences = new Map<string, number>();

  /** `written` is the `n` of the `s`. A profile's siglum comes before it. The second `12` is `12~2`. */
  next(written: string, setting: Stretch | undefined): string {
    let stretch = setting;
    while (stretch && stretch.siglum === undefined) stretch = stretch.parent;
    const siglum = stretch?.siglum;
    const wanted = siglum === undefined ? written : `${siglum}_${counted(this.sentences, siglum)}`;
    if (counted(this.uses, wanted) === 1) return wanted;
    let citation = `${wanted}~${this.uses.get(wanted)}`;
    while (counted(this.uses, citation) > 1) citation = `${wanted}~${counted(this.uses, wanted)}`;
    return citation;
  }
}

function counted(counts: Map<string, number>, key: string): number {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count;
}
