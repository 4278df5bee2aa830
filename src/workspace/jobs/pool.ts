/** Examines files in several threads, of which the main one is the first, and gives their outcomes in order. */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { PACKAGE_ROOT, shareData } from '../bundled.ts';
import type { Outcome } from '../cache/outcome.ts';
import type { CheckerSource } from '../check/checkers.ts';
import type { Project } from '../config/project.ts';
import type { Host } from '../host.ts';
import { type Examined, type ExamineOptions, Examiner, type Task } from './examiner.ts';
import { packBatch, Queue, type Reply, type WorkerData } from './queue.ts';
import { WORKER_ARGUMENT } from './worker-argument.ts';

/** Half of V8's default. */
const YOUNG_GENERATION_MB = 24;
/** In percent. With much less, collecting garbage takes a large part of a core. */
const HEAP_GROWTH = 90;
/** With fewer files the heaps stay small, and V8 may collect as seldom as it likes. */
const MANY_FILES = 15_000;
/** The report and the progress line wait for a whole batch. With many files, batches are half as large, to save memory. */
const LARGEST_BATCH = 128;
/** Batches shrink to this part of a thread's share of what is left, so that no thread is left working alone at the end. */
const BATCHES_PER_SHARE = 4;

export interface PoolParts {
  readonly project: Project;
  readonly host: Host;
  readonly checkerFor: CheckerSource;
  readonly options: ExamineOptions;
}

export class Pool {
  /** How many files the workers have examined. */
  filesInWorkers = 0;
  private readonly common: Pick<WorkerData, 'workingFolder' | 'options'>;
  private readonly host: Host;
  private readonly examiner: Examiner;
  private readonly batches: Task[][] = [];
  private readonly hasManyFiles: boolean;
  private readonly queue: Queue;
  private readonly workers: Worker[] = [];
  /** By batch, until the report has passed it. */
  private readonly finished = new Map<number, readonly Examined[]>();
  private hasLostWorker = false;
  private wake = (): void => {};

  constructor(tasks: readonly Task[], jobs: number, { project, host, checkerFor, options }: PoolParts) {
    this.common = { workingFolder: project.workingFolder, options };
    this.host = host;
    this.examiner = new Examiner(project, checkerFor, options);
    this.hasManyFiles = tasks.length > MANY_FILES;
    const largest = this.hasManyFiles ? LARGEST_BATCH / 2 : LARGEST_BATCH;
    for (let at = 0, size = 0; at < tasks.length; at += size) {
      size = Math.min(largest, Math.ceil((tasks.length - at) / jobs / BATCHES_PER_SHARE));
      this.batches.push(tasks.slice(at, at + size));
    }
    this.queue = new Queue(this.batches.length);
    const { batches, queue } = this;
    try {
      while (this.workers.length < Math.min(jobs, batches.length) - 1) this.workers.push(this.startWorker());
      queue.expectThreads(this.workers.length + 1);
    } catch {
      this.giveUp();
    }
  }

  get hasWorkers(): boolean {
    return this.workers.length > 0;
  }

  /** Yields the outcome of each task. While it waits for a worker's batch, this thread takes a later one. */
  async *outcomes(): AsyncGenerator<Outcome | undefined, undefined> {
    if (this.hasWorkers) {
      await this.shareOut();
      await this.examiner.prepare(this.batches[0][0]);
      if (this.queue.isLastToLoad()) this.host.prepareForLongJob?.();
    }
    for (let wanted = 0, hadLarge = false; wanted < this.batches.length; wanted++) {
      while (!this.finished.has(wanted)) await this.advance(wanted);
      // The first batch is a worker's, so the code has been loaded by now.
      if (wanted === 0 && this.hasWorkers && this.hasManyFiles) this.host.conserveMemory?.(HEAP_GROWTH);
      const outcomes = this.finished.get(wanted) ?? [];
      for (const [i, outcome] of outcomes.entries())
        yield outcome === 'large' ? await this.examineLarge(this.batches[wanted][i]) : outcome;
      // Large files come in runs, and new memory for each would be taken before the old is given back.
      if (hadLarge && !outcomes.includes('large') && this.examiner.releaseMemory()) this.host.collectGarbage?.();
      hadLarge = outcomes.includes('large');
      this.queue.noteReported(outcomes);
      this.finished.delete(wanted);
    }
  }

  close(): void {
    for (const worker of this.workers) void worker.terminate();
  }

  /** The data is read while the workers start. */
  private async shareOut(): Promise<void> {
    const { common, queue } = this;
    const [data, batches] = await Promise.all([shareData(), this.batches.map(packBatch)]);
    try {
      for (const worker of this.workers)
        worker.postMessage({
          ...common,
          batches,
          first: queue.take() ?? 0,
          data,
          counters: queue.memory,
        } satisfies WorkerData);
    } catch {
      this.giveUp();
    }
  }

  private async examineLarge(task: Task): Promise<Outcome | undefined> {
    this.host.conserveMemory?.(HEAP_GROWTH);
    const [outcome] = await this.examiner.examine([task], Infinity);
    if (this.examiner.wasHuge) this.host.collectGarbage?.();
    return outcome === 'large' ? undefined : outcome;
  }

  private async advance(wanted: number): Promise<void> {
    const batch = this.hasLostWorker ? wanted : this.queue.take();
    if (batch === undefined) return this.nextReply();
    const outcomes = await this.examiner.examine(this.batches[batch]);
    this.queue.noteExamined(outcomes);
    this.finished.set(batch, outcomes);
    // The workers' replies come in only between turns of the event loop.
    if (this.hasWorkers) await new Promise(setImmediate);
  }

  private nextReply(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  private startWorker(): Worker {
    const worker = new Worker(join(PACKAGE_ROOT, 'dist', 'bin', 'sic.cjs'), {
      argv: [WORKER_ARGUMENT],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    return worker.on('error', () => this.giveUp()).on('message', (reply: Reply) => this.receive(reply));
  }

  private receive({ batch, outcomes }: Reply): void {
    this.finished.set(batch, outcomes);
    this.filesInWorkers += outcomes.filter((each) => typeof each === 'object').length;
    this.wake();
  }

  /** If a worker cannot start or dies, as for want of memory, this thread does all that is left. */
  private giveUp(): void {
    this.hasLostWorker = true;
    this.close();
    this.wake();
  }
}
