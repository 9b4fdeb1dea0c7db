/** One-line tests of how markup is read. Each also checks that the tagged file has lost nothing. */
import test from 'ava';
import { annotated, contentOf, inBody, mainReading, readingsOf } from '../../support/annotation.js';

export async function sentencesIn(t, xml, header = '') {
  const { sentences, norm, tagged } = await annotated(inBody(xml).replace('<text>', `${header}<text>`));
  t.deepEqual(contentOf(tagged), contentOf(norm));
  return sentences;
}

/** `expected` has the main reading of the sentences, between bars. */
export function reads(xml, expected, header = '') {
  test(`${xml.replaceAll('\n', '⏎')} reads ${expected}`, async (t) => {
    t.is((await sentencesIn(t, xml, header)).map(mainReading).filter(Boolean).join(' | '), expected);
  });
}

/** `expected` are all paths, the main reading first. */
export function branches(xml, ...expected) {
  test(`${xml} has ${expected.length} readings`, async (t) => {
    const sentences = await sentencesIn(t, `<p>${xml}</p>`);
    t.deepEqual(sentences.flatMap(readingsOf), expected.toSorted());
    t.is(mainReading(sentences[0]), expected[0]);
  });
}

function described({ form, reading, witnesses, afterGap }) {
  const which = witnesses ? `[${witnesses.inverted ? '-' : ''}${witnesses.ids.join('')}]` : '';
  return `${afterGap ? '… ' : ''}${form}${reading === 'main' ? '' : `/${reading[0]}`}${which}`;
}

/** `expected` has all tokens: `… ` is a gap, `/d`, `/v` and `/o` a reading, and `[AB]` or `[-C]` the witnesses. */
export function marks(xml, expected, header = '') {
  test(`${xml} has the tokens ${expected}`, async (t) => {
    const sentences = await sentencesIn(t, xml, header);
    t.is(sentences.map(({ tokens }) => tokens.map(described).join(' ')).join(' | '), expected);
  });
}
