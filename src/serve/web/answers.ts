/** What the JSON API answers; see docs/json-api.md. The page shares these types, so this file holds nothing else. */

import type { Reading } from '../../base/text/document.js';
import type { Collocate } from '../../engine/count/collocations.js';
import type { Share } from '../../engine/count/distribution.js';
import type { FieldSummary, ValueCount } from '../../engine/count/field-lists.js';
import type { Keyword } from '../../engine/count/keywords.js';
import type { Hit, HitToken, SearchedWord } from '../../engine/search/types.js';
import type { SimilarPassage } from '../../engine/similar/similar.js';
import type { MarksAnswer, Place, PlaceAnswer, Source, TextAnswer, VersionsAnswer } from './reader-answers.js';

export type { Share };

export interface DocumentFacts {
  readonly name: string;
  readonly title: string | null;
  readonly author: string | null;
  readonly date: string | null;
}

export interface TagFacts {
  readonly tag: string;
  readonly count: number;
  /** Its commonest forms. */
  readonly examples: readonly string[];
}

export type ExampleKind = 'lemma' | 'form' | 'start' | 'end' | 'either' | 'adjective' | 'any' | 'near' | 'verb';

export interface Example {
  readonly kind: ExampleKind;
  readonly query: string;
  /** The words that the query is about. */
  readonly words: readonly string[];
}

/** Its size does not grow with the number of documents or of names. */
export interface OverviewAnswer {
  readonly title: string | null;
  /** The first author of all documents, if they have the same. */
  readonly author: string | null;
  readonly words: number;
  readonly documentCount: number;
  readonly fields: readonly FieldSummary[];
  readonly hasCommentary: boolean;
  /** The origins of the facsimiles, from which alone the page may load images. */
  readonly imageHosts: readonly string[];
  readonly years: readonly number[];
  readonly hasVariants: boolean;
  readonly elements: readonly string[];
  readonly tags: readonly TagFacts[];
  readonly examples: readonly Example[];
  /** The most rows in a CSV file. */
  readonly csvRows: number;
}

export interface CorpusAnswer extends OverviewAnswer {
  readonly documents: readonly (DocumentFacts & { readonly words: number })[];
}

export interface Warned {
  readonly warnings: readonly string[];
}

export interface Paged<Row> extends Warned {
  /** Of all pages. */
  readonly total: number;
  readonly rows: readonly Row[];
}

export interface WebHit extends Hit {
  readonly tokens: readonly (HitToken & { readonly reading: Reading })[];
  /** With `near`: the collocate's tokens, with their indices in the sentence. */
  readonly near?: readonly { readonly index: number; readonly form: string }[];
  /** The ids of those that have it, unless all do. */
  readonly witnesses?: readonly string[];
  /** Not in CSV. */
  readonly place?: Place;
}

export interface Mention {
  readonly id: string;
  readonly label: string;
}

export interface SearchAnswer extends Warned {
  /** Null if the request has `total=0`. */
  readonly total: number | null;
  /** After the last of `total` come the near matches of a plain search. */
  readonly hits: readonly WebHit[];
  /** With the total: the forms that a plain search looked for, and whom a query's `<@ID>` stand for. */
  readonly words?: readonly SearchedWord[];
  readonly mentions?: readonly Mention[];
}

export interface FacetValue {
  readonly label: string;
  /** What follows `FIELD=` in the condition that chooses it, or a document's name. */
  readonly value: string;
  readonly count: number;
}

export interface Facet {
  readonly field: string;
  /** The values that have a count. */
  readonly total: number;
  /** The commonest, and those that are chosen. */
  readonly values: readonly FacetValue[];
}

export interface FacetAnswer {
  readonly facets: readonly Facet[];
}

/** `sentence` is the number of the first that passes the filters. */
export type DocumentAnswer = Paged<{ readonly name: string; readonly sentence: number; readonly source: Source }>;

export interface DistributionAnswer extends Warned {
  readonly total: number;
  readonly documents: readonly (Share & { readonly title: string | null })[];
  readonly years: readonly Share[];
  /** Where `per` names a field. */
  readonly values?: readonly Share[];
}

export interface Findable {
  /** Finds the item; null for a suffix or an unknown lemma. */
  readonly query: string | null;
}

export interface FrequencyRow extends Findable {
  readonly item: string;
  readonly count: number;
  readonly perMillion: number;
  readonly examples?: readonly string[];
}

export type FrequencyAnswer = Paged<FrequencyRow>;
export type CollocationAnswer = Paged<Collocate & { readonly wordClass: string }> & { readonly hits: number };
export type KeywordAnswer = Paged<Keyword & Findable> & { readonly words: number; readonly restWords: number };

/** The fields, or the values of the one that was asked for. */
export type FieldAnswer = Paged<FieldSummary> | Paged<ValueCount>;

export interface Completion {
  readonly text: string;
  readonly query: string;
  /** The hits of `query` in the whole corpus. */
  readonly count: number;
}

export interface NameCompletion extends FacetValue {
  readonly field: string;
  /** Finds its mentions. */
  readonly query: string | null;
}

export interface CompletionAnswer {
  /** If the request has `name`. */
  readonly names?: readonly NameCompletion[];
  readonly lemmas: readonly (Completion & { readonly forms: readonly Completion[] })[];
}

export interface PassageToken {
  readonly form: string;
  readonly lemma: string | null;
  readonly tag: string;
  readonly reading: Reading;
  readonly spaceBefore: boolean;
  /** It does not follow the token before it, but starts another reading of the same place. */
  readonly alternative: boolean;
  /** Its index in the passage's `pages`. */
  readonly page: number | null;
}

export interface PassageSentence {
  /** In the document, from 1. */
  readonly number: number;
  readonly citation: string;
  readonly tokens: readonly PassageToken[];
}

export interface PassageAnswer extends DocumentFacts {
  /** Of the sentence that was asked for, as `date` is. */
  readonly citation: string;
  readonly pages: readonly { readonly label: string; readonly facsimile: string | null }[];
  readonly sentences: readonly PassageSentence[];
  /** The numbers of the sentences before and after the passage. */
  readonly previous: number | null;
  readonly next: number | null;
}

export interface SimilarAnswer {
  /** Best first. */
  readonly passages: readonly SimilarPassage[];
}

/** By route. */
export interface Answers {
  overview: OverviewAnswer;
  corpus: CorpusAnswer;
  search: SearchAnswer;
  facets: FacetAnswer;
  documents: DocumentAnswer;
  distribution: DistributionAnswer;
  frequencies: FrequencyAnswer;
  collocations: CollocationAnswer;
  keywords: KeywordAnswer;
  fields: FieldAnswer;
  complete: CompletionAnswer;
  similar: SimilarAnswer;
  passage: PassageAnswer;
  place: PlaceAnswer;
  text: TextAnswer;
  marks: MarksAnswer;
  versions: VersionsAnswer;
}

export interface Failure {
  readonly error: string;
  readonly code: 'query' | 'request' | 'forbidden' | 'unknown' | 'timeout' | 'busy' | 'server';
  /** Of the fault in the query. */
  readonly position?: number;
}
