import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { folderWith, ROOT } from './support/programs.ts';

const dictionary = await library.loadDictionary({ words: ['Zorvane'] });

test('exports one function', () => {
  expect(Object.keys(library)).toEqual(['loadDictionary']);
});

test.each(['index.js', 'browser.js'])('the built %s exports nothing else', async (name) => {
  const built = await import(pathToFileURL(join(ROOT, 'dist', 'lib', name)).href);
  expect(Object.keys(built)).toEqual(['loadDictionary']);
});

test('checks a word', () => {
  expect(['Hello', 'Zorvane’s', 'wrld', 'well-writen'].map(dictionary.isCorrect)).toEqual([true, true, false, false]);
});

test('annotates a string', () => {
  expect(dictionary.annotate('Teh \ud800 fox')).toBe('Teh [sic] \ud800 fox');
  expect(dictionary.annotate('Teh fox', { marker: '<{word}>' })).toBe('<Teh> fox');
  expect(dictionary.annotate('a\nwrld\nb')).toBe('a\nwrld [sic]\nb');
});

test('suggests', () => {
  expect(dictionary.suggest('Zorvnae', { limit: 1 })).toEqual([{ word: 'Zorvane', distance: 1 }]);
  expect(dictionary.suggest('the')).toEqual([]);
  expect(dictionary.annotate('teh', { marker: '{word}/{suggestions}' })).toMatch(/^teh\/the, /);
  expect(() => dictionary.suggest('teh', { limit: -1 })).toThrow('limit is -1');
});

test('annotates a stream', async () => {
  const stream = Readable.from(['hel', 'lo wr', 'ld\nadn', ' so on\n', 'teh']).pipe(dictionary.annotateStream());
  expect(await text(stream)).toBe('hello wrld [sic]\nadn [sic] so on\nteh [sic]');
});

test('rejects with the name of a missing file', async () => {
  await expect(library.loadDictionary({ dictionaries: ['gone.txt'] })).rejects.toThrow('cannot read gone.txt');
});

test('takes one language as a string', async () => {
  const british = await library.loadDictionary({ lang: 'en-GB' });
  expect(['colour', 'color'].map(british.isCorrect)).toEqual([true, false]);
});

test.each([
  ['de', 'options is the string "de"; give an object such as { lang, dictionaries, wordFiles, words,'],
  [['de'], 'options is an array;'],
  [null, 'options is null;'],
  [0, 'options is the number 0;'],
  [new Map(), 'options is an instance of Map;'],
  [{ language: 'de' }, 'unknown option "language"; did you mean "lang"?'],
  [{ constructor: 'de' }, 'unknown option "constructor"'],
  [{ lang: 7 }, 'lang is the number 7; give a string or an array of strings'],
  [{ lang: ['en', undefined] }, 'lang[1] is undefined; give a string'],
  [{ dictionaries: 'a.dic' }, 'dictionaries is the string "a.dic"; give an array of strings'],
  [{ wordFiles: [Object.create(null)] }, 'wordFiles[0] is an object; give a string'],
  [{ words: 'Zorvane' }, 'words is the string "Zorvane"; give an array of strings'],
  [{ words: 'a'.repeat(41) }, `words is the string "${'a'.repeat(40)}"...; give`],
  [{ words: new Set(['Zorvane']) }, 'words is an instance of Set; give an array of strings'],
])('loadDictionary rejects %o', async (options, message) => {
  const loading = library.loadDictionary(options);
  await expect(loading).rejects.toThrow(TypeError);
  await expect(loading).rejects.toThrow(message);
});

test.each([
  ['isCorrect', [], TypeError, 'word is undefined; give a string'],
  ['suggest', [Symbol('teh')], TypeError, 'word is the symbol Symbol(teh); give a string'],
  ['suggest', ['teh', 'likely'], TypeError, 'options is the string "likely";'],
  ['suggest', ['teh', -1], TypeError, 'options is the number -1;'],
  ['suggest', ['teh', { max_distance: 1 }], TypeError, 'unknown option "max_distance"; did you mean "maxDistance"?'],
  ['suggest', ['the', { limit: '3' }], TypeError, 'limit is the string "3"; give a whole number, 0 or more'],
  ['suggest', ['teh', { rank: true }], TypeError, 'rank is the boolean true; give "nearest" or "likely"'],
  ['suggest', ['teh', { rank: 'best' }], RangeError, 'rank is "best"; use nearest or likely'],
  ['suggest', ['teh', { limit: Number.NaN }], RangeError, 'limit is NaN; give a whole number, 0 or more'],
  ['suggest', ['teh', { maxDistance: 1.5 }], RangeError, 'maxDistance is 1.5; give a whole number, 0 or more'],
  ['check', [Promise.resolve('teh')], TypeError, 'text is an instance of Promise; give a string'],
  ['check', ['teh', 'a.md'], TypeError, 'options is the string "a.md"; give an object such as { path, prose'],
  ['check', ['teh', { path: null }], TypeError, 'path is null; give a string'],
  ['check', ['teh', { strict: 'false' }], TypeError, 'strict is the string "false"; give true or false'],
  ['annotate', [Buffer.from('Teh')], TypeError, 'text is an instance of Buffer; give a string'],
  ['annotate', ['teh', { marker: () => '' }], TypeError, 'marker is a function; give a string'],
  ['annotateStream', [0], TypeError, 'options is the number 0;'],
  ['annotateStream', [{ mark: '*' }], TypeError, 'unknown option "mark"; did you mean "marker"?'],
])('%s refuses wrong arguments (%#)', (method, args, type, message) => {
  expect(() => dictionary[method](...args)).toThrow(type);
  expect(() => dictionary[method](...args)).toThrow(message);
});

test.each(['isCorrect', 'suggest', 'check', 'annotate'])('%s works as a callback', async (method) => {
  const words = ['recieve', 'fox', 'wrld'];
  const expected = words.map((word) => dictionary[method](word));
  expect(words.map(dictionary[method])).toEqual(expected);
  expect(Array.from(words, dictionary[method])).toEqual(expected);
  expect(await Readable.from(words).map(dictionary[method]).toArray()).toEqual(expected);
});

test('takes undefined as left out, and Infinity as no limit', async () => {
  const plain = await library.loadDictionary({ lang: undefined, words: undefined, other: undefined });
  expect(plain.suggest('teh', { rank: undefined, limit: undefined })).toEqual(plain.suggest('teh'));
  expect(plain.suggest('teh', { limit: Infinity, maxDistance: 1 }).length).toBeGreaterThan(5);
});

test('dataUrl names the folder of the data, as a path or a file URL', async () => {
  const english = readFileSync(join(ROOT, 'dist', 'data', 'english.sicd'));
  const folder = join(folderWith({ 'my data/english.sicd': english }), 'my data');
  for (const dataUrl of [folder, pathToFileURL(folder), `${pathToFileURL(folder)}/`]) {
    const dictionary = await library.loadDictionary({ dataUrl });
    expect(dictionary.annotate('Teh fox')).toBe('Teh [sic] fox');
    expect(() => dictionary.suggest('teh')).toThrow(`cannot read ${join(folder, 'suggestions.sicd')}: no such file;`);
  }
  await expect(library.loadDictionary({ dataUrl: folder, preload: ['check'] })).rejects.toThrow('no such file;');
  await expect(library.loadDictionary({ dataUrl: 'http://127.0.0.1/' })).rejects.toThrow('give a path or a file: URL');
  await expect(library.loadDictionary({ dataUrl: 1 })).rejects.toThrow('give a string or a URL');
});
