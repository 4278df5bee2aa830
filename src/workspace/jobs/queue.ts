/** Shares out batches among threads, in order. The counters are in shared memory, so no thread waits to be served. */
import type { Settings } from '../config/project.ts';
import type { Examined, ExamineOptions, Task } from './examiner.ts';

/** Each worker gets a copy of every batch, and an object and a string for each file would take megabytes. */
interface PackedBatch {
  readonly paths: string;
  readonly settings: readonly Settings[];
}

export function packBatch(tasks: readonly Task[]): PackedBatch {
  return { paths: tasks.map(({ path }) => path).join('\0'), settings: tasks.map(({ settings }) => settings) };
}

export function unpackBatch({ paths, settings }: PackedBatch): Task[] {
  return paths.split('\0').map((path, i) => ({ path, settings: settings[i] }));
}

export interface WorkerData {
  readonly workingFolder: string;
  readonly options: ExamineOptions;
  readonly batches: readonly PackedBatch[];
  /** The batch that is kept for this worker to start with. */
  readonly first: number;
  readonly data: ReadonlyMap<string, Uint8Array>;
  readonly counters: SharedArrayBuffer;
}

export interface Reply {
  readonly batch: number;
  readonly outcomes: readonly Examined[];
}

/** The first batch that no thread has taken, how many findings are waiting to be reported, and how many threads are loading. */
const NEXT = 0;
const WAITING = 1;
const LOADING = 2;
/** With more, no batch is handed out. This bounds the memory when the reader of the output is slow. */
const MOST_WAITING = 50_000;

function findingsIn(outcomes: readonly Examined[]): number {
  return outcomes.reduce((sum, each) => sum + (each === 'large' ? 0 : (each?.findings?.length ?? 0)), 0);
}

export class Queue {
  readonly memory: SharedArrayBuffer;
  private readonly counters: Int32Array;
  private readonly length: number;

  constructor(length: number, memory: SharedArrayBuffer = new SharedArrayBuffer(12)) {
    this.length = length;
    this.memory = memory;
    this.counters = new Int32Array(memory);
  }

  expectThreads(count: number): void {
    Atomics.store(this.counters, LOADING, count);
  }

  /** Notes that this thread has loaded its code, and returns whether it is the last to. */
  isLastToLoad(): boolean {
    return Atomics.sub(this.counters, LOADING, 1) === 1;
  }

  /** Undefined if none is left, or if the threads are too far ahead. */
  take(): number | undefined {
    if (Atomics.load(this.counters, WAITING) > MOST_WAITING) return undefined;
    const batch = Atomics.add(this.counters, NEXT, 1);
    return batch < this.length ? batch : undefined;
  }

  /** Blocks the thread while it is too far ahead. Undefined if none is left. */
  waitAndTake(): number | undefined {
    for (;;) {
      const batch = this.take();
      if (batch !== undefined || Atomics.load(this.counters, NEXT) >= this.length) return batch;
      const waiting = Atomics.load(this.counters, WAITING);
      if (waiting > MOST_WAITING) Atomics.wait(this.counters, WAITING, waiting);
    }
  }

  noteExamined(outcomes: readonly Examined[]): void {
    Atomics.add(this.counters, WAITING, findingsIn(outcomes));
  }

  noteReported(outcomes: readonly Examined[]): void {
    Atomics.sub(this.counters, WAITING, findingsIn(outcomes));
    Atomics.notify(this.counters, WAITING);
  }
}
