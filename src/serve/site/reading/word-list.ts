import { SEPARATOR } from '../../../engine/index/encoding.js';
import { type Columns, Lexicon, StringTable } from '../../../engine/index/string-table.js';
import { parsesIn } from '../../../language/morphology/stored-parses.js';
import type { WordList } from '../../../language/morphology/word-list.js';
import { OWN_SECTIONS } from '../format/layout.js';

/** The built-in lexicon, as a site has it. */
export function wordListIn(columns: Columns): WordList {
  const [words, texts] = [new Lexicon(columns, OWN_SECTIONS.lexicon), new StringTable(columns, OWN_SECTIONS.parses)];
  const numberOf = (word: string): number | undefined => {
    const { from, to } = words.withPrefix(word + SEPARATOR);
    return from < to ? Number.parseInt(words.at(from).slice(word.length + 1), 36) : undefined;
  };
  return {
    has: (word) => numberOf(word) !== undefined,
    listed(word) {
      const number = numberOf(word);
      return number === undefined ? [] : parsesIn(word, texts.at(number));
    },
  };
}
