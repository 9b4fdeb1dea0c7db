import test from 'ava';
import fc from 'fast-check';
import { textBlocks } from '../../../src/base/files/lines.js';
import { openBuiltinTagger } from '../../../src/language/tag/builtin/index.js';
import { tagVertical } from '../../../src/language/vertical/vertical.js';

const withoutShortcut = (tagger) => ({ tag: (requests) => tagger.tag(requests) });

async function rowsOf(tagger, text, size = Number.POSITIVE_INFINITY) {
  const [bytes, chunks, rows] = [Buffer.from(text), [], []];
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
  for await (const block of tagVertical(tagger, textBlocks(chunks, 'in'), 'de')) rows.push(Buffer.from(block));
  return Buffer.concat(rows).toString();
}

test('a row has the token as it was written, without further columns and inert on a terminal', async (t) => {
  const tagger = openBuiltinTagger([{ form: 'Glorb', tag: 'NN', lemma: 'Gl\x1borb' }]);
  t.is(
    await rowsOf(tagger, ' Das\tPDS\nWaſſer\n \t\n\nder\nGlorb'),
    'Das\tART\tder\nWaſſer\tNN\tWasser\n\n\nder\tART\tder\nGlorb\tNN\tGl\ufffdorb\n',
  );
});

test('the rows that the core writes are those of any other tagger, however the text arrives', async (t) => {
  const tagger = openBuiltinTagger([]);
  const signs = fc.constantFrom(...'aAäÄſŽ߿ࠀ€‐„…𝔄\u0308\u0364\xad\x1b\x7f\x9f\xa0\u202e\u2028\t /-.1');
  const words = fc.constantFrom(
    ...'Er fing an , zu lachen . „ “ Goethes Briefe vnnd sey / hat gefallen'.split(' '),
    '',
  );
  const lines = fc.array(fc.oneof({ weight: 3, arbitrary: words }, fc.string({ unit: signs, maxLength: 6 })), {
    maxLength: 40,
    size: 'max',
  });
  const property = fc.asyncProperty(lines, fc.integer({ min: 1, max: 200 }), async (texts, size) => {
    const text = texts.join('\n');
    t.is(await rowsOf(tagger, text, size), await rowsOf(withoutShortcut(tagger), text));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a sentence and a token may be longer than the room that the core starts with', async (t) => {
  const tagger = openBuiltinTagger([]);
  const text = `${'der\nſchöne\nTag\n'.repeat(40_000)}${'€'.repeat(300_000)}\n\nEnde`;
  t.true((await rowsOf(tagger, text, 1 << 16)) === (await rowsOf(withoutShortcut(tagger), text)));
});
