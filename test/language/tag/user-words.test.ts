import test from 'ava';
import { dictionaryOf } from '../../../src/language/dela/dictionary.js';
import { userWordsOf } from '../../../src/language/tag/user-words.js';

const tagsOf = (line) => userWordsOf(dictionaryOf(line)).map((word) => word.tag);
const allows = (line, tags) => test(line, (t) => t.is(tagsOf(line).join(' '), tags));

allows('Kreise,Kreis.N:nmM', 'NN');
allows('Frege,.EN', 'NE');
allows('rötlichgrünes,rötlichgrün.ADJ:neNxp', 'ADJA');
allows('rötlichgrün,.ADJ+COL', 'ADJD');
allows('nichten,.V:OI:1mGi', 'VVINF VVFIN');
allows('genichtet,nichten.V', 'VVFIN VVPP');
allows('einzufallen,einfallen.V+#3', 'VVIZU');
allows('sey,sein.V:3eGc:eb', 'VAFIN VAIMP');
allows('gehe,gehen.VVFIN', 'VVFIN');
allows('der,.DET', '');
allows('ad hoc,.ADV', '');

test('a word carries the lemma of its entry', (t) => {
  t.deepEqual(userWordsOf(dictionaryOf('Schemata,Schema.N')), [{ form: 'Schemata', tag: 'NN', lemma: 'Schema' }]);
});
