import { cpSync, readFileSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jobsFor } from '../src/workspace/jobs/job-count.ts';
import { Queue } from '../src/workspace/jobs/queue.ts';
import { folderWith, ROOT, run, SIC, sic } from './support/programs.ts';

const TEXTS = [
  'We recieve it, and thn go.\n',
  'Fine, zorblat.\n',
  '\0\0',
  'It is is definately so.\n',
  'Long. '.repeat(200),
];
const FILES = {
  ...Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`${i % 3}/${i}.md`, TEXTS[i % TEXTS.length]])),
  '0/0.docx': 'This is no zip.',
  '0/0.rtf': '{\\rtf1 We recieve it.}',
  '1/sic.toml': 'strict = true\nignore-patterns = ["thn"]\n',
};

/** What a run prints and leaves on the disk, and how many files its workers did. */
function outcomeOf(jobs, args, files = FILES, program = SIC) {
  const cwd = folderWith(files);
  const { stdout, stderr, status } = run(program, ['check', `--jobs=${jobs}`, '--profile', ...args], { cwd });
  const texts = Object.keys(files).map((name) => readFileSync(join(cwd, name), 'utf8'));
  const inWorkers = Number(/in workers (\d+)/.exec(stderr)?.[1] ?? 0);
  return [{ stdout, stderr: stderr.replace(/^start .*/ms, ''), status, texts }, inWorkers];
}

test.each([
  [['--verbose', '--documents', '--max-file-size=1000']],
  [['--format=sarif', '--cache']],
  [['--format=json', '--limit=2', '--encoding=latin2']],
  [['--fix']],
  [['--dry-run']],
])('any number of jobs gives the same with %j', (args) => {
  const [alone, none] = outcomeOf(1, args);
  const [together, inWorkers] = outcomeOf(4, args);
  expect(together).toEqual(alone);
  expect([none, inWorkers > 0]).toEqual([0, true]);
});

test('a dictionary that cannot be loaded ends the run at the same file', () => {
  const files = { ...FILES, '1/sic.toml': 'lang = ["qq"]\n' };
  const [alone] = outcomeOf(1, [], files);
  expect(alone).toMatchObject({ status: 2, stdout: expect.stringContaining('0/0.md') });
  expect(outcomeOf(3, [], files)[0]).toEqual(alone);
});

test('the main thread does the work of workers that fail', () => {
  const copy = folderWith({});
  for (const name of ['package.json', 'dist/bin']) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  rmSync(join(copy, 'dist', 'bin', 'sic-worker.cjs'));
  symlinkSync(join(ROOT, 'dist', 'data'), join(copy, 'dist', 'data'));
  expect(outcomeOf(3, [], FILES, join(copy, 'dist', 'bin', 'sic.cjs'))).toEqual(outcomeOf(1, []));
});

test('a review takes no notice of --jobs', () => {
  const cwd = folderWith({ 'a.md': 'We recieve it.\n', 'b.md': 'We recieve it.\n' });
  sic(['check', '--interactive', '--jobs=2', '--cache'], { cwd, input: 's\n1\n' });
  expect(readFileSync(join(cwd, 'b.md'), 'utf8')).toBe('We receive it.\n');
});

test('the number of jobs follows the size and the cores', () => {
  const path = join(folderWith({ big: '' }), 'big');
  truncateSync(path, 1 << 20);
  const jobs = (megabytes, cores) => jobsFor(Array(megabytes).fill({ path }), cores);
  expect([jobs(2, 4), jobs(4, 4), jobs(12, 4), jobs(1000, 1), jobs(1000, 4), jobs(1000, 32)]).toEqual([
    1, 2, 3, 1, 4, 8,
  ]);
});

test('no batch is handed out while very many findings wait to be reported', () => {
  const queue = new Queue(2);
  const outcomes = [{ findings: Array(60_000) }, 'large', undefined];
  expect(queue.take()).toBe(0);
  queue.noteExamined(outcomes);
  expect(queue.take()).toBeUndefined();
  queue.noteReported(outcomes);
  expect([queue.waitAndTake(), queue.waitAndTake()]).toEqual([1, undefined]);
});

test('large files, and those with very many findings, come in their turn', () => {
  const many = Array.from({ length: 12 }, (_, i) => [`${i}.txt`, 'Zorblat it.\n'.repeat(i === 5 ? 11_000 : 7000)]);
  const files = { ...Object.fromEntries(many), '3-large.txt': `${'Fine.\n'.repeat(800_000)}Zorblat.\n` };
  const args = ['--strict', '--format=github', '--max-distance=0'];
  const [together, alone] = [3, 1].map((jobs) => outcomeOf(jobs, args, files)[0]);
  expect(alone.stdout).toContain('3-large.txt,line=800001');
  expect(together.stdout === alone.stdout).toBe(true);
});

test('files that are checked in groups give what each gives in its turn', () => {
  const cwd = folderWith({ ...FILES, '0/filler.txt': 'Fine.\n'.repeat(200_000), '0/g.md': 'We recieve it.\n' });
  const printed = (...paths) => sic(['check', '--jobs=1', '--format=pretty', ...paths], { cwd }).stdout;
  const together = printed();
  expect(together).toContain('0/g.md');
  expect(together).toBe(printed('0') + printed('1') + printed('2'));
});

test('one job opens a document once, however many files there are', () => {
  const counter = `const fs = require('node:fs'), { openSync } = fs;
    fs.openSync = (path, ...rest) => (String(path).endsWith('.rtf') && console.error('opened'), openSync(path, ...rest));`;
  const cwd = folderWith({ ...FILES, 'count.cjs': counter });
  const env = { NODE_OPTIONS: '--require ./count.cjs' };
  const { stdout, stderr } = sic(['check', '--documents', '--jobs=1'], { cwd, env });
  expect(stdout).toContain('0.rtf');
  expect(stderr.match(/^opened$/gm)).toHaveLength(1);
});
