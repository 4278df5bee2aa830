import { fstatSync, openSync, readSync } from 'node:fs';
import { PagedFile } from '../../core/dictionary/paged-file.ts';
import { SicError, systemError } from '../../core/errors.ts';

/** The file stays open as long as the process runs, so it can still be read after an upgrade has replaced it. */
export function openPaged(path: string): PagedFile {
  const attempt = <T>(job: () => T): T => {
    try {
      return job();
    } catch (error) {
      throw systemError(`read ${path}`, error);
    }
  };
  const descriptor = attempt(() => openSync(path, 'r'));
  // V8 would count an ordinary buffer as memory in use, however little is read, and collect all its garbage for that.
  const memory = new SharedArrayBuffer(attempt(() => fstatSync(descriptor)).size);
  return new PagedFile(new Uint8Array(memory), (bytes, start, end) => {
    for (let at = start; at < end; ) {
      const count = attempt(() => readSync(descriptor, bytes, at, end - at, at));
      if (count === 0) throw new SicError(`${path} was cut short while in use; install sic again`);
      at += count;
    }
  });
}
