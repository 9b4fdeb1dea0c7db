import { adjectiveParses } from './adjectives.js';
import { capitalize, isAdjectiveTag, isVerbTag, type Parse, STEM, type WordList } from './parse.js';
import prefixes from './verb-prefixes.json' with { type: 'json' };

export const PARTICLES: ReadonlySet<string> = new Set(prefixes.separable.split(' '));
export const INSEPARABLE: ReadonlySet<string> = new Set(prefixes.inseparable.split(' '));
const EITHER_WAY: ReadonlySet<string> = new Set(prefixes['either-way'].split(' '));
/** `Vögelchen` is no kind of `Elch`. */
const DIMINUTIVE = /elchens?$/;
/** The lexicon lists suffixes like words, after this mark. */
export const SUFFIX = '+';
const LONGEST_SUFFIX = 8;
const withoutMark = ({ tag, lemma, inflection }: Parse): Parse => ({
  tag,
  lemma: lemma.slice(SUFFIX.length),
  inflection,
});
const REGION = /^(nord|süd|ost|west|mittel|zentral|ober|unter|nieder|neu|alt|groß)/;
const LINKS = ['s', 'es', 'n', 'en', 'e'];

export function wholeParses(lexicon: WordList, word: string): Parse[] {
  const parses = lexicon.listed(word).filter(({ tag }) => tag !== STEM);
  for (const parse of adjectiveParses(lexicon, word)) parses.push(parse);
  return parses;
}

function isModifier(lexicon: WordList, part: string): boolean {
  if (PARTICLES.has(part) || INSEPARABLE.has(part) || part === 'un' || part === 'ur') return true;
  if (part.length < 3) return false;
  if (part.endsWith('zu') && PARTICLES.has(part.slice(0, -2))) return true;
  if (lexicon.has(part) || lexicon.has(`${part}e`) || lexicon.has(`${part}en`)) return true;
  return LINKS.some((link) => part.endsWith(link) && lexicon.has(part.slice(0, -link.length)));
}

/** The parse of `modifier` + head, if such a compound can exist. */
function joined(modifier: string, head: Parse, capitalized: boolean): Parse | undefined {
  const { tag, lemma, inflection } = head;
  if (tag === 'NN') {
    return capitalized && !INSEPARABLE.has(modifier)
      ? { tag, lemma: capitalize(modifier) + lemma.toLowerCase(), inflection }
      : undefined;
  }
  if (tag === 'NE')
    return capitalized && REGION.test(modifier) && lemma.length > 4
      ? { tag, lemma: capitalize(modifier) + lemma.toLowerCase(), inflection }
      : undefined;
  if (isAdjectiveTag(tag)) return { tag, lemma: modifier + lemma, inflection };
  if (!isVerbTag(tag)) return undefined;
  const fullVerbTag = `VV${tag.slice(2)}`;
  if (tag === 'VVINF' && modifier.endsWith('zu') && PARTICLES.has(modifier.slice(0, -2)) && !PARTICLES.has(modifier)) {
    return { tag: 'VVIZU', lemma: modifier.slice(0, -2) + lemma, inflection };
  }
  if (INSEPARABLE.has(modifier) || (PARTICLES.has(modifier) && !tag.endsWith('IMP'))) {
    return { tag: fullVerbTag, lemma: modifier + lemma, inflection };
  }
  return fullVerbTag === 'VVPP' ? { tag: 'ADJD', lemma: '', inflection: ':up' } : undefined;
}

function compoundAt(lexicon: WordList, word: string, split: number, capitalized: boolean): Parse[] {
  const parses: Parse[] = [];
  const modifier = word.slice(0, split);
  const rest = word.slice(split);
  const suffixes = rest.length <= LONGEST_SUFFIX && !PARTICLES.has(modifier) ? wholeParses(lexicon, SUFFIX + rest) : [];
  for (const head of suffixes.length > 0 ? suffixes.map(withoutMark) : wholeParses(lexicon, rest)) {
    const parse = joined(modifier, head, capitalized);
    if (parse) parses.push(parse.lemma ? parse : { tag: parse.tag, lemma: word, inflection: parse.inflection });
  }
  if (PARTICLES.has(modifier) && rest.startsWith('zu') && parses.length > 0)
    parses.unshift(...compoundAt(lexicon, word, split + 2, false).filter(({ tag }) => tag === 'VVIZU'));
  // A verb with an inseparable prefix forms its participle without ge-.
  if (INSEPARABLE.has(modifier) || EITHER_WAY.has(modifier)) {
    for (const { tag, lemma, inflection } of lexicon.listed(`ge${rest}`)) {
      if (tag.endsWith('PP') && !lemma.startsWith(`ge${rest.slice(0, 2)}`)) {
        parses.push({ tag: 'VVPP', lemma: modifier + lemma, inflection });
      }
    }
  }
  return parses;
}

/** The parses by the longest head after a known first part. */
export function compoundParses(lexicon: WordList, word: string, capitalized: boolean): Parse[] {
  for (let split = DIMINUTIVE.test(word) ? word.length : 2; split <= word.length - 3; split++) {
    if (!isModifier(lexicon, word.slice(0, split))) continue;
    const parses = compoundAt(lexicon, word, split, capitalized);
    if (parses.length > 0) return parses;
  }
  return [];
}

/** The parses by the longest head of four letters or more, whatever is before it. */
export function endingParses(lexicon: WordList, word: string, capitalized: boolean): Parse[] {
  for (let split = DIMINUTIVE.test(word) ? word.length : 3; split <= word.length - 4; split++) {
    const parses = compoundAt(lexicon, word, split, capitalized);
    if (parses.length > 0) return parses;
  }
  return [];
}
