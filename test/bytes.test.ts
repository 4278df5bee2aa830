import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeLatin1, encodeUtf8, NATIVE, PORTABLE, writeAsciiUnits } from '../src/core/text/bytes.ts';
import { byteRanges, decodeUtf8, firstNonAscii } from '../src/core/text/encodings/utf8.ts';
import { detached } from '../src/core/text/memo.ts';
import { SpanScanner } from '../src/core/text/span-scanner.ts';
import { runs } from './support/runs.ts';
import { textOf } from './support/text.ts';

const anyText = textOf([...'aZ \0\x7f\x80\x9fÿŁ€😀\ufeff\ufffd', '\ud83d', '\ude00'], 40);
const anyBytes = fc
  .array(fc.oneof(anyText.map(encodeUtf8), fc.uint8Array({ maxLength: 4 })), { maxLength: 4 })
  .map((parts) => new Uint8Array(Buffer.concat([Buffer.of(0), ...parts])).subarray(1));

describe('the native and the portable conversions agree', () => {
  test.each(['decodeLatin1', 'decodeUtf8', 'decodeUtf16'])('%s', (name) => {
    const property = fc.property(anyBytes, fc.nat(), fc.nat(), (bytes, a, b) => {
      const [start, end] = [a % (bytes.length + 1), b % (bytes.length + 1)].sort((x, y) => x - y);
      expect(PORTABLE[name](bytes, start, end)).toBe(NATIVE[name](bytes, start, end));
    });
    fc.assert(property, runs(5));
    const long = Uint8Array.from({ length: 300_000 }, (_, i) => i * 7);
    expect(PORTABLE[name](long, 1, long.length) === NATIVE[name](long, 1, long.length)).toBe(true);
  });

  test.each([
    ['writeLatin1', 1],
    ['writeUtf16', 2],
  ])('%s', (name, width) => {
    const written = (conversions, text) => {
      const bytes = new Uint8Array(width * text.length + 1).subarray(1);
      conversions[name](text, bytes);
      return bytes;
    };
    fc.assert(fc.property(anyText, (text) => void expect(written(PORTABLE, text)).toEqual(written(NATIVE, text))));
  });

  test('decodeUtf8 of a text that is long enough for the way through UTF-16', () => {
    const property = fc.property(anyBytes, (some) => {
      const bytes = Buffer.concat([some, Buffer.alloc(3000, 'a'), some]);
      expect(NATIVE.decodeUtf8(bytes, 0, bytes.length)).toBe(PORTABLE.decodeUtf8(bytes, 0, bytes.length));
    });
    fc.assert(property, runs(2));
  });

  test('isAscii', () => {
    fc.assert(fc.property(anyBytes, (bytes) => PORTABLE.isAscii(bytes) === NATIVE.isAscii(bytes)));
  });
});

test('Latin-1 has one character for each byte, and a range may pass the end', () => {
  expect(decodeLatin1(Uint8Array.of(0x41, 0x80, 0x9f, 0xff), 1, 9)).toBe('\x80\x9f\xff');
  expect(decodeLatin1(Uint8Array.of(0x41), 5, 9)).toBe('');
});

test('each ASCII unit lands at its own offset', () => {
  const bytes = new Uint8Array(5);
  expect(writeAsciiUnits('é😀ab', bytes)).toBe(false);
  expect(decodeLatin1(bytes, 3)).toBe('ab');
  expect(writeAsciiUnits('hello', bytes)).toBe(true);
});

test('a detached piece is the same text', () => {
  fc.assert(fc.property(anyText, (text) => detached(text) === text));
});

test('valid UTF-8 decodes the same beside a Windows-1252 byte', () => {
  const property = fc.property(anyText, (text) => {
    expect(decodeUtf8(Uint8Array.of(0x80, ...encodeUtf8(text)))).toBe(`€${text.toWellFormed()}`);
  });
  fc.assert(property);
});

test('the first byte outside ASCII is found at any offset', () => {
  for (let at = 0; at < 30; at++) {
    const bytes = encodeUtf8(`${'a'.repeat(at)}é${'a'.repeat(9)}`);
    expect(firstNonAscii(bytes, 0, bytes.length)).toEqual({ at, isWindows1252: false });
    expect(firstNonAscii(bytes, 0, at)).toBeUndefined();
  }
});

test('ranges are converted to bytes in any order', () => {
  const ranges = [
    { start: 3, end: 4 },
    { start: 0, end: 1 },
  ];
  expect(byteRanges(encodeUtf8('é😀a'), 0, 7, ranges)).toEqual([
    { start: 6, end: 7 },
    { start: 0, end: 2 },
  ]);
});

test('a handler may start another scan', () => {
  const scanner = new SpanScanner(
    (byte) => byte > 0x20,
    (bytes, start) => bytes[start],
  );
  const scan = (text, onSpan) => {
    const spans = [];
    scanner.scan(encodeUtf8(text), 0, text.length, (...span) => {
      spans.push(span);
      onSpan?.();
    });
    return spans;
  };
  const text = textOf([...'abc  '], 30);
  const property = fc.property(text, text, (outer, inner) => {
    const expected = scan(inner);
    expect(scan(outer, () => expect(scan(inner)).toEqual(expected))).toEqual(scan(outer));
  });
  fc.assert(property);
});
