/** A worker thread of `check`. */
import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { useSharedData } from '../bundled.ts';
import { checkersOf } from '../check/checkers.ts';
import { Project } from '../config/project.ts';
import type { Host } from '../host.ts';
import { Examiner } from './examiner.ts';
import { Queue, type Reply, unpackBatch, type WorkerData } from './queue.ts';

export async function work(host: Pick<Host, 'prepareForLongJob'>): Promise<void> {
  if (!parentPort) return;
  const { workingFolder, options, batches, first, data, counters }: WorkerData = (await once(parentPort, 'message'))[0];
  useSharedData(data);
  // Each task comes with its settings, so this project only opens dictionaries and finds repositories.
  const project = new Project(workingFolder, {});
  const examiner = new Examiner(project, checkersOf(project, options.suggestOptions), options);
  const queue = new Queue(batches.length, counters);
  if (queue.isLastToLoad()) host.prepareForLongJob?.();
  for (let batch: number | undefined = first; batch !== undefined; batch = queue.waitAndTake()) {
    const outcomes = await examiner.examine(unpackBatch(batches[batch]));
    queue.noteExamined(outcomes);
    parentPort.postMessage({ batch, outcomes } satisfies Reply);
  }
}
