import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { WordClasses } from '../src/core/rules/grammar/word-classes.ts';
import { UnknownWords } from '../src/core/rules/unknown-words/unknown-words.ts';
import { readFile } from '../src/core/syntax/file-types.ts';
import { loadDictionary } from '../src/index.ts';
import { bundled } from '../src/workspace/bundled.ts';
import { createChecker } from '../src/workspace/check/checkers.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { folderWith, repositoryWith, sic } from './support/programs.ts';

const english = await loadDictionary();
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');
/** `>` is a suggestion, and `=` a fix. */
const found = (text, path = 'a.md', options = {}) =>
  english
    .check(text, { path, ...options })
    .map(({ word, fix, suggestions }) => (fix === null ? `${word}>${suggestions[0] ?? ''}` : `${word}=${fix}`))
    .join(' ');

test.each([
  ['An useful tool has a HTTP server.', 'An=A a=an'],
  ['It opens the file an reads the header.', 'an>and'],
  ['Each thread has it’s own stack.', 'it’s=its'],
  ['Copy the list rather then the items.', 'then=than'],
  ['The key can only by used once.', 'by>be'],
  ['The behavior can changed by a flag.', 'changed>be changed'],
  ['It fails if the file does not exists.', 'exists>exist'],
  ['This function return the size of the list.', 'return>returns'],
  ['The result is a lists of names.', 'lists>list'],
  ['Make sure that these function are called first.', 'function>functions'],
  ['Then it can returns nothing.', 'returns>return'],
  ['Find the underling file now.', 'underling>underlying'],
  ['It needs at lease one name.', 'lease>least'],
  ['We need to setup the server first.', 'setup>set up'],
  ['This functions splits the list in two.', 'functions>function'],
  ['If the string contain no newline, stop.', 'contain>contains'],
  ['Returns true is the list is empty.', 'is>if'],
  ['The are several ways to do it.', 'The>There'],
  ['This filed must be set first.', 'filed>field'],
  ['It points to a double\nlinked list of names.', 'double>doubly'],
  ['Give a path the the file.', 'the>'],
  ['Write the name in in the box.', 'in>'],
])('%s', (text, expected) => expect(found(text)).toBe(expected));

test.each([
  ['Please log in in the morning. What it is is unclear.'],
  ['If a is less than b, the vector a equals zero. Class A objects win.'],
  ['Pass a `Foo` object, an `x` value or the `y` the caller has.'],
  ['It needs an mmap call, an fd, a SQL query, an SQL query, a European user and an 8-bit value.'],
  ['Skip the paths that match an ignore pattern. It takes no arguments, and does its work through flags.'],
  ['Use a limit to bound the size. Shuffle the integers in a according to the mask. It used to be issue 8305.'],
  ['Use the stale data in the tree since the reset. This crate has a call to cleanup.'],
  ['Let the string contain a newline. The length of the lines is fixed. The bits form the address.'],
  ['Add a range, or lengthen the last one if the new one goes on from it.'],
  ['If the list is smaller then we stop.'],
  ['Lets go of the memory if the last file was huge.'],
  ['Read about the\n\nthe end of it.\n\n* see the\n* the rest of it'],
  ['He wrote "an signed [sic] value" and "the the [sic] end" in it.'],
  ['Close the the lid now. <!-- sic:disable-line -->'],
  ['Il y a encore des choses que nous ne savons pas, et il a une idée.'],
  ['```js\n// Close the the lid now.\n```'],
  ['Create a unary tuple from the value.'],
  ['const x = "the the"; let a\nint = 1;', 'a.js'],
])('passes %j', (text, path = 'a.md') => expect(found(text, path)).toBe(''));

test.each([
  ['Return the value of the option, and use it to read the file.', 0],
  ['We are done with it.\n\nThe end is near.', 0],
  ['The file will be delete later.', 1],
])('the cheap test on %j', async (text, count) => {
  const masked = readFile(text, 'a.md');
  const classes = new WordClasses(bundled('grammar'));
  const { suspects } = new UnknownWords(await openDictionary({}), undefined, classes).find(masked);
  expect(suspects).toHaveLength(count);
});

test('the level for writers is bolder', async () => {
  const checker = createChecker(await openDictionary({}));
  const count = (prose) => checker.check('The wall will be paint later.', 'a.md', { prose }).findings.length;
  expect([count(true), count(false)]).toEqual([1, 0]);
});

describe('removing a word', () => {
  test.each([
    ['a.c', '// It points to the\r\n// the first node.\r\n', '--fix', '// It points to the\r\n// first node.\r\n'],
    ['a.md', 'The the lid is shut.\n', '--fix', 'The lid is shut.\n'],
    ['a.md', 'Look at the the\nlid.\n', '--fix', 'Look at the\nlid.\n'],
    ['a.js', 'f("cannot write to the the file for you");\n', '--fix', 'f("cannot write to the the file for you");\n'],
    ['a.js', 'f("cannot write to the the file for you");\n', '--fix-code', 'f("cannot write to the file for you");\n'],
  ])('%s %j %s', (name, text, flag, expected) => {
    const cwd = folderWith({ [name]: text });
    sic(['check', flag], { cwd });
    expect(read(cwd, name)).toBe(expected);
  });

  test('the review removes it, and carries no answer over', () => {
    const cwd = folderWith({ 'a.md': 'Close the the lid. It is an signed value, an old one and an new one.\n' });
    const { stdout } = sic(['check', '-i'], { cwd, input: 'a\n1\ne 1\n1\ns\n' });
    expect(read(cwd, 'a.md')).toBe('Close the lid. It is a signed value, an old one and an new one.\n');
    expect(stdout).toContain('no list can excuse it');
    expect(stdout).toContain('replace it only here');
  });
});

describe('reports', () => {
  const files = { 'a.md': 'Close the the lid. It is faster then the old one.\n' };
  const output = (format) => sic(['check', '--format', format], { cwd: folderWith(files) }).stdout;

  test('name the rule', () => {
    expect(output('line')).toBe(
      'a.md:1:11: "the" is repeated\na.md:1:33: "then" seems wrong here; did you mean than?\n',
    );
    expect(output('pretty')).toMatch(/repeated word: the.*should be removed.*wrong word: then/s);
    expect(JSON.parse(output('gitlab')).map((each) => each.check_name)).toEqual([
      'sic/repeated-word',
      'sic/wrong-word',
    ]);
    const { results } = JSON.parse(output('sarif')).runs[0];
    expect(results.map(({ ruleId }) => ruleId)).toEqual(['repeated-word', 'wrong-word']);
    expect(results[0].fixes[0].artifactChanges[0].replacements).toEqual([
      { deletedRegion: { startLine: 1, startColumn: 10, endColumn: 14 }, insertedContent: { text: '' } },
    ]);
  });

  test('never lead to an entry in a word list', () => {
    const cwd = repositoryWith({ ...files, '.sic-words.txt': 'zorvane\n' });
    sic(['dict', 'accept'], { cwd });
    expect([read(cwd, '.sic-words.txt'), output('words')]).toEqual(['zorvane\n', '']);
  });
});

describe('disable', () => {
  const text = 'We recieve in the the mail in a empty box.\n';

  test('adds up from the file, an override and the flag', () => {
    const config = 'disable = "spelling"\n[[override]]\nfiles = ["b.md"]\ndisable = ["wrong-word"]\n';
    const cwd = repositoryWith({ 'a.md': text, 'b.md': text, 'sic.toml': config });
    expect(sic(['check', '--disable', 'repeated-word'], { cwd }).stdout).toBe('a.md:1:31: "a" should be "an"\n');
  });

  test('is an option of the library', () => {
    expect(found(text, 'a.md', { disable: ['spelling', 'wrong-word'] })).toBe('the=');
    expect(() => found(text, 'a.md', { disable: ['typo'] })).toThrow('disable[0] is "typo"');
  });

  test('refuses an unknown rule', () => {
    const byFlag = sic(['check', '--disable', 'typo', '--disable', 'dialect'], { cwd: folderWith() });
    const byKey = sic(['check'], { cwd: repositoryWith({ 'a.md': text, 'sic.toml': 'disable = ["typo"]' }) });
    expect([byFlag.status, byKey.status]).toEqual([2, 2]);
    expect(byFlag.stderr).toContain('--disable cannot be "typo"; choose from spelling');
    expect(byKey.stderr).toContain('sic.toml: "disable" cannot have "typo"');
  });
});
