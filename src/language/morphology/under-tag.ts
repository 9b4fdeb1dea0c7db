import { plainLetters } from '../spelling/letters.js';
import { analyze, type Morphology, morphologyOf } from './analysis.js';
import { firstOf } from './collections.js';
import { endingParses } from './compounds.js';
import { lowerCased } from './host.js';
import { hasTag, inFamily, isVerbTag, NO_PARSES } from './parse.js';
import { safelyRespelt } from './spelling.js';
import type { WordList } from './word-list.js';

/** The first of a word and its alternatives that can have this tag or, if `loosely`, one of its family. */
function fitting(morphology: Morphology, tag: string, loosely: boolean): Morphology | undefined {
  if (loosely ? inFamily(morphology.parses, tag) !== undefined : hasTag(morphology.parses, tag)) return morphology;
  for (const other of morphology.alternatives) if (fitting(other, tag, loosely)) return other;
  return undefined;
}

function unchanged(morphology: Morphology): Morphology | undefined {
  return morphology.change === 'none'
    ? morphology
    : firstOf<Morphology>(morphology.alternatives, (other) => other.change === 'none');
}

/** Names and foreign words are spelt as they please. Only an attested spelling of a known name is changed. */
function asSpelt(lexicon: WordList, form: string, tag: string, morphology: Morphology): Morphology {
  const written = unchanged(morphology);
  if (written && written.parses.length > 0) return written;
  const name = tag === 'NE' ? fitting(morphology, tag, false) : undefined;
  const speller = lexicon.speller;
  if (name && speller && speller.attested(plainLetters(lowerCased(form))) !== undefined) return name;
  return written ? written : morphologyOf(lowerCased(form), NO_PARSES, 'none', 'none');
}

/** The word that a form stands for if it has this tag. */
export function underTag(lexicon: WordList, form: string, tag: string, old: boolean): Morphology {
  const morphology = analyze(lexicon, form, old);
  const isListed = morphology.change === 'none' && morphology.origin === 'lexicon';
  if (isListed && morphology.alternatives.length === 0 && !isVerbTag(tag)) return morphology;
  if (tag === 'NE' || tag === 'FM' || tag === 'XY') return asSpelt(lexicon, form, tag, morphology);
  let own = fitting(morphology, tag, false);
  if (!own) own = fitting(morphology, tag, true);
  if (own && own.origin !== 'ending') return own;
  // A known verb in an old spelling is likelier than a new verb.
  const verb = isVerbTag(tag) ? fitting(analyze(lexicon, lowerCased(form), true), tag, true) : undefined;
  if (verb && verb.origin === 'lexicon') return verb;
  if (!own && (form.endsWith('.') || morphology.change === 'bold')) own = unchanged(morphology);
  const unknown = own ? own : morphology;
  if (unknown.change !== 'none' || unknown.origin === 'lexicon' || unknown.origin === 'compound') return unknown;
  const spelling = safelyRespelt(unknown.spelling, old);
  return spelling === unknown.spelling
    ? unknown
    : morphologyOf(spelling, endingParses(lexicon, spelling, tag === 'NN'), 'ending', 'bold');
}
