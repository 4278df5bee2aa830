/** Chooses how a file is read, by its name or else by its first line. */

import type { ByteBuffer } from '../text/byte-buffer.ts';
import { typeOfLanguage } from './code/language-names.ts';
import { LANGUAGES } from './code/languages.ts';
import { SourceReader } from './code/source.ts';
import { readRoff } from './formats/lightweight/roff.ts';
import { hideTerminalEscapes, readTextFile } from './formats/plain-text.ts';
import { FORMAT_READERS, TYPES_BY_PATH } from './formats/readers.ts';
import { MARKDOWN_READERS } from './markdown/readers.ts';
import { MARKUP_READERS } from './markup/readers.ts';
import { MaskedText } from './masked-text.ts';
import type { ReadAs, Reader } from './reader.ts';

/** How many readers may be inside one another. What lies deeper is read as code in no known language. */
const MAX_DEPTH = 4;

const READERS = new Map<string, Reader>();

function register(names: string, reader: Reader): void {
  for (const name of names.split(' ')) READERS.set(name, reader);
}

for (const [names, reader] of Object.entries({ ...MARKDOWN_READERS, ...MARKUP_READERS })) register(names, reader);
register('txt text', unlessScript(readTextFile));
// The text of a document, or a part of it.
register('docx odt', () => {});
register('log', readByFirstLine);
register('1 2 3 4 5 6 7 8 9 1m 3p 3pm man mdoc roff groff nroff', unlessScript(readRoff));
for (const language of LANGUAGES) {
  let reader: SourceReader | undefined;
  register(language.names, (masked, readAs) => {
    reader ??= new SourceReader(language);
    reader.read(masked, readAs);
  });
}
for (const [names, reader] of Object.entries(FORMAT_READERS)) register(names, reader);

/** The file type of each interpreter's scripts. */
const INTERPRETERS = new Map(
  Object.entries({
    py: 'python pypy',
    js: 'node nodejs deno bun js',
    ts: 'tsx',
    rb: 'ruby',
    pl: 'perl',
    sh: 'sh bash dash ash ksh zsh fish',
    php: 'php',
    lua: 'lua luajit',
    groovy: 'groovy',
    scala: 'scala',
    swift: 'swift',
    dart: 'dart',
  }).flatMap(([type, programs]) => programs.split(' ').map((program) => [program, type])),
);

/** Plain text, unless it starts with `#!`. A script is code even if its interpreter is not known. */
function readByFirstLine(masked: MaskedText, readAs: ReadAs): void {
  if (!masked.text.startsWith('#!')) return;
  const program = /^#! ?(?:\S*\/env +(?:-\S+ +)?|\S*\/)([a-z]+)[\d.]*(?!\S)/.exec(masked.text.slice(0, 200))?.[1];
  readAs(masked, INTERPRETERS.get(program ?? '') ?? '');
}

/** A script may have any name, such as `python3.8`. */
function unlessScript(reader: Reader): Reader {
  return (masked, readAs) => (masked.text.startsWith('#!') ? readByFirstLine : reader)(masked, readAs);
}

/** A file with no extension that starts with a comment is a script or holds settings. */
function readUnnamed(masked: MaskedText, readAs: ReadAs): void {
  if (masked.text.startsWith('#!')) readByFirstLine(masked, readAs);
  else if (masked.text.startsWith('#')) readUnknown(masked);
}

/** It may be data, or a language with no row, so all of it is checked and none of it is taken to be safe to change. */
function readUnknown(masked: MaskedText): void {
  masked.mayBeCode = true;
}

const PLAIN_NAMES: ReadonlySet<string> = new Set(['readme', 'changelog', '-', '']);

function readerFor(path: string): Reader {
  const type = TYPES_BY_PATH.find(([pattern]) => pattern.test(path))?.[1];
  if (type) return READERS.get(type) ?? readUnknown;
  let name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  if (name.includes('\\')) name = name.slice(name.lastIndexOf('\\') + 1);
  // Templates, and the sources that Sphinx publishes.
  if (name.endsWith('.in') || name.endsWith('.rst.txt')) name = name.slice(0, name.lastIndexOf('.'));
  if (PLAIN_NAMES.has(name)) return readByFirstLine;
  const dot = name.lastIndexOf('.');
  const byWholeName = dot >= 0 || name.endsWith('file') ? READERS.get(name) : undefined;
  return byWholeName ?? (dot < 0 ? readUnnamed : READERS.get(name.slice(dot + 1))) ?? readUnknown;
}

/** A test may depend on every byte of what is in such a folder. */
const TEST_DATA = /(?:^|[/\\])(?:test[-_]?data|fixtures?|__fixtures__|__snapshots__)[/\\]/;

function readAtDepth(depth: number): ReadAs {
  if (depth > MAX_DEPTH) return readUnknown;
  const readDeeper = readAtDepth(depth + 1);
  return (masked, type) => (READERS.get(typeOfLanguage(type)) ?? readUnknown)(masked, readDeeper);
}

const readEmbedded = readAtDepth(1);

/** The reader for the language that an editor names. Plain text is what editors call a file that they do not know. */
function readerOfLanguage(language: string | undefined, path: string): Reader | undefined {
  if (!language || /^(?:plaintext|text)$/.test(language) || /[^/\\]\.[^/\\]*$/.test(path)) return undefined;
  const isUndecided = [readUnnamed, readByFirstLine, readUnknown].includes(readerFor(path));
  return isUndecided ? READERS.get(typeOfLanguage(language)) : undefined;
}

/** Reads a text as the type of file that its path shows. `language` decides for a name that has no extension. */
export function readFile(text: string, path: string, memory?: ByteBuffer, language?: string): MaskedText {
  const masked = new MaskedText(text, memory);
  hideTerminalEscapes(masked);
  (readerOfLanguage(language, path) ?? readerFor(path))(masked, readEmbedded);
  masked.mayBeCode ||= TEST_DATA.test(path);
  return masked;
}
