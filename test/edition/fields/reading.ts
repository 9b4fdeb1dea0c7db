import { annotated } from '../../support/annotation.js';

export const tei = (header, text, rest = '') =>
  `<TEI><teiHeader>${header}</teiHeader>${rest}<text>${text}</text></TEI>`;

function inForce(setting, part) {
  return setting && (part(setting) === undefined ? inForce(setting.parent, part) : part(setting));
}

/** Reads a document, and says what is known of each of its words, which must differ. */
export async function read(xml, options = {}) {
  const { sentences, metadata, tagged } = await annotated(xml, options);
  const tokens = new Map(
    sentences.flatMap(({ tokens, citation }) => tokens.map((token) => [token.form, { ...token, citation }])),
  );
  const values = (word, field) => inForce(tokens.get(word).setting, ({ fields }) => fields[field]) ?? [];
  const each = (answer) => (words, field) => words.split(' ').map((word) => answer(word, field));
  return {
    metadata,
    tagged,
    sentences,
    token: (word) => tokens.get(word),
    labels: each((word, field) =>
      values(word, field)
        .map(({ label }) => label)
        .join('|'),
    ),
    ids: each((word, field) =>
      values(word, field)
        .map(({ id }) => id)
        .join('|'),
    ),
    of: each((word, part) => tokens.get(word)[part]),
    dates: each((word) => inForce(tokens.get(word).setting, ({ date }) => date) ?? null),
    links: each((word) => inForce(tokens.get(word).setting, ({ link }) => link)),
    period: (word) => inForce(tokens.get(word).setting, ({ period }) => period),
    pages: each((word, witness) => {
      let { turn, page } = tokens.get(word);
      if (!witness || !turn) return page?.label ?? '';
      while (turn && turn.witnesses.length > 0 && !turn.witnesses.includes(witness)) turn = turn.parent;
      return turn?.label ?? '';
    }),
  };
}
