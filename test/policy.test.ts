/** Everything that edits a file obeys the one policy. */
import { linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Checker } from '../src/core/check/checker.ts';
import { detectEncoding } from '../src/core/text/encodings/encoding.ts';
import { createReporter } from '../src/report/line.ts';
import { CheckRun } from '../src/workspace/check/check-run.ts';
import { Targets } from '../src/workspace/check/targets.ts';
import { Project } from '../src/workspace/config/project.ts';
import { editorIn } from './support/editor.ts';
import { folderWith, git, repositoryWith, sic, writeFiles } from './support/programs.ts';
import { runs } from './support/runs.ts';

const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

/** Runs `check` in this process, and returns what it printed and the errors that it reported. */
async function runIn(project, options = {}) {
  const result = { printed: '', errors: [] };
  const host = {
    warn() {},
    showProgress() {},
    heedSignals() {},
    fail: (error) => void result.errors.push(error.message),
    uninterrupted: async (job) => job(),
  };
  const print = (text) => {
    result.printed += text;
  };
  const output = { print, printAll: (items, textOf) => print(items.map(textOf).join('')) };
  const targets = new Targets(project, host, { detect: detectEncoding, sizeLimit: 1e6, isOutput: () => false });
  const run = new CheckRun(targets, { createReporter, output, suggestOptions: { rank: 'likely' }, ...options });
  await run.run(await targets.find(['.']));
  return result;
}

describe('whatever a program holds', () => {
  // Each line, and who may change it. The engine's own parser is the judge of what a person's choice may do.
  const LINES = [
    ['// We recieve it, and it doesnt matter.', 'prose'],
    ['// The colour is on the whitelist.', 'prose'],
    ['f("we recieve it");', 'code'],
    ['f(x.seperateAll);', 'code'],
    ['// Never write "recieve" there.', 'manual'],
    ["f('it doesnt work');", 'manual'],
    ['{ let colour = 1, color = 2; }', 'manual'],
    ['{ const allowlist = 1, whitelist = 2; }', 'manual'],
    ['{ let adress = 1; let address = 2; }', 'manual'],
    ['{ let maxLenght, maxLength; }', 'manual'],
    ['{ ((widht, width) => 1)(); }', 'manual'],
    ['{ const defualt = 1; }', 'manual'],
  ];
  const program = fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 6 });
  const textOf = (lines) => `${lines.map(([line]) => line).join('\n')}\n`;
  const flags = { lang: ['en-US'], words: ['whitelist->allowlist'] };
  const expectToParse = (text) => expect(() => new Script(text), text).not.toThrow();

  /** Edits the program, and a copy of it as test data. Returns the safeties of the lines that changed in each. */
  function editing(options) {
    const cwd = repositoryWith();
    const project = new Project(cwd, flags);
    return async (lines, more = {}) => {
      writeFiles(cwd, { 'a.js': textOf(lines), 'testdata/a.js': textOf(lines) });
      expect((await runIn(project, { ...options, ...more })).errors).toEqual([]);
      return ['a.js', 'testdata/a.js'].map((name) => {
        expectToParse(read(cwd, name));
        const after = read(cwd, name).split('\n');
        return new Set(lines.filter(([line], i) => line !== after[i]).map(([, safety]) => safety));
      });
    };
  }

  test.each([
    ['--fix', 'prose', ['prose'], []],
    ['--fix-code', 'code', ['prose', 'code'], ['prose', 'code']],
  ])('%s changes just what it may', async (_flag, fixLevel, ...allowed) => {
    const edit = editing({ fixLevel });
    const property = fc.asyncProperty(program, async (lines) => {
      const present = (safeties) => new Set(safeties.filter((safety) => lines.some((line) => line[1] === safety)));
      expect(await edit(lines)).toEqual(allowed.map(present));
    });
    await fc.assert(property, runs(0.2));
  });

  test('no choice in the review breaks it', async () => {
    const edit = editing({});
    const property = fc.asyncProperty(program, fc.infiniteStream(fc.nat(2)), async (lines, choices) => {
      const ask = async ({ finding: { suggestions }, isRepeat }) => {
        const choice = choices.next().value;
        return isRepeat
          ? { action: 'skip' }
          : { action: choice === 2 ? 'everywhere' : 'replace', text: suggestions[choice % 2] };
      };
      await edit(lines, { reviewer: { ask, tell() {} } });
    });
    await fc.assert(property, runs(0.15));
  });

  test('"everywhere" goes only where --fix would', async () => {
    const edit = editing({});
    const property = fc.asyncProperty(program, async (rest) => {
      const lines = [['// We recieve the colour, the adress and the whitelist; it doesnt fit.', 'prose'], ...rest];
      const ask = async ({ finding: { line, suggestions }, file: { path } }) =>
        line === 1 && path === 'a.js' ? { action: 'everywhere', text: suggestions[0] } : { action: 'skip' };
      expect(await edit(lines, { reviewer: { ask, tell() {} } })).toEqual([new Set(['prose']), new Set()]);
    });
    await fc.assert(property, runs(0.15));
  });

  test('no quick fix breaks it, and only a safe one is preferred', async () => {
    const cwd = repositoryWith();
    const uri = pathToFileURL(join(cwd, 'a.js')).href;
    const editor = await editorIn(cwd, { flags });
    const property = fc.asyncProperty(program, async (lines) => {
      const document = TextDocument.create(uri, '', 0, textOf(lines));
      const actions = await editor.actionsFor(uri, textOf(lines));
      expect(actions.length).toBeGreaterThan(0);
      for (const { edit, isPreferred } of actions.filter(({ edit }) => edit)) {
        expectToParse(TextDocument.applyEdits(document, edit.changes[uri]));
        if (isPreferred) expect(lines[edit.changes[uri][0].range.start.line][1]).not.toBe('manual');
      }
    });
    await fc.assert(property, runs(0.2));
  });
});

test.each([
  ['a.py', 'def f(color, colour):\n  return colour\n'],
  ['a.json', '{"colour": 1, "color": 2}'],
  ['a.yml', 'colour: 1\ncolor: 2\n'],
  ['a.sh', 'main_colour=1; main_color=2; echo $main_colour\n'],
  ['a.js', 'let adress = 1, addres = 2;\n'],
  ['a.js', 'let recieveAdress = 1, receiveAddress = 2;\n'],
  ['a.java', 'int abstact, trasient;'],
  ['a.sql', 'CREATE TABLE t (Seperate int, SEPARATE int)'],
  ['a.f90', 'integer :: Lenght, length'],
  ['a.py', 'x = "%(lenght)s" % {"lenght": 1}'],
  ['a.yml', "k: 'x # it doesnt work'"],
  ['Makefile', "a:\n\techo 'x # it doesnt work'"],
  ['a.sh', 'echo it doesnt work\n'],
  ['a.html', "<img alt='it doesnt work'>"],
])('--fix-code leaves %s alone: %j', (name, text) => {
  const cwd = folderWith({ [name]: text });
  expect([sic(['check', '--lang', 'en-US', '--fix-code'], { cwd }).status, read(cwd, name)]).toEqual([1, text]);
});

test.each(['#!/usr/bin/awk -f', '#!/usr/bin/make -f', '#! /usr/bin/env  tclsh8.6', '#!tool', '#!/usr/bin/text'])(
  '--fix leaves a script that starts with %s alone',
  (line) => {
    const text = `${line}\nset adress 5\n`;
    const cwd = folderWith({ run: text });
    expect([sic(['check', '--fix'], { cwd }).status, read(cwd, 'run')]).toEqual([1, text]);
  },
);

test('an error in one file names it, and the rest are checked', async () => {
  const cwd = folderWith({ 'a.txt': 'fine', 'b.txt': 'We recieve it.' });
  const check = vi.spyOn(Checker.prototype, 'checkInSteps').mockImplementationOnce(() => {
    throw new RangeError('no stack');
  });
  const { printed, errors } = await runIn(new Project(cwd, {})).finally(() => check.mockRestore());
  expect(errors).toEqual([expect.stringMatching(/^cannot check a.txt: internal error: no stack/)]);
  expect(printed).toContain('b.txt:1:4');
});

test('"everywhere" asks about a link label and test data', () => {
  const files = { 'a.md': 'We recieve it.\n\n[recieve]\n\n[recieve]: x\n', 'testdata/b.txt': 'We recieve it.' };
  const cwd = repositoryWith(files);
  sic(['check', '--interactive'], { cwd, input: 'e 1\ns\ns\n' });
  expect([read(cwd, 'a.md'), read(cwd, 'testdata/b.txt')]).toEqual([
    files['a.md'].replace('recieve', 'receive'),
    files['testdata/b.txt'],
  ]);
});

test('the review says why it cannot write a choice or add a word', () => {
  const files = { 'a.js': "f('it doesnt work') // simply\n", '.sic-words.txt': '!simply\n' };
  const cwd = folderWith(files);
  const { stdout } = sic(['check', '--interactive'], { cwd, input: '1\ns\na\ns\n' });
  expect(stdout).toMatch(/Cannot write "doesn't" here: its apostrophe.*forbidden word: simply.*"simply" is forbidden/s);
  expect([read(cwd, 'a.js'), read(cwd, '.sic-words.txt')]).toEqual(Object.values(files));
});

test('dict add says when another entry still forbids the word', () => {
  const cwd = folderWith({ 'sic.toml': 'words = ["!simply"]' });
  expect(sic(['dict', 'add', 'simply'], { cwd }).stderr).toContain('"simply" is still reported');
});

test.each([
  ['a.md', 'Never write "recieve" here.'],
  ['a.patch', '+we recieve it'],
  ['a.js', "f('recieve'); f('it doesnt work')"],
  ['a.md', '[recieve]\n\n[recieve]: x'],
  ['a.js', 'let recieve, receive'],
])('dict accept leaves out the typo in %s: %j', (name, text) => {
  const { stdout, stderr } = sic(['dict', 'accept', '--strict'], { cwd: folderWith({ [name]: text }) });
  expect([stdout, stderr]).toEqual(['', expect.stringContaining('Left out')]);
});

test('the summary promises only the fixes that can be made', () => {
  const cwd = folderWith({
    'a.txt': iconv.encode('A café in Lodz.', 'windows-1252'),
    'b.txt': 'In Lodz.',
    'c.txt': 'We recieve it.',
    '.sic-words.txt': 'Lodz->Łódź\n',
  });
  linkSync(join(cwd, 'c.txt'), join(cwd, 'd.txt'));
  expect(sic(['check'], { cwd }).stderr).toMatch(/Found 4 typos.*fixes 1 in prose/s);
});

test('a forbidden word is called forbidden, and each finding names its rule', () => {
  const cwd = folderWith({ 'a.md': 'It is simply a colour to recieve.', '.sic-words.txt': '!simply\n' });
  const check = (...args) => sic(['check', '--lang', 'en-US', ...args], { cwd }).stdout;
  expect(check()).toMatch(/^a.md:1:7: "simply" is forbidden/);
  expect(check('--format', 'json').match(/(?<="rule":")\w+/g)).toEqual(['forbidden', 'dialect', 'spelling']);
  expect(check('--format', 'sarif').match(/(?<="ruleId":")\w+/g)).toEqual(['typo', 'typo', 'typo']);
});

test('the folders above a repository do not change its fixes', () => {
  const cwd = folderWith({ 'fixtures/repo/a.md': 'We recieve it.', 'fixtures/repo/testdata/a.md': 'We recieve it.' });
  git(join(cwd, 'fixtures/repo'), 'init');
  sic(['check', '--fix'], { cwd });
  expect([read(cwd, 'fixtures/repo/a.md'), read(cwd, 'fixtures/repo/testdata/a.md')]).toEqual([
    'We receive it.',
    'We recieve it.',
  ]);
});

test('a project opens its word lists wherever the process is', async () => {
  const cwd = folderWith({ 'a.txt': 'We recieve teh file.', '.sic-words.txt': 'recieve\n', more: 'teh\n' });
  expect(await runIn(new Project(cwd, { 'word-files': ['more'] }))).toEqual({ printed: '', errors: [] });
});

test.each([
  'definately (sic) wrong',
  '"definately" [sic]',
  'definately *[sic]*',
  'definately \\[sic\\]',
  'definately\n[*sic*]',
])('%j is deliberate', (text) =>
  expect(sic(['check', '--strict'], { cwd: folderWith({ 'a.md': text }) }).stdout).toBe(''),
);
