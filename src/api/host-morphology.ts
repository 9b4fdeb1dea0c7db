/** Hands the built-in lexicon to plain search. Its file is read when a word is typed that the corpus lacks. */
import { handIn } from '../base/host.js';
import { wordsBehindIn } from '../engine/plain/morphology.js';
import { builtinLexicon } from '../language/morphology/lexicon.js';

handIn({ wordsBehind: wordsBehindIn(builtinLexicon) });
