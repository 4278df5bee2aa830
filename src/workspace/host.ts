/** The reader of our output has gone, as `head` does. The run ends quietly. */
export class ClosedPipe extends Error {}

/** What a workflow needs from the program that runs it. */
export interface Host {
  warn(message: string): void;
  /** Reports an error. The run may go on, but it has failed. */
  fail(error: unknown): void;
  /** Does a job that must not be left half done, such as a write. */
  uninterrupted<T>(job: () => T): Promise<T>;
  /** Lets a signal that `uninterrupted` has held take effect. A long run calls this between files. */
  heedSignals(): Promise<void>;
  /** Called in a run over many files, once every thread has loaded its code. */
  prepareForLongJob?(): void;
  /** Called before a large file or several threads, with the percentage by which garbage may grow the heap. */
  conserveMemory?(growth: number): void;
  /** Called after a large file, so that the next one finds its memory free. */
  collectGarbage?(): void;
  showProgress(describe: () => string): void;
}

/** Where results go. */
export interface Output {
  print(data: Uint8Array | string): void;
  printAll<T>(items: Iterable<T>, textOf: (item: T) => string): void;
  /** Set as soon as there is something to report, since the run may be cut short. */
  hasMisspellings: boolean;
}

/** Does one of several independent jobs. If it cannot be done, that is reported and the rest still are. */
export function attempt<T>(host: Pick<Host, 'fail'>, job: () => T): T | undefined {
  try {
    return job();
  } catch (error) {
    host.fail(error);
    return undefined;
  }
}
