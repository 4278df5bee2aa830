/**
 * The one place that converts between strings and bytes.
 *
 * The standard ways have a high fixed cost for each call, and none for exact Latin-1 or UTF-16. So each hot conversion
 * has a portable version and a native one, which is used where the host has Node's `Buffer`. The two must agree.
 */

interface Conversions {
  decodeLatin1(bytes: Uint8Array, start: number, end: number): string;
  decodeUtf8(bytes: Uint8Array, start: number, end: number): string;
  decodeUtf16(bytes: Uint8Array, start: number, end: number): string;
  /** Writes the low byte of each UTF-16 unit. */
  writeLatin1(text: string, bytes: Uint8Array): void;
  writeUtf16(text: string, bytes: Uint8Array): void;
  isAscii(bytes: Uint8Array): boolean;
  isSurelyUtf8(bytes: Uint8Array): boolean;
}

/** A call can take only so many arguments. */
const UNITS_PER_CALL = 8192;

function stringOf(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_PER_CALL));
  }
  return text;
}

let decoder: InstanceType<typeof TextDecoder> | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

export const PORTABLE: Conversions = {
  // TextDecoder cannot do this: its `latin1` is Windows-1252, which changes the bytes from 0x80 to 0x9f.
  decodeLatin1: (bytes, start, end) => stringOf(bytes.subarray(start, end)),
  decodeUtf8(bytes, start, end) {
    decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
    return decoder.decode(bytes.subarray(start, end));
  },
  // Nor can it do this: it replaces unpaired surrogates.
  decodeUtf16(bytes, start, end) {
    const units = new Uint16Array((end - start) >> 1);
    for (let i = 0, at = start; i < units.length; i++, at += 2) units[i] = bytes[at] | (bytes[at + 1] << 8);
    return stringOf(units);
  },
  writeLatin1(text, bytes) {
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  },
  writeUtf16(text, bytes) {
    for (let i = 0; i < text.length; i++) {
      bytes[2 * i] = text.charCodeAt(i);
      bytes[2 * i + 1] = text.charCodeAt(i) >> 8;
    }
  },
  isAscii(bytes) {
    for (let i = 0; i < bytes.length; i++) if (bytes[i] > 0x7f) return false;
    return true;
  },
  isSurelyUtf8: (bytes) => PORTABLE.isAscii(bytes),
};

type Slice = (this: Uint8Array, start: number, end: number) => string;
type Write = (this: Uint8Array, text: string, offset: number, length: number) => number;

/** The part of Node's `Buffer` that is used here. These methods work on any Uint8Array, so none has to be wrapped. */
interface HostBuffer {
  readonly prototype: Record<'latin1Slice' | 'utf8Slice' | 'ucs2Slice', Slice> &
    Record<'latin1Write' | 'ucs2Write', Write>;
}

interface HostProcess {
  getBuiltinModule?(name: 'node:buffer'): Partial<HostModule>;
}

interface HostModule extends Pick<Conversions, 'isAscii'> {
  isUtf8(bytes: Uint8Array): boolean;
  transcode(bytes: Uint8Array, from: 'utf8', to: 'ucs2'): Uint8Array;
}

/** Between these sizes, the way through UTF-16 is twice as quick. Above them, its copy would take much memory. */
const TRANSCODED = { least: 1 << 11, most: 1 << 19 };

function nativeConversions(host: HostBuffer): Conversions {
  const { latin1Slice, utf8Slice, ucs2Slice, latin1Write, ucs2Write } = host.prototype;
  const process: HostProcess | undefined = Reflect.get(globalThis, 'process' as string);
  const { isAscii = PORTABLE.isAscii, isUtf8, transcode } = process?.getBuiltinModule?.('node:buffer') ?? {};
  return {
    decodeLatin1: (bytes, start, end) => latin1Slice.call(bytes, start, end),
    decodeUtf8(bytes, start, end) {
      if (end - start < TRANSCODED.least || end - start > TRANSCODED.most) return utf8Slice.call(bytes, start, end);
      const range = bytes.subarray(start, end);
      if (isAscii(range)) return latin1Slice.call(bytes, start, end);
      const units = isUtf8?.(range) && transcode?.(range, 'utf8', 'ucs2');
      return units ? ucs2Slice.call(units, 0, units.length) : utf8Slice.call(bytes, start, end);
    },
    decodeUtf16: (bytes, start, end) => ucs2Slice.call(bytes, start, end),
    writeLatin1: (text, bytes) => latin1Write.call(bytes, text, 0, bytes.length),
    writeUtf16: (text, bytes) => ucs2Write.call(bytes, text, 0, bytes.length),
    isAscii,
    isSurelyUtf8: isUtf8 ?? isAscii,
  };
}

const host: HostBuffer | undefined = Reflect.get(globalThis, 'Buffer' as string);

/** Undefined in a browser, also when a bundler has added an imitation of `Buffer`. */
export const NATIVE: Conversions | undefined = host?.prototype.latin1Slice ? nativeConversions(host) : undefined;

const conversions = NATIVE ?? PORTABLE;

/** Returns a string with one character for each byte. As in every decoder here, `end` may lie past the last byte. */
export function decodeLatin1(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  const last = Math.min(end, bytes.length);
  return start < last ? conversions.decodeLatin1(bytes, start, last) : '';
}

/** Decodes standard UTF-8, where an invalid sequence becomes U+FFFD. A byte order mark is kept. */
export function decodeStandardUtf8(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  const last = Math.min(end, bytes.length);
  return start < last ? conversions.decodeUtf8(bytes, start, last) : '';
}

/** Decodes little-endian UTF-16. Unpaired surrogates are kept, and an odd last byte is ignored. */
export function decodeUtf16(bytes: Uint8Array): string {
  return conversions.decodeUtf16(bytes, 0, bytes.length & ~1);
}

/** The reverse of `decodeLatin1`. */
export function encodeLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  conversions.writeLatin1(text, bytes);
  return bytes;
}

const shortText = new Uint8Array(256);

/**
 * The same Latin-1 text. V8 keeps a piece of a wider text in two bytes a unit, and compiles each pattern that meets
 * such a piece a second time.
 */
export function inSingleBytes(text: string): string {
  if (text.length > shortText.length) return text;
  conversions.writeLatin1(text, shortText);
  return decodeLatin1(shortText, 0, text.length);
}

export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

/** Writes a text as UTF-8 and returns the number of bytes. Three bytes for each UTF-16 unit are always enough. */
export function writeUtf8(text: string, bytes: Uint8Array): number {
  encoder ??= new TextEncoder();
  return encoder.encodeInto(text, bytes).written;
}

/** The reverse of `decodeUtf16`. */
export function encodeUtf16(text: string): Uint8Array {
  const bytes = new Uint8Array(2 * text.length);
  writeUtf16(text, bytes);
  return bytes;
}

/** Where the host has no quick way to tell, it is true only of ASCII. */
export const areSurelyUtf8: (bytes: Uint8Array) => boolean = conversions.isSurelyUtf8;
export const writeUtf16: Conversions['writeUtf16'] = conversions.writeUtf16;
export const areAscii: Conversions['isAscii'] = conversions.isAscii;

/** V8 knows without looking that a string which it keeps in single bytes has no match. */
const BEYOND_LATIN1 = /[^\0-\xff]/;

/**
 * Writes one byte for each UTF-16 unit, and returns whether the text is all ASCII. A unit outside ASCII leaves its low
 * byte, which may look like ASCII.
 */
export function writeAsciiUnits(text: string, bytes: Uint8Array): boolean {
  conversions.writeLatin1(text, bytes);
  return !BEYOND_LATIN1.test(text) && areAscii(bytes.length > text.length ? bytes.subarray(0, text.length) : bytes);
}

/** Writes the low byte of each UTF-16 unit. */
export function writeLowBytes(text: string, bytes: Uint8Array): void {
  conversions.writeLatin1(text, bytes);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

/** Returns the same memory as a plain Uint8Array. A hot loop is slower once it has also seen a subclass. */
export function plainBytes(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
