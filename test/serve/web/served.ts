import { join } from 'node:path';
import { indexOf, parseSentence } from '../../engine/index/sentences.js';
import { graphOf, workspace } from '../../tools/built.js';

export const SCRIPT = '<script>window.ran=1</script>';
export const IMAGE = '"><img/src=x/onerror=window.ran=1>';

function sentence(text, fields, page = undefined) {
  const { tokens, ...rest } = parseSentence(text, fields);
  return { ...rest, tokens: tokens.map((token) => ({ ...token, page })) };
}

const folio = { label: '1r', facsimile: 'https://example.org/1r.jpg' };
const hostile = sentence('Gift/NN a b', { citation: SCRIPT }, { label: IMAGE, facsimile: 'javascript:window.ran=1' });
Object.assign(hostile.tokens[1], { form: SCRIPT, lemma: IMAGE, tag: '<b>/]' });
Object.assign(hostile.tokens[2], { form: '=1+1\\', lemma: 'a.json, b*' });

const DOCUMENTS = [
  {
    name: 'heft.xml',
    metadata: { title: 'Erstes Heft', author: 'N. N.', date: '1930' },
    sentences: [
      sentence(
        'Der/ART/der rote/ADJA/rot Kreis/NN [- ruht/VVFIN/ruhen -] { rollt/VVFIN/rollen | liegt/VVFIN/liegen } ./$.',
        { citation: 'H,1_1' },
        folio,
      ),
      sentence('Große/ADJA/groß Kreise/NN/Kreis stören/VVFIN ./$.', { citation: 'H,1_2' }, folio),
      sentence('Ein/ART/ein roter/ADJA/rot Kreis/NN ./$.', { citation: 'H,2_1', paragraph: 2, date: '1932-06-14' }),
    ],
  },
  {
    name: 'briefe/b.xml',
    metadata: { title: 'Briefe', date: '1935' },
    sentences: Array.from({ length: 70 }, (_, at) =>
      sentence(`Nummer/NN ${at + 1}/CARD Kreis/NN`, { citation: `B_${at + 1}` }),
    ),
  },
  { name: `${IMAGE}.xml`, metadata: { title: SCRIPT, author: IMAGE }, sentences: [hostile] },
];

/** A way to start servers on an index, which end with `stopAll`. */
export function serverIn(index, { sh } = workspace({})) {
  const children = [];
  async function start(flags = '') {
    const child = sh(`wf_server --index='${index}' --port=0 --threads=1 ${flags}`);
    children.push(child);
    let log = '';
    const url = await new Promise((resolve, reject) => {
      child.stderr.on('data', (chunk) => {
        log += chunk;
        const [, found] = /the search page is at (.*)\n/.exec(log) ?? [];
        if (found) resolve(found);
      });
      child.then(() => reject(new Error(log)));
    });
    return { url, child, log };
  }
  const stopAll = () => Promise.all(children.map((child) => child.kill('SIGKILL') && child));
  return { start, stopAll };
}

/** A folder with a small index, and servers on it. */
export function servedCorpus() {
  const { folder, sh } = workspace({ 'graphs/in.json': graphOf('Kreis'), 'out.json': graphOf('Kreis') });
  const build = (documents) => indexOf(documents, { target: { path: join(folder, 'index') } });
  build(DOCUMENTS);
  return { folder, sh, build, ...serverIn('index', { sh }) };
}
