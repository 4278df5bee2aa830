/** Carries over the settings of cspell. */
import { posix } from 'node:path';
import stripJsonComments from 'strip-json-comments';
import { parse as parseYaml } from 'yaml';
import { isTable, parseToml, type Table } from '../config-file.ts';
import { globOfType, itemsOf, type Source, stringsOf, tableAt } from './carried.ts';

/** The built-in patterns for text that sic does not judge either, and those for cspell's directives, which it obeys. */
const NEEDLESS_PATTERN =
  /^(?:urls|email|uuid|commithash(?:link)?|c(?:style|ss)hexvalue|hexvalues|unicoderef|spellchecker(?:disable(?:block|line|next)?|ignoreindocsetting))$/;
const BASE64 = String.raw`/[A-Za-z\d+/]{40,}(?:\s+[A-Za-z\d+/]+=)?/`;
const PEM_BLOCK = '/-----BEGIN [A-Z ]+-----[^-]+/';
const QUOTED = String.raw`/(["'])(?:\\.|[^\\\n])*?\1|\x60[^\x60]*\x60/`;
/** Our own patterns for the other built-in names. A name with none is left out. */
const NAMED_PATTERNS: Readonly<Record<string, string | undefined>> = {
  base64: BASE64,
  base64singleline: BASE64,
  base64multiline: BASE64,
  publickey: PEM_BLOCK,
  rsacert: PEM_BLOCK,
  sshrsa: String.raw`/ssh-rsa\s+\S+/`,
  sha: String.raw`sha\d+-[a-z\d+/]{25,}`,
  href: String.raw`\bhref\s*=\s*"[^"\n]*"`,
  string: QUOTED,
  cstylecomment: String.raw`/(?<!:)//.*|/\*[\s\S]*?\*//`,
  everything: '.+',
  escapecharacters: undefined,
  hashstrings: undefined,
  phpheredoc: undefined,
};

/** What the settings of a file hand down to its overrides, and share with the files that it imports. */
interface Context {
  /** The word lists by name, each with the folder of the file that defines it. */
  readonly dictionaries: Map<string, { readonly definition: Table; readonly folder: string }>;
  /** By name in lower case. */
  readonly patterns: Map<string, string[]>;
  readonly files: Set<string>;
  readonly isCaseSensitive: boolean;
}

const tablesOf = (value: unknown): Table[] => [value].flat().filter(isTable);

export function parseJson(source: Source): unknown {
  return JSON.parse(stripJsonComments(source.text(), { trailingCommas: true }));
}

/** Reads a file of cspell's own, in the format that its name shows. */
export function readCspellFile(source: Source, context = newContext()): void {
  const type = posix.extname(source.name).toLowerCase();
  context.files.add(source.name);
  if (/^\.[cm]?[jt]s$/.test(type)) source.leave('anything, because sic does not run code');
  else if (/^\.ya?ml$/.test(type)) readCspell(source, tableAt(parseYaml(source.text())), context);
  else if (type === '.toml') readCspell(source, parseToml(source.bytes(), source.name), context);
  else readCspell(source, tableAt(parseJson(source)), context);
}

function newContext(): Context {
  return { dictionaries: new Map(), patterns: new Map(), files: new Set(), isCaseSensitive: false };
}

/** Unless it is told otherwise, cspell ignores case and accents. sic's most general entry is in lower case. */
function formsOf(word: string, isCaseSensitive: boolean): string[] {
  if (isCaseSensitive) return [word];
  const lower = word.toLowerCase().normalize('NFC');
  const plain = lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return [...new Set([lower, plain.normalize('NFC')])];
}

/** `!` forbids a word, `~` says that its case does not matter, and `*` and `+` mark where it may join others. */
function entriesOf(line: string, source: Source, { isCaseSensitive }: Context): string[] {
  return line.split(/[\s,]+/).flatMap((item) => {
    const word = item.replace(/^[!*+~]+|[*+]+$/g, '');
    if (word === '') return [];
    if (item.startsWith('!')) return `!${word}`;
    if (/^~?[*+]|[*+]$/.test(item))
      source.leave('the compounds that * and + allow (the words themselves are accepted)');
    return formsOf(word, isCaseSensitive && !item.startsWith('~'));
  });
}

/** `wrong`, `wrong:right, other`, `wrong->right`, or `!word` for an exception. */
function flaggedEntry(item: string): string {
  if (item.startsWith('!')) return item.slice(1);
  const entry = item.replace(/\s*(?::|->)\s*([^,]+).*/, '->$1');
  return entry.includes('->') ? entry : `!${entry}`;
}

/** cspell's globs and groups are sic's. A leading `!(` is left out, since it may mean a group and sic would negate the glob. */
function globsOf(value: unknown, source: Source): string[] {
  return [value]
    .flat()
    .flatMap((item) => stringsOf(isTable(item) ? item.glob : item))
    .filter((glob) => {
      const isAmbiguous = glob.startsWith('!(');
      if (isAmbiguous) source.leave(`the glob ${glob}`);
      return !isAmbiguous;
    });
}

function addPatterns(items: readonly string[], source: Source, context: Context, seen = new Set<string>()): void {
  for (const item of items) {
    const name = item.toLowerCase();
    const defined = context.patterns.get(name);
    if (defined && !seen.has(name)) {
      addPatterns(defined, source, context, new Set(seen).add(name));
    } else if (!NEEDLESS_PATTERN.test(name)) {
      const written = Object.hasOwn(NAMED_PATTERNS, name) ? NAMED_PATTERNS[name] : item.trim();
      const [, pattern = written, flags = 'im'] = /^\/(.*)\/([gimsuxy]*)$/s.exec(written ?? '') ?? [];
      if (pattern === undefined) source.leave(`the named pattern ${item}`);
      else source.addPattern(pattern, { language: 'javascript', flags });
    }
  }
}

function addDictionaries(names: readonly string[], source: Source, context: Context): void {
  const others: string[] = [];
  for (const name of names) {
    const { definition, folder = '.' } = context.dictionaries.get(name) ?? {};
    const lineReader = (line: string): string[] => entriesOf(line, source, context);
    if (definition?.path !== undefined) {
      source.addWordFile(posix.join(folder, String(definition.path)), `the dictionary ${name}`, lineReader);
    } else if (definition) {
      const { words, flagWords, ignoreWords } = definition;
      readCspell(source, { words, flagWords, ignoreWords }, context);
    } else if (/^en[-_]gb$/i.test(name)) source.addLanguages(['en']);
    else others.push(name);
  }
  if (others.length > 0) source.leave(`the dictionaries ${others.join(', ')} (sic has software terms built in)`);
}

/** Reads settings that hold only for some files. */
function readOverride(files: readonly string[], settings: Table, source: Source, context: Context): void {
  const { enabled, ...rest } = settings;
  if (enabled === false) source.exclude(files);
  else if (files.length > 0) readCspell(source.forFiles(files), rest, context);
}

export function readCspell(source: Source, settings: Table | undefined, outer = newContext()): void {
  const folder = posix.dirname(source.name);
  const context = { ...outer, isCaseSensitive: Boolean(settings?.caseSensitive ?? outer.isCaseSensitive) };
  const accept = (value: unknown): void =>
    source.addEntries(stringsOf(value).flatMap((line) => entriesOf(line, source, context)));
  // The order matters: a flagged word beats an accepted one, and an ignored word beats both.
  source.read(settings, {
    caseSensitive: () => {},
    dictionaryDefinitions: (value) => {
      for (const definition of tablesOf(value))
        context.dictionaries.set(String(definition.name), { definition, folder });
    },
    patterns: (value) => {
      for (const { name, pattern } of tablesOf(value))
        context.patterns.set(String(name).toLowerCase(), stringsOf(pattern));
    },
    import: (value) => {
      for (const written of stringsOf(value)) {
        const path = posix.join(folder, written);
        if (!source.has(path)) source.leave(`the import ${written}`);
        else if (!context.files.has(path)) readCspellFile(source.including(path), context);
      }
    },
    language: (value) => source.addLanguages(itemsOf(value).map((tag) => (tag === 'en' ? 'en-US' : tag))),
    dictionaries: (value) => addDictionaries(itemsOf(value), source, context),
    words: accept,
    userWords: accept,
    flagWords: (value) => {
      const ignored = new Set(stringsOf(settings?.ignoreWords).map((word) => word.toLowerCase()));
      const isIgnored = (entry: string): boolean => ignored.has(entry.replace(/^!|->.*/g, '').toLowerCase());
      source.addEntries(
        stringsOf(value)
          .map(flaggedEntry)
          .filter((entry) => !isIgnored(entry)),
      );
    },
    ignoreWords: (value) =>
      source.addEntries(
        stringsOf(value).flatMap((line) => entriesOf(line, source, { ...context, isCaseSensitive: false })),
      ),
    ignorePaths: (value) => source.exclude(globsOf(value, source)),
    ignoreRegExpList: (value) => addPatterns(stringsOf(value), source, context),
    languageSettings: (value) => {
      for (const { languageId = '*', ...rest } of tablesOf(value)) {
        const files = itemsOf(languageId).map((id) => (id === '*' ? id : globOfType(id)));
        readOverride(files, rest, source, context);
      }
    },
    overrides: (value) => {
      for (const { filename = [], ...rest } of tablesOf(value))
        readOverride(globsOf(filename, source), rest, source, context);
    },
  });
}
