/** Reads DELA files. */
import { describePlace } from '../../base/errors.js';
import { readBytes } from '../../base/files/text-file.js';
import { compileCached } from './cache.js';
import { CompiledDictionary } from './compiled.js';
import { type Dictionary, dictionaryFrom } from './dictionary.js';

export interface DictionaryOptions {
  /** Where compiled dictionaries are kept: by default `$WF_CACHE`, else the user's cache folder. */
  readonly cacheFolder?: string;
  /** Hears of each line that was skipped. */
  readonly warn?: (message: string) => void;
}

const REPORTED_LINES = 50;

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

export function loadDictionaries(paths: readonly string[], options: DictionaryOptions = {}): Dictionary {
  return dictionaryFrom(compileDictionaries(paths, options));
}
