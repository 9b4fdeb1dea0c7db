import test from 'ava';
import { annotated, inBody, mainReading, readingsOf } from '../../support/annotation.js';

const remark = (xml) => annotated(inBody(`<ab n="Ms-1,2[3]">${xml}</ab>`));
const choice = (type, ...readings) =>
  `<choice type="${type}">${readings.map((xml) => `<orig>${xml}</orig>`).join('')}</choice>`;

function reads(xml, ...expected) {
  test(`${xml.replaceAll('\n', '⏎')} reads ${expected.join(' or ')}`, async (t) => {
    const { sentences } = await remark(`<s>${xml}</s>`);
    t.deepEqual(sentences.flatMap(readingsOf), expected.toSorted());
    t.is(mainReading(sentences[0]), expected[0]);
  });
}

reads(`x ${choice('s', 'a', `b ${choice('s_h', 'c', 'd')}`)} y`, 'x b d y', 'x b c y', 'x a y');
reads(`${choice('s_S1', 'Spiel', 'Rechen')}regel`, 'Rechenregel', 'Spielregel');
reads(`${choice('dsf_h', 'a', 'b')} ${choice('dsl', 'c', 'd')} ${choice('em', 'e', 'f')}`, 'a d f');
reads('a <del type="d_h">b</del> <del type="dn">c</del> d', 'a d', 'a b d');
reads('da<corr type="trsn"><orig>ss</orig><reg>ß</reg></corr>', 'daß');
reads('a<corr type="tra">,</corr> b <corr type="npc"><hi>b</hi></corr>', 'a , b');
reads('Ta<lb rend="shyphen0"/>\n<fw>3</fw><pb/> fel<lb/>x', 'Tafel x');
reads('Wahr-<corr type="x">heit</corr> a<emph rend="blankspace_3"/>b', 'Wahrheit a b');
reads('a<note>b</note> <seg type="wabmarks-secml">c</seg><seg type="edinst-x">d</seg>', 'a');
reads('<abbr>u.s.w.</abbr>, <abbr>Bem.</abbr> Der', 'u.s.w. , Bem. Der');
reads('x <choice type="s">\n<seg n="s_alt1">a</seg>\n<seg n="s_alt2">b</seg>\n</choice>.', 'x b .', 'x a .');
reads('<seg type="stripped">\n <seg type="stripped">d</seg>\n </seg>ieses', 'dieses');

test('sentences are cited by siglum and number, wherever they sit', async (t) => {
  const { sentences } = await remark(
    `außen <s>a <s>b</s> c</s>${choice('s', '<s>d</s>', '<s>e</s>')}<del type="d"><s>f</s></del>`,
  );
  t.deepEqual(
    sentences.map(
      ({ citation, tokens }) => `${citation} ${tokens.map(({ form }) => form).join('')} ${tokens[0].reading}`,
    ),
    [
      'Ms-1,2[3]_1 ac main',
      'Ms-1,2[3]_2 b main',
      'Ms-1,2[3]_3 d variant',
      'Ms-1,2[3]_4 e main',
      'Ms-1,2[3]_5 f deleted',
    ],
  );
});

test('formulae, names and the ampersand are settled by the markup', async (t) => {
  const { sentences } = await remark(
    '<s><persName key="k">Frege</persName> &amp; <seg type="notation">f(a) &amp; der</seg>.</s>',
  );
  t.deepEqual(
    sentences[0].tokens.map(({ form, tag, lemma }) => `${form}/${tag}/${lemma}`),
    ['Frege/NE/Frege', '&/W/und', 'f(a)/XY/f(a)', '&/XY/&', 'der/XY/der', './$./.'],
  );
});

test('what is dropped or unknown is reported', async (t) => {
  const { report } = await remark('lose <s>a <note>b</note><note>c</note> <odd>d</odd></s>');
  t.deepEqual({ ...report.omitted }, { 'ab outside a sentence': 1, note: 2 });
  t.deepEqual({ ...report.unknown }, { odd: 1 });
});

test('a diagram is part of its sentence', async (t) => {
  t.deepEqual((await remark('<s>a <figure>b</figure> c</s>')).sentences.map(mainReading), ['a b c']);
});
