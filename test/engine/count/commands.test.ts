import { join } from 'node:path';
import test from 'ava';
import { workspace } from '../../tools/built.js';
import { indexOf } from '../index/sentences.js';
import { checkAgainstAwk } from './novels.js';

const { folder, sh } = workspace({ 'colours.dic': 'rote,rot.ADJ+COL\n' });
const index = join(folder, 'index');
indexOf(
  [
    {
      name: 'a.xml',
      metadata: { date: '1930' },
      sentences: ['rote/ADJA/rot Äpfel/NN/Apfel , rote/ADJA/rot Äpfel/NN/Apfel'],
    },
    {
      name: 'b.xml',
      metadata: { date: '1931' },
      sentences: ['Äpfel/NN/Apfel & <b> { x | =1+1 } .', '&amp; Äpfel/NN/Apfel'],
    },
  ],
  { target: { path: index } },
);
const run = (line) => sh(`wf-corpus ${line} -i index`);
const outputOf = async (line) => (await run(line)).stdout;

test('freq equals awk, sort and uniq over the export', async (t) => {
  const [forms, bigrams] = await checkAgainstAwk(t, index);
  t.deepEqual([forms[0], bigrams[0]], ['4\tÄpfel', '2\trote Äpfel']);
});

test('freq counts the hits of a query, by item or by year', async (t) => {
  t.is(await outputOf("freq --query='<COL> [NN]' --dictionary=colours.dic --by lemma --max=25"), '2\trot Apfel');
  t.is(await outputOf('freq -q rot --per year'), '2\t1930\t500000\t4\n0\t1931\t0\t6');
  t.is(await outputOf('freq -q rot --per year --by form'), '2\trote\t1930\t500000');
});

test('CSV has a byte-order mark and a header, and no formula', async (t) => {
  await run("freq -q '/=/ | rot' --format csv -o list.csv");
  const { stdout } = await sh('od -An -tx1 -N3 list.csv');
  t.is(stdout.trim(), 'ef bb bf');
  t.is((await sh('tail -c +4 list.csv')).stdout, "count,form\r\n2,rote\r\n1,'=1+1");
  t.regex(await outputOf('keywords --doc b.xml --format csv'), /\r\n0,rot,2,-4\.46,-2\.58$/);
});

test('collocations and keywords write a line for each item', async (t) => {
  t.is(await outputOf('collocations -q rot --left 0 --right 1'), '2\tApfel\t4\t13.42\t3.45');
  t.is(await outputOf('keywords --to 1930 -m 1'), '2\trot\t0\t4.46\t2.58');
});

for (const [line, status, message] of [
  ['freq --by suffix --ngram 2', 2, /single words/],
  ['freq --readings all', 2, /only the main reading/],
  ["freq -q '(a'", 2, /not closed/],
  ['freq --doc nothing', 0, /warning: no sentence passes/],
  ['freq -o index', 2, /input file/],
  ['collocations -q rot --window 0', 2, /at least one side/],
  ['keywords', 2, /no rest/],
  ['export --format tei', 2, /vrt, conllu/],
]) {
  test(`${line} says what is wrong`, async (t) => {
    const { exitCode, stderr, stdout } = await run(line);
    t.deepEqual([exitCode, stdout], [status, '']);
    t.regex(stderr, message);
  });
}
