/** Stands in for morphology/word-list.ts. */
export { Lexicon as WordList } from './lexicon';
