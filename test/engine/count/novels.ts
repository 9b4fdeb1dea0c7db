/** Sets `wf-corpus freq` beside the pipelines that it replaces. */
import { join } from 'node:path';
import { execa } from 'execa';
import { packagePath } from '../../../src/base/files/package-root.js';
import { PUNCTUATION } from '../../../src/engine/query/mask.js';
import { folderWith } from '../../support/folders.js';

const UNESCAPE = String.raw`if (index($1, "&")) { gsub(/&lt;/, "<", $1); gsub(/&gt;/, ">", $1); gsub(/&amp;/, "\\&", $1) }`;
const RANK = 'sort | uniq -c | sort -s -k1,1nr';

/** Each reads vertical text, and counts punctuation too. The bigrams' tokens are parted by a tab. */
const PIPELINES = {
  1: String.raw`awk -F'\t' 'NF == 3 { ${UNESCAPE}; print $1 }' | ${RANK}`,
  2: String.raw`awk -F'\t' 'NF < 3 { p = ""; next } { ${UNESCAPE}; if (p != "") print p "\t" $1; p = $1 }' | ${RANK}`,
};

async function outputOf(line, env) {
  const options = { env: { ...env, LC_ALL: 'C', PATH: `${packagePath('build/bin')}:${process.env.PATH}` } };
  const { stdout } = await execa('bash', ['-o', 'pipefail', '-c', line], options);
  return stdout.split('\n');
}

/** Checks that `freq` writes the lines that awk makes of the export, and gives those of the forms and the bigrams. */
export async function checkAgainstAwk(t, indexPath) {
  const env = { INDEX: indexPath, VRT: join(folderWith(), 'corpus.vrt') };
  await outputOf('wf-corpus export -i "$INDEX" --format vrt -o "$VRT"', env);
  const lists = [];
  for (const [length, pipeline] of Object.entries(PIPELINES)) {
    const expected = (await outputOf(`< "$VRT" ${pipeline}`, env)).flatMap((line) => {
      const [, count, item] = /^ *(\d+) (.*)$/.exec(line);
      const forms = item.split('\t');
      return forms.some((form) => PUNCTUATION.test(form)) ? [] : [`${count}\t${forms.join(' ')}`];
    });
    const lines = await outputOf(`wf-corpus freq -i "$INDEX" --ngram ${length}`, env);
    const wrong = expected.findIndex((line, at) => line !== lines[at]);
    t.is(lines[wrong], expected[wrong], `line ${wrong + 1} of the ${length}-grams`);
    t.is(lines.length, expected.length);
    lists.push(lines);
  }
  return lists;
}

/** For the index of the tagged novels. */
export async function checkFrequencies(t, indexPath) {
  const [forms, bigrams] = await checkAgainstAwk(t, indexPath);
  t.deepEqual(forms.slice(0, 2), ['111414\tund', '78681\tdie']);
  t.deepEqual(bigrams.slice(0, 2), ['6769\tin der', '4264\tin die']);
}
