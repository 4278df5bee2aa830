/** A compiled pattern matches in WebAssembly just as it does in JavaScript. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from '../scripts/pattern-compiler.ts';
import { MEMORY_SIZE, REGIONS_AT, UNITS_AT } from '../src/core/syntax/formats/rst/layout.ts';
import { RST_CODE } from '../src/core/syntax/formats/rst/rst-code.ts';
import { writeUtf16 } from '../src/core/text/bytes.ts';
import { WasmModule } from '../src/core/text/wasm.ts';
import { runs } from './support/runs.ts';
import { textOf } from './support/text.ts';

const calls = { embedCodeSpan() {}, embedExample() {}, embedPython() {} };
const { exports, buffer } = new WasmModule(RST_CODE, calls).start(MEMORY_SIZE);

/** What lies around the text would match too, but must not be seen. */
function endsOf(pattern, text) {
  const start = UNITS_AT + 4;
  new Int32Array(buffer, REGIONS_AT).set(compilePattern(pattern));
  writeUtf16(`aa${text}aa`, new Uint8Array(buffer, UNITS_AT, 2 * text.length + 8));
  return Array.from({ length: text.length + 1 }, (_, at) => {
    const end = exports.endOfMatch(REGIONS_AT, start, start + 2 * at, start + 2 * text.length);
    return end < 0 ? -1 : (end - start) / 2;
  });
}

function plainEndsOf(pattern, text) {
  return Array.from({ length: text.length + 1 }, (_, at) => {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : -1;
  });
}

const joined = (pieces, separator = '') =>
  fc.array(pieces, { minLength: 1, maxLength: 3 }).map((some) => some.join(separator));
const unit = fc.constantFrom('a', 'a', 'b', 'B', ' ', 'é', '.', '\\s', '\\S', '\\w', '[ab]', '[^a]', '[\\xe0-\\u4e01]');
const run = fc.tuple(unit, fc.constantFrom('', '', '', '?', '*', '+', '{2}', '{1,17}')).map((parts) => parts.join(''));
const simple = joined(joined(run), '|');
const element = fc.oneof(
  run,
  run,
  fc.constantFrom('^', '$'),
  fc.tuple(fc.constantFrom('?=', '?!', '?<=', '?<!', '?:', ''), simple).map(([kind, inside]) => `(${kind}${inside})`),
  fc
    .tuple(joined(joined(unit), '|'), fc.constantFrom('?', '{0,3}', '{2,4}', '{1,3}?', '??'))
    .map(([inside, count]) => `(?:${inside})${count}`),
);
const sources = joined(
  joined(
    fc.oneof(
      element,
      joined(element).map((inside) => `(?<=${inside})`),
    ),
  ),
  '|',
);
const texts = textOf([...'aaabbB é漢\u00a0\n\u8000', 'a'.repeat(15), 'ab'.repeat(8)], 8);

test('any pattern, at each place of any text', () => {
  const property = fc.property(sources, fc.constantFrom('y', 'iy'), texts, (source, flags, text) => {
    const pattern = new RegExp(source, flags);
    expect(endsOf(pattern, text)).toEqual(plainEndsOf(pattern, text));
  });
  fc.assert(property, runs(3));
});

test.each([/(a)\1/, /\ba/, /a/m, /\p{L}/u, /(?:ab)+/, /(?:a*){1,3}/, /(?:(?:ab){1,2}c){1,2}/])(
  '%s is refused',
  (pattern) => {
    expect(() => compilePattern(pattern)).toThrow('cannot be matched in WebAssembly');
  },
);
