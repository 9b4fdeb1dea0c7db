import test from 'ava';
import fc from 'fast-check';
import { annotated, contentOf, inBody, mainReading } from '../../support/annotation.js';

const { content } = fc.letrec((tie) => ({
  content: fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom('word', 'word', 'anchor'), tie('element')), {
    minLength: 1,
    maxLength: 4,
  }),
  element: fc.tuple(fc.constantFrom('hi', 'note', 'p', 'l', 's', 'del', 'add', 'lem'), tie('content')),
}));
const spans = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 });

/** Words, anchors and tags in a row. Each word is a number of its own. */
function flattened(items, row = []) {
  for (const item of items) {
    if (item === 'word') row.push({ word: String(row.length) });
    else if (item === 'anchor') row.push({ xml: '' });
    else {
      const [name, inner] = item;
      row.push({ xml: name === 'lem' ? '<app><lem>' : `<${name}>`, opens: name });
      flattened(inner, row);
      row.push({ xml: name === 'lem' ? '</lem><rdg wit="#B"> x </rdg></app>' : `</${name}>`, closes: name });
    }
  }
  return row;
}

const mainWords = ({ sentences }) => sentences.flatMap((sentence) => mainReading(sentence).match(/\d+/g) ?? []).sort();

test('spans across any markup delete the words between their ends, and no others', async (t) => {
  const property = fc.asyncProperty(content, spans, async (items, ends) => {
    const row = flattened(items);
    const ranges = ends.map((pair) => pair.map((at) => at % (row.length + 1)).sort((a, b) => a - b));
    let [xml, deletions] = ['', 0];
    const expected = [];
    for (const [at, item] of [...row, { xml: '' }].entries()) {
      ranges.forEach(([from, to], id) => {
        if (from === at) xml += `<delSpan spanTo="#e${id}"/>`;
        if (to === at) xml += `<anchor xml:id="e${id}"/>`;
      });
      xml += item.xml ?? ` ${item.word} `;
      deletions += Number(item.opens === 'del') - Number(item.closes === 'del');
      if (item.word && deletions === 0 && !ranges.some(([from, to]) => from <= at && at < to)) expected.push(item.word);
    }
    const result = await annotated(inBody(`<div>${xml}</div>`));
    t.deepEqual(contentOf(result.tagged), contentOf(result.norm));
    return mainWords(result).join() === expected.sort().join();
  });
  await fc.assert(property, { seed: 11, numRuns: 400 });
});

const POINTERS = [
  (a, b) => `<alt target="#${a} #${b}"/>`,
  (a, b) => `<undo target="#${a} #${b}"/>`,
  (a, b) => `<listTranspose><transpose><ptr target="#${a}"/><ptr target="#${b}"/></transpose></listTranspose>`,
  (a, b) => `<listApp><app from="#${a}" to="#${b}"><rdg wit="#C">y <del>z</del></rdg><rdg/></app></listApp>`,
];

test('whatever pointers point to, each word can be found and nothing is lost', async (t) => {
  const pointers = fc.array(fc.tuple(fc.constantFrom(...POINTERS), fc.nat(), fc.nat()), { maxLength: 4 });
  const property = fc.asyncProperty(content, pointers, fc.boolean(), async (items, chosen, isSpaced) => {
    const row = flattened(items);
    let ids = 0;
    const xml = row
      .map((item) => (item.word ? `<seg>(${item.word})</seg>${isSpaced ? ' ' : 'a'}` : item.xml || '<anchor/>'))
      .join('')
      .replace(/<(\w+)/g, (tag) => `${tag} xml:id="i${ids++}"`);
    const added = chosen.map(([write, a, b]) => write(`i${a % ids}`, `i${b % ids}`)).join('');
    const { sentences, norm, tagged } = await annotated(inBody(`<div>${xml}</div>${added}`));
    t.deepEqual(contentOf(tagged), contentOf(norm));
    const forms = new Set(sentences.flatMap(({ tokens }) => tokens.map(({ form }) => form)));
    return row.every(({ word }) => !word || forms.has(word));
  });
  await fc.assert(property, { seed: 12, numRuns: 400 });
});
