import test from 'ava';
import { annotated, inBody, mainReading, readingsOf } from '../../support/annotation.js';
import { branches, marks, reads } from './reading.js';

branches('a <del><restore>b</restore></del> c', 'a b c');
branches('a <restore><del>b</del></restore> c', 'a b c');
branches('a <del>b <restore>c</restore> d</del> e', 'a c e', 'a b c e', 'a c d e', 'a b c d e');
branches('a <del><restore><del>b</del></restore></del> c', 'a c', 'a b c');
branches('a <del><restore>b <subst><del>c</del><add>d</add></subst></restore></del> e', 'a b d e', 'a b c e');
marks('<p>a <subst><del><restore>b</restore></del><add><del>c</del></add></subst> d</p>', 'a b c/d d');
marks('<p>a <restore><subst><del>b</del><add>c</add></subst></restore> d</p>', 'a b c/d d');
branches('a <del>b <del>c</del></del><add>d</add>', 'a d', 'a b', 'a b c');
branches('Haus<del><restore>es</restore></del> da', 'Hauses da');

branches('a <delSpan spanTo="#e"/>b <hi>c <anchor xml:id="e"/>d</hi>', 'a d', 'a b c d');
branches('a <hi><delSpan spanTo="#e"/>b</hi> <seg xml:id="e">c</seg> d', 'a d', 'a b c d');
branches('a <mod rend="strikethrough" spanTo="#e"/>b <anchor xml:id="e"/>c', 'a c', 'a b c');
branches('a <addSpan spanTo="#e"/>b <anchor xml:id="e"/>c', 'a b c');
marks(
  '<p>a <delSpan spanTo="#e"/>b</p><p>c<note>n</note></p><p>d <anchor xml:id="e"/>e</p>',
  'a b/d | c/d | n/d | d/d e',
);
marks('<p>a <delSpan spanTo="#e"/>b <restore>c</restore> d<anchor xml:id="e"/> e</p>', 'a b/d c d/d e');
marks(
  '<p>a <delSpan spanTo="#e"/>b <delSpan spanTo="#f"/>c <anchor xml:id="e"/>d <anchor xml:id="f"/>e</p>',
  'a b/d c/d d/d e',
);
marks(
  '<p>a <subst><del>b</del><add>c <delSpan spanTo="#e"/>d</add></subst> e<anchor xml:id="e"/> f</p>',
  'a b/d c d/d e/d f',
);
marks('<p><delSpan spanTo="#e"/><s>a</s><anchor xml:id="e"/><s>b</s></p>', 'a/d | b');
marks('<p><delSpan spanTo="#e"/><w>a</w> <w>b<anchor xml:id="e"/></w> <w>c</w></p>', 'a/d b/d c');

test('a span that ends nowhere deletes nothing, and is warned of', async (t) => {
  const { sentences, report } = await annotated(inBody('<p>a <delSpan spanTo="#e"/>b</p>'));
  t.deepEqual(sentences.map(mainReading), ['a b']);
  t.regex(report.warnings.join(), /delSpan spans to "#e"/);
});

test('a span holds through many portions, and a recording knows whether it lies in one', async (t) => {
  const paragraphs = `<p>${'Der Satz steht hier. '.repeat(120)}</p>`.repeat(4);
  const stored = new Map();
  const recordings = { recall: (key) => stored.get(key), keep: (key, recording) => stored.set(key, recording) };
  const mainSentences = async (start) => {
    const { sentences } = await annotated(inBody(`<p>Ja</p>${start}${paragraphs}<anchor xml:id="e"/>`), { recordings });
    return sentences.filter(mainReading).length;
  };
  t.is(await mainSentences(''), 481);
  t.is(await mainSentences('<delSpan spanTo="#e"/>'), 1);
});

branches('a <mod rend="vertical strikethrough">b</mod> <mod>c</mod>', 'a c', 'a b c');
branches('a <mod type="subst"><del>b</del><add>c</add></mod> d', 'a c d', 'a b d');
branches('a <hi rend="strikethrough">b</hi> c', 'a c', 'a b c');

branches('a <del xml:id="x">b</del> c<undo target="#x"/>', 'a b c');
branches('a <add xml:id="x">b</add> c<undo target="#x"/>', 'a c', 'a b c');
branches('a <del xml:id="x">b</del> c<undo xml:id="u" target="#x"/><redo target="#u"/>', 'a c', 'a b c');
marks('<p>a <subst xml:id="x"><del>b</del><add>c</add></subst><undo target="#x"/></p>', 'a b c/d');
marks('<p><del><seg xml:id="x">a</seg> b <seg xml:id="y">c</seg></del> d<undo target="#x #y"/></p>', 'a b/d c d');
marks('<p><del><undo spanTo="#e"/>a <anchor xml:id="e"/>b</del> c</p>', 'a b/d c');
marks('<p><delSpan xml:id="x" spanTo="#e"/>a<anchor xml:id="e"/> b<undo target="#x"/></p>', 'a b');

const [x, y] = ['<seg xml:id="x">b</seg>', '<seg xml:id="y">c d</seg>'];
branches(`a ${x} ${y}, e<alt target="#x #y"/>`, 'a b , e', 'a c d , e');
branches(`<alt target="#x #y" weights="0.2 0.8"/>a ${x} ${y} e`, 'a c d e', 'a b e');
branches(`a ${x} ${y} e<alt mode="incl" target="#x #y"/>`, 'a b c d e');
branches(`a ${x} f ${y} e<alt target="#x #y"/>`, 'a b f e', 'a b f c d e');
branches('a <seg xml:id="x" exclude="#y">b</seg> <seg xml:id="y" exclude="#x">c</seg> e', 'a b e', 'a c e');
marks('<lg><l xml:id="x">a</l><l xml:id="y">b</l><l>c</l></lg><alt target="#x #y"/>', 'a b/v c');
marks('<p xml:id="x">a</p><p xml:id="y">b</p><alt target="#x #y"/>', 'a | b/v');

const transposed = (...ids) =>
  `<listTranspose><transpose>${ids.map((id) => `<ptr target="#${id}"/>`).join('')}</transpose></listTranspose>`;
branches(`a ${x} und ${y}.${transposed('y', 'x')}`, 'a c d und b .', 'a b und c d .');
branches(`a ${x} und ${y}${transposed('x', 'y')}`, 'a b und c d');
marks(`<p>a <seg xml:id="x">b <del>z</del></seg> ${y}</p>${transposed('y', 'x')}`, 'a b/o z/d c/o d/o c d b z/d');
marks(`<p>${x}<note>n</note> ${y}</p>${transposed('y', 'x')}`, 'b/o c/o d/o c d b | n');
reads(`<lg><l>a</l><l xml:id="x">b</l><l xml:id="y">c</l></lg>${transposed('y', 'x')}`, 'a c b');
reads(`<p xml:id="x">b</p><p xml:id="y">c</p>${transposed('y', 'x')}`, 'b | c');

test('a word that is read elsewhere than it is written is still in its elements', async (t) => {
  const { sentences } = await annotated(inBody(`<p><name xml:id="x">b</name> ${y}</p>${transposed('y', 'x')}`));
  t.like(sentences[0].tokens.at(-1), { form: 'b', reading: 'main' });
  t.true(sentences[0].tokens.at(-1).within.includes('name'));
});

for (const between of [' ', '']) {
  test(`1,100 deletions in a row, with "${between}" between them, are each found`, async (t) => {
    const words = Array.from({ length: 1100 }, (_, at) => `Wort${at}`);
    const xml = words.map((word) => `<del>${word}</del>`).join(between);
    const [sentence] = (await annotated(inBody(`<p>a ${xml} b</p>`))).sentences;
    const forms = new Set(sentence.tokens.map(({ form }) => form));
    t.is(mainReading(sentence), 'a b');
    t.true(words.every((word) => forms.has(word)));
    t.true(sentence.branches.next.flat().length < 50_000);
  });
}

test('lines of a surface are read as running text', async (t) => {
  const zone = (xml) => `<surface><zone>${xml}</zone></surface>`;
  const { sentences } = await annotated(
    `<TEI><sourceDoc>${zone('<line>Der</line>Mond<line>ist aufge-</line>')}${zone('<line>gangen</line>')}</sourceDoc></TEI>`,
  );
  t.deepEqual(sentences.flatMap(readingsOf), ['Der Mond ist aufgegangen']);
});
