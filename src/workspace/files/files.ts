import { closeSync, fstatSync, openSync, read, readSync, type Stats, statSync } from 'node:fs';
import { errorCode, SicError, systemError } from '../../core/errors.ts';
import { ByteBuffer } from '../../core/text/byte-buffer.ts';

export const MEBIBYTE = 1 << 20;

/** What is at a path, following links. Undefined if there is nothing that can be reached. */
export function statIfAny(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Whether there is surely nothing at a path. A file that merely cannot be reached is not missing. */
export function isMissing(path: string): boolean {
  try {
    return !statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    return errorCode(error) === 'ENOTDIR';
  }
}

/** Changes whenever the file does, and is empty if there is none. */
export function versionOf(path: string): string {
  const stats = statIfAny(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

/**
 * Reads a file or a pipe whole. Undefined if it is longer than `limit`. The result lies in `memory` if that is given,
 * which is much quicker for many files than fresh memory for each.
 */
export function readUpTo(
  path: string,
  limit: number,
  shownPath: string = path,
  memory: ByteBuffer = new ByteBuffer(),
): Uint8Array | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    memory.length = 0;
    for (let count = -1; count !== 0; memory.length += count) {
      if (memory.length > limit) return undefined;
      if (memory.length === memory.bytes.length) {
        const { size } = fstatSync(descriptor);
        if (size > limit) return undefined;
        // The second half takes no room unless a caller goes on to use it, as `check` does for the file's mask.
        memory.reserve(Math.max(2 * size - memory.length, 1 << 10));
      }
      count = readSync(descriptor, memory.bytes, memory.length, memory.bytes.length - memory.length, null);
    }
    return memory.view();
  } catch (error) {
    throw systemError(`read ${shownPath}`, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Reads a regular file in the background, into memory that threads can share. Undefined if anything goes wrong. */
export function readShared(path: string): Promise<Uint8Array | undefined> {
  return new Promise<Uint8Array | undefined>((resolve) => {
    const descriptor = openSync(path, 'r');
    const bytes = new Uint8Array(new SharedArrayBuffer(fstatSync(descriptor).size));
    read(descriptor, bytes, 0, bytes.length, 0, (error, count) => {
      closeSync(descriptor);
      resolve(error || count < bytes.length ? undefined : bytes);
    });
  }).catch(() => undefined);
}

const DICTIONARY_LIMIT = 256 * MEBIBYTE;

/** Reads a dictionary, a word list or a configuration file. */
export function readDataFile(path: string, shownPath: string = path): Buffer {
  const bytes = readUpTo(path, DICTIONARY_LIMIT, shownPath);
  if (bytes) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  throw new SicError(`${shownPath} is larger than the limit of 256 MiB; split it into smaller files`);
}
