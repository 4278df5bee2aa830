import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadDictionary } from '../src/index.ts';
import { createChecker } from '../src/workspace/check/checkers.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { ROOT } from './support/programs.ts';
import { runs } from './support/runs.ts';
import { FILE_NAMES, SYNTAX_PIECES } from './support/syntax.ts';
import { textOf } from './support/text.ts';

const english = await loadDictionary();
const plainEnglish = await openDictionary({});
const createdChecker = createChecker(plainEnglish);
const casesIn = (name) => JSON.parse(readFileSync(join(ROOT, 'fixtures', name), 'utf8'));

test.each([...casesIn('words.json'), ...casesIn('file-types.json')])(
  '$file: $name',
  async ({ file, text, words, reports }) => {
    const dictionary = words ? await loadDictionary({ words }) : english;
    expect(dictionary.check(text, { path: file, strict: true }).map(({ word }) => word)).toEqual(reports);
  },
);

test('English has no compound, so only the lists are searched for one', () => {
  expect([...plainEnglish.english.list.entries].filter((word) => /[^\p{L}']/u.test(word))).toEqual([]);
});

const typosIn = (text, path = 'a.txt') => english.check(text, { path }).map(({ word }) => word);

describe('by default', () => {
  test.each([
    ['We recieve teh mesage, and dont read it alot.', 'recieve teh mesage dont alot'],
    ['The scheduler keeps a list of pendign jobs.', 'pendign'],
    ['Each request is sent to the right destinaiton.', 'destinaiton'],
    ['Thanks to Marta Kowalczyk and Anselm Lingnau.', ''],
    ['Run kubectl with the zorvane plugin, then mkdir and grep.', ''],
    ['The setuptools and fastpath helpers are unprefixed.', ''],
    ['Die Datei konnte nicht gelesen werden, weil das Verzeichnis fehlt.', ''],
    ['An obnubilate and sesquipedalian style.', ''],
  ])('%s', (text, typos) => expect(typosIn(text).join(' ')).toBe(typos));

  test('a word that a file keeps using is its own, unless it is a known misspelling', () => {
    expect(typosIn('Call the dispathcher now.\n')).toEqual(['dispathcher']);
    expect(typosIn('Call the dispathcher now.\n'.repeat(12))).toEqual([]);
    expect(typosIn('We recieve teh file.\n'.repeat(100))).toHaveLength(200);
  });

  test('an identifier cannot have an apostrophe', () => {
    expect(typosIn('dont_write = doesntMatter // it doesnt', 'a.js')).toEqual(['doesnt']);
  });

  test('a forbidden word and the other dialect are typos', async () => {
    const american = await loadDictionary({ lang: ['en-US'], words: ['whitelist->allowlist', '!simply'] });
    const found = american.check('Whitelist the colour, simply.').map(({ word, kind, fix }) => [word, kind, fix]);
    expect(found).toEqual([
      ['Whitelist', 'typo', 'Allowlist'],
      ['colour', 'typo', 'color'],
      ['simply', 'typo', null],
    ]);
  });
});

test('positions count lines of any ending, and code points', () => {
  const found = english.check('a\r\nb\r🎉 café\tteh\n\u0301 adn').map(({ line, column }) => `${line}:${column}`);
  expect(found).toEqual(['3:8', '4:3']);
});

const SOURCES = [
  ['a.c', '/* adn */ f(recieve, "teh"); // wiht'],
  ['a.cpp', '/* adn */ f(recieve, R"x( )" // teh)x"); // wiht'],
  ['a.ts', '/* adn */ f(`${recieve} // teh`); // wiht'],
  ['a.py', '"""adn"""\nf(recieve, """# teh""") # wiht'],
  ['a.go', '/* adn */ f(recieve, `// teh`) // wiht'],
  ['a.rs', '/* /* a */ adn */ f::<\'a>(recieve, r#"" // teh"#); // wiht'],
  ['a.java', '/* adn */ f(recieve, """\n" // teh"""); // wiht'],
  ['a.cs', '/* adn */ f(recieve, @"\\", "// teh"); // wiht'],
  ['a.rb', '=begin\nadn\n=end\nf("#{recieve}", <<~END\n  # teh\n  END\n) # wiht'],
  ['a.php', "/* adn */ f($recieve, '# teh'); # wiht"],
  ['a.sql', "/* adn */ select recieve, 'a''b -- teh' -- wiht"],
  ['a.lua', '--[==[ ]] adn ]==] f(recieve, [[-- teh]]) -- wiht'],
  ['a.toml', '# adn\nrecieve = "# teh" # wiht'],
  ['a.jsonc', '/* adn */ {recieve: "// teh"} // wiht'],
];
const BARE_SOURCES = [
  ['a.sh', "# adn\necho $# recieve '# teh' # wiht"],
  ['a.css', '/* adn */ .recieve { content: "/* teh */" } /* wiht */'],
  ['a.yml', '# adn\nrecieve: "a # teh" # wiht'],
];

describe('scope', () => {
  const found = (path, text, scope) =>
    createdChecker
      .check(text, path, { scope, strict: true })
      .findings.map(({ word }) => word)
      .join(' ');

  test.each([...SOURCES, ...BARE_SOURCES])('%s has its comments', (path, text) => {
    expect(found(path, text, 'all')).toBe('adn recieve teh wiht');
    expect(found(path, text, 'comments')).toBe('adn wiht');
  });

  test.each(SOURCES)('%s has its strings', (path, text) => expect(found(path, text, 'strings')).toBe('adn teh wiht'));
});

test.each(FILE_NAMES)('whatever %s holds, each finding is where it says', (path) => {
  const property = fc.property(textOf(SYNTAX_PIECES, 60), (text) => {
    const lines = text.split(/\r\n?|\n/);
    let previousEnd = 0;
    for (const { line, column, start, end, word } of createdChecker.check(text, path, { strict: true }).findings) {
      expect(start).toBeGreaterThanOrEqual(previousEnd);
      expect(
        [...lines[line - 1]]
          .slice(column - 1)
          .join('')
          .startsWith(text.slice(start, end).split(/[\r\n]/)[0]),
      ).toBe(true);
      if (!/[\\&<*{}"[\]]/.test(text.slice(start, end))) expect(text.slice(start, end)).toBe(word);
      previousEnd = end;
    }
  });
  fc.assert(property);
});

test('what was checked before changes nothing', () => {
  const lines = [
    'a dispathcher here\n',
    'dispatcher\n',
    'teh wrlod\n',
    'x = pendign;\n',
    'qzx vzq ',
    'the world is pending\n',
  ];
  const describeAll = (checker, text) => checker.check(text, 'a.c', {}, { suggestions: true }).findings;
  const property = fc.property(textOf(lines, 12), (text) => {
    expect(describeAll(createdChecker, text)).toEqual(describeAll(createChecker(plainEnglish), text));
  });
  fc.assert(property, runs(0.2));
});
