import type { Page } from '../../base/text/document.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import type { Element } from '../xml/events.js';

/** Follows the page breaks, and finds each page's image through `facsimile`. */
export class PageReader {
  page: Page | undefined;
  private readonly images = new Map<string, string>();

  open({ local, attributes }: Element, parent: Element | undefined): void {
    if (local === 'graphic' && attributes.url) {
      for (const id of [attributes['xml:id'], parent?.local === 'surface' ? parent.attributes['xml:id'] : undefined]) {
        if (id && !this.images.has(id)) this.images.set(id, attributes.url);
      }
    } else if (local === 'pb') {
      const { n = '', facs = '' } = attributes;
      const target = facs.trim().replace(/^#/, '');
      const label = collapseSpaces(/pagename_(\S+)/.exec(n)?.[1] ?? (n || target));
      const facsimile = this.images.get(target) ?? (/^[^#].*[/.]/.test(facs) ? target : undefined);
      this.page = label ? { label, facsimile } : undefined;
    }
  }
}
