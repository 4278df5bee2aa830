/** A query gives the same candidates and scores with WebAssembly as without it. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HashSet } from '../src/core/dictionary/hash-set.ts';
import { Source } from '../src/core/suggest/candidates.ts';
import { readEditCosts } from '../src/core/suggest/edit-costs.ts';
import { Lexicon } from '../src/core/suggest/lexicon.ts';
import { Query } from '../src/core/suggest/query.ts';
import { QueryMemory } from '../src/core/suggest/query-memory.ts';
import { SoundIndex } from '../src/core/suggest/sounds.ts';
import { WasmCandidates } from '../src/core/suggest/wasm/finder.ts';
import { bundled } from '../src/workspace/bundled.ts';
import { runs } from './support/runs.ts';

const sections = bundled('suggestions');
const costs = readEditCosts(sections);
const words = bundled('english').hashSet('words');
const english = () => new Source(Lexicon.read(words, sections), { sounds: SoundIndex.read(sections), common: 5000 });
/** It has no index of sounds until one is needed, and words that only the plain loops can measure. */
const ownList = () => {
  const some = [...words].filter((_, i) => i % 60 === 0);
  const odd = some.slice(0, 300).flatMap((word) => [`${word}é`, `${word}-1`]);
  return new Source(Lexicon.build(HashSet.of([...some, ...odd, 'x'.repeat(61), '42']), (word) => word.length % 5));
};

const wordOf = (letters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength, size: 'max' });
const slipped = fc
  .tuple(fc.nat(20_000), fc.nat(8), fc.nat(2), wordOf('aesdtl', 2), fc.nat(3))
  .map(([entry, at, removed, added, kind]) => {
    const [head, tail] = [words.keyAt(entry).slice(0, at), words.keyAt(entry).slice(at)];
    const middles = ['', added, head.slice(-2), [...tail.slice(0, removed)].reverse().join('')];
    return { typed: head + middles[kind] + tail.slice(removed) || 'a', meant: head + tail };
  });
const madeUp = fc.oneof(wordOf('aeh', 5), wordOf("etaoinsr'1X", 9), wordOf('etaoinslcx', 33), wordOf('aeé -', 5));
const cases = fc.oneof(slipped, fc.record({ typed: madeUp, meant: fc.oneof(madeUp, wordOf('ent', 64)) }));

test('the twin starts', () => expect(WasmCandidates.create(english(), costs)).toBeDefined());

test.each([
  ['English', english],
  ['a list of its own', ownList],
])('any steps in %s', (_, sourceOf) => {
  const twins = [0, Infinity].map((wasmAfter) => ({
    sources: [sourceOf()],
    memory: new QueryMemory(costs, wasmAfter),
  }));
  const steps = fc.tuple(
    fc.array(fc.tuple(fc.nat(2), fc.boolean()), { minLength: 1, maxLength: 3 }),
    fc.constantFrom(undefined, 1, 255),
    fc.constantFrom(1, 6, 24, 100),
  );
  const property = fc.property(cases, steps, ({ typed, meant }, [searches, furthest, count]) => {
    const [quick, plain] = twins.map(({ sources, memory }) => {
      const query = new Query(typed, sources, memory);
      return searches.map(([distance, isCommon]) => {
        query.clear();
        query.addNear(distance, isCommon);
        if (furthest !== undefined) query.addAlike(furthest);
        const best = query.best(count).map((each) => [each.row, each.roughScore, query.score(each)]);
        return { size: query.size, best, guess: query.scoreGuess([meant, 1], 1) };
      });
    });
    expect(quick).toEqual(plain);
  });
  fc.assert(property, runs(2));
});

test.each([false, true])('the same rows in the same order, however far the search widens (common: %s)', (isCommon) => {
  const source = english();
  const memories = [0, Infinity].map((wasmAfter) => new QueryMemory(costs, wasmAfter));
  const property = fc.property(fc.oneof(wordOf("etaoinsr'1", 9), wordOf('etaoinslc', 32)), (typed) => {
    const [quick, plain] = memories.map((memory) => {
      const query = new Query(typed, [source], memory);
      for (let distance = 0; query.size < 30; distance++) query.addNear(distance, isCommon);
      return query.best(Infinity).map(({ row, distance, roughScore }) => `${row} ${distance} ${roughScore}`);
    });
    expect(quick).toEqual(plain);
  });
  fc.assert(property, runs(0.3));
});
