import test from 'ava';
import { annotated, inBody } from '../../support/annotation.js';
import { branches, marks } from './reading.js';

const lem = (text, wit = '') => `<lem${wit && ` wit="${wit}"`}>${text}</lem>`;
const rdg = (text, wit = '#B') => `<rdg wit="${wit}">${text}</rdg>`;
const app = (...readings) => `<app>${readings.join('')}</app>`;
const at = (id) => `<anchor xml:id="${id}"/>`;
const entry = (from, to, ...readings) => `<app from="#${from}"${to && ` to="#${to}"`}>${readings.join('')}</app>`;

marks(`<p>a ${app(lem('b', '#A #C'), rdg('c'))} d</p>`, 'a b[AC] c/v[B] d');
marks(`<p>a ${app(lem('b'), rdg('c'), rdg('', '#C'))} d</p>`, 'a b[-BC] c/v[B] d');
marks(`<p>${app(lem(`a ${app(lem('b'), rdg('c', '#C'))}`), rdg('d'))}</p>`, 'a[-B] b[-BC] c/v[C] d/v[B]');
marks(`<p>${app(lem('a'), rdg(`b ${app(lem('c'), rdg('d'))}`, '#B #C'))}</p>`, 'a[-BC] b/v[BC] c/v[C] d/v[B]');
marks(`<p>${app(lem('a'), rdg('b<note>c</note>'))}</p>`, 'a[-B] b/v[B] | c/v[B]');
marks(`<p>${app(lem(''), rdg('un'))}klar</p>`, 'unklar/v[B] klar[-B]');
marks(`<p>Haus${app(lem('es'), rdg(''))}</p>`, 'Hauses[-B] Haus/v[B]');
marks(`<p>Haus${app(lem(',', '#A'), rdg(';'))} da</p>`, 'Haus ,[A] ;/v[B] da');
marks(`<p>${app(lem('Haus<del>es</del>', '#A'), rdg('Hof'))}</p>`, 'Haus[A] Hauses/d[A] Hof/v[B]');
marks(
  `<p>${app(lem('a'), rdg(app(lem('b'), rdg('c')), '#drucke'))}</p>`,
  'a[-BC] b/v[C] c/v[B]',
  '<teiHeader><listWit xml:id="drucke"><witness xml:id="B"/><witness xml:id="C"/></listWit></teiHeader>',
);
marks(
  `<p>${app(`<rdgGrp wit="#C"><rdg>a</rdg></rdgGrp><rdgGrp>${lem('b') + rdg('c')}</rdgGrp>`)}</p>`,
  'a/v[C] b[-CB] c/v[B]',
);

branches(`a ${at('x')}b c${entry('x', '', rdg('d'))} e`, 'a b c e', 'a d e');
branches(`a${at('x')} b ${entry('x', '', rdg('d'))}e`, 'a b e', 'a d e');
branches(`a ${at('x')}b${at('y')} e<listApp>${entry('x', 'y', lem('b'), rdg(''))}</listApp>`, 'a b e', 'a e');
branches(`a ${at('x')}e<listApp>${entry('x', 'x', lem(''), rdg('b '))}</listApp>`, 'a e', 'a b e');
branches(
  `a <seg xml:id="x">b</seg> e<listApp>${entry('x', '', rdg('c'), rdg('d', '#C'))}</listApp>`,
  'a b e',
  'a c e',
  'a d e',
);
branches(
  `${at('x')}Spiel${at('y')}regel<listApp>${entry('x', 'y', rdg('Rechen'))}</listApp>`,
  'Spielregel',
  'Rechenregel',
);
branches(
  `${at('w')}a ${at('x')}b${at('y')} c${at('z')}<listApp>${entry('w', 'y', rdg('d')) + entry('x', 'z', rdg('e', '#C'))}</listApp>`,
  'a b c',
  'd c',
  'a e',
);
marks(
  `<p>${at('w')}a ${at('x')}b${at('y')} c${at('z')}</p><listApp>${entry('w', 'y', rdg('d')) + entry('x', 'z', rdg('e', '#C'))}</listApp>`,
  'a[-B] b[-BC] d/v[B] c[-C] e/v[C]',
);
marks(
  `<p>a ${at('x')}b${at('y')}</p>`,
  'a b[A] c/d[B] d/v[B]',
  `<standOff><listApp>${entry('x', 'y', lem('b', '#A'), rdg('<del>c</del> d'))}</listApp></standOff>`,
);
marks(`<p xml:id="x">a ${entry('x', '', rdg('b'))} c</p>`, 'a[-B] b/v[B] c');
marks(`<p><w xml:id="x">a</w> <w>c</w></p><listApp>${entry('x', 'x', rdg('<w>b</w>'))}</listApp>`, 'a[-B] b/v[B] c');
marks(
  `<p>${at('x')}a${at('y')}</p><listApp>${entry('x', 'y', rdg('b'), '<note>c</note>')}</listApp>`,
  'a[-B] b/v[B] | c',
);

test('readings that point nowhere are variants by themselves, and are warned of', async (t) => {
  const lost = entry('x', 'y', lem('a'), rdg('b'), rdg('c'));
  const { sentences, report } = await annotated(inBody(`<p>a</p><listApp>${lost}</listApp>`));
  t.deepEqual(
    sentences.map(({ tokens }) => tokens.map(({ form, reading }) => `${form} ${reading}`).join()),
    ['a main', 'b variant', 'c variant'],
  );
  t.regex(report.warnings.join(), /app points to no place/);
});

marks('<p><choice><sic>a</sic><corr>b</corr></choice> <choice><reg>c</reg><orig>d</orig></choice></p>', 'a/o b c d/o');
marks('<p><choice><abbr>Direk.</abbr><expan>Direktor</expan></choice> Lang</p>', 'Direk./o Direktor Lang');
marks('<p><choice><expan> </expan><abbr>a</abbr></choice> <choice><sic>b</sic><corr/></choice></p>', 'a b/o');
marks('<p>T<choice><orig>h</orig><reg/></choice>or der <surplus>der</surplus></p>', 'Tor Thor/o der der/o');
marks(`<p>${app(lem('a'), rdg('<choice><sic>b</sic><corr>c</corr></choice>'))}</p>`, 'a[-B] b/o[B] c/v[B]');
marks('<p><del><choice><orig>a</orig><reg>b</reg></choice></del> c</p>', 'a/d b/d c');
marks('<p><choice><orig>a<note>c</note></orig><reg>b</reg></choice></p>', 'a/o b | c');
branches('der <expan><abbr>H<am>.</am></abbr><ex>err</ex></expan> kam', 'der Herr kam', 'der H. kam');
branches('der <expan>H<ex>er</ex>r</expan> kam', 'der Herr kam', 'der Hr kam');
branches('der Hr<am>.</am><ex>n</ex> kam', 'der Hrn kam', 'der Hr. kam');
branches(
  'der <choice><abbr>H<am>.</am></abbr><expan>H<am>.</am><ex>err</ex></expan></choice> kam',
  'der Herr kam',
  'der H. kam',
);
branches('beide zug<ex>leich</ex>', 'beide zugleich');
branches('<w>das</w> <w pos="NN">T<choice><orig>h</orig><reg/></choice>or</w><pc>.</pc>', 'das Tor .', 'das Thor .');
marks('<p><s><w><choice><sic>a</sic><corr>b</corr></choice></w> <w>c</w></s></p>', 'b a/o c');
