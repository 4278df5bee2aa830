import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createChecker } from '../src/workspace/check/checkers.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { replaceFile } from '../src/workspace/files/safe-write.ts';
import { fixText } from './support/fixing.ts';
import { ENV, folderWith, git, repositoryWith, SIC, sic, start } from './support/programs.ts';
import { runs } from './support/runs.ts';
import { SAVED_FORMS } from './support/text.ts';

const checker = createChecker(
  await openDictionary({ words: ['Gitlab->GitLab', 'e-mail->email', 'ping->pong', 'pong->ping'] }),
);
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');
const isRoot = process.getuid?.() === 0;

function fixed(bytes, path = 'a.txt', includesCode = false) {
  return Buffer.from(fixText(checker, bytes, path, includesCode ? 'code' : 'prose'));
}

test.each(Object.keys(SAVED_FORMS))('a fix changes only its word, and a second changes nothing: %s', (form) => {
  const kept = ['the', 'café', '“is”', '\n', '\n', 'https://example.org/recieve', 'a.', '\t', '7recieve'].map(
    (word) => [word, word],
  );
  const typos = [
    ['recieve', 'receive'],
    ['Seperate', 'Separate'],
    ['DEFINATELY', 'DEFINITELY'],
    ['enviroment’s', 'environment’s'],
    ['Gitlab', 'GitLab'],
  ];
  const property = fc.property(
    fc.array(fc.constantFrom(...kept, ...typos), { maxLength: 30, size: 'max' }),
    (pairs) => {
      const [before, after] = [0, 1].map((side) =>
        SAVED_FORMS[form](`Text ${pairs.map((pair) => pair[side]).join(' ')}\n`),
      );
      expect(fixed(before)).toEqual(after);
      expect(fixed(after)).toEqual(after);
    },
  );
  fc.assert(property, runs(0.3));
});

test.each([
  [
    'a.js',
    '// recieve it\nf("recieve", recieveAll)',
    '// receive it\nf("recieve", recieveAll)',
    '// receive it\nf("receive", receiveAll)',
  ],
  ['a.js', '// set lenght first\nlenght = 1', '// set lenght first\nlenght = 1', '// set length first\nlength = 1'],
  [
    'a.js',
    '// see `seperate`, recieve_all and definately()',
    '// see `seperate`, recieve_all and definately()',
    '// see `separate`, receive_all and definitely()',
  ],
  ['a.js', "f('it doesnt') // it doesnt", "f('it doesnt') // it doesn't", "f('it doesnt') // it doesn't"],
  [
    'a.md',
    '[recieve]\n\n[recieve]: x\n\n`seperate`',
    '[recieve]\n\n[recieve]: x\n\n`seperate`',
    '[recieve]\n\n[recieve]: x\n\n`seperate`',
  ],
  ['a.html', 'rec<b>ie</b>ve, recieve', 'rec<b>ie</b>ve, receive', 'rec<b>ie</b>ve, receive'],
  ['a.txt', 'ping', 'ping', 'ping'],
  ...[
    'Never write "recieve" here.',
    'An (o)bject and a word',
    'It is pre-empted by it',
    'It has an uncompressible command in it',
    "They dont' need it",
  ].map((text) => ['a.md', text, text, text]),
  ['a.txt', 'An E-mail, x.org/e-mail', 'An Email, x.org/e-mail', 'An Email, x.org/e-mail'],
])('in %s, %j', (path, text, afterFix, afterFixCode) => {
  expect([false, true].map((includesCode) => String(fixed(Buffer.from(text), path, includesCode)))).toEqual([
    afterFix,
    afterFixCode,
  ]);
});

test.each([
  ['a.tsx', 'a = <p>files/* x</p>\nfoo(lenght)'],
  ['a.js', '/** @param {Adress} a */'],
  ['a.csv', 'adress,lenght'],
  ['_tool', '#compdef tool\n_wanted adress expl'],
  ['a.txt', 'Type :seperate now'],
  ['pkg/testdata/a.txt', 'We recieve it.'],
  ['a.c', '// It counts _adress too'],
  ['a.hs', 'f x = lenght x'],
  ['pom.xml', '<artifactId>recieve</artifactId>'],
  ['a.go', '/*\nint adress;\n*/\nimport "C"'],
  ['a.rs', '/// ```\n/// let y = adress + 1;\n/// ```'],
  ['a.py', '"""Greets.\n\n>>> greet()\nrecieved\n"""'],
  ['a.rb', 'x = <<~T\n  # seperate\nT\n'],
  ['a.md', '---\n# A comment\nslug: recieve\n---\n'],
  ['a.adoc', '----\nwe recieve it\n----\n'],
  ['a.org', '#+begin_src js\nwe recieve it\n#+end_src\n'],
  ['a.yml', 'run: |\n  # we recieve it\n'],
  ['a.sh', 'cat <<eof\n# we recieve it\neof\n'],
  ['a.rb', 'x = %w[a #recieve b]'],
  ['a.1', '.B \\-\\-recieve'],
])('in %s, only --fix-code changes %j', (path, text) => {
  expect([false, true].map((includesCode) => String(fixed(Buffer.from(text), path, includesCode)) === text)).toEqual([
    true,
    false,
  ]);
});

test.each([
  ['a.patch', '-we recieve it\n+we receive it'],
  ['a.po', 'msgid "Address"\nmsgstr "Adresse"'],
  ['a.html', '<p>Die Adresse und die Funktion.</p>'],
  ['AUTHORS', 'Jon Thier <a@b.c>'],
  ['a.rst', 'Occured\n=======\n\nSee recieve_.\n\n======== ===\nbegining b\n======== ===\n'],
  ['a.md', '# Instalation\n\n[Go](#instalation)'],
  ['a.md', 'See [we recieve\nit].\n\n[we recieve it]: x'],
  ['a.go', '//export recieve\n// Output:\n// seperate'],
  ['a.js', 'let recieve = 3, receive = 4; const retrun = recieve'],
])('in %s, nothing changes %j', (path, text) => expect(String(fixed(Buffer.from(text), path, true))).toBe(text));

test('fixing goes on when one fix makes another certain', () => {
  const text = 'The enviroment is here and the envirnmet is there.';
  expect(checker.check(text, 'a.txt', {}).findings.map(({ fix }) => fix?.text)).toEqual(['environment', undefined]);
  expect(String(fixed(Buffer.from(text)))).toBe('The environment is here and the environment is there.');
});

test('test data is left alone from any folder of its repository', () => {
  const cwd = join(repositoryWith({ 'fixtures/a.md': 'We recieve it.' }), 'fixtures');
  expect([sic(['check', '--fix'], { cwd }).status, read(cwd, 'a.md')]).toEqual([1, 'We recieve it.']);
});

test('--dry-run prints a patch that gives what --fix gives', () => {
  const text = `We recieve it.\n${'fine\n'.repeat(5)}::warning::x\ncafé seperate\n${'fine\n'.repeat(20)}definately`;
  const files = {
    ...Object.fromEntries(Object.entries(SAVED_FORMS).map(([form, save]) => [`sub/${form}.txt`, save(text)])),
    'sub/é "odd"\t\\.txt': text,
    'sub/escape.txt': 'We recieve \x1b[2J it.\n',
  };
  const [patched, direct] = [repositoryWith(files), folderWith(files)];
  const { bytes, status } = sic(['check', '--dry-run'], { cwd: join(patched, 'sub') });
  expect([status, bytes.includes(0x1b), /^\s*::/m.test(bytes), read(patched, 'sub/UTF-8.txt')]).toEqual([
    1,
    false,
    false,
    text,
  ]);
  writeFileSync(join(patched, 'fixes'), bytes);
  git(join(patched, 'sub'), 'apply', '../fixes');
  expect(sic(['check', '--fix'], { cwd: direct }).status).toBe(0);
  for (const name of Object.keys(files)) {
    expect(readFileSync(join(patched, name))).toEqual(readFileSync(join(direct, name)));
    expect(readFileSync(join(direct, name))).not.toEqual(Buffer.from(files[name]));
  }
});

describe('a write', () => {
  test('keeps mode, owner and symbolic links', () => {
    const cwd = folderWith({ 'real/a.txt': 'We recieve it.' });
    const path = join(cwd, 'real/a.txt');
    if (isRoot) chownSync(path, 1234, 4321);
    chmodSync(path, 0o4751);
    symlinkSync('real/a.txt', join(cwd, 'link.txt'));
    const { mode, uid, gid } = statSync(path);
    expect(sic(['check', '--fix', 'link.txt'], { cwd }).status).toBe(0);
    expect(statSync(path)).toMatchObject({ mode, uid, gid });
    expect([lstatSync(join(cwd, 'link.txt')).isSymbolicLink(), read(cwd, 'real/a.txt')]).toEqual([
      true,
      'We receive it.',
    ]);
  });

  test('is refused if it would part hard links', () => {
    const cwd = folderWith({ a: 'We recieve it.' });
    linkSync(join(cwd, 'a'), join(cwd, 'b'));
    expect(sic(['check', '--fix', 'a'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot write a: it has other hard links'),
    });
  });

  test('is refused if the file has changed', () => {
    const cwd = folderWith({ a: 'newer' });
    expect(() => replaceFile(join(cwd, 'a'), Buffer.from('older'), Buffer.from('fixed'), 'a')).toThrow(
      'cannot write a: it has changed',
    );
    expect([readdirSync(cwd), read(cwd, 'a')]).toEqual([['a'], 'newer']);
  });

  test('that runs out of room leaves the old file, and the others are still fixed', () => {
    const large = 'We recieve it.\n'.repeat(2000);
    const cwd = folderWith({ a: large, b: 'We recieve it.' });
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, SIC, 'check', '--fix'],
      { cwd, env: ENV },
    );
    expect([status, readdirSync(cwd), read(cwd, 'a'), read(cwd, 'b')]).toEqual([
      2,
      ['a', 'b'],
      large,
      'We receive it.',
    ]);
    expect(String(stderr)).toContain('cannot write a: it would pass the limit on file size');
  });

  test.skipIf(isRoot)('in a read-only folder names the file', () => {
    const cwd = folderWith({ a: 'We recieve it.' });
    chmodSync(cwd, 0o555);
    const { status, stderr } = sic(['check', '--fix'], { cwd });
    chmodSync(cwd, 0o755);
    expect([status, read(cwd, 'a')]).toEqual([2, 'We recieve it.']);
    expect(stderr).toContain('cannot write a: permission denied');
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('cut off by %s leaves every file whole', async (signal) => {
    const text = `We recieve it, wiht a wrld.\n${'All is well.\n'.repeat(300)}`;
    const names = Array.from({ length: 1500 }, (_, i) => `${i}.txt`);
    const cwd = folderWith(Object.fromEntries(names.map((name) => [name, text])));
    const { child, until, ended } = start(SIC, ['check', '--fix'], { cwd });
    await until('wrld');
    child.kill(signal);
    expect((await ended).signal).toBe(signal);
    expect(new Set(names.map((name) => read(cwd, name)))).toEqual(new Set([text, String(fixed(Buffer.from(text)))]));
    if (signal !== 'SIGKILL') expect(readdirSync(cwd)).toHaveLength(names.length);
  });
});

describe('--interactive', () => {
  test('takes each kind of answer', () => {
    const cwd = folderWith({ a: 'teh adn Wiht qzx vzq wiht Qzx vzq recieve', b: 'WIHT teh seperate' });
    const input = ['9', '1', 'r also', 'e', '1', 'i', 'a', 'what', 's', '', 'q'].join('\n');
    const { status, stdout } = sic(['check', '--interactive', '--strict'], { cwd, input });
    expect([read(cwd, 'a'), read(cwd, 'b'), read(cwd, '.sic-words.txt'), status]).toEqual([
      'the also With qzx vzq with Qzx vzq recieve',
      'WITH teh seperate',
      'vzq\n',
      1,
    ]);
    expect(stdout).toContain('There is no suggestion 9.');
  });

  test('takes the right word for a replacement, and warns of a misspelled one', () => {
    const cwd = folderWith({ a: 'We recieve alot, definately.' });
    const { stdout } = sic(['check', '-i', '--strict'], { cwd, input: 'yes\nreceive\na lot\nr definitly\n' });
    expect([readdirSync(cwd), read(cwd, 'a')]).toEqual([['a'], 'We receive a lot, definitly.']);
    expect(stdout).toContain('Warning: "definitly" is misspelled; did you mean definitely');
  });

  test('has saved its answers when it is interrupted', async () => {
    const cwd = folderWith({ a: 'teh recieve' });
    const { child, until, ended } = start(SIC, ['check', '--interactive'], { cwd });
    child.stdin.write('1\n');
    await until('1) receive');
    child.kill('SIGINT');
    await ended;
    expect([readdirSync(cwd), read(cwd, 'a')]).toEqual([['a'], 'the recieve']);
  });
});

// sic:disable
test.each([
  ['#a-recieve', '#a-recieve'],
  ['#º-recieve', '#º-recieve'],
  ['#𝐀-recieve', '#𝐀-recieve'],
  ['#…recieve', '#…receive'],
  ['“**recieve**”', '“**receive**”'],
])('Markdown tells letters from other signs beyond ASCII, in %s', (written, expected) => {
  expect(fixed(Buffer.from(`We ${written} it here.`), 'a.md').toString()).toBe(`We ${expected} it here.`);
});
// sic:enable
