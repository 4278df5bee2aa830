/** The settings that are carried over, and the file that they are being read from. */
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { checkedEntry } from '../../../core/dictionary/list-edits.ts';
import { typeOfLanguage } from '../../../core/syntax/code/language-names.ts';
import { decodeFile } from '../../../core/text/encodings/decoded-file.ts';
import { MEBIBYTE, readDataFile, statIfAny } from '../../files/files.ts';
import { compilePattern } from '../config.ts';
import { isTable, type Table } from '../config-file.ts';
import { literalPattern, type PatternSyntax, translatePattern } from './patterns.ts';

/** Settings that say nothing about what is reported. */
const HARMLESS = /^(?:\$schema|version|name|description|id|useGitignore|count|quiet-level|check-hidden)$/;
const DIALECTS = new Map(Object.entries({ en: 'en', 'en-us': 'en-US', 'en-gb': 'en-GB' }));
const ONE_WORD = /^[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*$/u;

/** The file types that have more than one usual extension. */
const EXTENSIONS = new Map(
  Object.entries({
    c: '{c,h}',
    cpp: '{cpp,cc,cxx,hpp,hh,hxx,h}',
    html: '{html,htm}',
    js: '{js,jsx,cjs,mjs}',
    jupyter: 'ipynb',
    latex: 'tex',
    markdown: '{md,markdown}',
    md: '{md,markdown,mdx}',
    py: '{py,pyi}',
    sh: '{sh,bash}',
    ts: '{ts,tsx,cts,mts}',
    yaml: '{yaml,yml}',
  }),
);

export function tableAt(value: unknown, ...keys: string[]): Table | undefined {
  if (!isTable(value)) return undefined;
  return keys.length === 0 ? value : tableAt(value[keys[0]], ...keys.slice(1));
}

/** A list, or one value as a list of one. */
export const stringsOf = (value: unknown): string[] => [value ?? []].flat().map(String);

/** A list, or a string of items with commas or line breaks between them. */
export const itemsOf = (value: unknown): string[] =>
  stringsOf(value)
    .flatMap((text) => text.split(/[,\n]/))
    .map((item) => item.trim())
    .filter(Boolean);

/** A glob for the files of a type or a language, by their extension. */
export function globOfType(name: string): string {
  const type = typeOfLanguage(name);
  return `*.${EXTENSIONS.get(type) ?? type}`;
}

/** Escapes what sic would read as a group, as in `*(1).txt`, in the glob of a checker that has no groups. */
export const withoutGroups = (glob: string): string =>
  glob.replace(/\\.|(?<=[@?*+!])\(|\|/gs, (found) => (found.length > 1 ? found : `\\${found}`));

/** What holds for the whole project, or for the files of one override. */
export class Scope {
  readonly lang = new Set<string>();
  readonly words = new Set<string>();
  readonly wordFiles = new Set<string>();
  readonly patterns = new Set<string>();
}

export class Carried {
  readonly project = new Scope();
  readonly overrides: { readonly files: readonly string[]; readonly scope: Scope }[] = [];
  readonly exclude = new Set<string>();
  /** The files that were read. */
  readonly sources = new Set<string>();
  /** What could not be carried over, as `file: what`. */
  readonly left = new Set<string>();
}

/** Another checker's file of settings, or the part of it that is for some files. Paths are from the project's folder. */
export class Source {
  readonly name: string;
  private readonly folder: string;
  private readonly carried: Carried;
  private readonly scope: Scope;

  constructor(folder: string, name: string, carried: Carried, scope = carried.project) {
    this.folder = folder;
    this.name = name;
    this.carried = carried;
    this.scope = scope;
  }

  /** A file that this one includes. */
  including(name: string): Source {
    return new Source(this.folder, name, this.carried, this.scope);
  }

  /** The part of this file whose settings are only for the files that match. */
  forFiles(files: readonly string[]): Source {
    const scope = new Scope();
    this.carried.overrides.push({ files, scope });
    return new Source(this.folder, this.name, this.carried, scope);
  }

  has(path: string): boolean {
    return statIfAny(join(this.folder, path))?.isFile() === true;
  }

  bytes(path = this.name): Buffer {
    const bytes = readDataFile(join(this.folder, path), path);
    return path.endsWith('.gz') ? gunzipSync(bytes, { maxOutputLength: 256 * MEBIBYTE }) : bytes;
  }

  text(path = this.name): string {
    return decodeFile(this.bytes(path)).text.replace(/\r\n?/g, '\n');
  }

  /** Calls the readers of the settings that are there, in the readers' order, and leaves the other settings out. */
  read(settings: Table | undefined, readers: Readonly<Record<string, (value: unknown) => void>>): void {
    if (!settings) return;
    this.carried.sources.add(this.name);
    for (const [key, reader] of Object.entries(readers)) if (Object.hasOwn(settings, key)) reader(settings[key] ?? []);
    for (const key of Object.keys(settings)) {
      if (!Object.hasOwn(readers, key) && !HARMLESS.test(key)) this.leave(`the setting ${key}`);
    }
  }

  /** Takes entries as a word list of sic has them. An entry replaces an earlier one that contradicts it. */
  addEntries(entries: readonly string[]): void {
    const { words } = this.scope;
    for (const entry of entries) {
      const isForbidding = entry.startsWith('!') || entry.includes('->');
      if (!isForbidding && !ONE_WORD.test(entry)) {
        this.acceptText(entry);
        continue;
      }
      this.tryTo(`the entry ${entry}`, () => {
        const { word } = checkedEntry(entry);
        words.delete(isForbidding ? word : `!${word}`);
        words.add(entry);
      });
    }
  }

  /** A list stays where it is if sic would read its lines as the entries that they stand for. Else those are copied. */
  addWordFile(path: string, description: string, entriesOf: (line: string) => string[]): void {
    if (!this.has(path) || /\.b?trie(?:\.gz)?$/.test(path)) {
      this.leave(description);
      return;
    }
    const lines = this.text(path)
      .split('\n')
      .map((line) => line.replace(/#.*/, '').trim())
      .filter(Boolean);
    const entries = lines.flatMap(entriesOf);
    const isSame =
      entries.length === lines.length && lines.every((line, i) => ONE_WORD.test(line) && line === entries[i]);
    if (isSame && !path.endsWith('.gz')) {
      this.scope.wordFiles.add(path);
    } else {
      this.carried.sources.add(path);
      this.addEntries(entries);
    }
  }

  exclude(globs: readonly string[]): void {
    for (const glob of globs) if (glob !== '') this.carried.exclude.add(glob);
  }

  addPattern(written: string, syntax: PatternSyntax): void {
    if (written === '') return;
    this.tryTo(`the pattern ${written}`, () => {
      const pattern = translatePattern(written, syntax);
      compilePattern(pattern);
      this.scope.patterns.add(pattern);
    });
  }

  addLanguages(tags: readonly string[]): void {
    for (const tag of tags) {
      const dialect = DIALECTS.get(tag.toLowerCase().replace('_', '-'));
      if (dialect) this.scope.lang.add(dialect);
      else this.leave(`the language ${tag} (see sic dict languages)`);
    }
  }

  leave(what: string): void {
    this.carried.left.add(`${this.name}: ${what}`);
  }

  /** Accepts the likes of `my_name` and `x-ray`, which no entry could match, since sic judges their words one by one. */
  private acceptText(text: string): void {
    if (!/\p{L}/u.test(text)) return;
    const flags = text === text.toLowerCase() ? '(?i)' : '';
    this.scope.patterns.add(`${flags}(?<![a-zA-Z])${literalPattern(text)}(?![a-zA-Z])`);
  }

  private tryTo(description: string, job: () => void): void {
    try {
      job();
    } catch {
      this.leave(description);
    }
  }
}
