/** Collects what surrounds a document's tokens: pages, elements, settings, witnesses and anchors. */
import type { Enclosure, Page, PageTurn, Surrounded } from '../../base/text/document.js';
import type { Setting } from '../../base/text/fields.js';
import type { Sections } from './container.js';
import {
  encodeDating,
  encodeEnclosure,
  encodePage,
  encodeSetting,
  encodeTurn,
  encodeWitnesses,
  SEPARATOR,
} from './encoding.js';
import { LateRuns, RunWriter, TreeWriter } from './run-writers.js';

function nearestWith(setting: Setting | undefined, part: 'date' | 'link'): Setting | undefined {
  let found = setting;
  while (found && found[part] === undefined) found = found.parent;
  return found;
}

function datingOf(source: Setting | string): string {
  if (typeof source === 'string') return source;
  const { date = null, period = null } = nearestWith(source, 'date') ?? {};
  return encodeDating({ date, period });
}

export class Surroundings {
  private readonly elements = new RunWriter();
  private readonly anchors = new RunWriter();
  private readonly witnesses = new RunWriter();
  private readonly enclosures = new TreeWriter<Enclosure>(encodeEnclosure);
  private readonly pages = new LateRuns<Page | undefined>();
  private readonly turns = new LateRuns<PageTurn | undefined>();
  private readonly settings = new LateRuns<Setting | undefined>();
  private readonly dates = new LateRuns<Setting | string>();
  private before: Surrounded | undefined;

  addSentence(number: number, first: Surrounded, date: string | undefined): void {
    this.dates.set(number, first.setting ?? date ?? '');
  }

  addToken(position: number, token: Surrounded): void {
    const { before } = this;
    const isFirst = before === undefined;
    this.before = token;
    if (isFirst || token.page !== before.page) this.pages.set(position, token.page);
    if (isFirst || token.turn !== before.turn) this.turns.set(position, token.turn);
    if (isFirst || token.setting !== before.setting) this.settings.set(position, token.setting);
    if (isFirst || token.enclosure !== before.enclosure) this.enclosures.set(position, token.enclosure);
    if (isFirst || token.within !== before.within) this.elements.set(position, token.within.join(SEPARATOR));
    if (isFirst || token.anchor !== before.anchor) this.anchors.set(position, token.anchor ?? '');
    if (isFirst || token.witnesses !== before.witnesses) this.witnesses.set(position, encodeWitnesses(token.witnesses));
  }

  sections(): Sections {
    return {
      ...this.pages.sections('pages', encodePage),
      ...this.elements.sections('elements'),
      ...this.anchors.sections('anchors'),
      ...this.settings.sections('links', (setting) => nearestWith(setting, 'link')?.link ?? ''),
      ...this.witnesses.sections('witnesses'),
      ...this.dates.sections('dates', datingOf),
      ...this.enclosures.sections('enclosures'),
      ...new TreeWriter<Setting>(encodeSetting).setAll(this.settings).sections('settings'),
      ...new TreeWriter<PageTurn>(encodeTurn).setAll(this.turns).sections('turns'),
    };
  }
}
