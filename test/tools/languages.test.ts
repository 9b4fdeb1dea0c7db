import test from 'ava';
import { matchesIn, workspace } from './built.js';

const SENTENCES = {
  fr: 'Les affaires du Roi vont mal en Saxe.',
  la: 'Gallia est omnis divisa in partes tres.',
  cs: 'Včera jsme dlouho čekali na vlak do Prahy.',
  ru: 'Вчера мы долго ждали поезда на вокзале.',
  de: 'Wir haben lange auf den Zug gewartet.',
};
const usage = '<langUsage><language ident="de"/><language ident="cs"/><language ident="ru"/></langUsage>';
const paragraphs = Object.values(SENTENCES).map((sentence) => `<p>${sentence}</p>`);
const { sh } = workspace({
  'mixed.xml': `<TEI><teiHeader><profileDesc>${usage}</profileDesc></teiHeader><text>${paragraphs.join('')}</text></TEI>`,
});

for (const [language, sentence] of Object.entries(SENTENCES)) {
  test(`the built tools, which have only some of the library's models, tell ${language}`, async (t) => {
    const { stdout } = await sh(`wf -f mixed.xml -q '<BOS> * {1}' --where language=${language}`);
    t.deepEqual(matchesIn(stdout), [sentence.split(' ')[0]]);
  });
}
