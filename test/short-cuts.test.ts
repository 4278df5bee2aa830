/** Each quick path must agree with the plain way of getting the same answer. */

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TERM, Vocabulary } from '../src/core/dictionary/vocabulary.ts';
import { compoundFeatures, weigh } from '../src/core/rules/spelling/features.ts';
import { mayHaveNotation, withoutNotation } from '../src/core/rules/unknown-words/notation.ts';
import { NO_LATIN, Spans } from '../src/core/rules/unknown-words/spans.ts';
import { countWords } from '../src/core/rules/word-counts.ts';
import { MaskedText } from '../src/core/syntax/masked-text.ts';
import { LetterPattern } from '../src/core/text/letter-pattern.ts';
import { findNonWords, mayHaveNonWords } from '../src/core/text/non-words.ts';
import { overlapTest } from '../src/core/text/ranges.ts';
import { bundled } from '../src/workspace/bundled.ts';
import { createChecker } from '../src/workspace/check/checkers.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { runs } from './support/runs.ts';
import { textOf } from './support/text.ts';

const english = await openDictionary({});

test('a chunk that cannot have a non-word has none', () => {
  const pieces = [...'aZ-_+.:\\@~$=%,', 'xQ', 'www', 'com', 'mailto', 'abcdefabcdefabcd', 'qZxKwPj', 'Word'];
  const property = fc.property(textOf(pieces, 8), (run) => {
    fc.pre(!mayHaveNonWords(Buffer.from(run), 0, run.length));
    expect(findNonWords(run)).toEqual([]);
  });
  fc.assert(property, runs(15));
});

test('words are counted as a regular expression would split them', () => {
  const words = ['a', 'ab', 'aba', 'abab', 'bb'];
  const property = fc.property(textOf([...'abAB _!é'], 30), (text) => {
    const parts = (text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((part) => part.toLowerCase());
    expect(words.map(countWords(text, words))).toEqual(words.map((word) => parts.filter((p) => p === word).length));
  });
  fc.assert(property, runs(5));
});

test.each([[[]], [['!file', '!getName', 'qzx']]])(
  'a span gets the same verdict from its bytes, with %j',
  async (words) => {
    const spans = new Spans(await openDictionary({ words }), new Vocabulary(bundled('vocabulary')));
    const pieces = ['get', 'Name', 'XML', 'File', 'ID', 's', "'", 'ing', 'A', 'Paris', 'paris', 'mutex', 'Qzx', 'QZX'];
    const property = fc.property(textOf(pieces, 4), (span) => {
      let unknown = [];
      spans.scan(new MaskedText(span), (_start, _end, given) => {
        unknown = given ?? spans.unknownIn(span);
      });
      expect(unknown).toEqual(spans.unknownIn(span));
    });
    fc.assert(property, { ...runs(15), examples: [["ID'sA"]] });
  },
);

test('an apostrophe before an ending is no part of a word in capitals', () => {
  const spans = new Spans(english, new Vocabulary(bundled('vocabulary')));
  const unknownIn = (span) => spans.unknownIn(span).map(({ word }) => word);
  expect(["OR'd", 'OR’d', "QZX'ed"].map(unknownIn)).toEqual([[], [], ['QZX']]);
});

test('a chunk that cannot have notation is not changed by removing it', () => {
  const pieces = [...'aZb.*-_:;#$+]){}|', ...'\\%@&[?(', 'amp', 'fB', 'word'];
  const property = fc.property(textOf(pieces, 5), fc.boolean(), (chunk, isPattern) => {
    const isChanged = withoutNotation(chunk, { isPattern }) !== chunk;
    expect(!isChanged || mayHaveNotation(Buffer.from(chunk), 0, chunk.length)).toBe(true);
  });
  fc.assert(property, runs(15));
  const samples = ['a\\nword', '%sword', '.word', '*.word', '@word', '&amp;', '[Ww]ord', 'wo?rd', 'wo(r)d'];
  for (const chunk of samples) {
    expect(withoutNotation(chunk, { isPattern: true })).not.toBe(chunk);
    expect(mayHaveNotation(Buffer.from(chunk), 0, chunk.length)).toBe(true);
  }
});

test('a full record of spans starts afresh, and gives the same verdicts', () => {
  const small = new Spans(english, new Vocabulary(bundled('vocabulary')), { capacity: 2 });
  const property = fc.property(textOf(['qzx', 'vzq', 'Wrld', 'the', ' ', ' ', ' '], 12), (text) => {
    small.scan(new MaskedText(text), (start, end, given) => {
      if (given) expect(given).toEqual(small.unknownIn(text.slice(start, end)));
    });
    expect(small.unknown.length).toBeLessThanOrEqual(2 + text.split(' ').length);
  });
  fc.assert(property);
});

test('ranges overlap as a plain search says, in whatever order they are asked about', () => {
  const range = fc.tuple(fc.nat(30), fc.nat(6)).map(([start, length]) => ({ start, end: start + length + 1 }));
  const property = fc.property(fc.array(range), fc.array(range), (ranges, asked) => {
    const plain = ({ start, end }) => ranges.some((other) => other.start < end && start < other.end);
    expect(asked.map(overlapTest(ranges))).toEqual(asked.map(plain));
  });
  fc.assert(property);
});

test('findings are plain data, which the next file does not touch', () => {
  const checker = createChecker(english);
  const { findings } = checker.check('f(recieve) // seperate', 'a.js', {}, { suggestions: true, places: true });
  const copy = structuredClone(findings);
  checker.check('+ a line of a patch, where nothing may be fixed', 'a.patch', {});
  expect(findings).toEqual(copy);
  expect(copy.map(({ fix }) => fix)).toEqual([
    { text: 'receive', safety: 'code' },
    { text: 'separate', safety: 'prose' },
  ]);
});

test('English among Chinese is checked, and gibberish is no typo', () => {
  const found = (text, strict) =>
    createChecker(english)
      .check(text, 'a.md', { strict })
      .findings.map(({ word }) => word);
  expect(found('我们recieve文件，的file。', true)).toEqual(['recieve']);
  expect(found('qzxh', false)).toEqual([]);
});

test('no word of the blocks with no Latin letter is judged', () => {
  const letters = Array.from({ length: 1 << 16 }, (_, unit) => String.fromCharCode(unit)).filter(
    (letter) => NO_LATIN.test(letter) && /\p{L}/u.test(letter),
  );
  expect(letters.length).toBeGreaterThan(40_000);
  expect(letters.filter((letter) => english.judges(letter.normalize('NFC')))).toEqual([]);
});

test('being made of other words never makes a word likelier to be a typo', () => {
  const vocabulary = new Vocabulary(bundled('vocabulary'));
  const property = fc.property(textOf(['un', 're', 'file', 'name', 'mutex', 'a', 'qz', 'ing', 's'], 4), (word) => {
    expect(weigh(compoundFeatures(word, english.english.list.entries, vocabulary))).toBeLessThanOrEqual(0);
  });
  fc.assert(property, runs(5));
});

test('a term is found from any one edit inside it', () => {
  const vocabulary = new Vocabulary(bundled('vocabulary'));
  const terms = [...vocabulary.words].filter((word) => /^[a-z]{10,20}$/.test(word) && vocabulary.flagsOf(word) & TERM);
  const edit = fc.tuple(fc.integer({ min: 2, max: 7 }), fc.nat(1), fc.constantFrom('', ...'aqz'));
  const property = fc.property(fc.nat(terms.length - 1), edit, (index, [at, removed, added]) => {
    const term = terms[index];
    const typed = term.slice(0, at) + added + term.slice(at + removed);
    fc.pre(typed !== term);
    expect(vocabulary.termsNear(typed)).toContain(term);
  });
  fc.assert(property, runs(5));
});

test.each([
  String.raw`^\s*\p{Lu}?(?:[\p{Ll}\p{M}]*|\p{Lu}*)(?:['’]\p{L}+)?$`,
  String.raw`(?<![\p{L}\d\\.-])\p{L}{1,3}\]\p{M}?`,
  String.raw`\[[^\p{Lu}\]]\p{Ll}`,
])('a pattern of letters matches ASCII as it does with its properties: %s', (source) => {
  const pattern = new LetterPattern(source);
  const property = fc.property(textOf([..."aZp{L}[]\\.-1 'é\u0301"], 5), (text) => {
    expect(pattern.find(text)).toBe(new RegExp(source, 'u').exec(text)?.[0]);
  });
  fc.assert(property, runs(10));
});

test('a word is counted once, wherever a piece of a long text ends', () => {
  for (let start = 65_528; start <= 65_537; start++)
    expect(countWords(`${' '.repeat(start)}wording word`, ['wording', 'ding'])('wording')).toBe(1);
});
