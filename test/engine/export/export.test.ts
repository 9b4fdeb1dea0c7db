import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { conlluText } from '../../../src/engine/export/conllu.js';
import { universalTag } from '../../../src/engine/export/universal-tags.js';
import { verticalText } from '../../../src/engine/export/vertical.js';
import { TAGS } from '../../../src/language/tag/builtin/stts.js';
import { folderWith } from '../../support/folders.js';
import { indexOf, parseSentence, sentenceOf } from '../index/sentences.js';

const TITLE = '"Soll" & <Haben>';
const index = indexOf([
  {
    name: 'a b.xml',
    metadata: { title: TITLE, date: '1930' },
    sentences: [
      parseSentence('Äpfel/NN/Apfel [- nie -] { rollen | liegen/VVFIN } ./$.', { citation: 'A,1[1]_1' }),
      '[- Fort -]',
      parseSentence('<s>/XY/? &amp;/KON', { citation: 'A,2[1]_1', paragraph: 2, date: '1931-02' }),
    ],
  },
  { name: 'gone.xml', sentences: ['[- Fort -]'] },
  {
    name: 'c.xml',
    sentences: [
      sentenceOf([
        { form: 'z. B.', tag: 'Adv' },
        { form: '#', tag: 'SYM' },
      ]),
    ],
  },
]);

test('vertical text holds the main reading, with markup escaped', (t) => {
  t.is(
    [...verticalText(index, { doc: 'a*' })].join(''),
    `<text id="t1" name="a b.xml" title="&quot;Soll&quot; &amp; &lt;Haben&gt;" author="" date="1930">
<p>
<s n="A,1[1]_1" date="1930" page="">
Äpfel\tNN\tApfel
liegen\tVVFIN\tliegen
.\t$.\t.
</s>
</p>
<p>
<s n="A,2[1]_1" date="1931-02" page="">
&lt;s&gt;\tXY\tUNKNOWN
&amp;amp;\tKON\t&amp;amp;
</s>
</p>
</text>
`,
  );
  t.deepEqual([...verticalText(index, { doc: 'gone.xml' })], []);
});

test('CoNLL-U has ten columns, unique ids and the spacing of the text', (t) => {
  const [first, second, third] = conlluText(index);
  t.is(
    first,
    `# newdoc id = a b.xml
# title = ${TITLE}
# newpar
# sent_id = t1-s1
# citation = A,1[1]_1
# date = 1930
# text = Äpfel liegen.
1\tÄpfel\tApfel\tNOUN\tNN\t_\t_\t_\t_\t_
2\tliegen\tliegen\tVERB\tVVFIN\t_\t_\t_\t_\tSpaceAfter=No
3\t.\t.\tPUNCT\t$.\t_\t_\t_\t_\t_

`,
  );
  t.regex(second, /^# newpar\n# sent_id = t1-s3\n/);
  t.regex(third, /\n1\tz\. B\.\t_\t_\tAdv\t.*\n2\t#\t_\tSYM\tSYM\t/);
});

test('every tag of the built-in tagger has a universal one', (t) => {
  t.deepEqual(
    TAGS.filter((tag) => !universalTag(tag)),
    [],
  );
});

const { CWB_HOME } = process.env;
const cwbTest = CWB_HOME ? test : test.skip;

cwbTest('cwb-encode takes the vertical text without a warning (needs CWB_HOME)', async (t) => {
  const long = indexOf([{ metadata: { title: 'ü'.repeat(70_000) }, sentences: ['𝔞'.repeat(70_000)] }]);
  const input = [...verticalText(index), ...verticalText(long)].join('');
  const folder = folderWith({ 'data/.keep': '', 'registry/.keep': '' });
  const cwb = (tool, args, options = {}) => execa(join(CWB_HOME, 'bin', tool), args, { cwd: folder, ...options });
  const attributes = '-P pos -P lemma -S text:0+id+name+title+author+date -S p:0 -S s:0+n+date+page'.split(' ');
  const places = ['-d', join(folder, 'data'), '-R', 'registry/sample'];
  const { stderr } = await cwb('cwb-encode', ['-xsB', '-c', 'utf8', ...places, ...attributes], { input });
  t.is(stderr, '');
  await cwb('cwb-makeall', ['-r', 'registry', '-V', 'SAMPLE']);
  const { stdout: words } = await cwb('cwb-decode', ['-C', '-r', 'registry', 'SAMPLE', '-P', 'word']);
  t.deepEqual(words.split('\n'), ['Äpfel', 'liegen', '.', '<s>', '&amp;', 'z. B.', '#', '𝔞'.repeat(1000)]);
  const { stdout: titles } = await cwb('cwb-s-decode', ['-r', 'registry', 'SAMPLE', '-S', 'text_title']);
  t.is(titles.split('\n')[0], `0\t4\t${TITLE}`);
});
