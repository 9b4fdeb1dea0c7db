import test from 'ava';
import { bracketDisplay, tokensAround } from '../../../src/engine/report/display.js';
import { indexOf, parseSentence } from '../index/sentences.js';

function shown(text, forms, index = undefined) {
  const sentence = parseSentence(text);
  const tokens = forms.split(' ').map((word) => {
    const form = word.replace('!', '');
    return {
      form,
      highlight: form === word,
      index: index ?? sentence.tokens.findIndex((token) => token.form === form),
    };
  });
  const hit = { file: 'a.xml', sentence: 'a_1', sentenceNumber: 1, tokens };
  const around = tokensAround(hit, indexOf([{ sentences: [sentence] }]));
  return around && bracketDisplay(false).add(hit, around).slice('a_1\t'.length, -1);
}

test('brackets each highlighted token', (t) => t.is(shown('foo , bar .', 'foo !, bar'), '[[[foo]]] , [[[bar]]] .'));

test('shows the reading that the hit needs, and the main one elsewhere', (t) => {
  const text = '{ a | b } [- c -] d { e { f | g } | h } i';
  t.is(shown(text, 'd'), 'b [[[d]]] h i');
  t.is(shown(text, 'a c'), '[[[a]]] [[[c]]] d h i');
  t.is(shown(text, 'f'), 'b d e [[[f]]] i');
});

test('a hit that is not in the sentence is not shown', (t) => {
  t.is(shown('a b', 'c', 1), undefined);
  t.is(shown('a b', 'c', 2), undefined);
});
