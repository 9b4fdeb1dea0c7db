/** The fields of public editions, through the library, against an independent reading of their XML. */
import { readCorpus } from '../../src/api/library.js';
import { dataTest, unpackEdition } from '../support/folders.js';
import { agree, all, around, filesIn, idsIn, named, occurrences, tally, treeOf } from './fields-oracle.js';

const every = (step, files) => files.filter((_, at) => at % (process.env.WHOLE ? 1 : step) === 0);

async function opened(files, outside = []) {
  const corpus = await readCorpus(files, { tagger: 'builtin' });
  const hits = (word, ...where) =>
    [...corpus.search(`"${word}"`, { where, outside, readings: 'main' }).hits()].filter(({ match }) => match === word);
  return { corpus, hits, trees: files.map((file) => ({ file, tree: treeOf(file) })) };
}

const documentsOf = (hits) => [...new Set([...hits].map(({ document }) => document))];
const action = (tree, type) =>
  all(tree, ({ name, attributes }) => name === 'correspAction' && attributes.type === type);
const peopleIn = (tree, type) =>
  action(tree, type)
    .flatMap((each) => named(each, 'persName'))
    .flatMap(({ attributes }) => idsIn(attributes.ref));

/** An element in another with the same id is no further mention. */
const mentionsIn = (body) =>
  all(body, ({ name, attributes }) => attributes.ref && name !== 'g').flatMap(({ attributes, parent }) =>
    idsIn(attributes.ref).filter((id) => {
      const outer = around(parent, (node) => node.name === 'note' || idsIn(node.attributes.ref).includes(id));
      return !outer || outer.name === 'note';
    }),
  );

dataTest('the letters have their senders, recipients and mentions', async (t) => {
  const { corpus, trees } = await opened(every(6, filesIn(unpackEdition('letters'))));
  const letters = trees.map(({ file, tree }) => ({
    file,
    senders: peopleIn(tree, 'sent'),
    recipients: peopleIn(tree, 'received'),
    mentions: mentionsIn(named(tree, 'body')[0]),
  }));
  const found = (...where) => documentsOf(corpus.search('<BOS> <TOKEN>', { where }).hits());
  const having = (test) => letters.filter(test).map(({ file }) => file);
  for (const id of new Set(letters.flatMap(({ senders }) => senders))) {
    t.deepEqual(
      found(`sender=${id}`),
      having(({ senders }) => senders.includes(id)),
      id,
    );
  }
  const mentions = Object.entries(tally(letters.flatMap(({ mentions }) => mentions)));
  t.true(mentions.length > 300);
  for (const [id, count] of every(5, mentions)) {
    t.deepEqual(
      found(`mentions=${id}`),
      having(({ mentions }) => mentions.includes(id)),
      id,
    );
    t.is(corpus.search(`<@${id}>`).count(), count, id);
  }
  const expected = having(
    ({ senders, recipients, mentions }) =>
      senders.includes('pmb2121') && recipients.includes('pmb10863') && mentions.includes('pmb11740'),
  );
  t.true(expected.length > 2);
  t.deepEqual(found('sender=Schnitzler*', 'recipient=#pmb10863', 'mentions=Hugo von Hofmannsthal'), expected);
});

const placesIn = (trees, word, options) =>
  trees.flatMap(({ file, tree }) => occurrences(tree, word, options).map((place) => ({ ...place, file })));

dataTest('the plays have their speakers, apart from stage directions', async (t) => {
  const { hits, trees } = await opened(every(4, filesIn(unpackEdition('plays'))));
  const ids = trees.flatMap(({ tree }) => named(tree, 'sp')).flatMap(({ attributes }) => idsIn(attributes.who));
  const found = [...new Set(ids)].flatMap((id) =>
    hits('und', `speaker=#${id}`, 'layer=text').map(({ document }) => `${id} ${document}`),
  );
  const speakersOf = ({ node, file }) => {
    const part = around(node, ({ name }) => /^(sp|stage|speaker|note)$/.test(name));
    return part?.name === 'sp' ? idsIn(part.attributes.who).map((id) => `${id} ${file}`) : [];
  };
  agree(t, found, placesIn(trees, 'und'), speakersOf, 'speakers');
});

dataTest("the correspondence's commentary has neither its author nor its date", async (t) => {
  const { hits, trees } = await opened(filesIn(unpackEdition('correspondence')));
  const isEditors = ({ name, attributes: { type, place } }) =>
    (name === 'note' && !place) || (name === 'div' && /^(comment|regest)$/.test(type));
  const layerOf = ({ node, file }) => `${around(node, isEditors) ? 'commentary' : 'text'} ${file}`;
  agree(
    t,
    hits('die').map(({ layer, document }) => `${layer} ${document}`),
    placesIn(trees, 'die'),
    layerOf,
    'layers',
  );
  const commentary = hits('die', 'layer=commentary');
  t.true(commentary.length > 100 && commentary.every(({ author, date }) => author === null && date === null));
  // The headers say Coburg. The register of places is a file of its own.
  t.deepEqual(hits('die', 'place=JP-005649')[0].fields.place, ['Coburg (Koburg)']);
});

dataTest("the journal's articles have their own titles and authors", async (t) => {
  const { hits, trees } = await opened(filesIn(unpackEdition('journal')));
  const ownText = (node) =>
    typeof node === 'string' ? node : /^(note|sic|orig)$/.test(node.name) ? '' : node.children.map(ownText).join('');
  const letters = (text) =>
    text
      .replace(/([aou])\u0364/g, '$1\u0308')
      .normalize('NFC')
      .replace(/\P{L}/gu, '');
  const inFront = (node, test) => {
    const article = around(node, ({ name, attributes }) => name === 'text' && /^art_/.test(attributes.type));
    return article ? all(named(article, 'front')[0], ({ attributes }) => test(attributes)) : [];
  };
  const places = placesIn(trees, 'nicht').filter(({ node }) => node.attributes.type !== 'digital_edition');
  const titleOf = ({ node }) =>
    letters(ownText(inFront(node, ({ type }) => type === 'main')[0] ?? 'Polytechnisches Journal'));
  agree(
    t,
    hits('nicht', 'layer=text').map(({ title }) => letters(title)),
    places,
    titleOf,
    'titles',
  );
  const refsOf = (nodes) => nodes.flatMap(({ attributes }) => idsIn(attributes.ref));
  const ids = new Set(refsOf(all(trees[0].tree, ({ attributes }) => attributes.role === 'author')));
  const found = [...ids].flatMap((id) => hits('nicht', `author=${id}`).map(() => id));
  agree(t, found, places, ({ node }) => refsOf(inFront(node, ({ role }) => role === 'author')), 'authors');
});

dataTest('the genetic transcripts have their hands', async (t) => {
  // What is left of a revised word is another test's matter.
  const revisions = ['del', 'mod', 'overw', 'restore'];
  const { hits, trees } = await opened(filesIn(unpackEdition('genetic')), revisions);
  const follow = (state, { name, attributes: { hand, spanTo, new: next, 'xml:id': id } }) => {
    if (name === 'handShift') return { hand: next };
    if (name === 'addSpan' && hand) return { hand, until: spanTo, before: state };
    return id && state?.until === `#${id}` ? state.before : state;
  };
  const isAdded = ({ name, attributes }) => /^(add|ins)$/.test(name) && attributes.hand;
  const ids = trees
    .flatMap(({ tree }) => all(tree, () => true))
    .flatMap(({ attributes }) => idsIn(attributes.new ?? attributes.hand));
  const found = [...new Set(ids)].flatMap((id) => hits('und', `hand=${id}`).map(({ document }) => `${id} ${document}`));
  const places = placesIn(trees, 'und', { follow }).filter(
    ({ node }) => !around(node, ({ name }) => revisions.includes(name)),
  );
  const handsOf = ({ node, state, file }) =>
    idsIn(around(node, isAdded)?.attributes.hand ?? state?.hand).map((id) => `${id} ${file}`);
  agree(t, found, places, handsOf, 'hands');
});

dataTest('each witness of the apparatus has its own text and pages', async (t) => {
  const folder = unpackEdition('apparatus');
  for (const file of filesIn(folder)) {
    const { hits, trees } = await opened([file], ['sic']);
    const witnesses = named(trees[0].tree, 'witness').map(({ attributes }) => attributes);
    const compare = (witness, paged) => {
      const follow = (page, { name, attributes }) =>
        name === 'pb' && idsIn(attributes.edRef).includes(paged) ? attributes.n : page;
      const found = hits('und', ...(witness ? [`witness=${witness}`] : [])).map(({ page }) => page);
      agree(
        t,
        found,
        placesIn(trees, 'und', { witness, follow }),
        ({ state }) => state ?? null,
        `${witness ?? 'the main text'} of ${file}`,
      );
    };
    for (const { 'xml:id': id, n } of witnesses) {
      compare(id, id);
      if (n === 'base-text') compare(undefined, id);
    }
  }
});
