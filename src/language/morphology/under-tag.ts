import { plainLetters } from '../spelling/letters.js';
import { analyze, type Morphology, morphologyOf } from './analysis.js';
import { endingParses } from './compounds.js';
import { familyOf, isVerbTag, type WordList } from './parse.js';
import { safelyRespelt } from './spelling.js';

function fitting(morphology: Morphology, fits: (tag: string) => boolean): Morphology | undefined {
  const has = ({ parses }: Morphology): boolean => parses.some(({ tag }) => fits(tag));
  return has(morphology) ? morphology : morphology.alternatives.find(has);
}

/** The word that a form stands for if it has this tag. */
export function underTag(lexicon: WordList, form: string, tag: string, old: boolean): Morphology {
  const morphology = analyze(lexicon, form, old);
  const { change, alternatives, origin } = morphology;
  if (change === 'none' && origin === 'lexicon' && alternatives.length === 0 && !isVerbTag(tag)) return morphology;
  const family = familyOf(tag);
  const ofFamily = (other: string): boolean => familyOf(other) === family;
  const written = change === 'none' ? morphology : alternatives.find((other) => other.change === 'none');
  if (tag === 'NE' || tag === 'FM' || tag === 'XY') {
    // Names and foreign words are spelt as they please. Only an attested spelling of a known name is changed.
    const attested = tag === 'NE' && lexicon.speller?.attested(plainLetters(form.toLowerCase()));
    const name = attested && !written?.parses.length && fitting(morphology, ofFamily);
    return name || written || morphologyOf(form.toLowerCase(), [], 'none', 'none');
  }
  const own = fitting(morphology, (other) => other === tag) ?? fitting(morphology, ofFamily);
  if (own && own.origin !== 'ending') return own;
  // A known verb in an old spelling is likelier than a new verb.
  const verb = family === 'V' ? fitting(analyze(lexicon, form.toLowerCase(), true), ofFamily) : undefined;
  if (verb?.origin === 'lexicon') return verb;
  const unknown = own ?? (form.endsWith('.') || change === 'bold' ? written : undefined) ?? morphology;
  if (unknown.change !== 'none' || unknown.origin === 'lexicon' || unknown.origin === 'compound') return unknown;
  const spelling = safelyRespelt(unknown.spelling, old);
  return spelling === unknown.spelling
    ? unknown
    : morphologyOf(spelling, endingParses(lexicon, spelling, tag === 'NN'), 'ending', 'bold');
}
