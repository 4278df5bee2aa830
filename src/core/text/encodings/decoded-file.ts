import { ByteBuffer } from '../byte-buffer.ts';
import { areSurelyUtf8, decodeLatin1, encodeUtf8 } from '../bytes.ts';
import { isAscii } from '../characters.ts';
import type { LanguageMark, Range } from '../ranges.ts';
import { type Detector, detectEncoding, type Encoding, encodingOf } from './encoding.ts';
import { byteOffsetsIn, decodeUtf8, encodeWindows1252, firstNonAscii } from './utf8.ts';

export interface Edit extends Range {
  readonly replacement: string;
}

/** What a document such as a `.docx` says of its text, which has one paragraph a line. */
export interface DocumentMarks {
  readonly languages: readonly LanguageMark[];
  readonly code: readonly Range[];
  /** Where each page or slide starts, if the format has fixed ones. */
  readonly pageStarts?: readonly number[];
  readonly isEditable: boolean;
}

/** A whole file as text, with the way back to its bytes. */
export interface DecodedFile {
  /** Without the byte order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Present if the text was taken from a document. */
  readonly document?: DocumentMarks;
  /** Whether the file's encoding has every character of `text`. */
  canEncode(text: string): boolean;
  /** The file's bytes with these edits, which are in order and apart. No other byte changes. */
  edit(edits: readonly Edit[]): Uint8Array;
  /** Decodes another version of this file, such as `edit` gives, in the same way. */
  decodeAgain(bytes: Uint8Array): DecodedFile;
}

const BYTE_ORDER_MARK = '\ufeff';

function isWindows1252(bytes: Uint8Array): boolean {
  return !areSurelyUtf8(bytes) && firstNonAscii(bytes, 0, bytes.length)?.isWindows1252 === true;
}

/** Of the result, only `edit` reads the bytes again. */
export function decodeFile(bytes: Uint8Array, detect: Detector = detectEncoding): DecodedFile {
  const encoding = encodingOf(bytes, detect);
  const whole = encoding === 'utf-8' ? decodeUtf8(bytes) : encoding.decode(bytes, true).text;
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const text = whole.slice(mark.length);
  const decodeAgain = (other: Uint8Array): DecodedFile => decodeFile(other, () => encoding);
  if (encoding !== 'utf-8') {
    return {
      text,
      encoding,
      decodeAgain,
      canEncode: (other) => encoding.decode(encoding.encode(other), true).text === other,
      edit: (edits) => encoding.encode(mark + applyEdits(text, edits)),
    };
  }

  const encode: (other: string) => Uint8Array | undefined = isWindows1252(bytes) ? encodeWindows1252 : encodeUtf8;
  return {
    text,
    encoding,
    decodeAgain,
    canEncode: (other) => isAscii(other) || encode(other) !== undefined,
    edit(edits) {
      const offsetOf = byteOffsetsIn(bytes, 0, bytes.length);
      const edited = new ByteBuffer();
      edited.reserve(bytes.length + edits.length);
      let copied = 0;
      for (const { start, end, replacement } of edits) {
        edited.append(bytes.subarray(copied, offsetOf(mark.length + start)));
        edited.append(encode(replacement) ?? encodeUtf8(replacement));
        copied = offsetOf(mark.length + end);
      }
      edited.append(bytes.subarray(copied));
      return edited.view();
    },
  };
}

/** Whether a file is in UTF-8, as far as its first byte outside ASCII shows, and whether it has a byte order mark. */
export function utf8FormOf(bytes: Uint8Array, { encoding, document }: DecodedFile): 'plain' | 'marked' | undefined {
  if (document || encoding !== 'utf-8' || isWindows1252(bytes)) return undefined;
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'marked' : 'plain';
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, replacement } of edits) {
    result += text.slice(copied, start) + replacement;
    copied = end;
  }
  return result + text.slice(copied);
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: They are what is counted.
const CONTROLS = /[\0-\x07\x0e-\x19]/g;

/** Text has no NUL and few other control characters. Like git, this looks only at the start. */
export function isBinary(bytes: Uint8Array, detect: Detector = detectEncoding): boolean {
  const head = bytes.subarray(0, 8192);
  const encoding = encodingOf(head, detect);
  const units = encoding === 'utf-8' ? head : encodeUtf8(encoding.decode(head, false).text);
  const start = decodeLatin1(units);
  if (start.includes('\0')) return true;
  const sample = start.slice(0, 1024);
  return (sample.match(CONTROLS)?.length ?? 0) > 2 + sample.length / 32;
}
