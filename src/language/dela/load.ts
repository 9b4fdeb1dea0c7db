/** Reads DELA files. */
import { describePlace } from '../../base/errors.js';
import { readBytes } from '../../base/files/text-file.js';
import { compileCached, isFirstReport } from './cache.js';
import { CompiledDictionary } from './compiled.js';
import { type Dictionary, dictionaryFrom } from './dictionary.js';

export interface DictionaryOptions {
  /** Where compiled dictionaries are kept: by default `$WF_CACHE`, else the user's cache folder. */
  readonly cacheFolder?: string;
  /** Hears of each line that was skipped, once for each version of a file. */
  readonly warn?: (message: string) => void;
  /** `warn` hears of them even if they were reported before. */
  readonly repeatsWarnings?: boolean;
}

const REPORTED_LINES = 50;

function reportBadLines(part: CompiledDictionary, source: Buffer, file: string, options: DictionaryOptions): void {
  const { warn, repeatsWarnings, cacheFolder } = options;
  const badLines = part.badLines();
  if (!warn || badLines.length === 0 || !(repeatsWarnings || isFirstReport(source, file, cacheFolder))) return;
  for (const { line, cause } of badLines.slice(0, REPORTED_LINES)) {
    warn(`${describePlace({ file, line })}: line skipped: ${cause}`);
  }
  if (badLines.length > REPORTED_LINES) warn(`${file}: ${badLines.length - REPORTED_LINES} more lines skipped`);
}

/** The compiled form of DELA files in any usual encoding. Only a file whose content is new to the cache is parsed. */
export function compileDictionaries(paths: readonly string[], options: DictionaryOptions = {}): Uint8Array[] {
  return [...new Set(paths)].map((file) => {
    const source = readBytes(file);
    const compiled = compileCached(source, file, options.cacheFolder);
    if (options.warn) reportBadLines(new CompiledDictionary(compiled), source, file, options);
    return compiled;
  });
}

export function loadDictionaries(paths: readonly string[], options: DictionaryOptions = {}): Dictionary {
  return dictionaryFrom(compileDictionaries(paths, options));
}
