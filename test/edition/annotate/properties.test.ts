import test from 'ava';
import fc from 'fast-check';
import { annotated, contentOf, inBody, mainReading, readingsOf } from '../../support/annotation.js';

const word = fc.constantFrom('der', 'alte', 'Baum', 'größer', 'Waſſer', 'muͤde', 'nicht', 'Haus,', '(so)', 'am');
const sentence = fc.array(word, { minLength: 1, maxLength: 6 }).map((words) => `Der ${words.join(' ')} steht.`);
const paragraph = fc.array(sentence, { minLength: 1, maxLength: 3 }).map((sentences) => sentences.join(' '));

/** Markup that leaves the main reading as it is. `at` and `length` place an element around whole letters. */
const EMPTY = [
  '<pb/>',
  '<anchor/>',
  '<!--c-->',
  '<lb break="no"/>',
  '<fw>Kopf</fw>',
  '<del>weg</del>',
  '<del> x y </del>',
  '<?p?>',
];
const AROUND = [
  ['<hi>', '</hi>'],
  ['<odd>', '</odd>'],
  ['<choice><sic>falsch</sic><corr>', '</corr></choice>'],
  ['<subst><del>alt</del><add>', '</add></subst>'],
  ['<app><lem>', '</lem><rdg>an ders</rdg><rdg/></app>'],
];
const edit = fc.record({ at: fc.nat(), length: fc.nat(25), kind: fc.nat(EMPTY.length + AROUND.length - 1) });

function withMarkup(text, edits) {
  const nodes = text.match(/.\p{M}*/gu);
  const apply = (list, { at, length, kind }) => {
    const start = at % (list.length + 1);
    if (Array.isArray(list[start]) && at % 3 > 0) apply(list[start][1], { at: at >> 2, length, kind });
    else if (kind >= EMPTY.length) {
      const [open, close] = AROUND[kind - EMPTY.length];
      list.splice(start, 0, [open, list.splice(start, length), close]);
    } else if (EMPTY[kind] !== '<lb break="no"/>') list.splice(start, 0, EMPTY[kind]);
    else if ([list[start - 1], list[start]].every((node) => /^\p{L}$/u.test(node ?? '')))
      list.splice(start, 0, `\n${EMPTY[kind]}`);
  };
  for (const each of edits) apply(nodes, each);
  return nodes.flat(Number.POSITIVE_INFINITY).join('');
}

test('random markup in random sentences gives the same words back, and loses nothing', async (t) => {
  const property = fc.asyncProperty(paragraph, fc.array(edit, { maxLength: 8 }), async (text, edits) => {
    const plain = await annotated(inBody(`<p>${text}</p>`));
    const marked = await annotated(inBody(`<p>${withMarkup(text, edits)}</p>`));
    const words = ({ sentences }) => sentences.map(mainReading).filter(Boolean).join(' ');
    return (
      words(marked) === words(plain) &&
      JSON.stringify(contentOf(marked.tagged)) === JSON.stringify(contentOf(marked.norm))
    );
  });
  await t.notThrowsAsync(fc.assert(property, { seed: 5, numRuns: 1500 }));
});

const { variants } = fc.letrec((tie) => ({
  variants: fc.array(fc.oneof({ maxDepth: 2 }, fc.constantFrom('a', 'bc', ' ', 'd e', ', '), tie('fork')), {
    maxLength: 4,
  }),
  fork: fc.array(
    fc.tuple(fc.constantFrom('f', 'g '), tie('variants')).map(([start, rest]) => [start, ...rest]),
    { minLength: 2, maxLength: 2 },
  ),
}));
const xmlOf = (parts) =>
  parts
    .map((part) =>
      typeof part === 'string' ? part : `<app>${part.map((one) => `<rdg>${xmlOf(one)}</rdg>`).join('')}</app>`,
    )
    .join('');
const textsOf = (parts) =>
  parts.reduce(
    (texts, part) =>
      texts.flatMap((text) => (typeof part === 'string' ? [part] : part.flatMap(textsOf)).map((more) => text + more)),
    [''],
  );

test('the paths through a sentence are its readings multiplied out', async (t) => {
  const property = fc.asyncProperty(variants, async (parts) => {
    const texts = textsOf(parts);
    fc.pre(texts.length <= 32);
    const { sentences } = await annotated(inBody(`<p><s>x ${xmlOf(parts)} y</s></p>`));
    const expected = texts.map((text) => `x ${text} y`.match(/\w+|,/g).join(' '));
    return (
      mainReading(sentences[0]) === expected[0] &&
      readingsOf(sentences[0]).join() === [...new Set(expected)].sort().join()
    );
  });
  await t.notThrowsAsync(fc.assert(property, { seed: 7, numRuns: 500 }));
});
