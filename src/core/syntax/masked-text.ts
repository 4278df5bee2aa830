import { ByteBuffer } from '../text/byte-buffer.ts';
import { decodeLatin1, writeAsciiUnits } from '../text/bytes.ts';
import { classAt, DIGIT, OTHER } from '../text/characters.ts';
import type { LanguageMark } from '../text/ranges.ts';
import { PADDING } from '../text/words.ts';

/** What a stretch of a file is. */
export const PROSE = 0;
export const COMMENT = 1;
export const STRING = 2;
/** A regular expression. */
export const PATTERN = 3;
export const CODE = 4;
/** Prose that something else must match, such as a link's target or an underline. It is never fixed unattended. */
export const LABEL = 5;
export type Region = 0 | 1 | 2 | 3 | 4 | 5;
export const REGION_BITS = 7;

/** A flag beside the region: an apostrophe here would end a string or start one, as it would in a shell script. */
export const NO_APOSTROPHE = 8;
/** A flag: this is code inside a document. Only typos are reported here, and only `--fix-code` changes them. */
export const EMBEDDED = 16;
/** A flag: the document only shows this, so a directive here is an example and has no effect. */
export const QUOTED = 32;

export type { LanguageMark };

export function isProse(region: number): boolean {
  return region === PROSE || region === COMMENT;
}

const NOT_ASCII = /[^\0-\x7f]/g;

const SPACE = 0x20;
// Bytes that stand for a character outside ASCII that may be part of a word.
const FROM_TEXT = 0x80;
const DECODED = 0x81;
const PADDED = 0x82;
/** Like FROM_TEXT, for Chinese, Japanese and Korean. These put no space around an English word. */
export const IDEOGRAPH = 0x83;
/** The units that are masked so, if they are letters. */
export const IDEOGRAPHS = /[\u2e80-\ud7ff]/;
/** Stands for punctuation outside ASCII. */
const PUNCTUATION = 0x7f;

/** The contents of a masked text, as plain data. */
export interface Mask {
  readonly bytes: Uint8Array;
  /** For each unit, its region in the low bits, and flags above them. */
  readonly regions: Uint8Array;
  /** Those of the whole file, with its offsets. */
  readonly languages: LanguageMark[];
  /** By offset in the whole file. */
  readonly decoded: Map<number, string>;
  /** Where this starts in the whole file. */
  readonly offset: number;
}

/**
 * A text as the checker is to see it. A file type hides what is not to be read and decodes what is escaped, but
 * nothing moves: `bytes` has one byte for each UTF-16 unit of `text`, so an offset means the same in both.
 */
export class MaskedText implements Mask {
  readonly text: string;
  readonly bytes: Uint8Array;
  /** A program may depend on any part of it. */
  mayBeCode = false;
  /** A sentence may go on in the next line. In a document, each line is a paragraph. */
  wrapsLines = true;
  readonly regions: Uint8Array;
  readonly languages: LanguageMark[];
  readonly decoded: Map<number, string>;
  readonly offset: number;

  /** A caller that reads many files passes the same scratch memory each time, which this adds to. A mask is used as it is. */
  constructor(text: string, memory: ByteBuffer | Mask = new ByteBuffer()) {
    const mask = memory instanceof ByteBuffer ? freshMask(text, memory) : memory;
    this.text = text;
    this.bytes = mask.bytes;
    this.regions = mask.regions;
    this.languages = mask.languages;
    this.decoded = mask.decoded;
    this.offset = mask.offset;
  }

  /** A range as a text of its own, for another reader. What that reader does to it is done to this text. */
  part(start: number, end: number): MaskedText {
    const text = this.text.slice(start, end);
    const bytes = this.bytes.subarray(start, start + text.length);
    const regions = this.regions.subarray(start, start + text.length);
    const { languages, decoded } = this;
    return new MaskedText(text, { bytes, regions, languages, decoded, offset: this.offset + start });
  }

  /** Lets a reader work in other memory, such as that of WebAssembly. It must mark all of the text. */
  readIn(bytes: Uint8Array, regions: Uint8Array, read: (copy: MaskedText) => void): void {
    bytes.set(this.bytes);
    const { text, languages, decoded, offset } = this;
    read(new MaskedText(text, { bytes, regions, languages, decoded, offset }));
    this.bytes.set(bytes);
    this.regions.set(regions);
  }

  regionAt(offset: number): Region {
    return (this.regions[offset] & REGION_BITS) as Region;
  }

  hasFlag(offset: number, flag: number): boolean {
    return (this.regions[offset] & flag) !== 0;
  }

  mark(start: number, end: number, region: Region, flags = 0): void {
    fill(this.regions, region | flags, start, end);
  }

  addFlags(start: number, end: number, flags: number): void {
    const { regions } = this;
    for (let at = start; at < end; at++) regions[at] |= flags;
  }

  /** Marks those units of a range that are in one region as being in another, with no flags. */
  remark(start: number, end: number, from: Region, to: Region): void {
    const { regions } = this;
    for (let at = start; at < end; at++) if ((regions[at] & REGION_BITS) === from) regions[at] = to;
  }

  markLanguage(start: number, end: number, tag: string): void {
    this.languages.push({ start: this.offset + start, end: this.offset + end, tag });
  }

  /** Gives a range the region and the flags that another text has at an offset. */
  markLike(start: number, end: number, other: MaskedText, offset: number): void {
    fill(this.regions, other.regions[offset], start, end);
  }

  hide(start: number, end: number): void {
    fill(this.bytes, SPACE, start, end);
  }

  /** Hides something that a document only shows and that has no words to check, such as maths. */
  hideExample(start: number, end: number): void {
    this.hide(start, end);
    this.mark(start, end, STRING, QUOTED);
  }

  /** Hides something that is part of a word in a way that we cannot read, and with it the letters that touch it. */
  obscure(start: number, end: number): void {
    fill(this.bytes, 0x30, start, end);
  }

  /** Shows an escape or an entity as what it stands for, which is no longer than itself and may be empty. */
  decode(start: number, end: number, meaning: string): void {
    const isInWord = meaning === '' || classAt(meaning, meaning.length - 1) !== OTHER;
    const last = meaning.charCodeAt(meaning.length - 1);
    fill(this.bytes, isInWord ? PADDED : last < 0x80 ? last : PUNCTUATION, start, end);
    for (let i = 0; i < meaning.length && start + i < end; i++) {
      const unit = meaning.charCodeAt(i);
      this.bytes[start + i] = unit < 0x80 ? unit : byteFor(meaning, i, DECODED);
      if (this.bytes[start + i] === DECODED) this.decoded.set(this.offset + start + i, meaning[i]);
    }
  }

  /** The same as `slice`, without the padding that is left where an escape or an entity was. */
  wordAt(start: number, end: number): string {
    const seen = this.slice(start, end);
    return seen.includes(PADDING) ? seen.replaceAll(PADDING, '') : seen;
  }

  /** What the checker sees of a range. */
  slice(start: number, end: number): string {
    const seen = decodeLatin1(this.bytes, start, end);
    if (!/[^\0-\x7f]/.test(seen)) return seen;
    return seen.replace(/[\x80\x83]+|[\x81\x82]/g, (bytes, at) => {
      if (bytes.charCodeAt(0) === PADDED) return PADDING;
      if (bytes.charCodeAt(0) === DECODED) return this.decoded.get(this.offset + start + at) ?? ' ';
      return this.text.slice(start + at, start + at + bytes.length);
    });
  }
}

/** It hides nothing, and is all prose. */
function freshMask(text: string, memory: ByteBuffer): Mask {
  const { length } = text;
  const used = memory.bytes;
  const start = memory.length;
  memory.reserve(2 * length);
  memory.length += 2 * length;
  const bytes = new Uint8Array(memory.bytes.buffer, start, length);
  const regions = new Uint8Array(memory.bytes.buffer, start + length, length);
  // New memory is all PROSE already, and takes no room until it is written to.
  if (memory.bytes === used) regions.fill(PROSE);
  if (!writeAsciiUnits(text, bytes)) maskBeyondAscii(text, bytes);
  return { bytes, regions, languages: [], decoded: new Map(), offset: 0 };
}

/** What a unit is masked as, once it has been met. The main block of Chinese characters has only letters. */
const maskedUnits = new Uint8Array(0x10000).fill(IDEOGRAPH, 0x4e00, 0xa000);

function maskUnit(text: string, at: number): number {
  const byte = byteFor(text, at, FROM_TEXT);
  // Half of a pair depends on the other half.
  if (text.charCodeAt(at) >> 11 !== 0x1b) maskedUnits[text.charCodeAt(at)] = byte;
  return byte;
}

function maskBeyondAscii(text: string, bytes: Uint8Array): void {
  for (NOT_ASCII.lastIndex = 0; NOT_ASCII.test(text); ) {
    let at = NOT_ASCII.lastIndex - 1;
    for (; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit < 0x80) break;
      bytes[at] = maskedUnits[unit] || maskUnit(text, at);
    }
    NOT_ASCII.lastIndex = at;
  }
}

function byteFor(text: string, at: number, wordByte: number): number {
  const kind = classAt(text, at);
  const isIdeograph = wordByte === FROM_TEXT && IDEOGRAPHS.test(text[at]);
  if (kind !== OTHER && kind !== DIGIT) return isIdeograph ? IDEOGRAPH : wordByte;
  return kind === DIGIT ? 0x30 : /\s/.test(text[at]) ? SPACE : PUNCTUATION;
}

/** Most ranges are a few bytes long, where a loop beats the native call. */
function fill(bytes: Uint8Array, byte: number, start: number, end: number): void {
  if (end - start > 24) Uint8Array.prototype.fill.call(bytes, byte, start, end);
  else for (let at = start; at < end; at++) bytes[at] = byte;
}
