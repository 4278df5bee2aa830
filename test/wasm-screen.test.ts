/** The screen in WebAssembly lets go of most words, and never of one that the typo model would keep. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lazySuggesterFrom } from '../src/core/data/models.ts';
import { TERM, Vocabulary } from '../src/core/dictionary/vocabulary.ts';
import { WordClasses } from '../src/core/rules/grammar/word-classes.ts';
import { MOST_WORDS } from '../src/core/rules/spelling/screen/layout.ts';
import { wasmScreen } from '../src/core/rules/spelling/screen/screen.ts';
import { TypoModel } from '../src/core/rules/spelling/typo-model.ts';
import { UnknownWords } from '../src/core/rules/unknown-words/unknown-words.ts';
import { MOST_UNITS } from '../src/core/rules/unknown-words/wasm/layout.ts';
import { EMBEDDED, MaskedText } from '../src/core/syntax/masked-text.ts';
import { expectLongJob, Twin } from '../src/core/text/wasm.ts';
import { bundled } from '../src/workspace/bundled.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { runs } from './support/runs.ts';
import { textOf } from './support/text.ts';

const vocabulary = new Vocabulary(bundled('vocabulary'));
const english = bundled('english').hashSet('words');
const OWN_WORDS = ['qzxwordy', 'Vexqualor', 'zürqish', 'x86qz'];

async function twinsFor(choice) {
  const dictionary = await openDictionary(choice);
  const suggester = lazySuggesterFrom(bundled, dictionary);
  const unknownWords = new UnknownWords(dictionary, vocabulary, new WordClasses(bundled('grammar')), 0);
  const screen = wasmScreen(unknownWords, vocabulary, suggester, 0);
  const models = [screen, undefined].map((each) => new TypoModel(english, vocabulary, suggester, each));
  return (masked) => {
    const { unaccepted, words } = unknownWords.find(masked);
    const [quick, plain] = models.map((model) => (floor) => model.classify(masked, unaccepted, words, floor));
    const kept = () => screen(masked, unaccepted, words, 0)?.groups.map(([first]) => unaccepted.wordOf(first));
    return { quick, plain, kept };
  };
}

const twinsIn = await twinsFor({});

const oneOf = (words) => fc.nat(words.length - 1).map((i) => words[i]);
const listed = [...vocabulary.words];
const meant = fc.oneof(
  oneOf([...english].slice(0, 5000)),
  oneOf([...english]),
  oneOf(listed.filter((word) => vocabulary.flagsOf(word) & TERM)),
  oneOf(listed),
  oneOf(OWN_WORDS),
);
const edit = fc.tuple(fc.nat(20), fc.nat(4), fc.constantFrom(..."aeinrstq'’é", 'un', 'ing'));
const edited = (word, [place, kind, letter]) => {
  const at = place % (word.length + 1);
  const [head, first, second, tail] = [word.slice(0, at), word.charAt(at), word.charAt(at + 1), word.slice(at + 2)];
  const middles = [second + first, second, letter + second, letter + first + second, first + first + second];
  return head + middles[kind] + tail;
};
const CASES = [
  (word) => word,
  (word) => word,
  (word) => word.toUpperCase(),
  (word) => word.replace(/./, (first) => first.toUpperCase()),
];
const slip = fc
  .tuple(meant, fc.array(edit, { maxLength: 2 }), fc.constantFrom(...CASES))
  .map(([word, edits, inCase]) => ({ word, typed: inCase(edits.reduce(edited, word)) }));
const gap = textOf([...'    \n\r\t\u00a0,.;:!?-#*"`()[<_aZ', '//', 'by ', 'Word ', "'s", 'get'], 4);

test.each([{}, { lang: ['en-GB'], words: OWN_WORDS }])(
  'a word just above the floor is kept, with %j',
  async (choice) => {
    const twinsInText = await twinsFor(choice);
    let compared = 0;
    const places = fc.array(fc.tuple(gap, fc.nat(2), gap), { minLength: 1, maxLength: 5 });
    const marks = fc.tuple(fc.nat(5), fc.constantFrom(0, EMBEDDED), fc.boolean());
    const property = fc.property(fc.tuple(slip, slip, slip), places, marks, (words, some, [region, flags, isLast]) => {
      const typed = some.map(([before, i, after]) => before + words[i].typed + after).join(' ');
      // With its candidate all over the file, a word is as near its ceiling as it can be.
      const uses = words.map(({ word }) => `${word}1 `.repeat(20)).join('');
      const masked = new MaskedText(isLast ? `${uses}\n${typed}` : `${typed}\n${uses}`);
      masked.mark(0, masked.text.length, region, flags);
      const { quick, plain } = twinsInText(masked);
      for (const { logOdds, occurrences } of plain(-Infinity)) {
        expect(quick(logOdds), occurrences[0].word).toEqual(plain(logOdds));
        compared++;
      }
    });
    fc.assert(property, runs(10));
    expect(compared).toBeGreaterThan(300);
  },
);

test('it lets go of names, compounds, gibberish and what is used again and again', () => {
  // sic:disable
  const text = `We recieve the functoin from Mr Kowalsky Jones. ${'Plain words. '.repeat(200)}
    A readlock is vqzxwk. ${'Plain words. '.repeat(20)} ${'The windoq. '.repeat(9)} So aseert it.`;
  expect(twinsIn(new MaskedText(text)).kept()).toEqual(['recieve', 'functoin', 'aseert']);
  // sic:enable
});

test('it declines a file that is too large, and starts afresh when its table is full', () => {
  const wordsFrom = (first, count) =>
    Array.from(
      { length: count },
      (_, i) => `qz${(first + i).toString(16).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])} `,
    ).join('');
  const keptIn = (text) => twinsIn(new MaskedText(`${text} ${'so '.repeat(50)} we recieve it`)).kept(); // sic:ignore recieve
  expect(keptIn(wordsFrom(1 << 20, MOST_WORDS))).toBeUndefined();
  expect(keptIn(' '.repeat(MOST_UNITS))).toBeUndefined();
  for (let i = 1; i <= 4; i++) {
    expect(keptIn(wordsFrom(i << 20, MOST_WORDS - 1))).toBeDefined();
    expect(keptIn('')).toEqual(['recieve']);
  }
});

test('a long job starts only the first twin of a kind, and the others when they have earned it', () => {
  const [first, second, third] = [1, 2, 3].map((loops) => new Twin('of this test', 10, () => loops));
  expect(first.for(1)).toBeUndefined();
  expectLongJob();
  expect([first.for(1), second.for(6), second.for(6), first.for(1)]).toEqual([1, undefined, 2, 1]);
  expect([third.for(12), third.for(12)]).toEqual([undefined, 3]);
});
