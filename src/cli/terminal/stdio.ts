/**
 * Blocking reads and writes on file descriptors. Next to Node's streams they start sooner, reuse one buffer, and give
 * back-pressure for nothing: no more is read until the last output has been taken.
 */

import { closeSync, fstatSync, openSync, readlinkSync, readSync, writeSync } from 'node:fs';
import { basename } from 'node:path';
import { errorCode, SicError, systemError } from '../../core/errors.ts';
import { ByteBuffer } from '../../core/text/byte-buffer.ts';
import { statIfAny } from '../../workspace/files/files.ts';
import { ClosedPipe } from '../../workspace/host.ts';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export const CHUNK_SIZE = 1 << 16;

/** Retries a call on a descriptor that another process has made non-blocking. */
function blocking(call: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(2 * pause, 20)) {
    try {
      return call();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

export function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length; ) done += blocking(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    if (descriptor === STDERR) return;
    if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') throw new ClosedPipe();
    throw systemError('write to standard output', error);
  }
}

/** The chunks of a file, or of stdin for `-`, as they arrive. Each is valid until the next is asked for. */
export function* readChunks(path: string): Generator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  let descriptor = STDIN;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    const read = (): number => readSync(descriptor, buffer);
    for (let length = blocking(read); length > 0; length = blocking(read)) yield buffer.subarray(0, length);
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) !== 'EOF') throw systemError(`read ${path === '-' ? 'standard input' : path}`, error);
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}

/** `readChunks` for a command that writes as it reads. If its input were its output, it would never reach the end. */
export function* streamChunks(path: string): Generator<Uint8Array> {
  const output = fstatSync(STDOUT);
  const input = output.isFile() ? (path === '-' ? fstatSync(STDIN) : statIfAny(path)) : undefined;
  if (input?.dev === output.dev && input.ino === output.ino) {
    throw new SicError(`${path === '-' ? 'standard input' : path} is also the output; write to another file`);
  }
  yield* readChunks(path);
}

/** A file, or stdin for `-`. Undefined if it is longer than `limit`. */
export function readInput(path: string, limit: number): Uint8Array | undefined {
  const all = new ByteBuffer();
  for (const chunk of readChunks(path)) {
    if (all.length + chunk.length > limit) return undefined;
    all.append(chunk);
  }
  return all.view();
}

/** The one name of an open file, where the system tells it. */
function onlyNameOf(descriptor: number): string | undefined {
  try {
    return fstatSync(descriptor).nlink === 1 ? basename(readlinkSync(`/proc/self/fd/${descriptor}`)) : undefined;
  } catch {
    return undefined;
  }
}

/** Returns a test for whether stdout or stderr is being written to the file at a path. */
export function outputTest(): (path: string, mayBeLink?: boolean) => boolean {
  const outputs = [STDOUT, STDERR]
    .map((descriptor) => ({ stats: fstatSync(descriptor), descriptor }))
    .filter(({ stats }) => stats.isFile())
    .map(({ stats, descriptor }) => ({ stats, name: onlyNameOf(descriptor) ?? '' }));
  return (path, mayBeLink = true) => {
    // The name spares a large tree a call to the system for each file.
    if (!outputs.some(({ name }) => mayBeLink || path.endsWith(name))) return false;
    const found = statIfAny(path);
    return outputs.some(({ stats }) => stats.dev === found?.dev && stats.ino === found.ino);
  };
}

export function isTerminal(descriptor: number): boolean {
  // node:tty takes milliseconds to load, so it is asked only about devices, and not about the commonest.
  const stats = process.platform === 'win32' ? undefined : fstatSync(descriptor);
  const mayBe = !stats || (stats.isCharacterDevice() && stats.rdev !== statIfAny('/dev/null')?.rdev);
  return mayBe && process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** In columns. Off a terminal, the width to wrap at. */
export function terminalWidth(): number {
  const columns = isTerminal(STDOUT) && process.stdout.columns;
  return columns || 100;
}

export function usesColor(descriptor: number): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && TERM !== 'dumb' && isTerminal(descriptor);
}
