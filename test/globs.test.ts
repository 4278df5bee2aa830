import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileExclusions, compileSelection } from '../src/workspace/config/globs.ts';
import { ENV, folderWith, repositoryWith, sic, writeFiles } from './support/programs.ts';
import { runs } from './support/runs.ts';

const FOLDERS = ['a', 'ab', '(a)', '[a]', '.b', 'a b'];
const FILES = ['b', 'B', 'a.b', 'a|b', '@(a)', '+(b)', '!a', 'b ', '*', ']', '-', '^b$', 'a\\b', '{a}', '1', '"b"'];
const PIECES = [
  ...[
    ...FOLDERS,
    ...FILES,
    ...'////***??[]()!\\ .-',
    '**/',
    '/**',
    '/**/',
    '(a|b)',
    '!(a)',
    '\\*',
    '\\ ',
    '\\!',
    '\\[',
  ],
  ...[
    '[ab]',
    '[!a]',
    '[^a]',
    '[a-b]',
    '[b-a]',
    '[]a]',
    '[!]]',
    '[a-]',
    '[\\]]',
    '[.-1]',
    '[[:upper:]]',
    '[[:punct:]1]',
  ],
];

const glob = fc
  .tuple(fc.constantFrom('', '', '!'), fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }))
  .map(([bang, pieces]) => bang + pieces.join(''))
  // Groups match more than in git, and have tests of their own.
  .filter((text) => !/.[@?*+!]\(|^[@?*+]\(|\(.*\|/s.test(text))
  // sic forgives `./a` and `a//`. It lets `[a]` match that very name. Releases of git differ on two stars straight after a name.
  .filter((text) => !/(?<!\\)(?:\\\\)*\[a\]|^!?\.\/|\/\/ *$|[^/*]\*\*|\\\//.test(text));

test('exclusions agree with git check-ignore', () => {
  const folders = [...FOLDERS, ...FOLDERS.flatMap((name) => [`a/${name}`, `${name}/ab`, `a/ab/${name}`])];
  const files = ['', ...folders.map((folder) => `${folder}/`)].flatMap((folder) => FILES.map((name) => folder + name));
  const cwd = repositoryWith(Object.fromEntries(files.map((path) => [path, ''])));
  const paths = [...folders, ...files];
  fc.assert(
    fc.property(fc.array(glob, { minLength: 1, maxLength: 4 }), (globs) => {
      writeFiles(cwd, { '.gitignore': `${globs.join('\n')}\n` });
      const options = { cwd, env: ENV, input: paths.join('\0'), encoding: 'utf8' } as const;
      const { stdout, stderr } = spawnSync('git', ['check-ignore', '--no-index', '--stdin', '-z'], options);
      const isExcluded = compileExclusions(globs);
      expect(stderr).toBe('');
      expect(paths.filter((path) => isExcluded(path, folders.includes(path)))).toEqual(stdout.split('\0').slice(0, -1));
    }),
    runs(2),
  );
});

test.each([
  ['/docs/*.{svg,csv}', 'docs/a.svg docs/a.csv', 'docs/a.md x/docs/a.svg'],
  ['{a,b{c,d}}.md', 'a.md x/bd.md', 'b.md'],
  ['{src/**/gen,lib}/*.js', 'src/gen/a.js src/x/gen/a.js lib/a.js', 'x/lib/a.js'],
  ['a{,.min}.js', 'a.js a.min.js', 'a.max.js'],
  ['v{1..3}', 'v1 v3/a', 'v4'],
  ['{{name}}', '{{name}}/a', 'name'],
  ['\\{a,b}', '{a,b}', 'a'],
  ['./gen', 'gen/a', 'x/gen/a'],
  ['.*', '.a ../.a', '../a'],
  ['app/[id]', 'app/[id]/a app/i/a', 'app/id/a app/[di]/a x/app/[id]/a'],
  ['[post-id].tsx', 'pages/[post-id].tsx', 'pages/post-id.tsx'],
  ['app/[...slug]/[[...rest]]', 'app/[...slug]/[[...rest]]/a', 'app/[...slug]/a'],
  ['app/\\[id]', 'app/[id]/a', 'app/i/a'],
  ['[!a]', 'b', 'a [!a]'],
  ['caf?', 'café', 'caf'],
  ['gen/[x+y].md', 'gen/[x+y].md gen/x.md', 'gen/z.md'],
  ['app/(auth)', 'app/(auth)/a', 'app/auth/a'],
  ['*.@(js|ts)', 'a.js x/a.ts a.@(js|ts)', 'a.json a.jsts a.'],
  ['*.(js|ts)', 'a.js x/a.ts a.(js|ts)', 'a.md'],
  ['*.\\(js|ts)', 'a.(js|ts)', 'a.js'],
  ['+([0-9]).txt', '1.txt 12.txt', '.txt 1a.txt'],
  ['?(a)b', 'b ab x(a)b', 'aab'],
  ['a*(1).txt', 'a.txt a11.txt ab(1).txt', 'a2.txt'],
  ['gen/!(keep)', 'gen/a gen/keeper/a', 'gen/keep gen/keep/a'],
  ['gen/!(keep).md', 'gen/a.md', 'gen/keep.md gen/keeper.md gen/a.js'],
  ['**/!(*.d).ts', 'a.ts x/a.dx.ts', 'a.d.ts x/a.d.ts'],
  ['gen/!(*.{js,ts})', 'gen/a.md', 'gen/a.js gen/a.ts'],
  ['@(a|+(b|c)|v{1..3})', 'a bcb v2', 'ab v4'],
  ['@(src/gen|lib)/**/*.js', 'src/gen/a.js lib/x/y/a.js', 'x/lib/a.js src/a.js'],
  ['@(a|b)/', 'a/x x/b/x', 'a'],
  ['@(a|b)/[[...rest]]', 'a/[[...rest]]/x', 'c/[[...rest]]/x'],
  ['@(a|b', '@(a|b', 'a b'],
  ['**/a*/**/*b*/**', 'a/b/c x/ax/y/xbx/c/d', 'a/b b/a/c'],
])('%s', (written, matched, others) => {
  const isExcluded = compileExclusions([written]);
  expect(`${matched} ${others}`.split(' ').filter((path) => isExcluded(path))).toEqual(matched.split(' '));
});

test('a group of one choice, which has a matcher of its own, matches what the choice does', () => {
  const text = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((chosen) => chosen.join(''));
  const name = fc.oneof(text('a', '😀', '*', '?', '[a😀]', '[!a]', '{a,b*}'), fc.constant('**'));
  const joined = (names: fc.Arbitrary<string>) =>
    fc.array(names, { minLength: 1, maxLength: 3 }).map((chosen) => chosen.join('/'));
  const choice = joined(name);
  fc.assert(
    fc.property(choice, fc.array(joined(text('a', 'b', '😀'))), (written, paths) => {
      const matched = (whole: string) => paths.filter((path) => compileSelection([whole])(path));
      expect(matched(`/@(${written})`)).toEqual(matched(`/${written}`));
    }),
    runs(2),
  );
});

test.each([
  ['v{1..10000}', ['v1', 'v10000']],
  ['v{20240101..20240131}', ['v20240105']],
  ['v{1..10001}', ['v{1..10001}']],
])('the range of %s', (written, matched) => {
  const isExcluded = compileExclusions([written]);
  expect(['v1', 'v10000', 'v20240105', written].filter((name) => isExcluded(name))).toEqual(matched);
});

test('braces that stand for millions of names are refused', () => {
  expect(() => compileExclusions(['{a,b}'.repeat(24)])).toThrow('stand for too many names');
});

test.each(['+(a|aa)b', `${'*('.repeat(30)}a${')'.repeat(30)}b`, `${'*a'.repeat(20)}b`])(
  '%s does not try every way to split a name',
  (written) => {
    const name = 'a'.repeat(80);
    expect([name, `${name}b`].filter((path) => compileExclusions([written])(path))).toEqual([`${name}b`]);
  },
);

test('hundreds of groups in one glob are refused', () => {
  expect(() => compileExclusions(['@('.repeat(201) + ')'.repeat(201)])).toThrow('split it into several globs');
});

test('an override can take back a part of a folder', () => {
  const isChosen = compileSelection(['docs', '!docs/old', '!*.txt']);
  expect(['docs/a.md', 'docs/old/a.md', 'docs/a.txt', 'a.md'].filter((path) => isChosen(path))).toEqual(['docs/a.md']);
});

test.each([
  [['app/(auth)', '*.toml'], 'app/auth/a.md app/b.txt gen'],
  [['*.@(txt|toml)', 'app/!(auth)'], 'app/auth/a.md gen'],
  [['*.md', '!app/auth/**'], 'app/auth/a.md app/b.txt gen'],
  [['gen/', 'app/', '*.toml'], 'gen'],
  [['*', '!*/', '!*.md'], 'app/(auth)/a.md app/auth/a.md'],
  [['app/**', '!app/b.txt', '*.toml'], 'app/b.txt gen'],
])('check with exclude = %j', (exclude, checked) => {
  const files = Object.fromEntries(
    ['app/(auth)/a.md', 'app/auth/a.md', 'app/b.txt', 'gen'].map((path) => [path, 'teh']),
  );
  const cwd = folderWith({ ...files, 'sic.toml': `exclude = ${JSON.stringify(exclude)}` });
  expect(sic(['check', '--format', 'line'], { cwd }).stdout.match(/^[^:\n]+/gm)).toEqual(checked.split(' '));
});
