/** reStructuredText is read in the same way with WebAssembly as without it. */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { RstReader } from '../src/core/syntax/formats/rst/rst.ts';
import { COMMENT, MaskedText } from '../src/core/syntax/masked-text.ts';
import { runs } from './support/runs.ts';

// sic:disable
const pieces = (list) => fc.constantFrom(...list.split(' ').map((piece) => piece.replaceAll('~', ' ')));
const MARKERS = pieces(
  `-~ *~ •~ 1.~ (a)~ iv)~ #.~ :param~a:~ :type~a:~ :rtype: :a:b:~ :🎉:~ :alt:~ :caption:~ -o~FILE,~--out=FILE~~ /V~~ --a=<b>
    >>>~ .. ..~ __~ ..~_a: ..~[1]~ ..~|a|~replace::~ ..~note:: ..~NOTE~::~ ..~highlight::~c ..~code-block::~rst ..~code::
    ..~glossary:: ..~doctest:: ..~image:: ..~figure::~ ..~py:class::~ ..~odd::~ ..~a::: == ===== ----- ==~== =~= +--+ +==+ |~ :: ~`.replace(
    /\s+/g,
    ' ',
  ),
);
const INLINE = pieces(
  `~ ~ ~ word Word teh a_b x é Été 漢 🎉 \u00a0 \f \` \` \`\` \`\` \`a\` \`\`Ab\`\` \`\`é\`\` _ __ a_ | |a| [1]_ [ \\ \\~ \\\` ** : :: :: :ref: :term: :math: :abbr: :c:func: :raw-a: ~<a> < > .`,
);
const INDENTS = fc.constantFrom('', '', '', ' ', '  ', '   ', '    ', '      ', '\t', ' \t');
const BREAKS = fc.constantFrom('\n', '\n', '\n', '\n\n', '\n\n', '\r\n', '\r', ' \n');
// sic:enable

const several = (piece, maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((some) => some.join(''));
const lines = fc.tuple(INDENTS, several(MARKERS, 2), fc.oneof(fc.constant(''), several(INLINE, 9)), BREAKS);
const texts = fc
  .tuple(
    several(
      lines.map((parts) => parts.join('')),
      14,
    ),
    several(INLINE, 3),
  )
  .map((parts) => parts.join(''));

function readWith(reader, text) {
  const masked = new MaskedText(text);
  const embedded = [];
  const readAs = (part, type) => {
    if (type !== '') embedded.push([type, part.offset, part.text]);
    if (type === 'rst') reader.read(part, readAs);
    else if (type === '') part.mayBeCode = true;
    else part.mark(0, part.text.length >> 1, COMMENT);
  };
  reader.read(masked, readAs);
  return { seen: masked.slice(0, text.length), regions: masked.regions.join(), embedded };
}

const [quick, plain] = [new RstReader(0), new RstReader(Infinity)];
const expectAgreement = (text) => {
  expect(readWith(quick, text)).toEqual(readWith(plain, text));
};

test('the twin reads a text', () => {
  const masked = new MaskedText('A ``word``.');
  const readIn = vi.spyOn(masked, 'readIn');
  quick.read(masked, () => {});
  expect(readIn).toHaveBeenCalledOnce();
  expect(masked.slice(0, 11)).toBe('A         .');
});

test('any run of markup', () => {
  fc.assert(fc.property(texts, expectAgreement), runs(20));
});

test.each([999, 1000, 1001])('markup around %i characters', (length) => {
  const inside = 'a b '
    .repeat(length)
    .slice(0, length - 1)
    .concat('c');
  expectAgreement(`\`\`${inside}\`\`\n\n\`${inside}\`\n\n:${inside.slice(799)}: x`);
});

test('the twin goes on after a reader inside it has failed', () => {
  const fail = () => {
    throw new Error('inside');
  };
  expect(() => quick.read(new MaskedText('>>> 1'), fail)).toThrow('inside');
  const masked = new MaskedText('A word.');
  const readIn = vi.spyOn(masked, 'readIn');
  quick.read(masked, fail);
  expect(readIn).toHaveBeenCalledOnce();
});
