/** What the routes of the reader answer; see docs/json-api.md. The page shares these types. */
import type { Hit } from '../../engine/search/types.js';
import type { VersionToken } from '../../engine/versions/versions.js';
import type { PassageToken } from './answers.js';

/** Who wrote or says a stretch of text, and when. */
export type Source = Pick<Hit, 'fields' | 'layer' | 'date' | 'period' | 'title' | 'author'>;

/** What it takes to find a place again, also after the edition has been corrected. */
export interface Place {
  readonly document: string;
  /** In the document, from 1. */
  readonly sentence: number;
  /** The tokens that are meant, counted from the sentence's first. */
  readonly mark: readonly number[];
  readonly anchor: string | null;
  /** Stands for the wording. */
  readonly check: string;
}

export interface PlaceAnswer {
  /** With `changed`, the wording is not the one that was asked for; with `lost`, the anchor is gone too. */
  readonly status: 'same' | 'changed' | 'lost';
  readonly place: Place;
  readonly citation: string;
  readonly source: Source;
  readonly link: string | null;
  /** Those of the text around the place. */
  readonly witnesses: readonly { readonly id: string; readonly label: string }[];
}

/** An element that shapes the text. */
export interface Part {
  /** The same in all answers from one index. */
  readonly id: number;
  readonly name: string;
  /** Its `n`. */
  readonly label: string | null;
}

export interface TextToken extends PassageToken {
  /** Counted from the sentence's first, whatever is left out for a witness. */
  readonly index: number;
  /** Indices in the answer's `paths` and `sources`. */
  readonly path: number;
  readonly source: number;
  /** Of a variant: the ids of those that have it. */
  readonly witnesses?: readonly string[];
  /** Words are lost before it. */
  readonly afterGap?: boolean;
}

export interface TextSentence {
  readonly number: number;
  /** The tokens before it in the document. */
  readonly offset: number;
  readonly paragraph: number;
  readonly citation: string;
  readonly anchor: string | null;
  readonly tokens: readonly TextToken[];
}

export interface TextAnswer {
  readonly sentences: readonly TextSentence[];
  /** Each lists the elements around some tokens, outermost first. */
  readonly paths: readonly (readonly Part[])[];
  readonly sources: readonly Source[];
  readonly pages: readonly { readonly label: string; readonly facsimile: string | null }[];
  /** The page and the source of the token before these. */
  readonly before: Pick<TextToken, 'page' | 'source'> | null;
  /** The numbers of the sentences before and after these. */
  readonly previous: number | null;
  readonly next: number | null;
}

export interface MarksAnswer {
  /** The hits in all documents. */
  readonly total: number;
  /** Of the hit at the place, from 1 in corpus order. */
  readonly number: number | null;
  readonly previous: Place | null;
  readonly next: Place | null;
  /** The highlighted tokens from `start` to `end`, each as the number of tokens before it in the document. */
  readonly marks: readonly number[];
}

export interface Cited {
  readonly passage: string;
  readonly place: Place;
  readonly source: Source;
}

export interface VersionsAnswer {
  /** The earliest first, and undated ones last. */
  readonly versions: readonly (Cited & { readonly isOwn: boolean; readonly tokens: readonly VersionToken[] })[];
  readonly others: readonly (Cited & { readonly text: string })[];
}
