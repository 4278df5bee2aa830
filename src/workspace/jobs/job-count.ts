/** How many threads a run is worth. */
import { availableParallelism } from 'node:os';
import { MEBIBYTE, statIfAny } from '../files/files.ts';

/** Each thread compiles the code and fills its tables of words anew, which only this much text repays. */
const BYTES_FOR_TWO = 3 * MEBIBYTE;
const BYTES_PER_FURTHER_JOB = 8 * MEBIBYTE;
/** Each takes memory, and one thread reports for them all. */
const MOST_CHOSEN = 8;
export const MOST_JOBS = 64;
const SAMPLE_SIZE = 200;
/** Larger files are seldom text, and one of them in the sample would outweigh the rest. */
const LARGEST_COUNTED = MEBIBYTE;

/** The files' size is estimated from an even sample of them. */
export function jobsFor(files: readonly { readonly path: string }[], cores: number = availableParallelism()): number {
  if (cores < 2 || files.length * LARGEST_COUNTED < BYTES_FOR_TWO) return 1;
  const step = Math.ceil(files.length / SAMPLE_SIZE);
  let bytes = 0;
  for (let i = 0; i < files.length; i += step)
    bytes += step * Math.min(statIfAny(files[i].path)?.size ?? 0, LARGEST_COUNTED);
  return Math.min(cores, MOST_CHOSEN, 2 + Math.floor((bytes - BYTES_FOR_TWO) / BYTES_PER_FURTHER_JOB));
}
