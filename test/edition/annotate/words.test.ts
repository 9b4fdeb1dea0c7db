import test from 'ava';
import { annotated, contentOf, inBody, mainReading } from '../../support/annotation.js';
import { marks, reads } from './reading.js';

const p = (xml, expected, header = '') => reads(`<p>${xml}</p>`, expected, header);

p('Ver=<lb/>ein Nord=\n<lb/>Amerika a=<lb/>b', 'Verein Nord-Amerika a = b');
p('Ver-<lb/>-ein Ver=<lb/>=ein Ver⸗<lb break="no"/>⸗ein', 'Verein Verein Verein');
p('Zuk-<lb/>ker Zuk-<lb/>kerrübenfeld Ak-<lb/>kord Musik-<lb/>kenner', 'Zucker Zuckerrübenfeld Akkord Musikkenner');
p('Brük<lb break="no"/>ke ſchik-<lb/>ken', 'Brücke schicken');
p('schul<supplied>-</supplied> <lb/>dich Ver[-]<lb/>ein', 'schuldich Verein');
p('Ein-<lb break="yes"/>gang Haus<pb break="yes"/>steht', 'Ein- gang Haus steht');
p(
  'ver\n<lb rend="hyphen"/>kauft Nord<lb rendition="#hyphen"/>Amerika ver-<lb rend="hyphen"/>kauft',
  'verkauft Nord-Amerika verkauft',
);
p('Ein<lb rend="hyphen"/>und Ausgang', 'Ein und Ausgang');
p('zwei-<lb/>bis dreimal, Ober-<lb/>als Unterhaus, 3-<lb/>bis 4', 'zwei- bis dreimal , Ober- als Unterhaus , 3- bis 4');
p('Kür-<lb/>bis den-<lb/>noch irgend-<lb/>wie', 'Kürbis dennoch irgendwie');
p(
  'Advo<lb break="maybe"/>katen so<lb break="maybe"/>gar nicht<pb break="maybe"/>erschöpfend',
  'Advokaten so gar nicht erschöpfend',
);
p('laug<supplied>nen</supplied>', 'laugnen');
reads('<p>die contrasti-</p><note>Fuß</note><pb/><p>renden Farben</p>', 'die contrastirenden Farben | Fuß');
p('<seg>KRAUS</seg><seg>Wien</seg> <hi>GO</hi>tt', 'KRAUS Wien GOtt');
p(
  'Geh. Nun kam der Wirkl. Geh. Rath zu Ew. Wohlgeb. Haus',
  'Geh . | Nun kam der Wirkl. Geh. Rath zu Ew. Wohlgeb. Haus',
);
p('<formula>(<gap unit="words"/>)fn</formula>', '()fn');
p('Ver¬ ein', 'Verein');

reads('<ab>die Ver¬</ab><pb/><ab><lb/>sammlung tagt</ab>', 'die Versammlung tagt');
reads('<ab>die Ver¬</ab><ab>Eine Fußnote</ab><pb/><ab>sammlung tagt</ab>', 'die Versammlung tagt | Eine Fußnote');
reads('<p>die Ver-</p><p>sammlung tagt</p>', 'die Versammlung tagt');
reads('<p>er sprach-</p><p>und ging</p>', 'er sprach - | und ging');
reads('<lg><l>er sprach-</l><l>wir gingen</l></lg>', 'er sprach- wir gingen');
p('a<note>Ver¬</note> b<note>sammlung</note>', 'a b | Ver - | sammlung');

p(
  'a<note xml:id="m" next="#n">Die Ver-<lb/></note> b<note>c</note><note xml:id="n">sammlung</note>',
  'a b | Die Versammlung | c',
);
reads('<p>a<note xml:id="m"><p>b</p><p>c</p></note></p><p>d<note prev="#m"><p>e</p></note></p>', 'a | b | c e | d');
reads('<p xml:id="m" next="#n">Der alte</p><head>Bild</head><p xml:id="n">Mann. Er</p>', 'Der alte Mann . | Bild | Er');
p('<s next="#n">a</s><s>b</s><s xml:id="n" n="7" next="#o">c</s><s xml:id="o">d</s>', 'a c d | b');
p('<s xml:id="m" next="#m">a</s><s next="#none">b</s>', 'a | b');
p('<w next="#n">Ver-</w><lb/><w xml:id="n">ein</w> <w xml:id="m">fängt</w> <w prev="#m">an</w>', 'Verein fängt an');

p(
  'Häuser<hi rend="sup">1)</hi> und<hi rend="sup">*</hi>, so<hi rend="sup">2</hi>.<hi rend="sup">3</hi>',
  'Häuser und , so .',
);
p('Häuser¹², 1848³ er⁴kam 3 m² und 10³', 'Häuser , 1848 er kam 3 m² und 10³');
p('m<hi rend="sup">2</hi> 10<hi rend="sup">3</hi> D<hi rend="sup">r</hi> 2<hi rend="sup">ten</hi>', 'm2 10 3 Dr 2ten');
p('Haus <ref type="noteAnchor"><hi rend="sup">a</hi></ref> und <ref type="footnote">Anm. 3</ref>', 'Haus und Anm. 3');
p('Haus<ref target="#n1">1</ref>', 'Haus 1');
p('Ge[sell]schaft u[nd] [Ge]fahr H[<hi>err</hi>] Wort[sic] [so]', 'Gesellschaft und Gefahr Herr Wort [ sic ] [ so ]');
p(
  'Leser*innen Leser/-innen Leser(in) jede:r Ziel:innerhalb',
  'Leser*innen Leser/-innen Leser(in) jede:r Ziel : innerhalb',
);

p('Er schloss <figure><head>Bild</head></figure> das Tor', 'Er schloss das Tor | Bild');
reads('<lg><l>Ich mache</l><stage>leise</stage><l>auf</l></lg>', 'Ich mache auf | leise');
marks('<p>a <gap unit="words"/> b<gap unit="line"/>c <gap/> d <gap unit="chars"/> e</p>', 'a … b … c … d … e');
marks(
  '<p>Ha<gap/>s a <gap unit="chars"/>aus Hau<gap unit="chars"/> b <gap unit="chars"/>, c</p>',
  'Has a aus Hau b … , c',
);
marks('<p>Ver-<lb/><gap unit="lines"/>ein <del><gap/></del> b</p>', 'Ver- … ein b');

const glyph = (id, ...mappings) => `<glyph xml:id="${id}">${mappings.join('')}</glyph>`;
p(
  'Stra<g ref="#sz"/>e <g ref="#et">\ue8b8</g> <g ref="#per">ꝑ</g>son <g ref="#et">+</g> <w>gro<g ref="#sz"/></w> a<g ref="#x"/>',
  'Straße & person + groß a',
  `<teiHeader><charDecl>${glyph('sz', '<mapping type="PUA">\ue000</mapping><mapping>U+00DF</mapping>')}${glyph('et', '<mapping>&amp;</mapping>')}${glyph('per', '<mapping type="standard">per</mapping>')}</charDecl></teiHeader>`,
);

test('a type is a tag only if it looks like one', async (t) => {
  const { sentences } = await annotated(
    inBody('<p><w type="hyphenated">a</w> <w type="NN">b</w> <w type="verb">c</w></p>'),
  );
  t.deepEqual(
    sentences[0].tokens.map(({ tag }) => tag),
    ['W', 'NN', 'verb'],
  );
});

for (const [what, phrase] of Object.entries({
  punctuated: '学而时习之，不亦说乎。',
  unpunctuated: '学而时习之',
  'marked up': '<c>学</c>而，',
})) {
  test(`a long ${what} Chinese paragraph is read whole`, async (t) => {
    const { sentences, tagged, norm } = await annotated(inBody(`<p>${phrase.repeat(2000)}</p>`));
    t.is(sentences.map(mainReading).join('').replaceAll(' ', ''), contentOf(norm).text);
    t.deepEqual(contentOf(tagged), contentOf(norm));
  });
}

for (const file of ['a\u0001b.xml', 'a\u0001b.txt']) {
  test(`the name ${JSON.stringify(file)} gives well-formed XML`, async (t) => {
    t.is((await annotated('<p>Ja</p>', { file })).sentences[0].citation, 'a\ufffdb_1');
  });
}

test('an XInclude is warned of', async (t) => {
  const { report } = await annotated(inBody('<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="b.xml"/>'));
  t.regex(report.warnings.join(), /XInclude of "b.xml" is not followed/);
});
