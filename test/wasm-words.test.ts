/** The search for unknown words and the search for needles give the same results in WebAssembly as without it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Vocabulary } from '../src/core/dictionary/vocabulary.ts';
import { WordClasses } from '../src/core/rules/grammar/word-classes.ts';
import { UnknownWords } from '../src/core/rules/unknown-words/unknown-words.ts';
import { readFile } from '../src/core/syntax/file-types.ts';
import { MaskedText } from '../src/core/syntax/masked-text.ts';
import { plainPlaces, startWasm } from '../src/core/text/needles/needles.ts';
import { WINDOW } from '../src/core/text/scan-layout.ts';
import { bundled } from '../src/workspace/bundled.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { ROOT } from './support/programs.ts';
import { runs } from './support/runs.ts';
import { textOf } from './support/text.ts';

async function twinsFor(choice) {
  const parts = [
    await openDictionary(choice),
    new Vocabulary(bundled('vocabulary')),
    new WordClasses(bundled('grammar')),
  ];
  const [quick, plain] = [new UnknownWords(...parts, 0), new UnknownWords(...parts, Infinity)];
  quick.find(new MaskedText('start'));
  expect(quick.finder).toBeDefined();
  const described = ({ unaccepted, suspects, words }) =>
    JSON.stringify({
      cells: [...unaccepted.cells.subarray(0, 3 * unaccepted.length)],
      texts: unaccepted.words,
      suspects,
      words,
    });
  return (masked) => {
    expect(described(quick.find(masked))).toBe(described(plain.find(masked)));
  };
}

const expectAgreement = await twinsFor({});
const inRegion = (text, region) => {
  const masked = new MaskedText(text);
  masked.mark(0, text.length, region);
  return masked;
};

describe('unknown words', () => {
  // sic:disable
  const PARTS = `get Name XML File ID IDs s S ' 's 'll ing ed A a Paris paris mutex mutexes kubelets Qzx QZX qzx Git Hub dont
    alot colour COLOUR Color FETCH i é 中 _ __ 0x 1`;
  const CHUNKS = `qzx Qzx qzxwv dead beef fade abcdefabcdefabcd qZxKwPj wordLike AB QZXW the x e 1 20 0x . . / / - _ : = ~ $ #
    + @ & ; ( ) [ ] ? ^ * ' " < | , % \\ :// www mailto: data: com js .. é 中 — a-z dead-beef-fade-face-`;
  const SENTENCES = [
    'the',
    'a',
    'an',
    'apple',
    'The',
    'then',
    'rather',
    'bellow',
    'qzx',
    "it's",
    'own',
    'dieing',
    'lithe',
  ];
  // sic:enable

  test.each([
    {},
    { lang: ['en-US'] },
    { lang: ['en-GB'], words: ['Qzx', 'getqzx', 'qzx-the', "paris's"] },
    { words: ['!name', '!mutex', 'github->GitHub', '!Color', '!getFile', '!qzxS', '!xml', '!i', '!fetché', '!слово'] },
  ])('in identifiers, with %j', async (choice) => {
    const expectSame = await twinsFor(choice);
    const property = fc.property(textOf(PARTS.split(/\s+/), 5), fc.constantFrom(0, 4), (text, region) => {
      expectSame(inRegion(`${text} ${text}`, region));
    });
    fc.assert(property, runs(15));
  });

  test('in addresses, paths, hashes and notation', () => {
    // With few kinds of piece at a time, the longer patterns come up too.
    const chunk = fc
      .subarray(CHUNKS.split(/\s+/), { minLength: 2, maxLength: 7 })
      .chain((some) => textOf(['qzx', ...some], 12));
    const property = fc.property(chunk, fc.nat(5), (text, region) => expectAgreement(inRegion(text, region)));
    fc.assert(property, runs(40));
  });

  test('and suspects in sentences, wherever a window ends', () => {
    const words = textOf([...SENTENCES.flatMap((word) => [word, `${word} `]), '\n', ' * ', '.', 'x.js', '1'], 14);
    const property = fc.property(words, fc.nat(60), fc.constantFrom(' ', '-', '1'), (text, before, filler) => {
      expectAgreement(new MaskedText(filler.repeat(WINDOW - before) + text));
    });
    fc.assert(property, runs(3));
  });

  test.each(['q', 'qz ', 'Qz', 'a a ', 'qzx/', 'qzx,', 'é '])('in windows full of "%s"', (part) => {
    for (const length of [130, 300, WINDOW, 2 * WINDOW + 7])
      expectAgreement(new MaskedText(part.repeat(length).slice(0, length)));
  });

  test.each(['docs', 'test', 'src/core/syntax'])("in this project's %s", (folder) => {
    const paths = readdirSync(join(ROOT, folder), { recursive: true }).filter((path) => /\.(?:md|ts)$/.test(path));
    expect(paths.length).toBeGreaterThan(5);
    for (const path of paths) expectAgreement(readFile(readFileSync(join(ROOT, folder, path), 'utf8'), path));
  });
});

test('both searches for needles find every place, in order', () => {
  const quick = startWasm();
  const needles = fc.array(fc.oneof(textOf([...'ab:'], 4), fc.constant('ab'.repeat(10))).filter(Boolean), {
    maxLength: 16,
  });
  const texts = textOf([...'abAB: š', 'ab'.repeat(9)], 30);
  const property = fc.property(
    texts,
    needles,
    fc.oneof(fc.constant(0), fc.integer({ min: 32_740, max: 32_770 })),
    (tail, wanted, gap) => {
      const text = ' '.repeat(gap) + tail;
      const isPlace = (at) => wanted.some((needle) => text.slice(at, at + needle.length).toLowerCase() === needle);
      const expected = Array.from(tail, (_, i) => gap + i).filter(isPlace);
      for (const search of [quick, plainPlaces]) expect(search(text, wanted).filter(isPlace)).toEqual(expected);
    },
  );
  fc.assert(property, runs(3));
});
