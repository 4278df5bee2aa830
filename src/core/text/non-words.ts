/**
 * Text that looks like words but is not judged: URLs, mail addresses, file paths, hashes, UUIDs and base64.
 * None of them holds white space, so each chunk (the text between two white-space bytes) is examined on its own.
 */
import { isAsciiLetter, isAsciiUpper } from './characters.ts';
import type { Range } from './ranges.ts';

const HYPHEN = 0x2d;
const UNDERSCORE = 0x5f;
const PLUS = 0x2b;
export const MIN_BASE64 = 16;
/** A hash may by chance have no digit, but a shorter string of the letters a to f is a word. */
export const MIN_PLAIN_HEX = 32;

/** A URL's scheme and what follows it. The bounded repeat keeps the search linear. */
const URL = /(?:[a-z][a-z\d+.-]{0,24}:\/\/|\b(?:www\.|mailto:|urn:|doi:)(?=\w)|\bdata:[a-z]{1,20}\/)[^\s"<>`|^]+/gi;
const URL_HINT = /:|ww\./i;
/** What the other kinds are made of: ASCII letters, digits and path punctuation, and the letters of other alphabets. */
const ATOM = /[\w.@/\\+=~%$:#\-\u00c0-\u1fff]+/g;

const EXTENSIONS =
  'adoc bak bat bin bz2 c cc cfg cjs cmake conf cpp crt cs css csv dat deb dll doc docx el exe gif go gz h hpp htm ' +
  'html ico ini ipynb jar java jpeg jpg js json jsx kt lock log lua md mdx mjs mk o pdf pem php pl pm png po pod py ' +
  'pyc rb rs rst s scss sgml sh so sql svg tar tex tgz tmp toml ts tsv tsx txt vue wasm wav xls xlsx xml xz yaml yml zip';
const DOMAINS = 'com org net edu gov io dev info de uk fr jp cn ru nl ch eu au ca';
/** What follows the last dot in the name of a file or a host. */
export const NAME_ENDINGS: readonly string[] = `${EXTENSIONS} ${DOMAINS}`.split(' ');
const FILE_OR_HOST = new RegExp(`[\\w\\u00c0-\\u1fff]\\.(?:${NAME_ENDINGS.join('|')})(?![\\w-])`);
const MAIL = /.@[\w\u00c0-\u1fff-]+\.[\w\u00c0-\u1fff]/;
const ROOTED_PATH = /(?:^|[=:])(?:(?:~\w*|\.\.?|\$\w+|@[\w-]+)?\/[^/]|\.\.?\\|\\\\\w)|(?:^|=)[a-z]:[\\/]/i;
/** `src/lib/`, `a/b/c` and `notes/todo.xyz`, but not `and/or`. */
const RELATIVE_PATH = /[^/]\/(?:[^/]+\/|$)|[\w-][/\\][\w-]*\.\w/;
const HASH = /(?:^|[^a-z\d])(?:[a-f\d]{8}(?:-[a-f\d]{4}){3}-[a-f\d]{12}|#(?:[a-f\d]{3}){1,2})(?![a-z\d])/i;
const HEX = /(?<![a-z\d])(?:0x[a-f\d]+|[a-f\d]{6,})(?![a-z\d])/gi;

export function isChunkSeparator(byte: number): boolean {
  return byte <= 0x20;
}

/** The parts of a chunk that are not judged, in no particular order. */
export function findNonWords(chunk: string): Range[] {
  const ranges: Range[] = [];
  const collect = (pattern: RegExp, text: string, isNonWord: (match: string) => boolean): void => {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      if (isNonWord(match[0])) ranges.push({ start: match.index, end: pattern.lastIndex });
    }
  };
  if (URL_HINT.test(chunk)) collect(URL, chunk, () => true);
  collect(ATOM, chunk, isNonWordAtom);
  collect(HEX, chunk, (hex) => /\d/.test(hex) || (hex.length >= MIN_PLAIN_HEX && /^(?!(.)\1*$)/.test(hex)));
  return ranges;
}

function isNonWordAtom(atom: string): boolean {
  if (atom.length < 3) return false;
  if (atom.includes('.') && (FILE_OR_HOST.test(atom) || MAIL.test(atom))) return true;
  if (/[/\\]/.test(atom) && (ROOTED_PATH.test(atom) || RELATIVE_PATH.test(atom))) return true;
  return HASH.test(atom) || (atom.length >= MIN_BASE64 && atom.split(/[^\w+/-]/).some(isBase64));
}

/** Identifiers are made mostly of word-like pieces (`getWindowSize`, `Py_MAX_LENGTH`). Random letters are not. */
function isBase64(text: string): boolean {
  if (text.length < MIN_BASE64 - 2 || !/[a-z]/.test(text) || !/[A-Z][^A-Z]*[A-Z]/.test(text)) return false;
  const rest = text.replace(/[A-Z]?[a-z]{3,64}|(?<![a-zA-Z\d])[A-Z]{3,64}(?![a-z\d])|[_-]/g, '');
  return rest.length > 0.55 * text.length;
}

/**
 * Pairs of bytes that a non-word may have: the first and the second of a pair share a bit in these tables. They are
 * anything before a digit, `/`, `#` or a byte outside ASCII; `.` or `:` before a letter, `_` or `\`; and `\\`.
 */
const AS_FIRST = new Uint8Array(256).fill(1);
const AS_SECOND = new Uint8Array(256).fill(1);
/** The bit of a weaker sign: a capital inside a word. */
const INNER_CAPITAL = 8;
for (let byte = 0; byte < 128; byte++) {
  const is = (characters: string): boolean => characters.includes(String.fromCharCode(byte));
  AS_FIRST[byte] = 1 | (is('.:') ? 2 : 0) | (is('\\') ? 4 : 0) | (joins(byte) ? INNER_CAPITAL : 0);
  AS_SECOND[byte] =
    (is('0123456789/#') ? 1 : 0) |
    (isAsciiLetter(byte) || is('_\\') ? 2 : 0) |
    (is('\\') ? 4 : 0) |
    (isAsciiUpper(byte) ? INNER_CAPITAL : 0);
}

/** Whether base64 or a UUID can go on with this byte, apart from digits and `/`. */
function joins(byte: number): boolean {
  return isAsciiLetter(byte) || byte === HYPHEN || byte === UNDERSCORE || byte === PLUS;
}

/**
 * A quick test on a chunk's bytes. When it is false, the chunk holds no digit and `findNonWords` would find nothing,
 * which spares most chunks the patterns above.
 */
export function mayHaveNonWords(bytes: Uint8Array, start: number, end: number): boolean {
  let signs = 0;
  for (let i = start, first = 1; i < end; first = AS_FIRST[bytes[i++]]) signs |= first & AS_SECOND[bytes[i]];
  if ((signs & ~INNER_CAPITAL) !== 0) return true;
  return end - start >= (signs === 0 ? MIN_PLAIN_HEX : MIN_BASE64 - 2) && mayBeRandom(bytes, start, end);
}

function mayBeRandom(bytes: Uint8Array, start: number, end: number): boolean {
  for (let i = start, stretch = 0, capitals = 0; i < end; i++) {
    const byte = bytes[i];
    stretch = joins(byte) ? stretch + 1 : 0;
    if (isAsciiUpper(byte)) capitals++;
    if (stretch >= MIN_BASE64 - 2 && (capitals > 1 || stretch === MIN_PLAIN_HEX)) return true;
  }
  return false;
}
