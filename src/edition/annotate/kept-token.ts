import { fold } from '../../base/text/fold.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import type { Part } from '../normalize/resolver.js';
import { isText, type Role } from '../normalize/roles.js';
import type { Mark } from './portion.js';

const LINE_ENDS: ReadonlySet<Role> = new Set(['break', 'join', 'hyphen', 'doubtful']);

/** Collects the form of one of the source's own `w` or `pc`, whatever markup it holds. */
export class KeptToken {
  private text = '';
  /** The outermost open element whose text is not part of the form. */
  private silent: Part | undefined;
  private isAfterLineEnd = false;

  constructor(
    readonly part: Part,
    readonly mark: Mark,
  ) {}

  open(part: Part): void {
    if (this.silent) return;
    if (part.branch || !isText(part.role) || part.role === 'note') this.silent = part;
    else if (LINE_ENDS.has(part.role)) {
      this.text = this.text.replace(/[-¬⸗]?\s*$/, '');
      this.isAfterLineEnd = true;
    }
  }

  close(part: Part): void {
    if (part === this.silent) this.silent = undefined;
  }

  add(text: string): void {
    if (this.silent) return;
    const added = this.isAfterLineEnd ? text.trimStart() : text;
    this.text += added;
    this.isAfterLineEnd &&= added === '';
  }

  get form(): string {
    return collapseSpaces(fold(this.text));
  }

  get endsWithSpace(): boolean {
    return /\s$/.test(this.text);
  }
}
