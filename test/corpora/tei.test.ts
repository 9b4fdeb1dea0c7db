import { buildEdition } from '../support/editions.js';
import { dataTest, unpackEdition } from '../support/folders.js';

const firstHit = (corpus, query, options = {}) => [...corpus.search(query, { max: 1, ...options }).hits()][0];

dataTest('the letters build whole, without their registers', async (t) => {
  const { corpus } = await buildEdition(t, unpackEdition('letters'), 1000);
  t.like(firstHit(corpus, '"mir" "ist" "die" "Gesellschaft" "zu" "zuwider"'), {
    title: 'Hugo von Hofmannsthal an Arthur Schnitzler, [17. 2. 1894]',
    date: '1894-02-17',
  });
  t.is(corpus.search('<MOT>', { within: 'person' }).count(), 0);
  t.true(corpus.search('<MOT>', { within: 'note' }).count() > 1000);
});

dataTest('the plays build whole, with their stage directions', async (t) => {
  const { corpus } = await buildEdition(t, unpackEdition('plays'), 20);
  const [inStage, anywhere] = [{ within: 'stage' }, {}].map((options) => corpus.search('"ab"', options).count());
  t.true(inStage > 100 && inStage < anywhere);
});

dataTest('the prints build whole, in searchable spelling', async (t) => {
  const { corpus } = await buildEdition(t, unpackEdition('prints'), 2);
  t.notRegex([...corpus.search('<BOS> <MOT>', { max: 5000 }).hits()].map(({ right }) => right).join(), /ſ|[aou]\u0364/);
  t.like(firstHit(corpus, '"Alternative" "zwischen" "den" "weltlichen"'), { date: '1749' });
});

dataTest('the novels build whole', async (t) => {
  const { corpus } = await buildEdition(t, unpackEdition('novels'), 60);
  t.like(firstHit(corpus, '"das" rauschend "Waldthal"'), { author: 'Auerbach, Berthold (1812-1882)', date: '1863' });
});
