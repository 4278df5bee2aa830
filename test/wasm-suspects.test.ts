/** The screen in WebAssembly lets go of most suspects, and never of one in which the `wrong-word` rule finds a match. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageModelFrom } from '../src/core/data/models.ts';
import { Vocabulary } from '../src/core/dictionary/vocabulary.ts';
import { SuspectScreen } from '../src/core/rules/grammar/screen/screen.ts';
import { WordClasses } from '../src/core/rules/grammar/word-classes.ts';
import { Words } from '../src/core/rules/grammar/words.ts';
import { wrongWordRule } from '../src/core/rules/grammar/wrong-word.ts';
import { UnknownWords } from '../src/core/rules/unknown-words/unknown-words.ts';
import { COMMENT, MaskedText, PROSE, STRING } from '../src/core/syntax/masked-text.ts';
import { bundled } from '../src/workspace/bundled.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { runs } from './support/runs.ts';

const wordClasses = new WordClasses(bundled('grammar'));
const unknownWords = new UnknownWords(await openDictionary({}), new Vocabulary(bundled('vocabulary')), wordClasses, 0);
const parts = { wordClasses, unknownWords, languageModel: () => languageModelFrom(bundled), isKnown: () => true };
const [quick, plain] = [wrongWordRule(parts, 0), wrongWordRule(parts, Infinity)];

const documentOf = (masked, wrongWordThreshold = 0) => ({
  masked,
  suspects: unknownWords.find(masked).suspects,
  wrongWordThreshold,
});

// sic:disable
const SLIPS =
  `it is rather then that,its a good idea,it's own value,Lets see if it works,it is to large for,you should of known,
  this can by used here,the data is read form the file,so is will not work,make sure the it is set,we need to checks the value,
  it has be removed,this is automatically create by the tool,it can also returns a value,if it have a name,they don’t needs it,
  one of the file is missing,each files in the folder,it doesn't exists,as shown bellow,check wether it is set,at lease one of them,
  the function return the value,a files of that kind,is not support by,an value of,a error in,we we can,the manger of the pool,
  in this cases we,the folloeing is,all the ways that allows you,as follow,on the other hank it`.split(/,\s*/);
const SMALL =
  "the a it is to we of that not and will if I'm don't O'Neil X café 42 [1] = (see) \"a\" foo.bar a_b".split(' ');
// sic:enable
const GAPS = [
  ...Array(12).fill(' '),
  '\n',
  ' \r\n  ',
  '\n> ',
  '\n * ',
  '\n// ',
  '\n\n',
  '. ',
  ', ',
  '.',
  '  ',
  '’',
  '/** ',
  '\t',
];

const sentences = fc
  .array(fc.oneof(fc.constantFrom(...SLIPS), fc.constantFrom(...SMALL)), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join(' ').split(' '))
  .chain((words) =>
    fc.tuple(...words.map((word) => fc.constantFrom(...GAPS, ...GAPS.slice(0, 12)).map((gap) => word + gap))),
  )
  .map((pieces) => pieces.join(''));
const marks = fc.array(fc.tuple(fc.nat(120), fc.nat(60), fc.constantFrom(PROSE, COMMENT, STRING, 'hidden')), {
  maxLength: 2,
});

test('the rule finds the same with it', () => {
  let found = 0;
  const settings = fc.tuple(fc.constantFrom(PROSE, COMMENT, STRING), fc.boolean(), fc.constantFrom(0, -3, -6));
  const property = fc.property(sentences, marks, settings, (text, ranges, [region, wrapsLines, threshold]) => {
    const masked = new MaskedText(text);
    masked.wrapsLines = wrapsLines;
    masked.mark(0, text.length, region);
    for (const [start, length, how] of ranges) {
      if (how === 'hidden') masked.hide(start, start + (length & 3));
      else masked.mark(start, start + length, how);
    }
    const document = documentOf(masked, threshold);
    const matches = plain.find(document);
    found += matches.length;
    expect(quick.find(document)).toEqual(matches);
  });
  fc.assert(property, runs(20));
  expect(found).toBeGreaterThan(500);
});

test.each([
  ['many suspects', `${SLIPS.join('.\n')}.\n`.repeat(20)],
  ['a very long word', `it is rather then ${'a'.repeat(3000)} said`],
  ['a text too long for it', `${'word '.repeat(220_000)}it is rather then that`],
])('and in %s', (_, text) => {
  const document = documentOf(new MaskedText(text), -3);
  expect(plain.find(document).length).toBeGreaterThan(0);
  expect(quick.find(document)).toEqual(plain.find(document));
});

test('it lets go of a suspect that is right, and keeps one that is wrong', () => {
  // sic:disable-next-line
  const text = 'It also checks the value, and we only return if the user request is in use. Check wether it is set.';
  const document = documentOf(new MaskedText(text));
  const kept = SuspectScreen.create(unknownWords.finder, new Words(parts)).filter(document);
  const written = (suspects) => suspects.map(({ first, second }) => text.slice(first.start, second.end));
  expect(written(document.suspects).some((pair) => !pair.includes('ether'))).toBe(true);
  expect(written(kept).length).toBeGreaterThan(0);
  expect(written(kept).every((pair) => pair.includes('ether'))).toBe(true);
});
