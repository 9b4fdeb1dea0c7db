import type { WordTypes } from '../../base/text/word-types.js';

/** One path through a sentence, in one language. */
export interface TagRequest {
  /** The primary subtag of `xml:lang` in lower case: `de`, `en`, `la`. */
  readonly language: string;
  /** Folded tokens. */
  readonly forms: readonly string[];
  /** STTS tags that the markup settles (NE for a name, XY for a formula, FM), by token. The tagger keeps them. */
  readonly settled?: readonly (string | undefined)[];
  /** The file and sentence, for error messages. */
  readonly source: { readonly file: string; readonly citation: string };
}

export interface Analysis {
  readonly tag: string;
  /** Absent where the tagger knows none; the XML then says UNKNOWN. */
  readonly lemma: string | undefined;
  /** The lemma comes from a rule, not from a lexicon. */
  readonly guessed: boolean;
  /** Today's spelling, where that is not the form. */
  readonly norm?: string;
}

/** @internal Takes the tokens of paths, each as a part of a text. `TagRequest` explains the rest. */
export interface TokenSink {
  add(text: string, from: number, to: number, settled: string | undefined): void;
  end(source: TagRequest['source']): void;
}

/** @internal */
export type Feed = (sink: TokenSink) => void;

export interface Tagger {
  /** Characters of text that are worth collecting for one call, where a call has a cost of its own. */
  readonly batchLength?: number;
  /** One analysis for each form of each request. The result for a request never depends on the other requests. */
  tag(requests: readonly TagRequest[]): Promise<Analysis[][]>;
  /**
   * @internal A shortcut for the vertical format, from whole sentences as lines of UTF-8 to their rows. It gives
   * nothing where it is not for this language.
   */
  tagLines?(lines: Uint8Array, language: string): Promise<Uint8Array | undefined>;
  /** @internal The same for `tokenTypes`. */
  tagTokens?(language: string, types: WordTypes, feed: Feed): Promise<Uint32Array | undefined>;
  close(): Promise<void>;
}

/** A word from the user's dictionary, with one STTS tag that its codes allow. */
export interface UserWord {
  readonly form: string;
  readonly tag: string;
  readonly lemma: string;
}
