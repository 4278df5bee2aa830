import { join } from 'node:path';
import type { DataFiles } from '../core/data/data-files.ts';
import type { PagedFile } from '../core/dictionary/paged-file.ts';
import { Sections } from '../core/dictionary/sections.ts';
import { errorCode, SicError } from '../core/errors.ts';
import { readDataFile, readShared, startReadingShared } from './files/files.ts';
import { openPaged } from './files/open-paged.ts';

/**
 * This module is two folders below the package's root, both as source and in every bundle of ours. A user's bundle may
 * have no `import.meta`. It must still start, since it can name the data's folder itself.
 */
export const PACKAGE_ROOT: string = import.meta.dirname ? join(import.meta.dirname, '..', '..') : 'sicspell';
export const DATA_FOLDER: string = join(PACKAGE_ROOT, 'dist', 'data');

/** By path, data files that another thread has read. They are never written to. */
const sharedFiles = new Map<string, Uint8Array>();

/** Reads the data that `check` uses into memory that can be passed to `useSharedData` in other threads. */
export function shareData(): ReadonlyMap<string, Uint8Array> {
  for (const name of ['english', 'suggestions', 'vocabulary', 'foreign', 'context', 'grammar']) {
    const path = join(DATA_FOLDER, `${name}.sicd`);
    if (!sharedFiles.has(path)) sharedFiles.set(path, readShared(path));
  }
  return sharedFiles;
}

/**
 * Reads the files that even one page of text uses much of. It goes on in Node's own threads, so it takes no time if the
 * caller loads code meanwhile.
 */
export async function prefetchData(): Promise<void> {
  const paths = ['english', 'grammar', 'suggestions', 'vocabulary'].map((name) => join(DATA_FOLDER, `${name}.sicd`));
  const reads = paths
    .filter((path) => !sharedFiles.has(path))
    .map(async (path) => {
      const bytes = await startReadingShared(path);
      if (bytes) sharedFiles.set(path, bytes);
    });
  await Promise.all(reads);
}

export function useSharedData(files: ReadonlyMap<string, Uint8Array>): void {
  for (const [path, bytes] of files) sharedFiles.set(path, bytes);
}

/** `wayOut` is the advice for a file that is not there. */
export function dataFilesIn(
  folder: string,
  wayOut: string,
  open: (path: string) => Uint8Array | PagedFile = readDataFile,
): DataFiles {
  const loaded = new Map<string, Sections>();
  return (name) => {
    let sections = loaded.get(name);
    if (!sections) {
      const path = join(folder, `${name}.sicd`);
      try {
        sections = new Sections(sharedFiles.get(path) ?? open(path), path, { isBundled: true });
      } catch (error) {
        if (errorCode((error as Error).cause) !== 'ENOENT') throw error;
        throw new SicError(`cannot read ${path}: no such file; ${wayOut}`, { cause: error });
      }
      loaded.set(name, sections);
    }
    return sections;
  };
}

/** The package's own data. */
export const bundled: DataFiles = dataFilesIn(DATA_FOLDER, 'install sic again', openPaged);

export function packageVersion(): string {
  return JSON.parse(readDataFile(join(PACKAGE_ROOT, 'package.json')).toString()).version;
}
