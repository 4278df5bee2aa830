import { isAscii } from 'node:buffer';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cacheFolderIn } from '../src/cli/code-cache.ts';
import { LanguageModel } from '../src/core/context/language-model.ts';
import { PagedFile } from '../src/core/dictionary/paged-file.ts';
import { Sections } from '../src/core/dictionary/sections.ts';
import { folderWith, ROOT, run } from './support/programs.ts';
import { runs } from './support/runs.ts';

describe('a file that is read by pages', () => {
  const bytes = readFileSync(join(ROOT, 'dist', 'data', 'context.sicd'));
  const whole = new Sections(bytes, 'context', { isBundled: true });
  function open() {
    const counter = { bytes: 0 };
    const file = new PagedFile(new Uint8Array(bytes.length), (into, start, end) => {
      counter.bytes += bytes.copy(into, start, start, end);
    });
    return { counter, sections: new Sections(file, 'context', { isBundled: true }) };
  }
  const plain = new LanguageModel(whole);

  test('answers as the whole file does, from a small part of it', () => {
    const id = fc.oneof(fc.nat(50), fc.nat(plain.size - 1));
    const property = fc.property(fc.array(fc.tuple(id, id, id)), (trigrams) => {
      const { counter, sections } = open();
      const ask = (model) =>
        trigrams.map((ids) => [
          model.logProbability(...ids),
          model.idOf(plain.wordOf(ids[0])),
          model.idOf(`${plain.wordOf(ids[0])}s`),
          model.wordOf(ids[1]),
        ]);
      expect(ask(new LanguageModel(sections))).toEqual(ask(plain));
      expect(counter.bytes).toBeLessThan(bytes.length / 4);
    });
    fc.assert(property, runs(0.3));
  });

  test('is read to its end, and each page once, when it is much used', () => {
    const { counter, sections } = open();
    const model = new LanguageModel(sections);
    const ask = (each) => Array.from({ length: plain.size - 2 }, (_, id) => each.logProbability(id, id + 1, id + 2));
    expect(ask(model)).toEqual(ask(plain));
    expect(counter.bytes).toBe(bytes.length);
  });

  test.each([
    ['listed', (set) => [...set].join()],
    ['measured', (set) => [set.longestKey(), set.statistics()]],
    ['changed', (set) => [set.delete('the'), set.intern('of'), set.intern('zzq'), [...set].join()]],
  ])('gives a hash set that can be %s', (_, use) => {
    const copy = new Sections(Uint8Array.from(bytes), 'context', { isBundled: true });
    expect(use(open().sections.hashSet('words'))).toEqual(use(copy.hashSet('words')));
  });
});

test('a program runs alike with its bytecode, with bytecode that V8 refuses, and with none', () => {
  const folder = folderWith({ 'text/a.md': 'We recieve it.\n' });
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  const check = () => run(join(folder, 'dist/bin/sic.cjs'), ['check', 'a.md'], { cwd: join(folder, 'text') });
  const usual = check();
  expect(usual.stdout).toContain('receive');
  const cacheFolder = cacheFolderIn(join(folder, 'dist', 'bin'));
  for (const name of readdirSync(cacheFolder)) writeFileSync(join(cacheFolder, name), 'not bytecode');
  expect(check()).toEqual(usual);
  rmSync(join(cacheFolder, 'sic-check.cjs.bin'));
  expect(check()).toEqual(usual);
  rmSync(cacheFolder, { recursive: true });
  expect(check()).toEqual(usual);
  rmSync(folder, { recursive: true });
});

test('the bundles are in ASCII, which is quicker to read', () => {
  const folder = join(ROOT, 'dist', 'bin');
  const bundles = readdirSync(folder).filter((name) => name.endsWith('.cjs'));
  expect(bundles).toContain('sic-checkers.cjs');
  expect(bundles.filter((name) => !isAscii(readFileSync(join(folder, name))))).toEqual([]);
});
