import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isCorrect } from '../src/core/dictionary/misspellings.ts';
import { bestByRoughScore, Source } from '../src/core/suggest/candidates.ts';
import { distanceBetween, lettersOf, Pattern } from '../src/core/suggest/distance.ts';
import { readEditCosts } from '../src/core/suggest/edit-costs.ts';
import { Lexicon } from '../src/core/suggest/lexicon.ts';
import { Query } from '../src/core/suggest/query.ts';
import { QueryMemory } from '../src/core/suggest/query-memory.ts';
import { slipCost } from '../src/core/suggest/slips.ts';
import { bundled } from '../src/workspace/bundled.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { lazySuggester } from '../src/workspace/dictionaries/suggesters.ts';
import { SIC, sic, start } from './support/programs.ts';
import { runs } from './support/runs.ts';
import { dictionaryOf, SAVED_FORMS, textOf } from './support/text.ts';

const distance = (a, b) => distanceBetween(lettersOf(a), lettersOf(b));
const wordOf = (letters, maxLength) => textOf([...letters], maxLength).filter((word) => word !== '');

/** The definition itself: the fewest single edits, found by trying them all. */
function fewestEdits(from, to) {
  for (let edits = 0, reached = new Set([from]); ; edits++) {
    if (reached.has(to)) return edits;
    const next = new Set();
    for (const word of reached) {
      for (let i = 0; i <= word.length; i++) {
        const [head, tail] = [word.slice(0, i), word.slice(i)];
        next.add(head + tail.slice(1)).add(head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2));
        for (const letter of 'abc') next.add(head + letter + tail).add(head + letter + tail.slice(1));
      }
    }
    reached = next;
  }
}

describe('distance', () => {
  test.each([
    ['teh', 'the', 1],
    ['ca', 'abc', 2],
    ['Wrld', 'WORLD', 1],
    ['𐐨b', 'ab', 1],
    ['', 'abc', 3],
  ])('%s to %s is %i', (a, b, expected) => expect(distance(a, b)).toBe(expected));

  test('is the fewest edits', () => {
    const word = wordOf('abc', 5);
    fc.assert(fc.property(word, word, (a, b) => void expect(distance(a, b)).toBe(fewestEdits(a, b))));
  });

  test.each([
    ['abc', 7],
    ['abcde', 9],
    ['abcdefgh', 12],
    ['abcd', 32],
  ])('by bits agrees with the table, on %s', (letters, length) => {
    const property = fc.property(wordOf(letters, length), wordOf(letters, length + 3), (a, b) => {
      const pattern = new Pattern(lettersOf(a));
      return pattern.distanceTo(Buffer.from(b), 0, b.length) === distance(a, b);
    });
    fc.assert(property, runs(25));
  });
});

describe('nearest', () => {
  test.each([
    ['few letters', 'abc', 8],
    ['English letters', 'etaoinsr', 20],
    ['other alphabets', 'aáéжшѶη𐐨𐐩', 9],
    ['long words', 'abcd', 64],
  ])('agrees with brute force: %s', (_name, letters, length) => {
    const word = wordOf(letters.toLowerCase(), length);
    const words = fc.uniqueArray(word, { minLength: 1, maxLength: 80, size: 'max' });
    const maxDistance = fc.option(fc.nat(6), { nil: undefined });
    fc.assert(
      fc.property(
        words,
        fc.array(word, { maxLength: 3 }),
        fc.nat(40),
        maxDistance,
        (entries, queries, limit, maxDistance) => {
          const suggester = lazySuggester(dictionaryOf(...entries))();
          for (const typed of queries.filter((query) => !entries.includes(query))) {
            const found = suggester.suggest(typed, { rank: 'nearest', limit, maxDistance });
            const all = entries.map((entry) => distance(typed, entry)).sort((a, b) => a - b);
            const near = all.filter((value) => value <= (maxDistance ?? (limit === 0 ? 2 : Infinity)));
            expect(found.map((suggestion) => suggestion.distance)).toEqual(near.slice(0, limit || undefined));
            expect(found.map((suggestion) => distance(typed, suggestion.word))).toEqual(near.slice(0, found.length));
            expect(suggester.suggest(typed, { rank: 'likely', limit, maxDistance })).toHaveLength(found.length);
          }
        },
      ),
    );
  });
});

const english = await openDictionary({});
const suggestions = (dictionary, word, options = {}) =>
  lazySuggester(dictionary)()
    .suggest(word, { rank: 'nearest', ...options })
    .map((suggestion) => suggestion.word);

test('the shortlist is what sorting by rough score would give', () => {
  const property = fc.property(fc.array(fc.nat(5), { minLength: 4 }), (scores) => {
    const candidates = scores.map((roughScore, row) => ({ roughScore, row }));
    const sorted = candidates.toSorted((a, b) => b.roughScore - a.roughScore);
    expect(bestByRoughScore(candidates, 3)).toEqual(sorted.slice(0, 3));
  });
  fc.assert(property);
});

test('open queries can be asked in turns, for distances in any order', () => {
  const sections = bundled('suggestions');
  const sources = [new Source(Lexicon.read(english.english.list.entries, sections))];
  const open = (typed) => new Query(typed, sources, new QueryMemory(readEditCosts(sections)));
  const ask = (query, edits) => {
    query.clear();
    query.addNear(edits);
    return query.best(20).map((candidate) => query.score(candidate));
  };
  const word = wordOf('etaoinsr', 8);
  const property = fc.property(fc.tuple(word, word), fc.array(fc.tuple(fc.nat(1), fc.nat(2))), (words, steps) => {
    const queries = words.map(open);
    for (const [i, edits] of steps) expect(ask(queries[i], edits)).toEqual(ask(open(words[i]), edits));
  });
  fc.assert(property, runs(0.2));
});

describe.each(['nearest', 'likely'])('English, %s', (rank) => {
  test.each(
    Object.entries({
      teh: 'the',
      wiht: 'with',
      recieve: 'receive',
      beleived: 'believed',
      prefered: 'preferred',
      dont: "don't",
      Wrld: 'World',
      WRLD: 'WORLD',
      paris: 'Paris',
      Mcdonlad: 'McDonald',
      'dosn’t': 'doesn’t',
      todays: "today's",
      "writter's": "writer's",
      'well-writen': 'well-written',
      colr: 'color',
    }),
  )('%s gives %s', (typed, first) => expect(suggestions(english, typed, { rank })[0]).toBe(first));

  test('suggestions are five, distinct and correct, and a longer list starts the same', () => {
    const suggester = lazySuggester(english)();
    fc.assert(
      fc.property(wordOf("etaoinshrdlucmfEAé'", 12), (typed) => {
        fc.pre(!isCorrect(typed, english));
        const five = suggester.suggest(typed, { rank });
        expect(new Set(five.map(({ word }) => word.toLowerCase())).size).toBe(5);
        expect(five.filter(({ word }) => !isCorrect(word, english))).toEqual([]);
        expect(five.map(({ word }) => distance(typed, word))).toEqual(five.map((found) => found.distance));
        expect(suggester.suggest(typed, { rank, limit: 40 }).slice(0, 5)).toEqual(five);
      }),
    );
  });

  test('an obscenity is accepted but never suggested', () => {
    expect(isCorrect('fuck', english)).toBe(true);
    for (const typed of ['fukc', 'shiit', 'fuckyou', 'bitchs']) {
      expect(suggestions(english, typed, { rank, limit: 50 }).join()).not.toMatch(/fuck|\bshit\b|bitch/);
    }
  });

  test('64 letters get suggestions, and 65 get none', () => {
    const gibberish = 'qzjxkvwpfgbmhd'.repeat(1000);
    expect(suggestions(english, gibberish.slice(0, 64), { rank })).toHaveLength(5);
    expect(suggestions(english, gibberish.slice(0, 65), { rank })).toEqual([]);
  });
});

test.each(Object.entries({ fone: 'phone', alot: 'a lot', fotograf: 'photograph', infact: 'in fact' }))(
  'likely finds for %s the distant or split %s',
  (typed, first) => expect(suggestions(english, typed, { rank: 'likely' })[0]).toBe(first),
);

describe('likely', () => {
  const pairsOf = (list) => list.split(/,\s+/).map((pair) => pair.split(':'));
  const likeliest = (typed) => lazySuggester(english)().likeliest(typed, 10);

  test.each(
    pairsOf(`wrlod:world, mayn:many, theri:their, htlm:HTML, decorare:decorate, boardcast:broadcast,
      dependending:depending, ommited:omitted, holded:held, withholded:withheld, catched:caught, teached:taught,
      buyed:bought, runned:ran, childs:children, gooder:better, criterias:criteria, informations:information,
      valuess:values, formattings:formatting, womens:women's, studys:studies, plaies:plays, wifes:wives, stoped:stopped,
      makeing:making, aswell:as well, everytime:every time, nevermind:never mind`),
  )('%s gives %s', (typed, first) => expect(suggestions(english, typed, { rank: 'likely' })[0]).toBe(first));

  test.each(pairsOf('payed:paid, mouses:mice, seed:saw'))('the word %s stays ahead of %s', (typed, other) => {
    const words = likeliest(typed).map(({ word }) => word);
    expect(words[0]).toBe(typed);
    expect(words).toContain(other);
  });

  test('a word that is both found and generated is listed once', () => {
    expect(likeliest('studys').filter(({ word }) => word === 'studies')).toHaveLength(1);
  });

  test('slips of the hand are ordered by how easily they happen', () => {
    const cost = (typed) => slipCost(lettersOf(typed), lettersOf('world'));
    const costs = ['wrold', 'owrld', 'wold', 'wrlod', 'workd', 'worlfd', 'worlqd', 'worbd'].map(cost);
    for (let i = 1; i < costs.length; i++) expect(costs[i]).toBeGreaterThan(costs[i - 1]);
    expect(['world', 'wd', 'wirlf', 'dlrow', ''].map(cost)).toEqual(Array(5).fill(Infinity));
  });
});

test('a dialect suggests only its own spellings', async () => {
  expect(suggestions(await openDictionary({ lang: ['en-GB'] }), 'color')[0]).toBe('colour');
  expect(suggestions(await openDictionary({ lang: ['en-US'] }), 'colourr', { limit: 20 })).not.toContain('colour');
});

describe("a user's list", () => {
  test('ranks by its counts', () => {
    expect(suggestions(dictionaryOf('zorb 1', 'zorm 5000', 'zorp 70'), 'zorq')).toEqual(['zorm', 'zorp', 'zorb']);
  });

  test('ranks by the edit costs when it has none', () => {
    expect(
      suggestions(dictionaryOf('zabol', 'zabbel', 'zaxel', 'yabel'), 'zabel')
        .slice(2)
        .sort(),
    ).toEqual(['yabel', 'zaxel']);
    expect(suggestions(dictionaryOf('zorame', 'zorème'), 'zoreme')[0]).toBe('zorème');
  });

  test('keeps a case that the checker insists on', () => {
    expect(suggestions(dictionaryOf('eBay'), 'EBAYY')).toEqual(['eBay']);
  });

  test('forbids a suggestion, and names a fix', async () => {
    const dictionary = await openDictionary({ words: ['!world', 'whitelist->allowlist'] });
    expect(suggestions(dictionary, 'wrld')).not.toContain('world');
    expect(suggestions(dictionary, 'Whitelist', { rank: 'likely' })[0]).toBe('Allowlist');
  });
});

describe('lines on stdin', () => {
  test.each(Object.keys(SAVED_FORMS))('may be saved as %s', (form) => {
    const { stdout } = sic(['suggest', '-n', '1'], { input: SAVED_FORMS[form]('teh\n\n  café \nwrld\n') });
    expect(stdout.normalize()).toBe('teh: the\ncafé (correct)\nwrld: world\n');
  });

  test.each(['suggest', 'prompt'])('%s answers each as it arrives', async (command) => {
    const { child, until, ended } = start(SIC, [command]);
    child.stdin.write('teh\r\nwr');
    await until('the, ');
    child.stdin.write(`ld\n${'hello\n'.repeat(40)}recieve\n`);
    await until(/world, .*receive, /s);
    child.stdin.end();
    expect((await ended).status).toBe(command === 'suggest' ? 1 : 0);
  });
});
