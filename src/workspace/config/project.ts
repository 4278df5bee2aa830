/** The settings of each file: from the sic.toml and .sic-words.txt files above it, and then from the command line. */

import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { CheckSettings } from '../../core/check/checker.ts';
import type { Dictionary } from '../../core/dictionary/dictionary.ts';
import { RULE_IDS } from '../../core/rules/rule.ts';
import { type DictionaryChoice, openDictionary } from '../dictionaries/dictionaries.ts';
import { readDataFile, statIfAny, versionOf } from '../files/files.ts';
import { folderOf, foldersUpFrom, isRepositoryRoot, locate, pathFrom } from '../files/paths.ts';
import { BASELINE_NAME, CONFIG_NAME, type Config, compilePattern, WORDS_NAME } from './config.ts';
import type { GlobTest } from './globs.ts';

export interface Settings extends CheckSettings {
  /** Whether a document is read even if it was not named. */
  readonly readsDocuments: boolean | undefined;
  readonly usesCache: boolean | undefined;
  /** Its paths are absolute. */
  readonly choice: DictionaryChoice;
  /** The same for equal choices. */
  readonly choiceKey: string;
  /** The folder whose settings chose the language. npm's dictionaries are looked for from there. */
  readonly languageFolder: string | undefined;
}

/** Answers for the paths directly in one folder, without waiting. */
export interface FolderSettings {
  isExcluded(path: string, isFolder?: boolean): boolean;
  settingsFor(path: string): Settings;
}

/** Settings that apply to some or all of what is in a folder. */
interface Layer {
  readonly id: number;
  readonly folder: string;
  readonly config: Config;
  readonly files?: GlobTest;
  readonly exclude?: GlobTest;
}

/** How many dictionaries are kept. Files come in order of path, so one is seldom needed again after its folder. */
const KEPT_DICTIONARIES = 8;

/** The names that are looked for in each folder. */
const TELLING_NAMES: ReadonlySet<string> = new Set(['.git', CONFIG_NAME, WORDS_NAME, BASELINE_NAME]);

/** The root of the repository that a folder is in. With none, the nearest folder with a sic.toml, or else `fallback`. */
export function projectRoot(start: string, fallback: string = start): string {
  const folders = [...foldersUpFrom(start)];
  return folders.find(isRepositoryRoot) ?? folders.find((folder) => statIfAny(join(folder, CONFIG_NAME))) ?? fallback;
}

export class Project {
  readonly workingFolder: string;
  /** The files that settings came from or were looked for in, each with its `versionOf` at the time. */
  readonly consulted = new Map<string, string>();
  private readonly flags: Config;
  private flagLayer: Promise<Layer> | undefined;
  private readonly layers = new Map<string, Promise<readonly Layer[]>>();
  private readonly folders = new Map<string, Promise<FolderSettings>>();
  private readonly settings = new Map<string, Settings>();
  private readonly dictionaries = new Map<string, Promise<Dictionary>>();
  private layerCount = 0;
  private readonly leftOut: string | undefined;
  /** The folders that are known to have none of the `TELLING_NAMES`. */
  private readonly plainFolders = new Set<string>();
  private lastChoiceKey: string | undefined;
  private readonly roots = new Map<string, string>();

  /** `withoutList` is the absolute path of a word list that is to be treated as if it were not there. */
  constructor(workingFolder: string, flags: Config, { withoutList }: { withoutList?: string } = {}) {
    this.workingFolder = workingFolder;
    this.flags = flags;
    this.leftOut = withoutList;
  }

  locate(path: string): string {
    return locate(this.workingFolder, path);
  }

  /** How a path is written in output. */
  shown(path: string): string {
    return isAbsolute(path) ? pathFrom(this.workingFolder, path) || '.' : path;
  }

  /** A caller that has listed a folder spares the project from asking the disk for each of its own files there. */
  noteListing(folder: string, entries: readonly { readonly name: string }[]): void {
    // The file system may ignore case.
    if (entries.some(({ name }) => TELLING_NAMES.has(name.toLowerCase()))) this.plainFolders.delete(folder);
    else this.plainFolders.add(folder);
  }

  isRepositoryRoot(folder: string): boolean {
    return !this.plainFolders.has(folder) && isRepositoryRoot(folder);
  }

  /** The folder above, unless this one is the root of a repository or of the file system. */
  parentOf(folder: string): string | undefined {
    const parent = folderOf(folder);
    return parent === folder || this.isRepositoryRoot(folder) ? undefined : parent;
  }

  /** The path of a sic.toml, a word list or a baseline in a folder, if it is there. It counts as consulted. */
  find(folder: string, name: string): string | undefined {
    const path = folder.endsWith(sep) ? folder + name : folder + sep + name;
    if (this.plainFolders.has(folder) && !this.consulted.has(path)) this.consulted.set(path, '');
    return this.consult(path) ? path : undefined;
  }

  /** The root of the repository that a folder is in. With none, the working directory stands for that. */
  rootOf(folder: string): string {
    let root = this.roots.get(folder);
    if (root === undefined) {
      root = this.isRepositoryRoot(folder)
        ? folder
        : folder === dirname(folder)
          ? this.workingFolder
          : this.rootOf(dirname(folder));
      this.roots.set(folder, root);
    }
    return root;
  }

  async isExcluded(path: string, { isFolder = false } = {}): Promise<boolean> {
    return (await this.settingsIn(dirname(path))).isExcluded(path, isFolder);
  }

  async settingsFor(path: string): Promise<Settings> {
    return (await this.settingsIn(dirname(path))).settingsFor(path);
  }

  /** The settings of each file. It waits only where the folder changes. */
  async settingsForAll(files: readonly { readonly path: string }[]): Promise<Settings[]> {
    const all: Settings[] = [];
    let last: { folder: string; settings: FolderSettings } | undefined;
    for (const { path } of files) {
      const folder = folderOf(path);
      if (last?.folder !== folder) last = { folder, settings: await this.settingsIn(folder) };
      all.push(last.settings.settingsFor(path));
    }
    return all;
  }

  settingsIn(folder: string): Promise<FolderSettings> {
    const settings = this.folders.get(folder) ?? this.readFolder(folder);
    this.folders.set(folder, settings);
    return settings;
  }

  dictionaryOf({ choice, choiceKey, languageFolder }: Settings): Promise<Dictionary> {
    const dictionary =
      this.dictionaries.get(choiceKey) ??
      openDictionary(choice, { folder: languageFolder ?? this.workingFolder, shown: (path) => this.shown(path) });
    if (choiceKey === this.lastChoiceKey) return dictionary;
    this.lastChoiceKey = choiceKey;
    this.dictionaries.delete(choiceKey);
    this.dictionaries.set(choiceKey, dictionary);
    if (this.dictionaries.size > KEPT_DICTIONARIES)
      this.dictionaries.delete(this.dictionaries.keys().next().value ?? '');
    return dictionary;
  }

  /** Notes that settings depend on a file, and returns whether it exists. */
  consult(path: string): boolean {
    if (!this.consulted.has(path)) this.consulted.set(path, versionOf(path));
    return this.consulted.get(path) !== '';
  }

  private async readFolder(folder: string): Promise<FolderSettings> {
    this.flagLayer ??= this.layer(this.workingFolder, this.flags);
    const flagLayer = await this.flagLayer;
    const layers = [...(await this.layersIn(folder)), flagLayer];
    const applies = ({ folder, files }: Layer, path: string): boolean =>
      !files || files(pathFrom(folder, path)) === true;
    const excluding = layers.filter(({ exclude }) => exclude);
    const common = layers.some(({ files }) => files) ? undefined : this.merged(layers);
    return {
      isExcluded(path, isFolder = false) {
        let isExcluded = false;
        for (const layer of excluding)
          if (applies(layer, path)) isExcluded = layer.exclude?.(pathFrom(layer.folder, path), isFolder) ?? isExcluded;
        return isExcluded;
      },
      settingsFor: (path) => common ?? this.merged(layers.filter((layer) => applies(layer, path))),
    };
  }

  private merged(layers: readonly Layer[]): Settings {
    let key = '';
    for (const { id } of layers) key += ` ${id}`;
    const settings = this.settings.get(key) ?? merge(layers, this.leftOut);
    this.settings.set(key, settings);
    return settings;
  }

  /** The farthest first. */
  private layersIn(folder: string): Promise<readonly Layer[]> {
    const layers = this.layers.get(folder) ?? this.readLayers(folder);
    this.layers.set(folder, layers);
    return layers;
  }

  private async readLayers(folder: string): Promise<readonly Layer[]> {
    const parent = this.parentOf(folder);
    const layers = parent === undefined ? [] : [...(await this.layersIn(parent))];
    const [configPath, wordsPath] = [this.find(folder, CONFIG_NAME), this.find(folder, WORDS_NAME)];
    if (wordsPath) layers.push(await this.layer(folder, { 'word-files': [wordsPath] }));
    if (!configPath) return layers;
    const shown = this.shown(configPath);
    const { override = [], ...config } = (await import('./config-file.ts')).parseConfig(
      readDataFile(configPath, shown),
      shown,
    );
    for (const { files, ...part } of [{ ...config, files: undefined }, ...override]) {
      layers.push(await this.layer(folder, part, files));
    }
    return layers;
  }

  private async layer(folder: string, written: Config, files?: readonly string[]): Promise<Layer> {
    const located = (paths: readonly string[] | undefined): string[] | undefined =>
      paths?.map((path) => resolve(folder, path));
    const config = {
      ...written,
      dictionaries: located(written.dictionaries),
      'word-files': located(written['word-files']),
    };
    const id = this.layerCount++;
    for (const path of [...(config.dictionaries ?? []), ...(config['word-files'] ?? [])]) this.consult(path);
    if (!files && !config.exclude) return { id, folder, config };
    const { compileExclusions, compileSelection } = await import('./globs.ts');
    return {
      id,
      folder,
      config,
      files: files && compileSelection(files),
      exclude: config.exclude && compileExclusions(config.exclude),
    };
  }
}

/** A later choice replaces an earlier one. Words, patterns and disabled rules add up. */
function merge(layers: readonly Layer[], leftOut: string | undefined): Settings {
  const configs = layers.map(({ config }) => config);
  const languageFolder = layers.findLast(({ config }) => config.lang)?.folder;
  const last = <Key extends keyof Config>(key: Key): Config[Key] =>
    configs.findLast((config) => config[key] !== undefined)?.[key];
  const all = (key: 'words' | 'word-files' | 'ignore-patterns' | 'disable'): string[] =>
    configs.flatMap((config) => config[key] ?? []);
  const choice = {
    lang: last('lang'),
    dictionaries: last('dictionaries'),
    wordFiles: [...new Set(all('word-files'))].filter((path) => path !== leftOut),
    words: all('words'),
  };
  return {
    choice,
    choiceKey: JSON.stringify([choice, languageFolder]),
    languageFolder,
    disabled: RULE_IDS.filter((id) => all('disable').includes(id)),
    prose: last('prose'),
    strict: last('strict'),
    readsDocuments: last('documents'),
    usesCache: last('cache'),
    scope: last('scope'),
    readsCodeInDocs: last('code-in-docs'),
    ignorePatterns: all('ignore-patterns').map(compilePattern),
  };
}
