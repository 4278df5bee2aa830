import { join } from 'node:path';
import type { DataFiles, DataName } from '../core/data/data-files.ts';
import type { PagedFile } from '../core/dictionary/paged-file.ts';
import { Sections } from '../core/dictionary/sections.ts';
import { errorCode, SicError } from '../core/errors.ts';
import { readDataFile, readShared } from './files/files.ts';
import { openPaged } from './files/open-paged.ts';

/**
 * This module is two folders below the package's root, both as source and in every bundle of ours. A user's bundle may
 * have no `import.meta`. It must still start, since it can name the data's folder itself.
 */
export const PACKAGE_ROOT: string = import.meta.dirname ? join(import.meta.dirname, '..', '..') : 'sicspell';
export const DATA_FOLDER: string = join(PACKAGE_ROOT, 'dist', 'data');

/** By path, data files that have been read whole, perhaps by another thread. They are never written to. */
const sharedFiles = new Map<string, Uint8Array>();
const reads = new Map<string, Promise<void>>();

/** The reading goes on in Node's own threads. A file that fails is opened again when it is needed, which gives the error. */
async function readWhole(names: readonly DataName[]): Promise<void> {
  for (const path of names.map((name) => join(DATA_FOLDER, `${name}.sicd`))) {
    if (!reads.has(path))
      reads.set(
        path,
        readShared(path).then((bytes) => void (bytes && sharedFiles.set(path, bytes))),
      );
  }
  await Promise.all(reads.values());
}

/** With more text than this, in bytes, so many pages of the vocabulary are needed that it is best read whole. */
const LONG_TEXT = 6000;

/** Reads the files that so much text uses much of. That takes no time if the caller loads code meanwhile. */
export function prefetchData(textSize: number): Promise<void> {
  return readWhole(['english', 'grammar', 'suggestions', ...(textSize > LONG_TEXT ? (['vocabulary'] as const) : [])]);
}

/** Reads all the data that `check` uses, for `useSharedData` in other threads. */
export async function shareData(): Promise<ReadonlyMap<string, Uint8Array>> {
  await Promise.all([prefetchData(Infinity), readWhole(['foreign', 'context'])]);
  return sharedFiles;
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
