/** What checking a file gave, as plain data that can be stored or sent from another thread. */
import type { Stats } from 'node:fs';
import { getBuiltinModule } from 'node:process';
import type { Finding } from '../../core/check/finding.ts';
import type { Reporter } from '../../report/reporter.ts';
import { statIfAny } from '../files/files.ts';

export interface Outcome {
  /** The `stampOf` the file just before it was read. */
  readonly stamp: string;
  /** The `hashOf` the bytes that were read. It is empty if there is a stamp and nothing is stored. */
  readonly hash: string;
  /** Why the file is not checked, if its content is the reason. */
  readonly skipped?: string;
  readonly words: number;
  readonly passedOver: number;
  readonly unknownInProse: number;
  /** All of the file's, before any baseline is applied. */
  readonly findings?: Finding[];
  /** Which of the findings have all their suggestions, as a reporter states it. */
  readonly suggests?: Reporter['suggests'];
}

/** The coarsest clock of a file system, FAT's, ticks every two seconds. */
const CLOCK_TICK_MS = 2000;

export function hashOf(content: Uint8Array | string): string {
  // Many runs hash nothing, and this module takes milliseconds to load.
  return getBuiltinModule('node:crypto').hash('sha256', content, 'base64url').slice(0, 22);
}

/**
 * A text that is different after any later change to the file. It is empty for a file that has just changed, because a
 * second change within the same tick of the clock would leave its times as they are. Git calls such a file racy.
 */
export function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats, now: number = Date.now()): string {
  if (size === 0 || Math.max(mtimeMs, ctimeMs) >= now - CLOCK_TICK_MS) return '';
  // Whole numbers are much quicker to write out.
  return `${ino} ${size} ${Math.floor(mtimeMs)} ${Math.floor(ctimeMs)}`;
}

/** Whether an outcome is for the bytes that have just been read from a path. The file may have changed in between. */
export function isFor(outcome: Outcome, path: string, bytes: Uint8Array): boolean {
  if (outcome.hash !== '') return outcome.hash === hashOf(bytes);
  const stats = statIfAny(path);
  return stats !== undefined && stampOf(stats) === outcome.stamp;
}
