import { basename, extname } from 'node:path';
import { DataError } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { type Element, elementOf, type XmlSink } from './events.js';
import { LIMITS, MarkupError, pastLimit } from './limits.js';
import type { Parser } from './parser.js';

const PARAGRAPH = elementOf('p');
const LINE_BREAK = elementOf('lb', {}, true);
/** A text without blank lines is cut after this many characters, at the next line that ends a sentence. */
const LONG_PARAGRAPH = 100_000;

/** Reads plain text as TEI: a blank line ends a paragraph, and any other line end is an `lb`. */
export class PlainTextParser implements Parser {
  private readonly frame: Element[] = [];
  private rest = '';
  private line = 0;
  private paragraphLength = 0;

  constructor(
    private readonly file: string,
    private readonly sink: XmlSink,
  ) {
    sink.locate?.(() => this.line);
    this.enter(elementOf('TEI', { xmlns: 'http://www.tei-c.org/ns/1.0' }));
    for (const name of ['teiHeader', 'fileDesc', 'titleStmt', 'title']) this.enter(elementOf(name));
    sink.text(printable(basename(file, extname(file))));
    this.leave(2);
    for (const name of ['publicationStmt', 'sourceDesc']) {
      this.enter(elementOf(name));
      this.enter(elementOf('p', {}, true));
      this.leave(2);
    }
    this.leave(2);
    for (const name of ['text', 'body']) this.enter(elementOf(name));
  }

  write(text: string): void {
    this.placingErrors(() => {
      // A carriage return at the very end may be half of a CRLF.
      const lines = (this.rest + text).split(/\r\n|\n|\r(?!$)/);
      this.rest = lines.pop() as string;
      for (const line of lines) this.readLine(line);
      if (this.rest.length > LIMITS.paragraph) throw pastLimit('this line', LIMITS.paragraph, 'characters');
    });
  }

  end(): void {
    this.placingErrors(() => {
      this.readLine(this.rest.replace(/\r$/, ''));
      this.leave(this.frame.length);
    });
  }

  private placingErrors(step: () => void): void {
    try {
      step();
    } catch (error) {
      throw error instanceof MarkupError
        ? new DataError(error.message, { file: this.file, line: this.line || 1 })
        : error;
    }
  }

  private readLine(raw: string): void {
    this.line++;
    if (raw.includes('\0')) throw new MarkupError('this is neither XML nor text: it holds zero bytes');
    // XML cannot hold form feeds and other control characters.
    const line = raw.replace(/[^\P{Cc}\t]|[\ufffe\uffff]/gu, ' ');
    const blank = line.trim() === '';
    if (!blank) {
      if (this.paragraphLength === 0) this.enter(PARAGRAPH);
      else {
        this.enter(LINE_BREAK);
        this.leave(1);
        this.sink.text('\n');
      }
      this.sink.text(line);
      this.paragraphLength += line.length;
    }
    if (this.paragraphLength > 0 && (blank || (this.paragraphLength > LONG_PARAGRAPH && /[.!?]\W{0,3}$/.test(line)))) {
      this.leave(1);
      this.sink.text('\n');
      this.paragraphLength = 0;
    }
  }

  private enter(element: Element): void {
    this.frame.push(element);
    this.sink.open(element);
  }

  private leave(count: number): void {
    for (const element of this.frame.splice(-count).reverse()) this.sink.close(element);
  }
}
