/** The image of a page beside the text. Nothing is loaded until the reader asks, and then only from the edition's hosts. */
import { type Child, element, fill, joined } from '../dom.js';
import { say } from '../language.js';
import type { Word } from './stretch.js';

export class Facsimile {
  readonly panel = element('figure', {
    class: 'scan',
    hidden: true,
    tabindex: 0,
    'aria-label': say('Faksimile', 'Facsimile'),
  });
  /** The page's name, with a link and a switch if it has an image. */
  readonly line = element('span');
  private readonly name = element('span');
  private readonly button = element('button', { type: 'button', class: 'plain', id: 'scan', 'aria-expanded': 'false' });
  private page: Word['page'];
  private loaded: string | undefined;

  constructor(
    private readonly hosts: readonly string[],
    onSwitch: () => void,
  ) {
    this.button.addEventListener('click', () => {
      this.open(this.panel.hidden !== false);
      onSwitch();
    });
    fill(this.line, this.name, ' ', this.button);
  }

  open(isOpen: boolean): void {
    this.panel.hidden = !isOpen;
    this.show(this.page);
  }

  show(page: Word['page']): void {
    this.page = page;
    const { label = '', facsimile = null } = page ?? {};
    const address = facsimile && this.hosts.includes(new URL(facsimile).origin) ? facsimile : undefined;
    const outward = (text: string): Child =>
      facsimile &&
      element('a', { href: facsimile, target: '_blank', rel: 'noreferrer', class: 'facsimile' }, `${text} ↗`);
    const isOpen = !this.panel.hidden;
    fill(
      this.name,
      outward(`${say('Faksimile', 'Facsimile')} ${label}`) || (label && `${say('Seite', 'Page')} ${label}`),
    );
    fill(this.button, isOpen ? say('Bild ausblenden', 'Hide the image') : say('Bild zeigen', 'Show the image'));
    this.button.hidden = !address && !isOpen;
    this.button.title = address
      ? say(`Lädt das Bild von ${new URL(address).host}`, `Loads the image from ${new URL(address).host}`)
      : '';
    this.button.setAttribute('aria-expanded', String(isOpen));
    if (!isOpen || (address && address === this.loaded)) return;
    this.loaded = address;
    if (!address) {
      fill(this.panel, element('figcaption', {}, say('Zu dieser Seite gibt es kein Bild.', 'This page has no image.')));
      return;
    }
    const image = element('img', {
      src: address,
      alt: say(`Faksimile der Seite ${label}`, `Facsimile of page ${label}`),
    });
    const caption = element('figcaption', {}, joined([label, new URL(address).host]));
    image.addEventListener('error', () => {
      image.remove();
      if (this.loaded === address) this.loaded = undefined;
      caption.append(say(': Das Bild ließ sich nicht laden.', ': The image could not be loaded.'));
    });
    fill(this.panel, caption, image);
  }
}
