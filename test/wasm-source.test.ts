/** Source code is read in the same way with WebAssembly as without it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { LANGUAGES } from '../src/core/syntax/code/languages.ts';
import { SourceReader } from '../src/core/syntax/code/source.ts';
import { MaskedText } from '../src/core/syntax/masked-text.ts';
import { ROOT } from './support/programs.ts';
import { runs } from './support/runs.ts';
import { SYNTAX_PIECES } from './support/syntax.ts';

// sic:disable
const PIECES = [
  ...SYNTAX_PIECES,
  ...String.raw`" " " ' ' // /* */ # \t \\ \" \a \z \x \x1b \x1b[0m \xF0 \x{ 7 } P&rint P_rint "Ab_cd" r b u8R f #include #import <a.h> //go: //sys
    //nolint //export #" ## 'a' '\n' return @param {@link {@code @code \code @endcode @example <c> </c> Example: Usage: ::`.split(
    /\s+/,
  ),
  ...[
    '// Output:',
    'import "C"',
    '# ',
    '#\t',
    '\n * ',
    '\n *\n',
    '\n//\n',
    '\n#\n',
    '\n///\n',
    '\n *     ',
    '\n//\t',
    '\0',
    'Ģ',
    '∀',
  ],
];
// sic:enable

function twinsFor(language) {
  const [quick, plain] = [new SourceReader(language, 0), new SourceReader(language, Infinity)];
  const readWith = (reader, text) => {
    const masked = new MaskedText(text);
    reader.read(masked);
    return { seen: masked.slice(0, text.length), regions: masked.regions.join() };
  };
  return (text) => {
    expect(readWith(quick, text)).toEqual(readWith(plain, text));
  };
}

describe.each(LANGUAGES.filter(({ openers }) => openers).map((each) => [each.names.split(' ')[0], each]))(
  '%s',
  (_, language) => {
    const expectAgreement = twinsFor(language);

    test('is read by the twin', () => {
      const masked = new MaskedText('x'.repeat(64));
      const readIn = vi.spyOn(masked, 'readIn');
      new SourceReader(language, 0).read(masked);
      expect(readIn).toHaveBeenCalledOnce();
    });

    test('any run of delimiters', () => {
      const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 10, maxLength: 60, size: 'max' });
      // The twin declines a short text. The padding goes on either side, so that both ends are tried.
      const texts = fc
        .tuple(pieces, fc.boolean())
        .map(([some, isFirst]) => (isFirst ? some.join('').padEnd(64) : some.join('').padStart(64)));
      fc.assert(fc.property(texts, expectAgreement), runs(5));
    });

    test('real files', () => {
      const folder = join(ROOT, 'src', 'core', 'syntax', 'code');
      for (const name of readdirSync(folder)) expectAgreement(readFileSync(join(folder, name), 'utf8'));
    });
  },
);
