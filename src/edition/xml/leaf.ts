import type { Token, WordNote } from '../../base/text/document.js';

/** A leaf is copied four bytes at a time, so this many are read and written past its end. */
export const LEAF_SLACK = 3;

/** Where a leaf's XML lies, as UTF-8. */
export interface PooledXml {
  readonly pool: DataView;
  readonly start: number;
  readonly length: number;
}

type Fields = Pick<Token, 'form' | 'norm' | 'lemma' | 'tag' | 'guessed'> & { readonly prefix: string };

/**
 * A `w` or `pc` that holds only its form, as XML and as it reads. All tokens of a word share one, so that each stage
 * works a word out once. That is what makes tagging, not XML, the larger part of a build.
 */
export interface Leaf extends Fields, PooledXml, WordNote {
  /** The length of its form. */
  readonly span: number;
  /** Its place in the last list that numbered it, which spares that list a map. */
  place: number;
}

export function newLeaf({ form, norm, lemma, tag, guessed, prefix }: Fields, { pool, start, length }: PooledXml): Leaf {
  const span = form.length;
  return {
    span,
    prefix,
    pool,
    start,
    length,
    form,
    norm,
    lemma,
    tag,
    guessed,
    place: 0,
    segment: 0,
    id: 0,
    type: undefined,
    codes: undefined,
  };
}

/** Gives the place in `target` after the leaf. */
export function copyXml({ pool, start, length }: Leaf, target: DataView, end: number): number {
  for (let at = 0; at < length; at += 4) target.setInt32(end + at, pool.getInt32(start + at, true), true);
  return end + length;
}
