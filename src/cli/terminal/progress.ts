import { isTerminal, STDERR, writeAll } from './stdio.ts';

/** A quick run ends before anything is shown. */
const FIRST_AFTER = 0.4;
const INTERVAL = 0.1;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal that says how far a long run is. Anything else that is written must `clear` it first. */
export class Progress {
  private due = process.uptime() + FIRST_AFTER;
  private isShown = false;

  show(describe: () => string): void {
    if (this.due === Infinity || process.uptime() < this.due) return;
    if (process.env.TERM === 'dumb' || !isTerminal(STDERR)) {
      this.due = Infinity;
      return;
    }
    this.due = process.uptime() + INTERVAL;
    this.isShown = true;
    writeAll(STDERR, CLEAR_LINE + describe());
  }

  clear(): void {
    if (this.isShown) writeAll(STDERR, CLEAR_LINE);
    this.isShown = false;
  }
}
