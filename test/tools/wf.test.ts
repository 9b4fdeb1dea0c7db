import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { SaxesParser } from 'saxes';
import { indexOf } from '../engine/index/sentences.js';
import { A_TAGGED, B_TAGGED, DICTIONARY, graphOf, hitsIn, matchesIn, taggedXml, workspace } from './built.js';

const { folder, sh } = workspace({
  dictionary: DICTIONARY,
  'witt_WAB_dela.txt': DICTIONARY,
  'unitex.dic': Buffer.from(`\ufeff${DICTIONARY}broken\n`.replaceAll('\n', '\r\n'), 'utf16le'),
  input: taggedXml('Q', Array(30).fill('a/ART query/NN')),
  'input_tagged.xml': A_TAGGED,
  'a.xml': A_TAGGED,
  'b.xml': B_TAGGED,
  'raw.xml': '<TEI><text><body><p>Wir sahen <del>rote</del> Häuser.</p><note>Ein Haus.</note></body></text></TEI>',
  'awkward.xml': taggedXml('X', ['=1+1/XY &lt;b&gt;&amp;amp;/XY a\u009b2J/XY']),
  'query-file': '# two queries\nquery\n\n[ART] [NN]\n',
  'latin1.wfq': Buffer.from('Größe\r\n', 'latin1'),
  'bad.wfq': 'a\n( b\n',
  'saved/colour.wfq': 'before.json([NN])',
  'saved/before.json': graphOf('[ADJA] $1$'),
});
const read = (name) => readFileSync(join(folder, name), 'utf8');
const finds = async (line) => matchesIn((await sh(line)).stdout);

const sentences = Array.from({ length: 3000 }, (_, at) => `w${(at * 7) % 3000} x y`);
indexOf([{ sentences }], { target: { path: join(folder, 'index') } });

test.serial('wf -d dictionary -f input -q "query" -m 0 -o outfile', async (t) => {
  const own = workspace({ dictionary: DICTIONARY, input: read('input') });
  t.like(await own.sh(t.title), { exitCode: 0, stdout: '', stderr: '' });
  const hits = hitsIn(readFileSync(join(own.folder, 'outfile'), 'utf8'));
  t.is(hits.length, 30);
  t.like(hits[29], { file: 'input', sentence: 'Q_30', left: 'a ', match: 'query', right: '' });
  t.like(hits[29].tokens, [{ form: 'query', lemma: 'query', tag: 'NN', highlight: true }]);
});

test.serial('wf -d dictionary -f input -Q query-file -m 10 -o outfile', async (t) => {
  t.is((await sh(t.title)).exitCode, 0);
  t.deepEqual(
    hitsIn(read('outfile')).map(({ query, match }) => `${query}: ${match}`),
    [...Array(10).fill('query: query'), ...Array(10).fill('[ART] [NN]: a query')],
  );
});

test.serial("wf -v -d witt_WAB_dela.txt -f input_tagged.xml -q '/\\d+/' | wf_display -v", async (t) => {
  const { exitCode, stdout } = await sh(t.title);
  const [sentence, place, token] = stdout.split('\n');
  t.is(exitCode, 0);
  t.is(sentence, 'A_1\tAnna dachte an [[[12]]] rote Kreise');
  t.regex(place, /file: input_tagged.xml/);
  t.regex(token, /^\t12\tCARD\t12\t.*\.NUM/);
});

test.serial('wf_display -t B -r hits hits-file', async (t) => {
  await sh("wf -f a.xml -q 'Form !<PUNCT> Farbe' -o hits-file");
  t.deepEqual((await sh(t.title)).stdout.split('\n').slice(1), [
    '<hits>',
    '<hit sentence="A_2" file="a.xml">Wir denken <B>Form</B> , <B>Farbe</B></hit>',
    '</hits>',
  ]);
});

test.serial('gives 25 hits by default, and counts all', async (t) => {
  t.is((await finds('wf -i index -q x')).length, 25);
  t.is((await sh('wf -i index -q x -m 1 --count')).stdout, '3000');
  t.like(await sh('wf -i index -q nothing'), { exitCode: 0, stdout: '' });
});

test.serial('passes on the filters and the match strategy', async (t) => {
  t.deepEqual(await finds("wf -f a.xml b.xml -q denken --doc 'b*'"), ['denkt', 'denken']);
  t.deepEqual(await finds('wf -f a.xml -f b.xml -f ./a.xml -q denken --from 1890 --to 1910'), ['dachte', 'denken']);
  t.deepEqual(await finds("wf -f a.xml -q 'Kr*' --wildcards"), ['Kreise']);
  t.deepEqual(await finds("wf -i index -q 'x y?' --match shortest -m 1"), ['x']);
});

test.serial('tags an untagged file on the fly, and wf_display finds its sentences again', async (t) => {
  t.deepEqual(await finds('wf -f raw.xml --tagger builtin -q Haus --within note'), ['Haus']);
  t.deepEqual(await finds('wf -f raw.xml --tagger builtin -q rote --readings main'), []);
  const { stdout } = await sh("wf -f raw.xml --tagger builtin -q '[ADJA] Haus' | wf_display");
  t.regex(stdout, /\tWir sahen \[\[\[rote]]] \[\[\[Häuser]]] \.$/);
});

test.serial('sorts before it cuts, and a sample is whole and repeats with its seed', async (t) => {
  const lefts = async (flags) => hitsIn((await sh(`wf -i index -q x ${flags}`)).stdout).map(({ left }) => left.trim());
  t.deepEqual(await lefts('--sort left -m 3'), ['w0', 'w1', 'w10']);
  const [first, again, other] = await Promise.all([5, 5, 6].map((seed) => lefts(`--sample 40 --seed ${seed}`)));
  t.is(new Set(first).size, 40);
  t.deepEqual(first, again);
  t.notDeepEqual(first, other);
});

test.serial('finds subgraphs in --graphs, or beside a query file', async (t) => {
  t.deepEqual(await finds("wf -f a.xml --graphs saved --query='before.json(Kreis)'"), ['rote Kreise']);
  t.deepEqual(await finds('wf -f a.xml -Q saved/colour.wfq'), ['rote Kreise']);
});

test.serial('reads a Unitex dictionary and a Latin-1 query file, and names a bad dictionary line', async (t) => {
  const { stdout, stderr } = await sh("wf -L unitex.dic -f b.xml -q '<+MAß>'");
  t.deepEqual(matchesIn(stdout), ['große']);
  t.regex(stderr, /^wf: warning: unitex.dic:4: line skipped/);
  t.deepEqual(await finds('wf -f b.xml -Q latin1.wfq'), ['Größen']);
});

test.serial('ends quietly when its reader has seen enough', async (t) => {
  t.like(await sh('wf -i index -q x -m 0 | head -c 2'), { exitCode: 0, stdout: '{"', stderr: '' });
});

test.serial('corpus text stays text in CSV, in XML and on a terminal', async (t) => {
  const search = "wf -f awkward.xml -q '[XY]{3}'";
  t.regex((await sh(`${search} --format csv`)).stdout, /\nX_1,,"'=1\+1 /);
  for (const line of [`${search} --format xml`, `${search} | wf_display -t B -r hits`]) {
    let text = '';
    const parser = new SaxesParser();
    parser.on('text', (part) => {
      text += part;
    });
    parser.write((await sh(line)).stdout).close();
    t.true(text.includes('=1+1 <b>&amp; a\ufffd2J'), line);
  }
  for (const line of [`${search} --format kwic`, `${search} | wf_display -v`]) {
    t.regex((await sh(line)).stdout, /^[^\x9b]*a\ufffd2J[^\x9b]*$/);
  }
});

const REFUSED = [
  ['wf -q x', 2, /-f.*-i/],
  ['wf -i index', 2, /-q.*-Q/],
  ['wf -i index -f a.xml -q x', 2, /cannot be used with/],
  ['wf -i index -q x -m ten', 2, /whole number/],
  ['wf -i index -q x --from 1900 --to 1800', 2, /is after/],
  ['wf -i index -q x --format pdf', 2, /jsonl, kwic/],
  ["wf -i index -q 'a ( b'", 2, /\n {2}a \( b\n +\^/],
  ['wf -i index -Q bad.wfq', 2, /^wf: bad.wfq:2: /],
  ['wf -f a.xml -q x -o ./a.xml', 2, /is an input file/],
  ['wf -f none.xml -q x', 1, /^wf: none.xml: no such file/],
  ['wf -i a.xml -q x', 1, /^wf: a.xml: this is not a wf-corpus index/],
  ['wf -i index -d none.dic -q x', 1, /^wf: none.dic: no such file/],
  ['wf_display query-file', 1, /^wf_display: query-file:1: /],
  ["wf_display -t 'a b'", 2, /cannot be the name/],
  ['wf-corpus frobnicate', 2, /unknown command/],
];

for (const [line, status, message] of REFUSED) {
  test.serial(`refuses ${line}`, async (t) => {
    const { exitCode, stdout, stderr } = await sh(line);
    t.deepEqual([exitCode, stdout], [status, '']);
    t.regex(stderr, message);
    t.notRegex(stderr, /\n\s+at /);
  });
}

test.serial('a bad query leaves no output file', async (t) => {
  t.is((await sh("wf -i index -q '(' -o never")).exitCode, 2);
  t.false(existsSync(join(folder, 'never')));
});

test.serial('wf_display refuses a hit that its file no longer holds', async (t) => {
  writeFileSync(join(folder, 'edited.xml'), A_TAGGED);
  const { stdout } = await sh('wf -f edited.xml -q Kreis');
  writeFileSync(join(folder, 'edited.xml'), B_TAGGED);
  const { exitCode, stderr } = await sh('wf_display', stdout);
  t.is(exitCode, 1);
  t.regex(stderr, /standard input:1: edited.xml has changed/);
});

test.serial('wf-corpus tag --vertical answers line for line, with lemmas from the dictionary', async (t) => {
  writeFileSync(join(folder, 'words.dic'), 'Schnurze,Schnurzus.N\n');
  const { stdout } = await sh(
    'wf-corpus tag --vertical --tagger builtin -d words.dic',
    'Die\r\nSchnurze\n\n\nHäuſer\tX',
  );
  t.regex(stdout, /^Die\tART\t\S+\nSchnurze\tNN\tSchnurzus\n\n\nHäuſer\tNN\tHaus$/);
});

test.serial('wf-corpus tag splits running text', async (t) => {
  const { stdout } = await sh('wf-corpus tag --tagger builtin | cut -f 1', 'Er kam\nam 3. Mai. Gut!\n\nEnde');
  t.is(stdout.replaceAll('\n', '|'), 'Er|kam|am|3.|Mai|.||Gut|!||Ende|');
});

for (const tool of ['wf', 'wf_display', 'wf_server', 'wf_client', 'wf-corpus']) {
  test.serial(`${tool} knows -h and --version`, async (t) => {
    t.regex((await sh(`${tool} -h`)).stdout, new RegExp(`^Usage: ${tool} `));
    t.regex((await sh(`${tool} --version`)).stdout, /^\d+\.\d+\.\d+$/);
  });
}
