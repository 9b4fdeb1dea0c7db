import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { packagePath } from '../../../../src/base/files/package-root.js';
import { findTreeTagger } from '../../../../src/language/tag/treetagger/installation.js';
import { openTreeTagger } from '../../../../src/language/tag/treetagger/tagger.js';
import { folderWith } from '../../../support/folders.js';

const requestsOf = (...sentences) =>
  sentences.map((sentence, at) => ({
    language: 'de',
    forms: Array.isArray(sentence) ? sentence : sentence.split(' '),
    source: { file: 'a.xml', citation: `a_${at + 1}` },
  }));
const spell = (analyses) => analyses.map(({ tag, lemma }) => `${tag}/${lemma}`).join(' ');
const AWKWARD = ['<>', '<b>', '</s>', ' ', 'a\tNOTAG', 'a\r', 'x'.repeat(5000), '\ud800', 'a b', '<', 'Haus'];
const emptyFile = join(folderWith({ 'x.par': '' }), 'x.par');

function open(t, ...parameters) {
  const tagger = openTreeTagger(...parameters);
  t.teardown(() => tagger.close());
  return tagger;
}
const openDouble = (t, patience?) =>
  open(t, packagePath('test/language/tag/treetagger/double.cjs'), emptyFile, [], patience);

test('special lemmas and tags become searchable ones', async (t) => {
  const [analyses] = await openDouble(t).tag(requestsOf('damit 12 3. fällt Xyz'));
  t.is(spell(analyses), 'PAV/damit CARD/12 ADJA/3. VVFIN/fallen|fällen NE/undefined');
});

test("its lemmas become the built-in tagger's", async (t) => {
  t.is(spell((await openDouble(t).tag(requestsOf('im dem')))[0]), 'APPRART/in ART/der');
});

test("it reads today's spelling, except of names and in English", async (t) => {
  const [request] = requestsOf('Thür Haus Thal');
  const requests = [
    { ...request, settled: [undefined, undefined, 'NE'] },
    { ...request, language: 'en' },
  ];
  const [german, english] = await openDouble(t).tag(requests);
  t.is(german.map(({ lemma, norm }) => `${lemma}/${norm}`).join(' '), 'Tür/Tür Haus/undefined Thal/undefined');
  t.is(spell(english), 'NN/Thür NN/Haus NN/Thal');
});

test('one process answers many calls, concurrent ones too', async (t) => {
  const tagger = openDouble(t, { flushMs: 60_000, hangMs: 1 });
  const answers = await Promise.all(['a', 'b', 'c'].map((form) => tagger.tag(requestsOf(`${form} PID`))));
  t.is(answers.map(([[first]]) => first.lemma).join(''), 'abc');
  t.is(new Set(answers.map(([[, pid]]) => pid.lemma)).size, 1);
});

for (const [token, cause] of [
  ['DROP', /answered "<\/s>" to the token "DROP"/],
  ['CHANGE', /answered "other.*" to the token "CHANGE"/],
  ['TWICE', /answered "TWICE.*" to the token "<\/s>"/],
  ['BARE', /answered "BARE" to the token "BARE"/],
  ['CRASH', /exit status 3\): ERROR: out of memory/],
  ['HANG', /gave no answer for 4 seconds/],
]) {
  test(`${token} is an error that names file and sentence, and the next call starts afresh`, async (t) => {
    const tagger = openDouble(t, { flushMs: 1000, hangMs: 3000 });
    const { message } = await t.throwsAsync(tagger.tag(requestsOf('gut', `ein ${token}`, 'auch')), { message: cause });
    t.regex(message, /^a\.xml: sentence a_2: TreeTagger /);
    t.is(spell((await tagger.tag(requestsOf('Haus')))[0]), 'NN/Haus');
  });
}

test('a build that writes only at the end of its input works too', async (t) => {
  const tagger = openDouble(t, { flushMs: 100, hangMs: 60_000 });
  for (const form of ['a', 'b']) t.is((await tagger.tag(requestsOf(`BUFFER ${form}`)))[0][1].lemma, form);
});

test('a program that cannot start is an error', async (t) => {
  await t.throwsAsync(open(t, `${emptyFile}.none`, emptyFile, []).tag(requestsOf('a')), { message: /a_1: .*ENOENT/ });
});

test('an installation is found, and a wrong setting says what to do', (t) => {
  const home = folderWith({ 'bin/tree-tagger': '', 'lib/english.par': '' });
  const program = join(home, 'bin/tree-tagger');
  t.throws(() => findTreeTagger({ home }), { message: /TREETAGGER_HOME .* bin\/ and lib\// });
  chmodSync(program, 0o755);
  t.throws(() => findTreeTagger({ home }), { message: /german\.par is missing/ });
  t.throws(() => findTreeTagger({ home, parameters: home }), { message: /TREETAGGER_PAR .* not a readable file/ });
  const english = join(home, 'lib/english.par');
  t.deepEqual(findTreeTagger({ home, parameters: emptyFile }), { program, german: emptyFile, english });
});

const { TREETAGGER_HOME: home, TREETAGGER_PAR: parameters } = process.env;
const real = home && findTreeTagger({ home, parameters });
const realTest = (title, body) => (real ? test(title, body) : test.skip(`${title} (needs TREETAGGER_HOME)`, body));

realTest('the real program answers each awkward token with one analysis', async (t) => {
  const [awkward, empty, plain] = await open(t, real.program, real.german, []).tag(requestsOf(AWKWARD, [], 'Das Haus'));
  t.is(awkward.length, AWKWARD.length);
  t.is(awkward.at(-1).lemma, 'Haus');
  t.deepEqual(empty, []);
  t.is(plain[1].tag, 'NN');
});

realTest('the real program tags a sentence alike whatever its neighbours', async (t) => {
  const tagger = open(t, real.program, real.german, []);
  const sentences = ['Er kommt zu', 'sein', 'mit', 'der', 'das ist', 'Leben', 'wir', 'meinen', 'die da'];
  const together = await tagger.tag(requestsOf(...sentences));
  for (const [at, sentence] of sentences.entries()) t.deepEqual(await tagger.tag(requestsOf(sentence)), [together[at]]);
});

realTest("the real program takes the user's words and settled tags, and keeps the words it knows", async (t) => {
  const tagger = open(t, real.program, real.german, [
    { form: 'Glorpse', tag: 'NN', lemma: 'der Glorps' },
    { form: 'sein', tag: 'VAINF', lemma: 'sein' },
    { form: 'Zwirf', tag: 'NOTAG', lemma: 'Zwirf' },
  ]);
  const [request] = requestsOf('Glorpse sind sein Haus');
  const [analyses] = await tagger.tag([{ ...request, settled: [undefined, undefined, undefined, 'NE'] }]);
  t.is(analyses.map(({ tag }) => tag).join(' '), 'NN VAFIN PPOSAT NE');
  t.is(analyses[0].lemma, 'der Glorps');
});

realTest('the real program refuses a foreign parameter file', async (t) => {
  const foreign = packagePath('package.json');
  await t.throwsAsync(open(t, real.program, foreign, []).tag(requestsOf('a')), { message: /ERROR/ });
});
