import { dirname } from 'node:path';
import fc from 'fast-check';
import { writeAtomically } from '../../../src/base/files/atomic-file.js';
import { WordTypes } from '../../../src/base/text/word-types.js';
import { mergeIndex } from '../../../src/engine/index/build-index.js';
import { encodeContainer } from '../../../src/engine/index/container.js';
import { indexFromMemory } from '../../../src/engine/index/corpus-index.js';
import { SegmentBuilder } from '../../../src/engine/index/segment.js';

/**
 * A sentence from a list of items: a token, `{ deleted: items }`, `{ added: items }` for what only a variant has or
 * `{ omitted: items }` for what a variant lacks, `{ choice: [items, …] }`, whose last is the main reading, or
 * `{ original: items, edited: items }`.
 */
export function sentenceOf(items, fields = {}) {
  const tokens = [];
  const steps = new Map([[-1, []]]);
  const link = (sources, target) => {
    for (const source of new Set(sources)) steps.get(source).push(target);
  };
  const walk = (list, sources, reading) => list.reduce((ends, item) => walkItem(item, ends, reading), sources);
  const walkItem = (item, sources, reading) => {
    const aside = reading === 'deleted' ? reading : 'variant';
    if (item.deleted) return [...sources, ...walk(item.deleted, sources, 'deleted')];
    if (item.added) return [...sources, ...walk(item.added, sources, aside)];
    if (item.omitted) return [...sources, ...walk(item.omitted, sources, reading)];
    if (item.original) return [...walk(item.original, sources, 'original'), ...walk(item.edited, sources, reading)];
    if (item.choice) {
      return item.choice.flatMap((list, at) => walk(list, sources, at === item.choice.length - 1 ? reading : aside));
    }
    link(sources, tokens.length);
    steps.set(tokens.length, []);
    const plain = { lemma: undefined, guessed: false, spaceBefore: true, page: undefined, within: [] };
    return [tokens.push({ ...plain, reading, ...item }) - 1];
  };
  link(walk(items, [-1], 'main'), tokens.length);
  const [first, ...next] = steps.values();
  const straight = [first, ...next].every((targets, at) => targets.length === 1 && targets[0] === at);
  return { citation: 'doc_1', paragraph: 1, tokens, ...(!straight && { branches: { first, next } }), ...fields };
}

/** `Der/ART/die Kreis/NN { a | b } [- c -]`: tokens as form/tag/lemma, choices, and deletions. */
export function parseSentence(text, fields = {}) {
  const words = text.split(' ');
  const list = () => {
    const items = [];
    while (words.length > 0 && !['|', '}', '-]'].includes(words[0])) {
      const word = words.shift();
      if (word === '[-') {
        items.push({ deleted: list() });
        words.shift();
      } else if (word === '{') {
        const choice = [list()];
        while (words.shift() === '|') choice.push(list());
        items.push({ choice });
      } else {
        const [form, tag = 'X', lemma = form] = word.split('/');
        const guess = { lemma: lemma === '?' ? undefined : lemma.replace(/\?$/, ''), guessed: /.\?$/.test(lemma) };
        items.push({ form, tag, ...guess, spaceBefore: !/^[.,;:!?]$/.test(form) });
      }
    }
    return items;
  };
  return sentenceOf(list(), fields);
}

export function segmentOf({ name = 'doc.xml', metadata = {}, key, sentences }, codes = undefined) {
  const builder = new SegmentBuilder(new WordTypes(), codes);
  for (const sentence of sentences) builder.add(typeof sentence === 'string' ? parseSentence(sentence) : sentence);
  return builder.finish({ name, key, metadata });
}

export const bytesOf = ({ facts, sections }) => Buffer.concat(encodeContainer('index', facts, sections));

export function indexOf(documents, { codes = undefined, target = undefined } = {}) {
  const sources = documents.map((document, at) => ({
    file: `${at}-tagged.xml`,
    load: () => segmentOf(document, codes),
  }));
  const merged = mergeIndex(sources, target?.fingerprint);
  if (target) writeAtomically(target.path, bytesOf(merged));
  return indexFromMemory({ ...merged, folder: target ? dirname(target.path) : '' });
}

/** Random sentences, half of them with nested variants. */
export function randomSentence(token, maxLength = 6) {
  const { item } = fc.letrec((tie) => {
    const items = fc.array(tie('item'), { minLength: 1, maxLength: 2 });
    return {
      item: fc.oneof(
        { maxDepth: 2 },
        { arbitrary: token, weight: 7 },
        { arbitrary: fc.record({ choice: fc.array(items, { minLength: 2, maxLength: 2 }) }), weight: 2 },
        ...['deleted', 'added', 'omitted'].map((kind) => ({ arbitrary: fc.record({ [kind]: items }), weight: 1 })),
      ),
    };
  });
  const plain = fc.array(token, { minLength: 1, maxLength: 2 * maxLength });
  return fc.oneof(plain, fc.array(item, { minLength: 1, maxLength })).map((items) => sentenceOf(items));
}
