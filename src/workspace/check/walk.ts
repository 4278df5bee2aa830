/** From the paths that a user gives to the files that are checked. */

import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { SicError, systemError } from '../../core/errors.ts';
import { CACHE_NAME } from '../config/config.ts';
import type { FolderSettings, Project } from '../config/project.ts';
import { statIfAny } from '../files/files.ts';
import { foldersUpFrom, isRepositoryRoot } from '../files/paths.ts';
import { IgnoreRules } from '../git/ignore-rules.ts';
import { reasonByPath, reasonInFolder, SKIPPED_FOLDERS } from './skipping.ts';

export interface WalkListener {
  /** The path is passed over in its folder, and would be taken if it were named. */
  onSkip(path: string, reason: string): void;
  /** The file is not checked, even if it was named. */
  onRefusal(path: string, reason: string): void;
  /** The walk goes on. */
  onError(error: SicError): void;
}

/** The rules for a folder that the user has named. Naming one that is ignored shows that it is wanted. */
function rulesAbove(folder: string, workingFolder: string): IgnoreRules {
  let folders = [...foldersUpFrom(folder)];
  // With no repository, the working directory stands for its root.
  if (!isRepositoryRoot(folders[folders.length - 1]))
    folders = folders.slice(0, Math.max(1, folders.indexOf(workingFolder) + 1));
  let rules = IgnoreRules.startingAt(folders[folders.length - 1]);
  for (const above of folders.slice(1).reverse()) rules = rules.entering(above);
  return rules.ignores(folder, { isFolder: true }) ? IgnoreRules.startingAt(folder) : rules;
}

export class Walk {
  /** Absolute paths. */
  readonly files = new Set<string>();
  readonly folders = new Set<string>();
  private readonly project: Project;
  private readonly listener: WalkListener;

  constructor(project: Project, listener: WalkListener) {
    this.project = project;
    this.listener = listener;
  }

  /** Adds a file that the user has named, even if git ignores it, or what is in a folder. */
  async add(given: string): Promise<void> {
    const path = this.project.locate(given);
    const stats = this.attempt(given, () => statSync(given === '' ? given : path));
    if (!stats?.isDirectory()) return stats && this.addFile(path, await reasonByPath(path, this.project));
    const folder = realpathSync.native(path);
    if (await this.project.isExcluded(folder, { isFolder: true })) return this.listener.onSkip(folder, 'excluded');
    const rules = this.attempt(given, () => rulesAbove(folder, this.project.workingFolder));
    if (rules) await this.addFolder(folder, rules, true);
  }

  private addFile(path: string, reason: string | undefined): void {
    if (reason === undefined) this.files.add(path);
    else this.listener.onRefusal(path, reason);
  }

  private async addFolder(folder: string, above: IgnoreRules, isNamed = false): Promise<void> {
    const entries = this.attempt(folder, () => readdirSync(folder, { withFileTypes: true }));
    this.folders.add(folder);
    if (!entries) return;
    this.project.noteListing(folder, entries);
    const outer = !isNamed && this.project.isRepositoryRoot(folder) ? IgnoreRules.startingAt(folder) : above;
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const rules = (has('.gitignore') && this.attempt(folder, () => outer.entering(folder))) || outer;
    const prefix = join(folder, sep);
    let settings: FolderSettings | undefined;
    for (const entry of entries) {
      // Not even `--verbose` mentions the cache, so that a run prints the same with and without one.
      if (entry.name === CACHE_NAME) continue;
      const path = prefix + entry.name;
      const isFolder = entry.isDirectory();
      if (SKIPPED_FOLDERS.has(entry.name)) this.listener.onSkip(path, 'always skipped');
      else if (rules.ignores(path, { isFolder })) this.listener.onSkip(path, 'ignored by git');
      else if (entry.name.includes('\ufffd') && !statIfAny(path)) {
        this.listener.onError(
          new SicError(`cannot read ${this.project.shown(path)}: its name is not UTF-8; rename or exclude it`),
        );
      } else if (entry.isFile()) {
        settings ??= await this.project.settingsIn(folder);
        this.addFile(path, reasonInFolder(path, settings, this.project));
      } else if (!isFolder)
        this.listener.onSkip(path, entry.isSymbolicLink() ? 'a symbolic link' : 'not a regular file');
      else if (await this.project.isExcluded(path, { isFolder })) this.listener.onSkip(path, 'excluded');
      else await this.addFolder(path, rules);
    }
  }

  private attempt<T>(path: string, job: () => T): T | undefined {
    try {
      return job();
    } catch (error) {
      this.listener.onError(systemError(`read ${this.project.shown(path)}`, error));
      return undefined;
    }
  }
}
