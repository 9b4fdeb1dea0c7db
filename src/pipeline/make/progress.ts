import { appendFileSync, readFileSync } from 'node:fs';
import { printable } from '../../base/text/printable.js';
import type { Task } from '../tagging/runs.js';

export interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 100;

/** A line for each file, or on a terminal one bar for all jobs, which add up their work in a shared file. */
export class Progress {
  private drawnAt = 0;

  constructor(
    private readonly screen: Screen,
    private readonly all: readonly Task[],
    private readonly sharedFile: string,
  ) {
    this.draw('');
  }

  /** A message that stays. */
  say(message: string): void {
    this.screen.write(`${this.screen.isTTY ? CLEAR_LINE : ''}${printable(message)}\n`);
    this.drawnAt = 0;
  }

  /** `line` is absent for a file that failed. */
  done({ size }: Task, line?: string): void {
    if (this.screen.isTTY) this.draw(`${size}\n`);
    else if (line) this.say(line);
  }

  end(): void {
    if (this.screen.isTTY) this.screen.write(CLEAR_LINE);
  }

  private draw(entry: string): void {
    if (!this.screen.isTTY) return;
    let sizes: string[];
    try {
      appendFileSync(this.sharedFile, entry);
      if (Date.now() - this.drawnAt < REDRAW_MS) return;
      sizes = readFileSync(this.sharedFile, 'utf8').split('\n').slice(0, -1);
    } catch {
      // On a full disk the outputs fail with a better message.
      return;
    }
    this.drawnAt = Date.now();
    const total = this.all.reduce((sum, { size }) => sum + size, 1);
    const share = Math.min(1, sizes.reduce((sum, size) => sum + Number(size), 0) / total);
    const label = `${Math.round(share * 100)}%  ${sizes.length}/${this.all.length} files`;
    const width = Math.max(0, Math.min(40, (this.screen.columns || 80) - label.length - 12));
    this.screen.write(`${CLEAR_LINE}Tagging ${'█'.repeat(Math.round(share * width)).padEnd(width, '░')} ${label}`);
  }
}
