import { errorMessage, SicError } from '../core/errors.ts';
import { printable } from '../core/text/printable.ts';
import { ClosedPipe, type Host } from '../workspace/host.ts';
import { Progress } from './terminal/progress.ts';
import { STDERR, STDOUT, writeAll } from './terminal/stdio.ts';
import { collectGarbage, conserveMemory, prepareForLongJob } from './v8-tuning.ts';

export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** One run of a program: what it prints, and how it ends. The exit status is decided here and nowhere else. */
export class Session implements Host {
  hasMisspellings = false;
  showsProfile = false;
  private readonly progress = new Progress();
  hasFailed = false;
  /** Set by a command that leaves nothing to wait for. An orderly end takes longer, as it waits for the compiler. */
  endsAtOnce = false;
  private readonly program: string;
  private readonly phases: string[] = [];
  private phaseStart = 0;
  private holdsSignals = false;
  private divert: ((text: string) => void) | undefined;

  constructor(program: string) {
    this.program = program;
  }

  /** Writes results to stdout. */
  print(data: Uint8Array | string): void {
    this.progress.clear();
    writeAll(STDOUT, data);
  }

  /** Prints a text for each item, in writes of a moderate size. */
  printAll<T>(items: Iterable<T>, textOf: (item: T) => string): void {
    let pending = '';
    for (const item of items) {
      pending += textOf(item);
      if (pending.length < 1 << 14) continue;
      this.print(pending);
      pending = '';
    }
    if (pending !== '') this.print(pending);
  }

  /** Writes lines that are not results to stderr. The caller has made any of the user's text printable. */
  tell(text: string): void {
    this.progress.clear();
    if (this.divert) this.divert(text);
    else writeAll(STDERR, `${text}\n`);
  }

  /** Gives what would go to stderr to something that has taken over the screen. Undefined ends that. */
  divertMessages(receive: ((text: string) => void) | undefined): void {
    this.progress.clear();
    this.divert = receive;
  }

  warn(message: string): void {
    this.tell(`${this.program}: ${printable(message)}`);
  }

  /** Reports an error. The run may go on, but its status will be 2. */
  fail(error: unknown): void {
    if (error instanceof ClosedPipe) throw error;
    this.hasFailed = true;
    this.warn(error instanceof SicError ? error.message : `internal error: ${errorMessage(error)}; please report it`);
  }

  prepareForLongJob(): void {
    prepareForLongJob();
  }

  conserveMemory(growth: number): void {
    conserveMemory(growth);
  }

  collectGarbage(): void {
    collectGarbage();
  }

  showProgress(describe: () => string): void {
    this.progress.show(describe);
  }

  /** A signal ends a program at once unless it has a handler, and a handler runs only between jobs. */
  async uninterrupted<T>(job: () => T): Promise<T> {
    for (const signal of this.holdsSignals ? [] : ENDING_SIGNALS) {
      process.once(signal, () => process.kill(process.pid, signal));
    }
    this.holdsSignals = true;
    const result = job();
    await this.heedSignals();
    return result;
  }

  async heedSignals(): Promise<void> {
    if (this.holdsSignals) await new Promise(setImmediate);
  }

  /** Notes for `--profile` that a phase has just ended. */
  endPhase(name: string, counts: Readonly<Record<string, number>> = {}): void {
    const now = process.uptime() * 1000;
    const details = Object.entries(counts).map(([what, count]) => `  ${what} ${count}`);
    this.phases.push(`${name.padEnd(12)}${(now - this.phaseStart).toFixed(1).padStart(9)} ms${details.join('')}`);
    this.phaseStart = now;
  }

  async run(main: (session: Session) => Promise<void> | void): Promise<void> {
    try {
      await main(this);
    } catch (error) {
      if (!(error instanceof ClosedPipe)) this.fail(error);
    }
    this.progress.clear();
    if (this.showsProfile) this.tell(this.phases.join('\n'));
    process.exitCode = this.hasFailed ? 2 : this.hasMisspellings ? 1 : 0;
    if (this.endsAtOnce) process.exit();
  }
}
