import { host } from '../../../base/host.js';
import type { CorpusIndex } from '../../../engine/index/corpus-index.js';
import { KINDS, TABLES } from '../../../engine/plain/sections.js';
import { codeOf } from '../../../engine/plain/word-keys.js';
import { together } from '../../../engine/remote/missing.js';
import { KEYS } from '../format/layout.js';

/** Lets every syntax find a word as plain search does, by its key, whose file brings its types and postings too. */
export function lookUpByKeys(index: CorpusIndex): void {
  const [codes, entries] = [index.column(KEYS), index.column('keys.entries')];
  for (const [kind, table] of TABLES.entries()) {
    const lexicon = index.vocabulary[table];
    lexicon.idOf = (word) => {
      const code = codeOf(host.encode(word)) >>> 0;
      const [from, to] = together([code, code + 1], (value) => codes.rank(value));
      const own = Array.from(entries.range(from, to).subarray(from, to)).filter((entry) => entry % KINDS === kind);
      return own.map((entry) => Math.floor(entry / KINDS)).find((id) => lexicon.at(id) === word);
    };
  }
}
