/** Hashes everything but the file itself that an outcome depends on. No absolute path and no time goes in. */
import { basename, join } from 'node:path';
import { versions } from 'node:process';
import { PACKAGE_ROOT } from '../bundled.ts';
import type { Project, Settings } from '../config/project.ts';
import { excludedBy } from '../dictionaries/dictionaries.ts';
import { affixPathOf } from '../dictionaries/language-names.ts';
import { readDataFile, statIfAny, versionOf } from '../files/files.ts';
import { hashOf } from './outcome.ts';

export class Fingerprints {
  private readonly project: Project;
  private readonly flags: unknown;
  private readonly bySettings = new Map<Settings, string | undefined>();
  /** By path. */
  private readonly hashes = new Map<string, string>();

  /** `flags` is what the command line says that is not in the settings, as a value for JSON. */
  constructor(project: Project, flags: unknown) {
    this.project = project;
    this.flags = flags;
  }

  /** Undefined if a dictionary cannot be found or read. The check itself then reports that. */
  async of(settings: Settings): Promise<string | undefined> {
    if (!this.bySettings.has(settings))
      this.bySettings.set(settings, await this.compute(settings).catch(() => undefined));
    return this.bySettings.get(settings);
  }

  /** Whether a file has changed since it was first looked at, so that the check may have read another text. */
  get areOutdated(): boolean {
    return [...this.hashes.keys()].some((path) => this.project.consulted.get(path) !== versionOf(path));
  }

  private async compute(settings: Settings): Promise<string> {
    const { choice, choiceKey, languageFolder, usesCache, readsDocuments, ignorePatterns, ...levels } = settings;
    const { lang = [], dictionaries = [], wordFiles = [], words } = choice;
    const installed: string[] = [];
    for (const tag of lang.filter((each) => excludedBy(each) === undefined)) {
      const { findLanguage } = await import('../dictionaries/languages.ts');
      installed.push(findLanguage(tag, languageFolder ?? this.project.workingFolder));
    }
    const main = [...installed, ...dictionaries].map((path) => [
      // A dictionary's name can say what language it is.
      basename(path),
      this.hashOfFile(path),
      path.endsWith('.dic') && statIfAny(affixPathOf(path)) ? this.hashOfFile(affixPathOf(path)) : '',
    ]);
    const program = [this.hashOfFile(join(PACKAGE_ROOT, 'dist', 'build.sha256')), versions.unicode];
    const lists = wordFiles.map((path) => this.hashOfFile(path));
    return hashOf(JSON.stringify([program, this.flags, levels, ignorePatterns?.map(String), lang, main, lists, words]));
  }

  private hashOfFile(path: string): string {
    this.project.consult(path);
    const hash = this.hashes.get(path) ?? hashOf(readDataFile(path));
    this.hashes.set(path, hash);
    return hash;
  }
}
