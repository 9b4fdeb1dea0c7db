/** What an edition knows about a stretch of its text: who, to whom, when, in which layer. */

/** An author's own footnote is `text`. `commentary` is the editors', and a `label` names a speaker. */
export const LAYERS = ['text', 'commentary', 'stage', 'label'] as const;
export type Layer = (typeof LAYERS)[number];

/** The fields that need no profile, in the order in which they are listed. */
export const FIELDS = [
  'author',
  'title',
  'sender',
  'recipient',
  'place',
  'speaker',
  'hand',
  'witness',
  'keyword',
  'language',
  'mentions',
  'layer',
] as const;

/** Both texts are on one line. */
export interface FieldValue {
  /** Without `#` and without the name of a register's file. An address that names a person stays whole. */
  readonly id?: string;
  /** From the file's own register, else the `key` or the commonest wording. Empty if the file has only the id. */
  readonly label: string;
  /** The label is from the file's own register, so no other file changes it. */
  readonly isListed?: boolean;
}

export interface RegisterEntry {
  readonly id: string;
  readonly label: string;
  /** The file's own text refers to it, so the id may mean something else in another file. */
  readonly isUsed: boolean;
}

/** Both ends are included, and are written like `Setting.date`. `null` is an open end. */
export interface Period {
  readonly from: string | null;
  readonly to: string | null;
  readonly certain: boolean;
}

/** The fields that one stretch sets: a file, a letter, an article, a speech, a note or a few words. */
export interface Setting {
  /** The stretch around it, from which it has all that it does not set itself. */
  readonly parent: Setting | undefined;
  /** An empty list takes away the parent's values. `witness` lists all witnesses of the text; `layer` is a label. */
  readonly fields: Readonly<Record<string, readonly FieldValue[]>>;
  /** `1933`, `1933-10`, `1933-10-01` or `-0044`. Set together with `period`; with `null` the stretch is undated. */
  readonly date?: string | null;
  readonly period?: Period | null;
  /** The place on the edition's website. `{anchor}`, `{page}`, `{citation}` and `{document}` are still to be filled in. */
  readonly link?: string;
}
