import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, extname, join } from 'node:path';
import { seededRandom } from '../dictionaries/respellings.ts';
import {
  type Contender,
  installed,
  outputOf,
  percent,
  printRace,
  printTable,
  SCRATCH,
  SIC,
  scratchFile,
} from './measure.ts';
import { readPairs } from './suggest.ts';
import { pick, placesIn, planted, readTree, type Setting, type TreeFile } from './trees.ts';

interface Report {
  readonly path: string;
  readonly word: string;
  readonly fix?: string | null;
}

const PLANTINGS = 3;
const FLOOR = join(import.meta.dirname, 'floor.cjs');

/** Each checker with no configuration, on the same files. */
function checkers(cwd: string, paths: readonly string[]): Contender[] {
  const list = scratchFile('files.txt', paths.join('\n'));
  return installed([
    { name: 'sic', command: [...SIC, 'check', '--format', 'json'], cwd },
    { name: 'codespell', command: ['codespell', '--', ...paths], cwd },
    {
      name: 'cspell',
      command: ['cspell', '--no-progress', '--no-summary', '--no-color', '--file-list', 'stdin'],
      input: list,
      cwd,
    },
  ]);
}

function reportsOf(checker: Contender): Report[] {
  const output = outputOf(checker);
  if (checker.name === 'sic') return output.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
  const pattern =
    checker.name === 'codespell' ? /^(.*?):\d+: (\S+) ==> ([^,\n]+$)?/gm : /^(.*?):\d+:\d+ - \w+ word \((.*?)\)/gm;
  return Array.from(output.matchAll(pattern), ([, path, word, fix]) => ({ path, word, fix }));
}

/** Where real typos stand, besides prose: a twentieth are in code inside documents, and a tenth in identifiers. */
const SHARES: readonly (readonly [Setting, number])[] = [
  ['embedded', 0.055],
  ['identifier', 0.1],
  ['string', 0.05],
];

function settingFor(chance: number): Setting {
  let sum = 0;
  for (const [setting, share] of SHARES) {
    sum += share;
    if (chance < sum) return setting;
  }
  return 'prose';
}

/** Puts a typo in a file: in place of the word that it stands for, or with no `meant` in place of any word. */
function plant(
  hosts: readonly TreeFile[],
  setting: Setting,
  typo: string,
  meant: string | undefined,
  random: () => number,
): TreeFile | undefined {
  const fitting = hosts.filter(({ text }) => text.includes(meant ?? '') && !text.includes(typo));
  for (let tries = 0; tries < (meant === undefined ? 200 : 12) && fitting.length > 0; tries++) {
    const file = pick(fitting, random);
    const places = placesIn(file).filter((place) => {
      if (place.setting !== setting) return false;
      return meant === undefined
        ? place.word.length > 3 && /^[a-z]/.test(place.word) && (place.standsAlone || setting === 'identifier')
        : place.word === meant;
    });
    if (places.length === 0) continue;
    const place = pick(places, random);
    return { path: file.path, text: planted(file.text, place, meant === undefined ? typo.toLowerCase() : typo) };
  }
  return undefined;
}

export function benchTypos([path, ...trees]: string[]): void {
  const pairs = readPairs(path);
  const files = trees.flatMap(readTree).filter(({ text }) => text.length < 50_000);
  const typeOf = (file: TreeFile): string =>
    extname(file.path.replace(/(?<=\.rst)\.txt$/, '')).replace('.yaml', '.yml');
  const ofTypes = (...types: string[]): TreeFile[] => files.filter((file) => types.includes(typeOf(file)));
  const [documents, programs] = [ofTypes('.md', '.rst'), ofTypes('.c', '.go', '.js', '.py', '.rs')];
  const random = seededRandom(1);
  const cwd = mkdtempSync(join(SCRATCH, 'planted-'));
  const plantings = new Map<string, { typo: string; meant: string; setting: Setting }>();
  for (const [i, [typo, meant, extension = '.txt']] of pairs.entries()) {
    const ofType = ofTypes(extension);
    for (let n = 0; n < PLANTINGS; n++) {
      const setting = settingFor(random());
      const hosts =
        setting === 'embedded'
          ? documents
          : setting !== 'prose'
            ? programs
            : ofType.length > 0
              ? ofType
              : ofTypes('.txt');
      const file =
        plant(hosts, setting, typo, meant, random) ??
        plant(hosts, setting, typo, undefined, random) ??
        plant(documents, 'prose', typo, undefined, random);
      if (!file) throw new Error('the trees have no .md or .rst file with a sentence in it');
      const name = `${i}/${n}${typeOf(file)}`;
      mkdirSync(join(cwd, `${i}`), { recursive: true });
      writeFileSync(join(cwd, name), file.text);
      plantings.set(name, { typo: typo.toLowerCase(), meant: meant.toLowerCase(), setting });
    }
  }
  const settings = ['prose', ...SHARES.map(([setting]) => setting)];
  const countIn = (paths: Iterable<string>, setting: string): number =>
    [...paths].filter((name) => plantings.get(name)?.setting === setting).length;
  const rows = checkers(cwd, [...plantings.keys()]).map((checker) => {
    const hits = reportsOf(checker).filter(({ path, word }) => plantings.get(path)?.typo === word.toLowerCase());
    const found = new Map(hits.map((report) => [report.path, report]));
    const fixes = [...found.values()].filter(({ fix }) => fix);
    const right = fixes.filter(({ path, fix }) => fix?.toLowerCase() === plantings.get(path)?.meant);
    return [
      checker.name,
      percent(found.size, plantings.size),
      ...settings.map((setting) => percent(countIn(found.keys(), setting), countIn(plantings.keys(), setting))),
      ...(fixes.length > 0 ? [percent(fixes.length, plantings.size), percent(right.length, fixes.length)] : ['', '']),
    ];
  });
  printTable(
    `${pairs.length} typos, each planted ${PLANTINGS} times`,
    ['program', 'found', ...settings, 'given a fix', 'fixes right'],
    rows,
  );
}

export function benchNoise(trees: string[]): void {
  const rows = trees.map((tree) => {
    const files = readTree(tree);
    const words = files.reduce((sum, file) => sum + placesIn(file).length, 0);
    const all = checkers(
      tree,
      files.map(({ path }) => path.slice(tree.length).replace(/^\//, '')),
    );
    return [
      basename(tree),
      words,
      ...all.map((checker) => `${checker.name} ${((1e5 * reportsOf(checker).length) / words).toFixed(1)}`),
    ];
  });
  printTable(
    'Reports per 100,000 words, real typos included',
    ['tree', 'words', ...(rows[0] ?? []).slice(2).map(() => 'rate')],
    rows,
  );
}

export function benchCheck(trees: string[]): void {
  const jobs = Math.max(2, availableParallelism());
  for (const tree of trees) {
    const bytes = readTree(tree).reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
    // The cache is written into the tree, so all work on a copy.
    const cwd = mkdtempSync(join(SCRATCH, 'tree-'));
    cpSync(tree, cwd, { recursive: true, verbatimSymlinks: true });
    const sic = (...flags: string[]): Contender => ({
      name: ['sic check', ...flags].join(' '),
      command: [...SIC, 'check', ...flags],
      cwd,
    });
    // The cache does not trust the times of a file that is less than two seconds old.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100);
    outputOf(sic('--cache'));
    const contenders = [
      { name: 'codespell', command: ['codespell', '--skip', '.sic-cache'], cwd },
      sic(),
      sic('--jobs', '1'),
      sic('--jobs', `${jobs}`),
      { ...sic('--cache'), name: 'sic check --cache, warm' },
      { name: 'Node: start, walk, read and hash every word', command: [process.execPath, FLOOR], cwd },
    ];
    printRace(`Checking ${basename(tree)}, ${(bytes / 1e6).toFixed(0)} MB`, contenders, 'codespell', 9);
    rmSync(cwd, { recursive: true });
  }
}
