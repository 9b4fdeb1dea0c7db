import test from 'ava';
import { annotated, contentOf, inBody, mainReading, readingsOf } from '../../support/annotation.js';
import { branches, reads } from './reading.js';

function writes(xml, expected) {
  test(`${xml} is written ${expected}`, async (t) => {
    const { tagged } = await annotated(`<p>${xml}</p>`);
    t.is(tagged.replace(/^.*\n<p>|<\/p>\n$| (lemma|pos)="[^"]*"/g, ''), expected);
  });
}

reads('<head>Kapitel</head><p>Er kam. Sie ging.</p>', 'Kapitel | Er kam . | Sie ging .');
reads('<sp><speaker>A</speaker><p>Ja<stage>ab</stage>nein</p></sp>', 'A | Ja nein | ab');
reads('<lg><l>Es zieht</l><l>ein Wind.</l></lg>', 'Es zieht ein Wind .');
reads('<p><s>Eins. Zwei.</s> Drei.</p>', 'Eins . Zwei . | Drei .');
reads('<p><s>Eins<list><item>zwei</item></list>drei</s></p>', 'Eins zwei drei');
reads('<p><hi>D</hi>ie Wald<pb/>kro<!-- ? -->n<odd>e</odd>n</p>', 'Die Waldkronen');
reads('<p>a<lb/>b<cb/>c<space/>d <lb break="no"/>\ne</p>', 'a b c de');
reads('<p>rei-<lb/>\nchen rei¬<lb/>chen rei⸗ <lb/>chen rei\u00ad<lb/>\nchen</p>', 'reichen reichen reichen reichen');
reads('<p>rei-<lb/><fw>chen</fw><lb/><pb/><fw>7</fw>chen</p>', 'reichen');
reads('<p>rei<hi>-</hi><lb/>chen rei<pc>-</pc><lb/>chen</p>', 'reichen reichen');
reads('<p>Ein-<lb/> und Ausgang in Nord¬<lb/>Amerika</p>', 'Ein- und Ausgang in Nord-Amerika');
reads('<p>WALD-<lb/>KRONEN, 3-<lb/>fach -<lb/>gut</p>', 'WALDKRONEN , 3-fach - gut');
reads(
  '<p>Dr. We<note>Ein Arzt. Kein <note>Ja</note>Freund.</note>ber kam.</p>',
  'Dr. Weber kam . | Ein Arzt . | Kein Freund . | Ja',
);
reads('<p>Das <choice>\n<sic>Fesnter</sic>\n<corr>Fenster</corr>\n</choice>brett</p>', 'Das Fensterbrett');
reads(
  '<p><choice><reg>Tür</reg><orig>Thür</orig></choice> <choice><abbr>u.</abbr><expan>und</expan></choice></p>',
  'Tür und',
);
reads('<p>a <gap><desc>fehlt</desc></gap><metamark>x</metamark> b</p><listPerson><p>c</p></listPerson>', 'a b');
reads('<p>Waſſer, muͤde, mu\u0308de,\u00a0ﬁx.</p>', 'Wasser , müde , müde , fix .');
reads(
  '<p><w>Zwei</w><w>Wörter</w> und <w part="I">ge-</w><lb/><w part="F">teilt</w><w/></p>',
  'Zwei Wörter und geteilt',
);
reads('<p><w norm="Tür">Thür</w><fw><w>Kopf</w></fw> <w>zu<lb/> viel</w></p>', 'Thür zuviel');
reads(
  '<p>Ein Behelf<add>zum</add> Ziel<seg>Wien</seg> <add>es</add>wenn 189<hi>Wiener</hi></p>',
  'Ein Behelf zum Ziel Wien es wenn 189 Wiener',
);
reads(
  '<p>Zahlen<add>regel</add> da<add>zu</add> herum<add>kritzeln</add> Zahlbegriff<add>es</add></p>',
  'Zahlenregel dazu herumkritzeln Zahlbegriffes',
);
reads('<p>„im Win-<lb/>„ter</p>', '„ im Winter');

branches('war <subst><del>rot</del> <add>blau</add></subst> da', 'war blau da', 'war rot da');
branches('war <del>rot</del><add>blau</add> da', 'war blau da', 'war rot da');
branches('war <del>rot</del> <add>blau</add> da', 'war blau da', 'war rot da', 'war rot blau da');
branches('das <del>richtige </del>Wort', 'das Wort', 'das richtige Wort');
branches('die<del>Form</del> da', 'die da', 'die Form da');
branches('<app><rdg>a</rdg><lem>b</lem><rdg/></app> c', 'b c', 'a c', 'c');
branches('<app><rdg>a</rdg><rdg>b</rdg></app> c', 'a c', 'b c');
branches('Wald<del>.</del>, ja', 'Wald , ja', 'Wald . , ja');
branches('Haus<del>es</del>, ja', 'Haus , ja', 'Hauses , ja');
branches(
  '<app><lem>Spiel</lem><rdg>Rechen</rdg></app>regel<del>n</del>.',
  'Spielregel .',
  'Spielregeln .',
  'Rechenregel .',
  'Rechenregeln .',
);
branches('Haus<app><lem>es</lem><rdg/></app> da', 'Hauses da', 'Haus da');
branches('a <del>b <del>c</del></del> d', 'a d', 'a b d', 'a b c d');
branches('a <subst><del>b</del><del>c</del></subst> d', 'a d', 'a b d', 'a c d');

writes('<hi>D</hi>ie', '<s n="x_1"><w><hi>D</hi>ie</w></s>');
writes(
  '<hi>ein Wald</hi>weg',
  '<s n="x_1"><hi><w>ein</w> <w norm="Waldweg" part="I">Wald</w></hi><w part="F">weg</w></s>',
);
writes('a<lb/>ſo.', '<s n="x_1"><w>a</w><lb/><w norm="so" join="no">ſo</w><pc>.</pc></s>');
writes(
  'Ja <hi>so. Nun</hi> gut',
  '<s n="x_1" part="I"><w>Ja</w></s> <hi><s n="x_1" part="F"><w>so</w><pc>.</pc></s> <s n="x_2" part="I"><w>Nun</w></s></hi> <s n="x_2" part="F"><w>gut</w></s>',
);
writes('a <del>b</del> c', '<s n="x_1"><w wf:next="1 2">a</w> <del><w wf:reading="deleted">b</w></del> <w>c</w></s>');

test('a deleted sentence stands alone, and has no main reading', async (t) => {
  const { sentences } = await annotated(inBody('<p>Er kam. <del>Sie ging. Es schlief.</del> Wir aßen.</p>'));
  t.deepEqual(sentences.map(mainReading), ['Er kam .', '', '', 'Wir aßen .']);
  t.deepEqual(sentences.flatMap(readingsOf), ['Er kam .', 'Sie ging .', 'Es schlief .', 'Wir aßen .']);
});

test('a sentence is not cut where another reading runs on', async (t) => {
  const { sentences } = await annotated(
    inBody('<p>Er kam<subst><del>, und</del><add>. Und</add></subst> sie ging.</p>'),
  );
  t.deepEqual(sentences.flatMap(readingsOf), ['Er kam , und sie ging .', 'Er kam . Und sie ging .']);
});

test('a deleted paragraph is read as deleted', async (t) => {
  const { sentences } = await annotated(inBody('<del><p>a b</p><p>c</p></del><p>d</p>'));
  t.deepEqual(
    sentences.map(({ tokens }) => tokens.map(({ reading }) => reading).join()),
    ['deleted,deleted', 'deleted', 'main'],
  );
});

test('each reading is tagged in its own context', async (t) => {
  const { requests } = await annotated(inBody('<p>a <app><lem>b</lem><rdg>c d</rdg></app> e <del>f</del> g</p>'));
  t.deepEqual(
    requests.map(({ forms }) => forms.join('')),
    ['abeg', 'acdeg', 'abefg'],
  );
});

test('work grows with the readings, not with their combinations', async (t) => {
  const choices = Array.from({ length: 40 }, (_, n) => `<app><lem>a${n}</lem><rdg>b${n}</rdg></app>`);
  const spaced = await annotated(inBody(`<p>${choices.join(' ')}</p>`));
  t.is(spaced.sentences[0].tokens.length, 80);
  t.is(spaced.requests.length, 41);
  const inOneWord = await annotated(inBody(`<p>${choices.join('')}</p>`));
  const forms = inOneWord.sentences[0].tokens.map(({ form }) => form);
  t.true(forms.length < 200);
  t.true(choices.every((_, n) => forms.some((form) => new RegExp(`b${n}(\\D|$)`).test(form))));
});

test('xml:lang is inherited, and a foreign phrase is tagged apart', async (t) => {
  const { requests } = await annotated(
    inBody('<div xml:lang="en-GB"><p>It is</p></div><p>Er sagt <foreign xml:lang="la">pro forma</foreign> nein</p>'),
  );
  t.deepEqual(
    requests.map(({ language, forms, settled = [] }) => `${language}: ${forms.join(' ')} ${settled.join('')}`.trim()),
    ['en: It is', 'la: pro forma', 'de: Er sagt pro forma nein FMFM'],
  );
});

test('a tagged source keeps its tokens, sentences and tags, and needs no tagger', async (t) => {
  const { sentences, requests } = await annotated(
    inBody('<p><s n="7"><w t="X" l="a">A. b</w><w type="Y" lemma="&lt;unknown&gt;">c</w><pc pos="P">.</pc></s></p>'),
  );
  t.deepEqual(requests, []);
  t.like(sentences, [
    {
      citation: '7',
      tokens: [
        { form: 'A. b', tag: 'X', lemma: 'a' },
        { form: 'c', tag: 'Y', lemma: undefined, spaceBefore: true },
        { form: '.', tag: 'P', lemma: '.', spaceBefore: false },
      ],
    },
  ]);
});

test('added elements take the prefix of the document', async (t) => {
  const { tagged } = await annotated('<t:TEI xmlns:t="http://www.tei-c.org/ns/1.0"><t:p>Ja</t:p></t:TEI>');
  t.regex(tagged, /<t:p><t:s n="x_1"><t:w lemma="Ja" pos="W">Ja<\/t:w><\/t:s><\/t:p>/);
});

test('sentences are numbered through a document of many portions', async (t) => {
  const { sentences, norm, tagged } = await annotated(
    inBody(`<hi>${'<p>Ein Satz. Noch einer.</p>\n'.repeat(5000)}</hi>`),
  );
  t.is(sentences.length, 10_000);
  t.like(sentences.at(-1), { citation: 'x_10000', paragraph: 5000 });
  t.deepEqual(contentOf(tagged), contentOf(norm));
});
