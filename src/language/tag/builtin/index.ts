import { packagePath } from '../../../base/files/package-root.js';
import { readBytes } from '../../../base/files/text-file.js';
import { builtinLexicon } from '../../morphology/lexicon.js';
import type { Tagger, UserWord } from '../tagger.js';
import { BuiltinTagger, type Model } from './builtin-tagger.js';
import { COMMON_WORDS_FILE, type CommonWords, decodeCommonWords } from './common-words.js';
import { decodeWeights, WEIGHTS_FILE } from './weights.js';

let shipped: Model | undefined;
let common: CommonWords | undefined;

function commonWords(): CommonWords {
  const file = packagePath('build', 'lib', COMMON_WORDS_FILE);
  common ??= decodeCommonWords(readBytes(file), file);
  return common;
}

export function builtinModel(): Model {
  const file = packagePath('model', WEIGHTS_FILE);
  shipped ??= { lexicon: builtinLexicon(), weights: decodeWeights(readBytes(file), file), common: commonWords };
  return shipped;
}

/** The German STTS tagger. The user's words decide lemmas and steer tags. */
export function openBuiltinTagger(userWords: readonly UserWord[]): Tagger {
  return new BuiltinTagger(builtinModel(), userWords);
}
