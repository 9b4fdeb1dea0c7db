/** With our own attributes set aside, a file that is valid against tei_all stays valid. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { SaxesParser } from 'saxes';
import { packagePath } from '../../src/base/files/package-root.js';
import { nestingOf, SENTENCES, TEXT, WORDS } from '../../src/edition/annotate/nesting.js';
import { annotated } from '../support/annotation.js';
import { dataPath, dataTest, folderWith, unpackEdition } from '../support/folders.js';

const ODD = packagePath('schema', 'wf-corpus.odd');
const schemaText = () =>
  execFileSync('xz', ['-dc', dataPath('schema', 'tei_all.rng.xz')], { maxBuffer: 1e8 }).toString();
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.xml'))
    .sort()
    .map((name) => join(folder, name));

/** For each document, its first error. */
function errorsIn(documents) {
  const names = documents.map((_, at) => `${at}.xml`);
  const cwd = folderWith({
    'tei.rng': schemaText(),
    ...Object.fromEntries(names.map((name, at) => [name, documents[at]])),
  });
  const { stdout, error } = spawnSync('jing', ['tei.rng', ...names], { cwd, encoding: 'utf8', maxBuffer: 1e9 });
  if (error || /: fatal:/.test(stdout)) throw error ?? new Error(stdout.slice(-500));
  const errors = new Map([...stdout.matchAll(/(\d+\.xml):.{0,120}/g)].reverse().map(([line, name]) => [name, line]));
  return names.map((name) => errors.get(name));
}

function validityTest(title, body) {
  if (spawnSync('sh', ['-c', 'command -v jing']).status === 0) dataTest(title, body);
  else test.skip(`${title} (needs jing)`, body);
}

const declared = new Set([...readFileSync(ODD, 'utf8').matchAll(/<attDef ident="(\w+)"/g)].map(([, name]) => name));

/** Sets aside only the attributes that the ODD declares. */
async function taggedErrors(sources) {
  const documents = [];
  for (const source of sources) {
    const { tagged } = await annotated(source, { isRecorded: true });
    documents.push(tagged.replace(/ wf:(\w+)="[^"]*"/g, (attribute, name) => (declared.has(name) ? '' : attribute)));
  }
  return errorsIn(documents).filter(Boolean);
}

/** The names of the elements that each element may hold directly, with `#` for text. */
function contentModels() {
  const root = { children: [] };
  const open = [root];
  const all = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { kind: name, name: attributes.name, children: [] };
    open.at(-1).children.push(node);
    open.push(node);
    all.push(node);
  });
  parser.on('closetag', () => void open.pop());
  parser.write(schemaText()).close();
  const definitions = new Map(all.filter(({ kind }) => kind === 'define').map((node) => [node.name, node]));
  const contentOf = ({ children }, seen) =>
    children.flatMap((node) => {
      if (node.kind === 'element') return node.name ?? [];
      if (/^(?:text|data|value)$/.test(node.kind)) return '#';
      if (node.kind === 'attribute' || node.kind.includes(':') || seen.has(node.name)) return [];
      return node.kind === 'ref' ? contentOf(definitions.get(node.name), seen.add(node.name)) : contentOf(node, seen);
    });
  const elements = all.filter(({ kind, name }) => kind === 'element' && name);
  return new Map(elements.map((node) => [node.name, new Set(contentOf(node, new Set()))]));
}

dataTest('the lists of what may stand where are those of the schema', (t) => {
  const models = contentModels();
  t.true(models.size > 500);
  for (const [name, content] of models) {
    const fits = models.get('w').has(name) ? 0 : models.get('s').has(name) ? 1 : 2;
    const admits = (content.has('w') && WORDS) | (content.has('s') && SENTENCES) | (content.has('#') && TEXT);
    t.deepEqual(nestingOf(name), { fits, admits }, name);
  }
});

const INLINE = [
  '<idno>A 1. Der</idno>',
  '<formula>a <hi>b</hi></formula>',
  '<c>a</c>',
  '<c>a b</c>',
  '<g ref="#g"/>',
  '<rs>Wien</rs>er',
  'drei<num>3</num>',
  '<bibl><author>B</author>, <biblScope>S. 3</biblScope></bibl>',
  '<address><street>Weg 1</street><postCode>1010</postCode></address>',
  '<cit><quote>Ja. So</quote><bibl>B</bibl></cit>',
  '<app><rdgGrp><lem>a. Der</lem><rdg>b</rdg></rdgGrp><note>c</note></app>',
  '<choice><abbr>H<am>.</am></abbr><expan>H<ex>err</ex></expan></choice>',
  '<expan>H<ex>err</ex></expan>',
  '.<hi>.</hi>.',
  '<dimensions><height>3 cm</height><width>4</width></dimensions>',
  '<ruby><rb>a</rb><rt>b</rt></ruby>',
  '<subst><del>a</del><add>b</add></subst>',
  '<ellipsis><metamark>x</metamark><supplied>a</supplied></ellipsis>',
  '<egXML xmlns="http://www.tei-c.org/ns/Examples"><p>Ja so</p></egXML>',
];
const SMALL = [
  ...INLINE.flatMap((xml) => [`<p>${xml}</p>`, `<p>Es <hi>steht ${xml}</hi> da${xml}. Nun ${xml} so</p>`]),
  '<div><app><lem>a</lem><rdg>b</rdg></app> <app><lem>c</lem><rdg>d</rdg></app></div>',
  '<lg><l xml:id="a">a</l><l xml:id="b">b</l></lg><listTranspose><transpose><ptr target="#b"/><ptr target="#a"/></transpose></listTranspose>',
];
const HEADER =
  '<teiHeader><fileDesc><titleStmt><title/></titleStmt><publicationStmt><p/></publicationStmt><sourceDesc><p/></sourceDesc></fileDesc>' +
  '<encodingDesc><charDecl><char xml:id="g"><mapping>a b</mapping></char></charDecl></encodingDesc></teiHeader>';

validityTest('the ODD, the small editions and awkward nestings are valid, and stay so', async (t) => {
  const sources = [
    ...filesIn(packagePath('test/cases/editions')).map((file) => readFileSync(file)),
    ...SMALL.map((xml) => `<TEI xmlns="http://www.tei-c.org/ns/1.0">${HEADER}<text><body>${xml}</body></text></TEI>`),
  ];
  t.deepEqual(errorsIn([readFileSync(ODD), ...sources]).filter(Boolean), []);
  t.deepEqual(await taggedErrors(sources), []);
});

validityTest('the valid files of the public editions stay valid', async (t) => {
  const every = { correspondence: 1, transkribus: 1, journal: 1, plays: 10 };
  const sources = Object.entries(every).flatMap(([name, step]) =>
    filesIn(unpackEdition(name)).flatMap((file, at) => (at % step === 0 ? [readFileSync(file)] : [])),
  );
  const errors = errorsIn(sources);
  const valid = sources.filter((_, at) => !errors[at]);
  t.true(valid.length > 100);
  t.deepEqual(await taggedErrors(valid), []);
});
