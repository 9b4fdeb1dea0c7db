import { SaxesParser } from 'saxes';
import { annotate } from '../../src/edition/annotate/annotate.js';
import { ProvenanceWriter } from '../../src/edition/annotate/provenance.js';
import { emptyMarkupReport } from '../../src/edition/normalize/normalizer.js';
import { builtInProfile } from '../../src/edition/normalize/profile.js';
import { readOwnTagged } from '../../src/edition/tagged/read-document.js';
import { sourceOf } from '../../src/edition/xml/source.js';
import { XmlWriter } from '../../src/edition/xml/writer.js';

/** Tags by shape alone, and keeps the requests, so that tests of markup do not depend on the model. */
function shapeTagger(requests) {
  const analyse = (form, settled) => ({
    tag: settled ?? (/[\p{L}\d]/u.test(form) ? 'W' : '$.'),
    lemma: form,
    guessed: false,
  });
  return {
    async tag(batch) {
      requests.push(...batch);
      return batch.map(({ forms, settled }) => forms.map((form, at) => analyse(form, settled?.[at])));
    },
    async close() {},
  };
}

/** Normalizes and tags a document, and reads the tagged XML back. */
export async function annotated(
  content,
  { profile = undefined, file = 'x.xml', types = undefined, recordings = undefined, isRecorded = false } = {},
) {
  const result = { norm: '', tagged: '', sentences: [], requests: [], report: emptyMarkupReport(), metadata: {} };
  const writerOf = (stage) =>
    new XmlWriter((xml) => {
      result[stage] += xml;
    });
  const [norm, tagged] = [writerOf('norm'), writerOf('tagged')];
  const sink = isRecorded ? new ProvenanceWriter(tagged, () => ({ name: 'builtin' })) : tagged;
  await annotate(sourceOf(file, Buffer.from(content)), sink, {
    tagger: async () => shapeTagger(result.requests),
    profile: typeof profile === 'string' ? builtInProfile(profile) : profile,
    norm,
    types,
    recordings,
    report: result.report,
  });
  norm.flush();
  tagged.flush();
  const source = sourceOf('x-tagged.xml', Buffer.from(result.tagged));
  result.metadata = await readOwnTagged(source, (sentence) => result.sentences.push(sentence));
  return result;
}

export const inBody = (xml) => `<TEI><text><body>${xml}</body></text></TEI>`;

export function mainReading({ tokens }) {
  return tokens.flatMap(({ form, reading }) => (reading === 'main' ? form : [])).join(' ');
}

/** Every path through a sentence, sorted. */
export function readingsOf({ tokens, branches }) {
  const from = (at) => {
    if (at === tokens.length) return [[]];
    return (branches?.next[at] ?? [at + 1]).flatMap(from).map((rest) => [tokens[at].form, ...rest]);
  };
  return [...new Set((branches?.first ?? [0]).flatMap(from).map((forms) => forms.join(' ')))].sort();
}

/** The characters of a document, and its markup without `w`, `pc` and `s`. Throws if it is not well-formed. */
export function contentOf(xml) {
  const [text, markup] = [[], []];
  const parser = new SaxesParser({ xmlns: false });
  let [depth, length] = [0, 0];
  const note = (sign, name) => /^(\w+:)?(w|pc|s)$/.test(name) || markup.push(`${sign}${name}@${length}`);
  parser.on('opentag', ({ name }) => void (++depth && note('<', name)));
  parser.on('closetag', ({ name }) => void (depth-- && note('/', name)));
  parser.on('comment', (comment) => note('!', comment));
  parser.on('text', (part) => {
    if (depth === 0) return;
    text.push(part);
    length += part.length;
  });
  parser.write(xml).close();
  return { text: text.join(''), markup };
}
