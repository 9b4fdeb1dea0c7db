/**
 * What the index is built from: the sentences of one tagged file. Pages and settings are shared between tokens, and
 * may be filled in until the file ends, since a register or a facsimile can follow the text.
 */
import type { RegisterEntry, Setting } from './fields.js';
import type { TypeRun } from './word-types.js';

/**
 * `main` tokens, in order, are the main reading. The others lie on branches beside it. An `original` token is what the
 * source has (`orig`, `abbr`, `sic`) where the editors give another spelling of the same words.
 */
export type Reading = 'main' | 'variant' | 'deleted' | 'original';

/** What files and lists show where a token has no lemma. */
export const NO_LEMMA = 'UNKNOWN';

export interface Page {
  /** `12`, or a siglum such as `Ms-141_1`. Empty for no page. */
  readonly label: string;
  /** The image's address as the edition gives it; not always a URL. */
  readonly facsimile?: string;
}

/** A page break of some witnesses. Going back from the latest, the first that names a witness has its page. */
export interface PageTurn extends Page {
  /** Empty for a break that all witnesses have. */
  readonly witnesses: readonly string[];
  /** The turn before. */
  readonly parent: PageTurn | undefined;
}

/** The witnesses with these ids or, if `inverted`, all others. */
export interface Witnesses {
  readonly ids: readonly string[];
  readonly inverted: boolean;
}

/** One element of the source. All tokens in it share this object. */
export interface Enclosure {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** The ids of the people, places and works that it mentions, as in `FieldValue`. */
  readonly mentions?: readonly string[];
  readonly parent: Enclosure | undefined;
}

export interface Token {
  /** Folded (see `fold`) and never empty. May hold a space, but no tab or line end. */
  readonly form: string;
  /** Today's spelling, where that is not the form. */
  readonly norm?: string;
  /** Absent where the tagger knew none. `a|b` names two candidates, each of which finds the token. */
  readonly lemma: string | undefined;
  /** In any tag set. */
  readonly tag: string;
  /** The lemma comes from a rule, not from a lexicon. */
  readonly guessed: boolean;
  /** Whether the source has a space between this token and the one before it on its usual path. */
  readonly spaceBefore: boolean;
  readonly reading: Reading;
  /** Words are lost between it and what precedes it, so no phrase leads into it. */
  readonly afterGap?: boolean;
  /** Those that have the token. Absent for all. */
  readonly witnesses?: Witnesses;
  /** The latest page break that is not that of all witnesses. Absent where all have `page`. */
  readonly turn?: PageTurn;
  /** The page of the base text on which the token starts. Neighbours share one object. */
  readonly page: Page | undefined;
  /** The names of the elements around the token. Neighbours mostly share one array. */
  readonly within: readonly string[];
  /** The innermost element around it, apart from `s` and `w`. What lies in a `w` counts as around it. */
  readonly enclosure?: Enclosure;
  readonly setting?: Setting;
  /** The edition's own nearest name for the place: a siglum, a verse number or an `xml:id`. */
  readonly anchor?: string;
}

/** What neighbouring tokens mostly share. */
export type Surrounded = Pick<Token, 'witnesses' | 'turn' | 'page' | 'within' | 'enclosure' | 'setting' | 'anchor'>;

/** Tokens of the main reading that differ only in their types, and in the spaces before them. */
export interface TokenRun extends TypeRun, Surrounded {
  /** Of the first, whatever its id says. */
  readonly spaceBefore: boolean;
}

/**
 * The paths through a sentence with variant readings, as indices into its tokens. Every step goes forward, every
 * token lies on a path, and the index `tokens.length` is the end of the sentence. A path is the main reading only
 * as long as it goes from each main token to the next main token: a step that passes over one needs a variant too.
 */
export interface Branches {
  /** The tokens that a path can start with. */
  readonly first: readonly number[];
  /** For each token, those that can follow it, in ascending order. */
  readonly next: readonly (readonly number[])[];
}

export interface Sentence {
  /** `Ms-141,1[1]_3`. Where the edition gives none, the document's name, `_` and the sentence's number. */
  readonly citation: string;
  /** At least one. A sentence that was deleted, or is an alternative as a whole, has no main token. */
  readonly tokens: readonly Token[];
  /** The same, some of them in runs. Where these are given, asking for `tokens` costs time. */
  readonly parts?: readonly (Token | TokenRun)[];
  /** Absent where the tokens simply follow each other. */
  readonly branches?: Branches;
  /** The number, within the document, of the remark or paragraph that holds the sentence. */
  readonly paragraph: number;
  /** `1933`, `1933-10` or `1933-10-01`, where the remark or the document in a `teiCorpus` has a date of its own. */
  readonly date?: string;
}

export interface Metadata {
  readonly title?: string;
  readonly author?: string;
  /** In the form of `Setting.date`. */
  readonly date?: string;
  /** The people, places, works and witnesses that the file lists, for the labels in other files. */
  readonly register?: readonly RegisterEntry[];
  /** It has readings of witnesses, but was tagged in a format that does not say whose they are. */
  readonly lacksWitnesses?: boolean;
}
