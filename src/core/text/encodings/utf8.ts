/** UTF-8 in which each byte that is not part of a valid sequence stands for its Windows-1252 character. */
import { areSurelyUtf8, dataViewOf, decodeStandardUtf8, decodeUtf16 } from '../bytes.ts';
import type { Range } from '../ranges.ts';

/** Bytes 0x80 to 0x9f. The other bytes of Windows-1252 equal their code points. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function announcedLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** How many bytes the character at `at` takes. */
export function characterLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  const length = announcedLength(lead);
  if (length === 1 || at + length > end) return 1;
  // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < low || bytes[at + 1] > high) return 1;
  for (let i = 2; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 1;
  return length;
}

/** The character at `at`, given its `characterLength`. */
export function codePointAt(bytes: Uint8Array, at: number, length: number): number {
  const lead = bytes[at];
  if (length === 1) return lead >= 0x80 && lead < 0xa0 ? WINDOWS_1252.charCodeAt(lead - 0x80) : lead;
  let codePoint = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) codePoint = (codePoint << 6) | (bytes[at + i] & 0x3f);
  return codePoint;
}

/** `end`, or the start of a character that `end` may have cut short. */
export function completeEnd(bytes: Uint8Array, start: number, end: number): number {
  for (let at = Math.max(start, end - 3); at < end; at++) if (at + announcedLength(bytes[at]) > end) return at;
  return end;
}

export function decodeUtf8(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  const text = decodeStandardUtf8(bytes, start, end);
  if (!text.includes('\ufffd') || areSurelyUtf8(bytes.subarray(start, end))) return text;
  const units = new Uint8Array(2 * (end - start));
  let used = 0;
  const put = (unit: number): void => {
    units[used++] = unit;
    units[used++] = unit >> 8;
  };
  for (let at = start; at < end; ) {
    const length = characterLength(bytes, at, end);
    const codePoint = codePointAt(bytes, at, length);
    if (length < 4) {
      put(codePoint);
    } else {
      put(0xd800 + ((codePoint - 0x10000) >> 10));
      put(0xdc00 + (codePoint & 0x3ff));
    }
    at += length;
  }
  return decodeUtf16(units.subarray(0, used));
}

/** Converts ranges of the text that `bytes[start, end)` decodes to into ranges of `bytes`. */
export function byteRanges(bytes: Uint8Array, start: number, end: number, ranges: readonly Range[]): Range[] {
  const offsetOf = byteOffsetsIn(bytes, start, end);
  return ranges.map((range) => ({ start: offsetOf(range.start), end: offsetOf(range.end) }));
}

/** Returns a function that does the same for one offset. */
export function byteOffsetsIn(bytes: Uint8Array, start: number, end: number): (offset: number) => number {
  let at = start;
  let units = 0;
  return (offset) => {
    // Sorted ranges take one pass over the bytes. An offset that lies behind starts the count again.
    if (offset < units) [at, units] = [start, 0];
    while (units < offset) {
      const length = characterLength(bytes, at, end);
      at += length;
      units += length === 4 ? 2 : 1;
    }
    return at;
  };
}

/** Which of the two encodings the first character outside ASCII is in, and its offset. */
export function firstNonAscii(
  bytes: Uint8Array,
  start: number,
  end: number,
): { at: number; isWindows1252: boolean } | undefined {
  const words = dataViewOf(bytes);
  let at = start;
  while (at + 8 <= end && ((words.getInt32(at, true) | words.getInt32(at + 4, true)) & 0x80808080) === 0) at += 8;
  for (; at < end; at++) {
    if (bytes[at] > 0x7f) return { at, isWindows1252: characterLength(bytes, at, end) === 1 };
  }
  return undefined;
}

/** Undefined if the text has a character that Windows-1252 lacks. */
export function encodeWindows1252(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const special = WINDOWS_1252.indexOf(text[i]);
    if (special < 0 && text.charCodeAt(i) > 0xff) return undefined;
    bytes[i] = special < 0 ? text.charCodeAt(i) : 0x80 + special;
  }
  return bytes;
}
