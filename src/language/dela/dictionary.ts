import { type CodeTest, CompiledDictionary, compile, type Phrase } from './compiled.js';
import type { Entry } from './entry.js';

export type { Entry, Phrase };

/** The entries of any number of DELA files. Lookups are exact and take folded text. */
export interface Dictionary {
  byForm(form: string): Entry[];
  byLemma(lemma: string): Entry[];
  /** The entries that have this grammatical or semantic code. */
  byCode(code: string): Entry[];
  /** Every code in use. */
  codes(): readonly string[];
  entries(): Entry[];
  /** The entries whose form is several tokens, or those of them that pass. The other lookups give them as plain entries. */
  phrases(test?: CodeTest): readonly Phrase[];
}

function combine(parts: readonly CompiledDictionary[]): Dictionary {
  let phrases: Phrase[] | undefined;
  let codes: string[] | undefined;
  const allPhrases = (): Phrase[] => (phrases ??= parts.flatMap((part) => part.phrases()));
  return {
    byForm: (form) => parts.flatMap((part) => part.byForm(form)),
    byLemma: (lemma) => parts.flatMap((part) => part.byLemma(lemma)),
    byCode: (code) => parts.flatMap((part) => part.byCode(code)),
    codes: () => (codes ??= [...new Set(parts.flatMap((part) => [...part.codes().keys()]))]),
    entries: () => parts.flatMap((part) => part.entries()),
    phrases: (test) => (test ? parts.flatMap((part) => part.phrases(test)) : allPhrases()),
  };
}

/** Searches compiled dictionaries where they lie, which may be memory that threads share. */
export function dictionaryFrom(compiled: readonly Uint8Array[]): Dictionary {
  return combine(compiled.map((part) => new CompiledDictionary(part)));
}

/** A dictionary of the DELA lines in `text`, kept in memory only. */
export function dictionaryOf(text: string): Dictionary {
  return combine([new CompiledDictionary(compile(text))]);
}
