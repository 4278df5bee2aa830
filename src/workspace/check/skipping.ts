/** The files that are not checked, wherever their paths come from. */

import { dirname, sep } from 'node:path';
import { decodeLatin1 } from '../../core/text/bytes.ts';
import { isBinary } from '../../core/text/encodings/decoded-file.ts';
import type { Detector } from '../../core/text/encodings/encoding.ts';
import { documentKindOf } from '../../documents/names.ts';
import { CACHE_NAME } from '../config/config.ts';
import type { FolderSettings, Project } from '../config/project.ts';
import { MEBIBYTE } from '../files/files.ts';

export const DEFAULT_SIZE_LIMIT: number = 64 * MEBIBYTE;
/** Checking a file can take ten times its size in memory, which matters above this. */
export const LARGE_FILE: number = 2 * MEBIBYTE;

export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(['.git', '.hg', '.svn', '.jj', 'node_modules']);
const LOCK_FILE =
  /\.(?:lock|lockb|lockfile)$|[.-]lock\.(?:json|ya?ml|hcl|toml)$|^(?:npm-shrinkwrap\.json|go\.(?:work\.)?sum|Package\.resolved)$/;
const CHECKER_SETTINGS =
  /^(?:sic\.toml|\.sic-words\.txt|\.sic-baseline\.json|\.?cspell(?:\.config)?\.\w+|\.codespellrc|[._]?typos\.toml|\.hunspell_\w+)$|\.pws$/;
const MINIFIED = /[.-]min\.(?:[cm]?js|css)$|\.(?:[cm]?[jt]s|css)\.map$/;

const IN_CACHE = sep + CACHE_NAME + sep;

export function isInSkippedFolder(path: string): boolean {
  return path.split(sep).some((name) => SKIPPED_FOLDERS.has(name));
}

/** Why a file is not checked, as far as its path shows. */
export async function reasonByPath(path: string, project: Project): Promise<string | undefined> {
  return reasonInFolder(path, await project.settingsIn(dirname(path)), project);
}

/** The same, for a caller that has the settings of the file's folder. */
export function reasonInFolder(path: string, folder: FolderSettings, project: Project): string | undefined {
  if (folder.isExcluded(path)) return 'excluded';
  if (path.includes(IN_CACHE)) return "sic's cache";
  const name = path.slice(path.lastIndexOf(sep) + 1);
  if (LOCK_FILE.test(name)) return 'a lock file';
  if (MINIFIED.test(name)) return 'minified';
  // These name misspellings on purpose, and a fix would ruin them.
  const { wordFiles, dictionaries } = folder.settingsFor(path).choice;
  const isThis = (list: string): boolean => list.endsWith(name) && project.locate(list) === path;
  const isList = wordFiles?.some(isThis) || dictionaries?.some(isThis);
  return isList || CHECKER_SETTINGS.test(name) ? "a spell checker's own list" : undefined;
}

export function reasonByContent(path: string, bytes: Uint8Array, detect: Detector): string | undefined {
  if (isBinary(bytes, detect) || (bytes[0] === 0x25 && decodeLatin1(bytes, 0, 5) === '%PDF-')) return 'binary';
  if (bytes.length < 2000 || !/\.(?:[cm]?js|css)$/.test(path)) return undefined;
  const enough = bytes.length / 500;
  let lines = 1;
  for (let at = bytes.indexOf(0x0a); at >= 0 && lines < enough; at = bytes.indexOf(0x0a, at + 1)) lines++;
  return lines < enough ? 'minified' : undefined;
}

/** Whether a text that an editor holds would be checked, if it were saved at this path. */
export async function isCheckedText(path: string, text: string, project: Project): Promise<boolean> {
  if (text.length > DEFAULT_SIZE_LIMIT || documentKindOf(path)) return false;
  if ((await reasonByPath(path, project)) !== undefined) return false;
  return reasonByContent(path, Buffer.from(text), () => 'utf-8') === undefined;
}
