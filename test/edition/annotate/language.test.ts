import test from 'ava';
import { annotated } from '../../support/annotation.js';

const FRENCH = 'Je vous attends avec une grande impatience.';
const GERMAN = 'Der Wagen ist da.';

const usageOf = (languages) => `<teiHeader><profileDesc><langUsage>${languages}</langUsage></profileDesc></teiHeader>`;
const edition = (body, languages = '') => `<TEI>${usageOf(languages)}<text><body>${body}</body></text></TEI>`;

/** The language in which each sentence, or run within one, goes to the tagger. */
const reads = test.macro(async (t, xml, expected) => {
  const { requests } = await annotated(xml);
  const numberOf = ({ source }) => Number(source.citation.slice(2));
  requests.sort((a, b) => numberOf(a) - numberOf(b));
  t.is(requests.map(({ language }) => language).join(' '), expected);
});

test('each sentence has its own language', reads, edition(`<p>${GERMAN} ${FRENCH} ${GERMAN}</p>`), 'de fr de');
test('a short sentence follows its neighbours', reads, edition(`<p>${FRENCH} Venez! ${FRENCH}</p>`), 'fr fr fr');
test('but not where they disagree', reads, edition(`<p>${FRENCH} Venez! ${GERMAN}</p>`), 'fr de de');
test('nor across paragraphs', reads, edition(`<p>${FRENCH}</p><p>Venez!</p>`), 'fr de');
test('a German division can hold French', reads, edition(`<div xml:lang="de-AT"><p>${FRENCH}</p></div>`), 'fr');
test("a paragraph's own mark stands", reads, edition(`<p xml:lang="de">${FRENCH}</p>`), 'de');
test('a foreign division stands', reads, edition(`<div xml:lang="lat"><p>${FRENCH}</p></div>`), 'la');
test(
  'a marked word keeps its language in a detected sentence',
  reads,
  edition('<p>Je vous envoie le <foreign xml:lang="en">steamer</foreign> que vous aimez.</p>'),
  'en fr',
);

const SHORT = `<p>Venez vite!</p><p>${GERMAN}</p><p>Guten Morgen!</p>`;
const [MOSTLY_FRENCH, MOSTLY_GERMAN] = [
  '<language ident="de" usage="10"/><language ident="fr-CH" usage="90"/>',
  '<language ident="fr"/><language ident="de"/>',
];
test("the header's main language takes what is not German", reads, edition(SHORT, MOSTLY_FRENCH), 'fr de de');
test('among equals German is the main language', reads, edition(SHORT, MOSTLY_GERMAN), 'de de de');
test('an older stage of German is German', reads, edition(SHORT, '<language ident="gmh"/>'), 'de de de');
test(
  "a header speaks for its own text, and a collection's for the others",
  reads,
  `<teiCorpus>${usageOf(MOSTLY_FRENCH)}${edition(SHORT, MOSTLY_GERMAN)}${edition(SHORT)}</teiCorpus>`,
  'de de de fr de de',
);

test('the tagged file records a detected language', async (t) => {
  const { tagged } = await annotated(edition(`<p>${FRENCH} ${GERMAN}</p>`));
  t.deepEqual(tagged.match(/<s [^>]*>/g), ['<s n="x_1" wf:lang="fr">', '<s n="x_2">']);
});

test('no recording outlives a change of the header', async (t) => {
  const kept = new Map();
  const recordings = { recall: (key) => kept.get(key), keep: (key, recording) => kept.set(key, recording) };
  const body = Array.from({ length: 3000 }, (_, at) => `<p>Venez vite, ${at}!</p>`).join('');
  await annotated(edition(body, MOSTLY_GERMAN), { recordings });
  t.true(kept.size > 2);
  const [again, clean] = [{ recordings }, {}].map((options) => annotated(edition(body, MOSTLY_FRENCH), options));
  t.true((await again).tagged === (await clean).tagged);
});
