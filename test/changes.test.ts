import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, git, repositoryWith, sic, writeFiles } from './support/programs.ts';

const OLD = `We recieve it.\n${'Some more text that stays.\n'.repeat(9)}`;

function commit(cwd, files) {
  writeFiles(cwd, files);
  git(cwd, 'add', '-A');
  git(cwd, 'commit', '-m', 'Change');
  return cwd;
}

function found(cwd, ...args) {
  const lines = sic(['check', '--format', 'json', ...args], { cwd, env: { GIT_DIFF_OPTS: '-u9' } })
    .stdout.split('\n')
    .slice(0, -1);
  return lines.map((line) => JSON.parse(line)).map(({ path, line, word }) => `${path}:${line}:${word}`);
}

test('--since reports the lines changed since the merge base, committed or not', () => {
  const cwd = commit(repositoryWith(), { 'old.txt': OLD, 'same.txt': `Other. ${OLD}`, 'gone.txt': 'teh\n' });
  git(cwd, 'branch', 'other');
  git(cwd, 'mv', 'old.txt', 'né w.txt');
  git(cwd, 'rm', 'gone.txt');
  symlinkSync('teh', join(cwd, 'link'));
  commit(cwd, {
    'né w.txt': `${OLD}++ b/x\n@@ -1 +1 @@ seperate\n`,
    'q"\t.txt': 'adn',
    'wide.txt': Buffer.from('\ufeffOne\nwiht\n', 'utf16le'),
  });
  git(cwd, 'switch', 'other');
  commit(cwd, { 'same.txt': 'Rewritten.\n' });
  git(cwd, 'switch', 'main');
  for (const setting of ['diff.noprefix=true', 'color.ui=always', 'diff.renames=false', 'diff.relative=true'])
    git(cwd, 'config', ...setting.split('='));
  writeFiles(cwd, { 'sub/new.txt': 'definately\n', 'node_modules/a.txt': 'teh' });
  expect(found(cwd, '--since', 'other')).toEqual([
    'né w.txt:12:seperate',
    'q"\t.txt:1:adn',
    'sub/new.txt:1:definately',
    'wide.txt:2:wiht',
  ]);
  expect(found(join(cwd, 'sub'), '--since', 'other')).toEqual(['new.txt:1:definately']);
});

test('--staged reports staged lines as they are staged, from the first commit on', () => {
  const cwd = repositoryWith({ 'a.txt': OLD });
  git(cwd, 'add', '-A');
  expect(found(cwd, '--staged')).toEqual(['a.txt:1:recieve']);
  commit(cwd, {});
  writeFiles(cwd, { 'a.txt': `${OLD}seperate\n`, '-b.txt': 'adn\n' });
  git(cwd, 'add', '-A');
  writeFiles(cwd, { 'a.txt': `wiht\n${OLD}separate\n` });
  rmSync(join(cwd, '-b.txt'));
  expect(found(cwd, '--staged')).toEqual(['-b.txt:1:adn', 'a.txt:11:seperate']);
  expect(found(cwd, '--staged', '--', '-b.txt')).toEqual(['-b.txt:1:adn']);
});

test('--staged --fix fixes and stages whole files, and leaves a partly staged one alone', () => {
  const cwd = commit(repositoryWith(), { 'a,b.txt': OLD, 'part.txt': OLD, '.gitattributes': '*.text eol=crlf\n' });
  writeFiles(cwd, { 'a,b.txt': `${OLD}seperate\n`, 'part.txt': `${OLD}seperate\n`, 'a.text': 'One\r\nseperate\r\n' });
  git(cwd, 'add', '-A');
  writeFiles(cwd, { 'part.txt': `${OLD}seperate\nunstaged\n` });
  const { status, stdout, stderr } = sic(['check', '--staged', '--fix'], { cwd });
  expect([status, stdout]).toEqual([1, 'part.txt:11:1: "seperate" should be "separate"\n']);
  expect(stderr).toContain('left part.txt as it is');
  const both = (name) => [git(cwd, 'show', `:${name}`), readFileSync(join(cwd, name), 'utf8')];
  expect(both('a,b.txt')).toEqual([`${OLD}separate\n`, `${OLD}separate\n`]);
  expect(both('a.text')).toEqual(['One\nseparate\n', 'One\r\nseparate\r\n']);
  expect(both('part.txt')).toEqual([`${OLD}seperate\n`, `${OLD}seperate\nunstaged\n`]);
});

test('--staged --fix keeps the CRLF that git has kept', () => {
  const cwd = commit(commit(repositoryWith(), { a: 'One\r\n' }), { '.gitattributes': '* text=auto\n' });
  writeFiles(cwd, { a: 'One\r\nseperate\r\n' });
  git(cwd, 'add', 'a');
  expect([sic(['check', '--staged', '--fix'], { cwd }).status, git(cwd, 'show', ':a')]).toEqual([
    0,
    'One\r\nseparate\r\n',
  ]);
});

test('with nothing staged, the summary says so', () => {
  const { stderr, status } = sic(['check', '--staged'], { cwd: repositoryWith({}) });
  expect([stderr, status]).toEqual(['No changed files to check. --verbose says why a file is skipped.\n', 0]);
});

test('a shallow clone is told to fetch more', () => {
  const origin = commit(commit(repositoryWith(), { a: 'one' }), { a: 'two' });
  const cwd = folderWith();
  git(cwd, 'clone', '--depth', '1', pathToFileURL(origin).href, '.');
  expect(sic(['check', '--since', 'HEAD~1'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('fetch more history'),
  });
});

test.each(['--output=made', '$(touch made)', '', '^HEAD'])('the REF %j is only a name', (ref) => {
  const cwd = commit(repositoryWith(), { a: 'one' });
  expect(sic(['check', `--since=${ref}`], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^sic: --since: /),
  });
  expect(existsSync(join(cwd, 'made'))).toBe(false);
});

test('outside a repository, the error says so', () => {
  expect(sic(['check', '--staged'], { cwd: folderWith() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a git repository'),
  });
});
