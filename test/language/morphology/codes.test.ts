import test from 'ava';
import { dictionaryCodes } from '../../../src/language/morphology/codes.js';

const codes = (form, lemma, tag, ...expected) =>
  test(`${form} as ${tag} of ${lemma}`, (t) => t.deepEqual(dictionaryCodes(form, lemma, tag), expected));

codes('fällt', 'fallen', 'VVFIN', 'V:3eGi');
codes('fällt', 'fällen', 'VVFIN', 'V:3eGi:2mGi');
codes('fällt', 'fallen', 'VERB', 'V:3eGi');
codes('denken', 'denken', 'VVINF', 'V:OI');
codes('gedacht', 'denken', 'VVPP', 'V:OZ');
codes('giebt', 'geben', 'VVFIN', 'V:3eGi');
codes('Häusern', 'Haus', 'NN', 'N:dmN');
codes('Häusern', undefined, 'NOUN', 'N:dmN');
codes('Gurkenhäusern', 'Gurkenhaus', 'NN', 'N:dmN');
codes('Häusern', 'Maus', 'NN', 'N');
codes('Glorb', 'Glorb', 'NN', 'N');
codes('Frege', 'Frege', 'PROPN', 'EN');
codes('rotem', 'rot', 'ADJA', 'ADJ:deMxp:deNxp');
codes('flurzigem', 'flurzig', 'ADJA', 'ADJ:deMxp:deNxp');
codes('dem', 'die', 'ART', 'DET:deM:deN');
codes('zur', 'zu', 'APPRART', 'PDET:deF');
codes('zur', 'zu', 'ADP', 'PDET:deF');
codes('an', 'an', 'ADP', 'PREP');
codes('an', 'an', 'PTKVZ', 'VPART');
codes(',', ',', '$,');
codes('house', 'house', 'NNS', 'N');
