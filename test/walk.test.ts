import { linkSync, mkdirSync, openSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Walk } from '../src/workspace/check/walk.ts';
import { Project } from '../src/workspace/config/project.ts';
import { folderWith, git, repositoryWith, sic, writeFiles } from './support/programs.ts';
import { textOf } from './support/text.ts';

const listed = (cwd, args = [], env = {}) =>
  sic(['check', '--list-files', ...args], { cwd, env })
    .stdout.split('\n')
    .slice(0, -1);
const byGit = (cwd) =>
  git(cwd, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0').slice(0, -1).sort();
const empty = (...names) => Object.fromEntries(names.map((name) => [name, 'text\n']));

test('agrees with git on random rules', async () => {
  const folders = ['', 'a/', 'a/b/', 'a/b/a/', '[c]/', '[c]/b/'];
  const names = ['f', 'F', 'f.x', 'ab', '1', '#f', '!f', 'f f', 'f ', '*', 'é', '...'];
  const root = repositoryWith(empty(...folders.flatMap((folder) => names.map((name) => folder + name))));
  const pieces = [
    'a',
    'b',
    'f',
    'a',
    'b',
    'f',
    '/',
    '/',
    '/',
    '*',
    '*',
    '**',
    '**/',
    '?',
    '.x',
    ' ',
    '\\ ',
    '\\*',
    '\\#',
    '\\!',
    '#',
    'é',
    '[a-f]',
    '[!a]',
    '[^f]',
    '[[:digit:]]',
    '\\[c]',
  ];
  const rule = fc.tuple(fc.constantFrom('', '', '!'), textOf(pieces, 4)).map((parts) => parts.join(''));
  // Some versions of git read `a**/b` as `a` and then `**/b`, against their own manual.
  const rules = fc
    .array(
      rule.filter((text) => !/[^/!*]\*\*+\//.test(text)),
      { maxLength: 5 },
    )
    .map((lines) => `${lines.join('\n')}\n`);
  const property = fc.asyncProperty(rules, rules, rules, async (top, inner, odd) => {
    writeFiles(root, { '.gitignore': top, 'a/.gitignore': inner, '[c]/.gitignore': odd });
    const project = new Project(root, {});
    const walk = new Walk(project, { onSkip() {}, onError: (error) => expect.fail(error.message) });
    await walk.add('.');
    expect([...walk.files].map((path) => project.shown(path)).sort()).toEqual(byGit(root));
  });
  await fc.assert(property);
});

test('agrees with git on the rules outside .gitignore, and on tracked files', () => {
  const outer = folderWith({ '.gitignore': '*.md\n', personal: '*.own\n' });
  const cwd = join(outer, 'repo');
  writeFiles(cwd, {
    ...empty('a.md', 'a.own', 'a.local', 'out/kept', 'out/other', 'sub/out/back', '.github/a.yml', 'a.crlf'),
    '.gitignore': '\ufeffout/\r\n*.crlf\r\n',
    'sub/.gitignore': '!out/\n',
  });
  git(cwd, 'init');
  git(cwd, 'config', 'core.excludesFile', join(outer, 'personal'));
  git(cwd, 'add', '-f', 'out/kept');
  writeFiles(cwd, { '.git/info/exclude': '*.local\n' });
  expect(listed(cwd)).toEqual(['.github/a.yml', '.gitignore', 'a.md', 'out/kept', 'sub/.gitignore', 'sub/out/back']);
  expect(listed(cwd)).toEqual(byGit(cwd));
  expect(listed(join(cwd, 'out'))).toEqual(['kept']);
});

test('needs no repository and no git', () => {
  const files = { ...empty('a', 'a.log', 'sub/b', 'sub/b.log'), '.gitignore': '*.log' };
  expect(listed(folderWith(files))).toEqual(['.gitignore', 'a', 'sub/b']);
  expect(listed(folderWith(files), ['sub'])).toEqual(['sub/b']);
  expect(listed(repositoryWith(files), [], { PATH: '' })).toEqual(['.gitignore', 'a', 'sub/b']);
});

test('checks an ignored file or folder that is named', () => {
  const cwd = repositoryWith({ ...empty('a.log', 'out/b'), '.gitignore': '*.log\nout\n' });
  expect(listed(cwd, ['a.log', 'out'])).toEqual(['a.log', 'out/b']);
});

test('says why it skips each file', () => {
  const cwd = folderWith({
    ...empty('a.txt', 'node_modules/a', 'package-lock.json', 'a.min.js', 'gen/a', '.sic-words.txt'),
    'sic.toml': 'exclude = ["gen"]',
    'image.png': Buffer.of(0x89, 0x50, 0, 0, 0, 1, 2, 3),
    'bundle.js': 'a();'.repeat(2000),
    'wide.txt': Buffer.from('\ufefftext', 'utf16le'),
  });
  symlinkSync('.', join(cwd, 'loop'));
  const { stdout, stderr } = sic(['check', '--list-files', '--verbose'], { cwd });
  expect(stdout).toBe('a.txt\nwide.txt\n');
  expect(stderr.trim().replaceAll('sic: skipped ', '').split('\n').sort()).toEqual([
    ".sic-words.txt: a spell checker's own list",
    'a.min.js: minified',
    'bundle.js: minified',
    'gen: excluded',
    'image.png: binary',
    'loop: a symbolic link',
    'node_modules: always skipped',
    'package-lock.json: a lock file',
    "sic.toml: a spell checker's own list",
  ]);
});

test('does not check its own report', () => {
  const cwd = folderWith({ 'a.txt': 'teh' });
  const { stderr } = sic(['check'], { cwd, stdio: ['ignore', openSync(join(cwd, 'report.txt'), 'w'), 'pipe'] });
  expect(stderr).toContain('Found 1 typo in 1 of 1 file.');
});

test.each([
  [linkSync, []],
  [symlinkSync, ['a.txt', 'link.txt']],
])('does not check its own report under another name (%#)', (link, paths) => {
  const cwd = folderWith({ 'a.txt': 'teh' });
  const report = openSync(join(cwd, 'report.txt'), 'w');
  link(join(cwd, 'report.txt'), join(cwd, 'link.txt'));
  const { stderr } = sic(['check', ...paths], { cwd, stdio: ['ignore', report, 'pipe'] });
  expect(stderr).toContain('Found 1 typo in 1 of 1 file.');
});

test('an exclusion holds however the path is spelled', () => {
  const cwd = folderWith({
    'sic.toml': 'exclude = ["/gen/*.{md,txt}", "!keep.md"]',
    'gen/a.md': 'teh',
    'gen/keep.md': 'the',
  });
  mkdirSync(join(cwd, 'sub'));
  symlinkSync('gen', join(cwd, 'link'));
  const spellings = [
    '../gen/a.md',
    './../gen//a.md',
    join(cwd, 'gen/a.md'),
    '../link/a.md',
    '../gen/keep.md',
    '../gen/keep.md',
  ];
  expect(listed(join(cwd, 'sub'), spellings)).toEqual(['../gen/keep.md']);
  rmSync(join(cwd, 'gen/keep.md'));
  expect(sic(['check', 'gen/a.md'], { cwd }).status).toBe(0);
});

test('a file gives the same findings alone, in a batch and on stdin', () => {
  const text = '// The dispathcher will recieve it.\n';
  const cwd = folderWith({
    'a.js': 'dispathcher(); '.repeat(20),
    'sub/b.js': `${text}zorvane`,
    'sub/sic.toml': 'strict = true',
  });
  const found = (args, input) => sic(['check', '--format', 'json', ...args], { cwd, input }).stdout;
  expect(found(['sub/b.js']).match(/"word":"\w+"/g)).toHaveLength(3);
  expect(found([])).toBe(found(['sub/b.js']));
  expect(found(['-', '--stdin-name', 'sub/b.js'], `${text}zorvane`)).toBe(found(['sub/b.js']));
});
