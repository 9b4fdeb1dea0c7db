/** A small invented edition: letters with commentary, a play, a print with witnesses, and a notebook. */
import { Project } from '../../support/make.js';

export const SCANS = 'https://scans.example.org';

const tei = ({ title, author = '', source = '<p>Erfunden.</p>', profile = '' }, body) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>${title}</title>${author && `<author>${author}</author>`}</titleStmt>
  <sourceDesc>${source}</sourceDesc></fileDesc><profileDesc>${profile}</profileDesc></teiHeader><text><body>${body}</body></text></TEI>`;

const printed = (year) => `<bibl><date when="${year}"/></bibl>`;

function letter(title, from, to, date, body) {
  const sent = `<correspAction type="sent"><persName>${from}</persName><date ${date}/></correspAction>`;
  const received = `<correspAction type="received"><persName>${to}</persName></correspAction>`;
  return tei({ title, profile: `<correspDesc>${sent}${received}</correspDesc>` }, `<div type="letter">${body}</div>`);
}

const FRITZ = '<persName ref="#fritz">Onkel Fritz</persName>';
const days = Array.from(
  { length: 500 },
  (_, at) => `<p>Am Tag ${at + 1} schien die ${at % 200 ? 'Sonne' : 'Laterne'} über dem Dorf.</p>`,
);

export const FILES = {
  'corpus/brief1.xml': letter(
    'Erster Brief',
    'Alma Birk',
    'Otto Tann',
    'when="1811-03-02"',
    `<p xml:id="b1">Die Ziege ist gesund, sagt ${FRITZ}.<note type="commentary">Die Ziege wurde 1812 verkauft.</note> Sie frisst wieder.</p>
     <p xml:id="b2">Ja. Wir haben kein Geld für eine zweite Ziege. Ja. Der Winter war lang. Ja.</p>`,
  ),
  'corpus/brief2.xml': letter(
    'Zweiter Brief',
    'Otto Tann',
    'Alma Birk',
    'when="1811-04-09" cert="low"',
    '<p>Grüße die Ziegen von mir.</p>',
  ),
  'corpus/brief3.xml': letter(
    'Dritter Brief',
    'Alma Birk',
    'Ida Roth',
    'when="1813-05-01"',
    `<p>Die Ziege gehört nun ${FRITZ}, sagt <persName ref="#wirt1">Franz</persName> zu <persName ref="#wirt2">Franz</persName>.</p>`,
  ),
  'corpus/personen.xml': tei(
    { title: 'Register' },
    '<listPerson><person xml:id="fritz"><persName>Tann, Friedrich</persName></person></listPerson>',
  ),
  'corpus/spiel.xml': tei(
    { title: 'Das Spiel', author: 'Karl Fink', source: printed(1815) },
    `<sp who="#anna"><speaker>Anna</speaker><p>Wo ist das rote Geld? <stage>Sie sucht das Geld.</stage></p></sp>
     <sp who="#bert"><speaker>Bert</speaker><l n="4">Das Geld ist fort,</l><l n="5">und ich bin hier.</l></sp>`,
  ),
  'corpus/druck.xml': tei(
    {
      title: 'Der Druck',
      source: '<listWit><witness xml:id="A">Erstdruck</witness><witness xml:id="B">Zweitdruck</witness></listWit>',
    },
    `<p><pb edRef="#A" n="10" facs="${SCANS}/a10.png"/><pb edRef="#B" n="76" facs="${SCANS}/b76.png"/>Dort steht ein
     <app><lem wit="#A">altes</lem><rdg wit="#B">neues</rdg></app> Haus am Bach.</p>
     <p>Es ist <app><lem wit="#A">leer</lem><rdg wit="#B"><choice><sic>bewohut</sic><corr>bewohnt</corr></choice></rdg></app>.</p>`,
  ),
  'corpus/heft-a.xml': tei(
    { title: 'Reinschrift', source: printed(1820) },
    '<p>Der Müller trägt am Abend das schwere Korn zur Mühle hinab.</p>',
  ),
  'corpus/heft-b.xml': tei(
    { title: 'Entwurf', source: printed(1818) },
    '<p>Der Müller <del>bringt</del> trägt am Morgen das Korn zur Mühle hinab.</p>',
  ),
  'corpus/tage.xml': tei({ title: 'Tage', source: printed(1820) }, days.join('\n')),
};

/** Its index is `out/index`. */
export async function builtEdition() {
  const project = new Project(FILES);
  await project.redone('index', 'OUT=out');
  return project;
}
