import test from 'ava';
import fc from 'fast-check';
import { align } from '../../../src/engine/versions/align.js';
import { versionsOf } from '../../../src/engine/versions/versions.js';
import { indexOf, parseSentence } from '../index/sentences.js';

const sharedOf = (words, shared) => words.filter((_, at) => shared[at]);

test('both texts have the shared words in the same order', (t) => {
  const words = fc.array(fc.constantFrom(...'abcd'), { maxLength: 30 });
  fc.assert(
    fc.property(words, words, (first, second) => {
      const alignment = align(first, second);
      t.deepEqual(sharedOf(first, alignment.first), sharedOf(second, alignment.second));
      t.is(align(first, first).shared, first.length);
    }),
  );
});

test('a shared word goes with the run that it starts, and a stray one is a change', (t) => {
  const changed = (first, second) => {
    const [one, other] = [first, second].map((text) => text.split(' '));
    const alignment = align(one, other);
    return other.map((word, at) => (alignment.second[at] ? word : `+${word}`)).join(' ');
  };
  t.is(changed('der Hund bellt', 'der Tag kommt der Hund bellt'), '+der +Tag +kommt der Hund bellt');
  t.is(changed('a b c der d e f', 'u v w der x y z'), '+u +v +w +der +x +y +z');
});

const documentOf = (name, date, ...texts) => ({
  name: `${name}.xml`,
  metadata: { date },
  sentences: texts.map((text, at) => parseSentence(text, { citation: `${name},${at + 1}_1`, paragraph: at + 1 })),
});
const REMARK = 'Wer ein Wort lernt , der lernt seinen Gebrauch in einer Sprache und nicht bloß einen Namen';
const RESPELLED = REMARK.replace('Wer', 'wer').replace('und', '&').replace('bloß', 'bloss');
const FILLER = 'Am Morgen gingen wir lange durch den nassen Wald bis zur alten Mühle am Fluss hinunter';
const index = indexOf([
  documentOf('spät', '1936', REMARK.replace('seinen Gebrauch', 'seine [- Rolle -] Verwendung')),
  documentOf('ohne', undefined, REMARK),
  documentOf('früh', '1931-02', RESPELLED, 'Wer ein Wort lernt'),
  documentOf(
    'lang',
    '1931-10-01',
    `${FILLER} ${FILLER} ${REMARK} ${FILLER}`,
    'Jede Sprache hat mehr und nicht bloß einen Klang',
  ),
]);
const shown = ({ tokens }) =>
  tokens
    .map(({ form, isNew, isDropped, reading }) =>
      reading === 'deleted' ? `[${form}]` : `${isNew ? '+' : ''}${form}${isDropped ? '-' : ''}`,
    )
    .join(' ');

test('versions come in order of date, with what each adds and what the next drops', (t) => {
  const { versions, others } = versionsOf(index, 0);
  t.deepEqual(
    versions.map(({ passage, isOwn }) => [passage, isOwn]),
    [
      ['früh,1', false],
      ['lang,1', false],
      ['spät,1', true],
      ['ohne,1', false],
    ],
  );
  t.is(shown(versions[0]), RESPELLED);
  t.regex(shown(versions[1]), /^\+Am- \+Morgen- .* der lernt seinen- Gebrauch- in /);
  t.regex(shown(versions[2]), /der lernt \+seine- \[Rolle\] \+Verwendung- in einer/);
  t.deepEqual(others.map(({ passage }) => passage).sort(), ['früh,2', 'lang,2']);
});

test('a phrase is no version of the passages that hold it', (t) => {
  t.deepEqual(
    versionsOf(index, 3).versions.map(({ passage }) => passage),
    ['früh,2'],
  );
});
