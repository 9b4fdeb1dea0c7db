/** Examples from the corpus itself, and its tags in plain words. */
import type { Example, ExampleKind, TagFacts } from '../web/answers.js';
import { inText } from './conditions.js';
import { link } from './controls.js';
import { type Child, element } from './dom.js';
import { counted, quoted, say } from './language.js';
import { addToQuery } from './search-box.js';
import { byWordClass, isOnlyUniversal, tagName } from './tags.js';
import { note, type Scene } from './view.js';

function meaningOf({ kind, words }: Example): string {
  const [word, other] = words.map(quoted);
  const meanings: Record<ExampleKind, [string, string]> = {
    lemma: [`${word} in allen seinen Formen`, `${word} in all its forms`],
    form: ['genau diese Form', 'exactly this form'],
    start: [`Wörter, die mit ${word} beginnen`, `words that start with ${word}`],
    end: [`Wörter, die auf ${word} enden`, `words that end in ${word}`],
    either: ['das eine oder das andere', 'the one or the other'],
    adjective: [`ein Adjektiv, dann ${word}`, `an adjective, then ${word}`],
    any: [`${word}, ein beliebiges Wort, ein Substantiv`, `${word}, any one word, a noun`],
    near: [`${word}, dann ${other} im Abstand von bis zu 8`, `${word}, then ${other} at a distance of up to 8`],
    verb: [`${word}, aber nur als Verb`, `${word}, but only as a verb`],
  };
  return say(...meanings[kind]);
}

function tagButton({ tag, count, examples }: TagFacts): HTMLElement {
  const button = element(
    'button',
    { type: 'button', title: counted(count, 'hits') },
    element('code', {}, `[${tag}]`),
    element('span', {}, tagName(tag), ' ', element('i', {}, examples.join(tag.startsWith('$') ? ' ' : ', '))),
  );
  button.addEventListener('click', () => addToQuery(`[${tag}]`));
  return element('li', {}, button);
}

const tagTable = (tags: readonly TagFacts[]): HTMLElement =>
  element(
    'div',
    { class: 'tags' },
    byWordClass(tags).map((group) =>
      element('section', {}, element('h3', {}, group.name), element('ul', {}, group.tags.map(tagButton))),
    ),
  );

/** What a reader may type, shown with the corpus's own words. */
function plainWays({ state, corpus }: Scene): Child {
  const wordsOf = (kind: ExampleKind): readonly string[] | undefined =>
    corpus.examples.find((one) => one.kind === kind)?.words;
  const ways: [query: string | undefined, german: string, english: string][] = [
    [wordsOf('lemma')?.[0], 'das Wort in allen Formen und Schreibungen', 'the word in all its forms and spellings'],
    [
      wordsOf('near')?.join(' '),
      'Sätze mit allen Wörtern, die besten zuerst',
      'sentences with all the words, the best first',
    ],
    [
      wordsOf('form')?.map((form) => `"${form}"`)[0],
      'genau diese Formen, in dieser Folge',
      'exactly these forms, in this order',
    ],
    [wordsOf('start')?.map((start) => `${start}*`)[0], 'Wörter, die so beginnen', 'words that start so'],
  ];
  const items = ways.map(
    ([query, german, english]) =>
      query &&
      element(
        'li',
        {},
        link(
          inText(state.only('lang').searching(query, 'plain'), corpus),
          {},
          element('code', {}, query),
          element('span', {}, say(german, english)),
        ),
      ),
  );
  return [
    note(
      say(
        'Schreiben Sie Wörter oder einen Namen, oder fügen Sie ein Zitat oder eine Sigle ein. Groß- und Kleinschreibung, alte Schreibungen und Satzzeichen spielen keine Rolle.',
        'Type words or a name, or paste a quotation or a siglum. Case, old spellings and punctuation do not matter.',
      ),
    ),
    element('ul', { class: 'examples' }, items),
  ];
}

export function guide(scene: Scene): Child {
  const { state, corpus } = scene;
  const examples = corpus.examples.map((example) =>
    element(
      'li',
      {},
      link(
        inText(state.only('lang').searching(example.query, 'wf'), corpus),
        {},
        element('code', {}, example.query),
        element('span', {}, meaningOf(example)),
      ),
    ),
  );
  const isMixed = corpus.tags.some(({ tag }) => tag === 'NN');
  const second = corpus.tags.filter(({ tag }) => isMixed && isOnlyUniversal(tag));
  return [
    element('h2', {}, say('So können Sie suchen', 'Ways to search')),
    plainWays(scene),
    element('h2', {}, say('Genauer fragen mit wf', 'Exact questions in wf')),
    note(
      say(
        'Ein Wort findet alle seine Formen, mehrere Wörter finden eine Wortfolge innerhalb eines Satzes. Probieren Sie ein Beispiel:',
        'A word finds all its forms; several words find a sequence within one sentence. Try an example:',
      ),
    ),
    element('ul', { class: 'examples' }, examples),
    note(say('Auch CQL wird verstanden: ', 'CQL is understood too: '), element('code', {}, '[pos="ADJA"] [lemma="…"]')),
    element('h2', {}, say('Wortarten', 'Parts of speech')),
    note(
      say(
        'Ein Kürzel in eckigen Klammern steht für jedes Wort dieser Art; ein Klick setzt es in die Suchzeile. Wortarten und Grundformen sind meist maschinell bestimmt und können irren.',
        'A tag in square brackets stands for any word of that kind; a click puts it into the search box. Tags and lemmas are mostly found by a program, and can be wrong.',
      ),
    ),
    tagTable(corpus.tags.filter((tag) => !second.includes(tag))),
    second.length > 0 &&
      element(
        'details',
        {},
        element(
          'summary',
          {},
          say('Weitere Kürzel, etwa in englischen Sätzen', 'Further tags, as in English sentences'),
        ),
        tagTable(second),
      ),
  ];
}
