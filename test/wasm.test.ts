import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ACCEPTED, Dictionary } from '../src/core/dictionary/dictionary.ts';
import { AMERICAN_ONLY, FORBIDDEN } from '../src/core/dictionary/entry.ts';
import { HashSet } from '../src/core/dictionary/hash-set.ts';
import { judgedSetOf } from '../src/core/dictionary/judged-set.ts';
import { markOf, Tape } from '../src/core/filters/filter.ts';
import { encodeUtf8 } from '../src/core/text/bytes.ts';
import { wasmLoops } from '../src/core/text/scan-loops.ts';
import { SpanScanner } from '../src/core/text/span-scanner.ts';
import { ROOT, run, SIC } from './support/programs.ts';
import { runs } from './support/runs.ts';

const wordOf = (letters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength, size: 'max' });

describe('the scanner in WebAssembly', () => {
  /** All that a scanner tells its handler and its listener about some inputs. */
  function report(scanner, inputs) {
    const events = [];
    const onSpans = (edges, verdicts, count, offset) =>
      events.push(`${offset} ${edges.subarray(0, 2 * count)} ${verdicts.subarray(0, count)}`);
    for (const bytes of inputs) scanner.scan(bytes, 0, bytes.length, (...span) => events.push(`${span}`), { onSpans });
    return events.join('\n');
  }
  const expectAgreement = (isWordByte, judge, inputs, judgedSet) =>
    expect(report(new SpanScanner(isWordByte, judge, { wasmAfter: 0, judgedSet }), inputs)).toBe(
      report(new SpanScanner(isWordByte, judge, { wasmAfter: Infinity }), inputs),
    );
  const anyVerdict = (bytes, start, end) => [0, 0, 1, 7, -2, -9][(bytes[start] + bytes[end - 1] + end - start) % 6];

  test('starts', () => expect(wasmLoops(new Uint8Array(256))).toBeDefined());

  test('agrees with the plain one for any class of bytes', () => {
    const classes = fc.array(fc.nat(3), { minLength: 256, maxLength: 256 });
    const inputs = fc.array(fc.uint8Array({ maxLength: 300, size: 'max' }), { maxLength: 3 });
    const property = fc.property(classes, inputs, (kinds, all) => {
      expectAgreement((byte) => byte > 0 && kinds[byte] > 0, anyVerdict, [...all, ...all]);
    });
    fc.assert(property, runs(0.5));
  });

  test.each(['a ', ' a', 'abcdefghijkl ', 'abcdefghijklm,', 'a'])('agrees on windows full of "%s"', (part) => {
    const inputs = [32767, 32768, 32769, 70_000].map((length) => Buffer.alloc(length, part));
    expectAgreement((byte) => byte > 0x60, anyVerdict, inputs);
  });

  test('looks words up as the dictionary does', () => {
    const word = fc.oneof(
      wordOf("aAbB'", 3),
      wordOf('aA', 2).chain((start) => fc.nat(18).map((n) => start + 'z'.repeat(n))),
    );
    const entry = fc.tuple(word, fc.constantFrom(0, 0, FORBIDDEN, AMERICAN_ONLY, 'deleted'));
    const property = fc.property(fc.array(entry, { maxLength: 60, size: 'max' }), fc.array(word), (list, words) => {
      const entries = new HashSet();
      for (const [key, value] of list) value === 'deleted' ? entries.delete(key) : entries.add(key, value);
      const english = { list: { entries, fixes: new Map(), scripts: ['Latin'] }, excluded: AMERICAN_ONLY };
      const dictionary = new Dictionary({ english });
      const judge = (bytes, start, end) => Number(dictionary.lookUpAscii(bytes, start, end) !== ACCEPTED);
      const forms = [...words, ...list.map(([key]) => key)].flatMap((text) => [text, text.toUpperCase()]);
      const input = encodeUtf8(forms.join(' '));
      expectAgreement(
        (byte) => byte > 0x20,
        judge,
        [input, input],
        () => judgedSetOf(dictionary),
      );
    });
    fc.assert(property);
  });
});

test('a tape gives the same output when its marks wait and are woven in', () => {
  const steps = fc.array(fc.oneof({ arbitrary: fc.nat(150), weight: 200 }, fc.constant('other')), {
    maxLength: 400,
    size: 'max',
  });
  const property = fc.property(fc.uint8Array({ maxLength: 18, size: 'max' }), steps, (bytes, gaps) => {
    const [mark, other] = [markOf(bytes), markOf(encodeUtf8('!'))];
    const input = Uint8Array.from({ length: 150 * gaps.length }, (_, i) => i % 251);
    const [woven, plain] = [new Tape(mark), new Tape()].map((tape) => {
      tape.input.append(input);
      let offset = 0;
      for (const gap of gaps) {
        if (gap !== 'other') offset += gap;
        tape.insert(offset, gap === 'other' ? other : mark);
      }
      return Buffer.from(tape.release(input.length));
    });
    expect(woven.equals(plain)).toBe(true);
  });
  fc.assert(property, runs(0.5));
});

test.each([[[]], [['correct']], [['--suggest']]])('sic %j prints the same in an engine with no WebAssembly', (args) => {
  // Without their letter `e`, many of the words are wrong.
  const input = readFileSync(join(ROOT, 'docs', 'architecture.md'), 'utf8')
    .replace(/(?<=\w{4})e/g, '')
    .repeat(2);
  const usual = run(SIC, args, { input });
  expect(usual.status).toBe(0);
  expect(usual.stdout).not.toBe(input);
  const env = { NODE_OPTIONS: '--import=data:text/javascript,delete(globalThis.WebAssembly)' };
  expect(run(SIC, args, { input, env })).toEqual(usual);
});
