import test from 'ava';
import { read, tei } from './reading.js';

const person = (id, name, more = '') => `<person xml:id="${id}"><persName>${name}</persName>${more}</person>`;
const action = (type, content) => `<correspAction type="${type}">${content}</correspAction>`;
const letter = (from, to, attributes = '') =>
  `<correspDesc ${attributes}>${action('sent', `<persName>${from}</persName>`)}${action('received', `<persName>${to}</persName>`)}</correspDesc>`;
const BY_ALMA = '<titleStmt><title>Werke</title><author xml:id="ab">Birk, Alma</author></titleStmt>';

test('one id, however it is pointed to', async (t) => {
  const prefix = '<prefixDef ident="psn" matchPattern="([a-z]+\\d)" replacementPattern="../persons.xml#$1"/>';
  const refs = [
    '#p1',
    'persons.xml#p1',
    'https://example.org/persons.xml#p1',
    'psn:p1',
    'psn:X',
    'https://d-nb.info/gnd/1',
  ];
  const names = refs.map((ref, at) => `<rs ref="${ref}">w${at}</rs>`).join(' ');
  const { of } = await read(
    tei(prefix, `<p>${names} <rs key="Frege, Gottlob">w6</rs> <rs key="K1 K2">w7</rs> <g ref="#g">w8</g></p>`),
  );
  t.deepEqual(
    of('w0 w1 w2 w3 w4 w5 w6 w7 w8', 'enclosure').map(({ mentions }) => mentions),
    [
      ['p1'],
      ['p1'],
      ['p1'],
      ['p1'],
      ['psn:X'],
      ['https://d-nb.info/gnd/1'],
      ['Frege, Gottlob'],
      ['K1', 'K2'],
      undefined,
    ],
  );
});

test('a label is from the register, also after the text, else the key, else the commonest wording', async (t) => {
  const name =
    '<persName type="alt">Fritz</persName><persName type="reg"><surname>Tann</surname><forename>Friedrich</forename></persName>';
  const text = `<body><p>Da <rs ref="#p1">er</rs>, <rs ref="#p2" key="Kant, Immanuel">jener</rs>, <rs key="P3">sie</rs>,
    <rs key="P3">Alma</rs>, <rs key="P3">Al<lb break="no"/>ma</rs>s, <rs ref="#p4 #p5">beide</rs></p></body>
    <back><listPerson><person xml:id="p1"><birth><name ref="#ulm">Ulm</name></birth>${name}</person>${person('p9', 'Niemand')}</listPerson></back>`;
  const { labels, ids, metadata } = await read(tei('', text));
  t.deepEqual(
    [ids('Da', 'mentions'), labels('Da', 'mentions')],
    [['p1|p2|P3|p4|p5'], ['Tann, Friedrich|Kant, Immanuel|Alma||']],
  );
  t.deepEqual(metadata.register, [
    { id: 'p1', label: 'Tann, Friedrich', isUsed: true },
    { id: 'p9', label: 'Niemand', isUsed: false },
  ]);
});

test('an entry is also known by its authority record and by what it is the same as', async (t) => {
  const entry = `<person xml:id="p1" sameAs="old.xml#x7"><persName>Kant</persName><idno>https://d-nb.info/gnd/1/</idno></person>`;
  const { of, ids, metadata } = await read(
    tei(entry, '<p><rs ref="http://d-nb.info/gnd/1">er</rs> <rs ref="#x7">ihn</rs></p>'),
  );
  t.true(of('er ihn', 'enclosure').every(({ mentions }) => mentions.includes('p1')));
  t.deepEqual(ids('er', 'mentions'), ['p1']);
  t.like(
    metadata.register.find(({ id }) => id === 'https://d-nb.info/gnd/1/'),
    { label: 'Kant' },
  );
});

test('a mention has all its tokens, also where it starts or ends in a word', async (t) => {
  const text =
    '<p><rs ref="#a">Kant</rs>s <rs ref="#b">Otto <hi>Tann</hi></rs> <rs ref="#c">Ulm</rs>-<rs ref="#d">Linz</rs> Anti<rs ref="#e">goethe Verein</rs> <hi>Der <rs ref="#f">Bruck</rs></hi>-<hi><rs ref="#g"><hi>Fusch</hi></rs> Weg</hi></p>';
  const { of } = await read(tei('', text));
  const mentioned = (around) => (around ? [...mentioned(around.parent), ...(around.mentions ?? [])] : []);
  t.deepEqual(
    of('Kants Otto Tann Ulm-Linz Antigoethe Verein Bruck-Fusch Weg', 'enclosure').map((around) =>
      mentioned(around).sort().join(),
    ),
    ['a', 'b', 'b', 'c,d', 'e', 'e', 'f,g', ''],
  );
});

test('a mention that starts in the later part of a word is one element', async (t) => {
  const { of } = await read(tei('', '<p><rs ref="#a">Ulm</rs>-<rs ref="#b">Neu Linz</rs></p>'));
  const mention = (around) => (around.mentions?.includes('b') ? around : mention(around.parent));
  const [first, second] = of('Ulm-Neu Linz', 'enclosure').map(mention);
  t.is(first, second);
});

test('a letter without an author has its sender, and its place is where it was sent from', async (t) => {
  const from = action('sent', '<persName>Alma</persName><orgName>Amt</orgName><settlement>Ulm</settlement>');
  const member = tei(
    `<correspDesc>${from}${action('received', '<placeName>Linz</placeName>')}</correspDesc>`,
    '<p>Ja</p>',
  );
  const { labels } = await read(
    `<teiCorpus><teiHeader>${BY_ALMA}</teiHeader>${member}${tei('', '<p>Nein</p>')}</teiCorpus>`,
  );
  t.deepEqual(
    ['author', 'sender', 'recipient', 'place', 'title'].map((field) => labels('Ja Nein', field)),
    [
      ['Alma|Amt', 'Birk, Alma'],
      ['Alma|Amt', ''],
      ['', ''],
      ['Ulm', ''],
      ['Werke', 'Werke'],
    ],
  );
});

test('of several letters in one header, each text has its own, or else only what they share', async (t) => {
  const header = letter('Alma', 'Otto', 'xml:id="c1"') + letter('Karl', 'Otto', 'corresp="#d2"');
  const linked = await read(
    tei(header, '<div decls="#c1"><p>Eins</p></div><div xml:id="d2"><p>Zwei</p></div><div><p>Drei</p></div>'),
  );
  t.deepEqual(linked.labels('Eins Zwei Drei', 'sender'), ['Alma', 'Karl', '']);
  const unlinked = await read(tei(header, '<p>Eins</p>'));
  t.deepEqual([unlinked.labels('Eins', 'sender'), unlinked.labels('Eins', 'recipient')], [[''], ['Otto']]);
});

test('an article has the author, title and date of its own front matter', async (t) => {
  const article = (front, word) => `<text><front>${front}</front><body><p>${word}</p></body></text>`;
  const texts = [
    article(
      '<titlePart type="number">I.</titlePart><titlePart type="main">Müh-<lb/>len<note>Alt</note></titlePart><titlePart type="sub">Von <persName role="author">Tann</persName></titlePart><docDate>1820</docDate>',
      'Eins',
    ),
    article('<head>Räder</head><byline>Übersetzt von <persName>Karl</persName></byline>', 'Zwei'),
    article(
      '<titlePage><docAuthor>Alma Birks</docAuthor></titlePage><div><p>Vorab</p><byline>Von <persName>Otto</persName></byline></div>',
      'Drei',
    ),
  ];
  const { labels, dates } = await read(tei(BY_ALMA, `<group>${texts.join('')}</group>`));
  t.deepEqual(labels('Eins Zwei Drei Vorab', 'author'), ['Tann', 'Birk, Alma', 'Birk, Alma', 'Otto']);
  t.deepEqual(labels('Eins Zwei Drei', 'title'), ['Mühlen', 'Räder', 'Werke']);
  t.deepEqual(dates('Eins Zwei'), ['1820', null]);
});

test('a division with an author is a work, and a chapter is not', async (t) => {
  const { labels } = await read(
    tei(
      BY_ALMA,
      '<body><div><head>Lied</head><p>Eins</p><docAuthor>Tann</docAuthor></div><div><head>Kapitel</head><p>Zwei</p></div></body>',
    ),
  );
  t.deepEqual(
    [labels('Eins Zwei', 'author'), labels('Eins Zwei', 'title')],
    [
      ['Tann', 'Birk, Alma'],
      ['Lied', 'Werke'],
    ],
  );
});

test("the editors' notes are commentary by their resp or by nobody, and the author's are text", async (t) => {
  const notes = [
    'type="commentary"',
    'resp="#hg" place="foot"',
    'type="editorial" place="foot"',
    'type="textConst"',
    'place="foot"',
    'type="authorial"',
    'resp="#ab"',
    'resp="#author"',
    '',
  ];
  const text = `<p>Ja${notes.map((attributes, at) => `<note ${attributes}>w${at}</note>`).join('')} nein</p>`;
  const header = `${BY_ALMA}<respStmt xml:id="hg"><resp>Kommentar</resp><name>Eva Roth</name></respStmt>`;
  const { labels } = await read(tei(header, text));
  t.deepEqual(labels('w0 w1 w2 w3', 'layer'), Array(4).fill('commentary'));
  t.deepEqual(labels('w4 w5 w6 w7 w8 nein', 'layer'), Array(6).fill('text'));
  t.deepEqual(labels('w0 w1 w4 nein', 'author'), ['', 'Eva Roth', 'Birk, Alma', 'Birk, Alma']);
  t.deepEqual((await read(tei(letter('Alma', 'Otto'), text))).labels('w8', 'layer'), ['commentary']);
});

test("the editors' front matter is commentary with all that it holds, and the author's preface is not", async (t) => {
  const front =
    '<front><div type="preface"><p>Eins<note place="foot">Zwei</note></p></div><div type="editorial"><stage>Drei</stage></div></front>';
  const work = '<group><text><front><div type="preface"><p>Vier</p></div></front></text></group>';
  const { labels } = await read(tei('<titleStmt><editor>Roth</editor></titleStmt>', front + work));
  t.deepEqual(labels('Eins Zwei Drei Vier', 'layer'), ['commentary', 'commentary', 'commentary', 'text']);
});

test('a speech has its speakers, by who or else by its label', async (t) => {
  const cast = '<castList><castItem><role xml:id="a">Anna Berg</role></castItem></castList>';
  const speeches = `<sp who="#a"><speaker>A.</speaker><p>Eins<note place="foot">Fuß</note></p><stage>ab</stage></sp><sp><speaker>Bert:</speaker><p>Zwei</p></sp>
    <sp><p>Drei</p></sp><sp who="#c"><speaker>Chor.</speaker><p>Vier</p></sp><u who="#a #c">Fünf</u>`;
  const { labels } = await read(tei('', cast + speeches));
  t.deepEqual(labels('Eins Fuß Zwei Drei Vier Fünf', 'speaker'), [
    'Anna Berg',
    '',
    'Bert',
    '',
    'Chor',
    'Anna Berg|Chor',
  ]);
  t.deepEqual(labels('Bert ab Eins', 'layer'), ['label', 'stage', 'text']);
});

test('a hand writes until the next, and whoever strikes words out has not written them', async (t) => {
  const text = `<p>w0 <handShift new="#a"/>w1</p><p>w2 <add hand="#b">w3</add> w4 <del hand="#b">w5</del> <hi hand="#b">w6</hi>
    <subst hand="#b"><del>w7</del><add>w8</add></subst> <note type="editorial">w9</note> x<add hand="#b">y</add>z
    <addSpan hand="#c" spanTo="#e"/>v1</p><p>v2<anchor xml:id="e"/> v3 <metamark hand="#b" spanTo="#f"/><handShift medium="pencil"/>v4 <handShift/>v5</p>`;
  const { ids, labels } = await read(tei('<handNote xml:id="a">Alma</handNote>', text));
  t.deepEqual(ids('w0 w1 w2 w3 w4 w5 w6 w7 w8 w9 xyz', 'hand'), [
    '',
    'a',
    'a',
    'b',
    'a',
    'a',
    'a',
    'a',
    'b',
    '',
    'a|b',
  ]);
  t.deepEqual(ids('v1 v2 v3 v4 v5', 'hand'), ['c', 'c', 'a', 'a', '']);
  t.deepEqual(labels('w1', 'hand'), ['Alma']);
});

test('keywords and languages', async (t) => {
  const header =
    '<textClass><keywords><term>Reise</term><term/></keywords><catRef target="#k"/></textClass><category xml:id="k"><catDesc>Prosa</catDesc></category>';
  const { labels } = await read(
    tei(
      header,
      '<p>Eins <foreign xml:lang="fra">deux</foreign></p><s wf:lang="en"><w pos="X">three</w><w pos="X" xml:lang="la">quattuor</w></s>',
    ),
  );
  t.deepEqual(labels('Eins', 'keyword'), ['Reise|Prosa']);
  t.deepEqual(labels('Eins deux three quattuor', 'language'), ['de', 'fr', 'en', 'la']);
});

test('the key of a work is its label, and not the sentence that alludes to it', async (t) => {
  const keys = ['Plato: Menon', 'N.N.: Bridge', '[Several authors]: Psalm 23', 'Gnd: 11854023X'];
  const { labels } = await read(tei('', `<p>Da ${keys.map((key) => `<rs key="${key}">steht es</rs>`).join(' ')}</p>`));
  t.deepEqual(labels('Da', 'mentions'), ['Plato: Menon|N.N.: Bridge|[Several authors]: Psalm 23|steht es']);
});
