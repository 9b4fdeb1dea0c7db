/** A passage's versions in order of date, with the words that changed marked. */
import type { VersionToken } from '../../../engine/versions/versions.js';
import type { OverviewAnswer } from '../../web/answers.js';
import type { Cited, VersionsAnswer } from '../../web/reader-answers.js';
import { link } from '../controls.js';
import { type Child, element } from '../dom.js';
import { numeral, say } from '../language.js';
import { bylineOf, opening } from '../sources.js';
import type { State } from '../state.js';
import { note } from '../view.js';
import { Flow, type Step } from './flow.js';
import { legendOf, standsApart, startsRun, wrapperOf } from './readings.js';

const LONGEST_EXCERPT = 400;

const added = (): HTMLElement => element('mark', { class: 'new' });
const dropped = (): HTMLElement => element('u', { class: 'dropped' });

function textOf(tokens: readonly VersionToken[]): HTMLElement {
  const flow = new Flow(element('p', { class: 'text' }));
  let run = 0;
  for (const [at, token] of tokens.entries()) {
    if (startsRun(tokens[at - 1], token)) run++;
    const steps: (Step | false)[] = [
      token.reading !== 'main' && { key: `run ${run}`, make: () => wrapperOf(token.reading) },
      token.isNew && { key: 'new', make: added },
      token.isDropped && { key: 'dropped', make: dropped },
    ];
    flow.append(
      steps.filter((step) => step !== false),
      at > 0 && standsApart(tokens[at - 1], token) ? [' '] : [],
      token.form,
    );
  }
  return flow.root;
}

export function versionList(state: State, { versions, others }: VersionsAnswer, corpus: OverviewAnswer): Child {
  const headingOf = ({ passage, place, source }: Cited, isOwn = false): Child =>
    element(
      'p',
      { class: 'siglum' },
      link(state.with({ ...opening(place), witness: null }), {}, passage),
      ' ',
      element('span', {}, bylineOf(source, corpus)),
      isOwn && element('strong', {}, say(' Ihre Stelle', ' Your place')),
    );
  const [isNew, isDropped] = [added(), dropped()];
  isNew.append(say('neu gegenüber der Fassung darüber', 'new since the version above'));
  isDropped.append(say('fehlt in der Fassung darunter', 'gone in the version below'));
  const count = numeral(versions.length);
  const excerpt = (text: string): string =>
    text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT).replace(/\s\S*$/, '')} …` : text;
  return element(
    'div',
    { class: 'versions' },
    element(
      'h3',
      {},
      versions.length > 1
        ? say(`${count} Fassungen, die früheste zuerst`, `${count} versions, the earliest first`)
        : say('Keine andere Fassung gefunden', 'No other version was found'),
    ),
    versions.length > 1 && [
      note(
        say(
          'Sie sind nach ihrem Wortlaut gefunden, nicht von der Edition bestimmt.',
          'They were found by their wording, and not established by the editors.',
        ),
      ),
      element(
        'p',
        { class: 'legend' },
        isNew,
        '\u2003',
        isDropped,
        '\u2003',
        legendOf(versions.flatMap(({ tokens }) => tokens)),
      ),
    ],
    element(
      'ol',
      {},
      versions.map((version) => element('li', {}, headingOf(version, version.isOwn), textOf(version.tokens))),
    ),
    others.length > 0 && [
      element('h3', {}, say('Ähnliche Stellen', 'Similar passages')),
      element(
        'ul',
        {},
        others.map((other) => element('li', {}, headingOf(other), element('p', {}, excerpt(other.text)))),
      ),
    ],
  );
}
