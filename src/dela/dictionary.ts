import { bufferOf } from '../io/buffer-of.js';
import { describePlace } from '../io/errors.js';
import { readBytes } from '../io/text-file.js';
import { compileCached } from './cache.js';
import { CompiledDictionary, compile, type Phrase } from './compiled.js';
import type { Entry } from './entry.js';

export type { Entry, Phrase };

/** The entries of any number of DELA files. Lookups are exact and take folded text. */
export interface Dictionary {
  byForm(form: string): Entry[];
  byLemma(lemma: string): Entry[];
  /** The entries that have this grammatical or semantic code. */
  byCode(code: string): Entry[];
  /** Every code in use. */
  codes(): string[];
  entries(): Entry[];
  /** The entries whose form is several tokens. The other lookups give them too, as plain entries. */
  phrases(): readonly Phrase[];
}

export interface DictionaryOptions {
  /** Where compiled dictionaries are kept: by default `$WF_CACHE`, else the user's cache folder. */
  readonly cacheFolder?: string;
  /** Hears of each line that was skipped. */
  readonly warn?: (message: string) => void;
}

const REPORTED_LINES = 50;

function combine(parts: readonly CompiledDictionary[]): Dictionary {
  let phrases: Phrase[] | undefined;
  return {
    byForm: (form) => parts.flatMap((part) => part.byForm(form)),
    byLemma: (lemma) => parts.flatMap((part) => part.byLemma(lemma)),
    byCode: (code) => parts.flatMap((part) => part.byCodes((codes) => codes.includes(code))),
    codes: () => [...new Set(parts.flatMap((part) => part.codeLists().flat()))],
    entries: () => parts.flatMap((part) => part.byCodes(() => true)),
    phrases: () => (phrases ??= parts.flatMap((part) => part.phrases())),
  };
}

function reportBadLines(part: CompiledDictionary, file: string, warn: (message: string) => void): void {
  const badLines = part.badLines();
  for (const { line, cause } of badLines.slice(0, REPORTED_LINES)) {
    warn(`${describePlace({ file, line })}: line skipped: ${cause}`);
  }
  if (badLines.length > REPORTED_LINES) warn(`${file}: ${badLines.length - REPORTED_LINES} more lines skipped`);
}

/** The compiled form of DELA files in any usual encoding. Only a file whose content is new to the cache is parsed. */
export function compileDictionaries(paths: readonly string[], options: DictionaryOptions = {}): Uint8Array[] {
  return [...new Set(paths)].map((file) => {
    const compiled = compileCached(readBytes(file), file, options.cacheFolder);
    if (options.warn) reportBadLines(new CompiledDictionary(compiled), file, options.warn);
    return compiled;
  });
}

/** Searches compiled dictionaries where they lie, which may be memory that threads share. */
export function dictionaryFrom(compiled: readonly Uint8Array[]): Dictionary {
  return combine(compiled.map((part) => new CompiledDictionary(bufferOf(part))));
}

export function loadDictionaries(paths: readonly string[], options: DictionaryOptions = {}): Dictionary {
  return dictionaryFrom(compileDictionaries(paths, options));
}

/** A dictionary of the DELA lines in `text`, kept in memory only. */
export function dictionaryOf(text: string): Dictionary {
  return combine([new CompiledDictionary(compile(text))]);
}
