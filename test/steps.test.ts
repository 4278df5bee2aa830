/** Files that are checked together, a step at a time, get the results that each gets alone. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runInTurns } from '../src/core/check/steps.ts';
import { ByteBuffer } from '../src/core/text/byte-buffer.ts';
import { createChecker } from '../src/workspace/check/checkers.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { runs } from './support/runs.ts';
import { FILE_NAMES, SYNTAX_PIECES } from './support/syntax.ts';

test('each gets one step in its turn, and one that throws leaves the others alone', () => {
  const log = [];
  function* count(name, steps) {
    for (let i = 0; i < steps; i++) {
      if (name === 'b' && i === 1) throw new Error('Out of order.');
      log.push(name + i);
      yield;
    }
    return name;
  }
  expect(runInTurns([count('a', 3), count('b', 3), count('c', 0), count('d', 2)])).toEqual(['a', undefined, 'c', 'd']);
  expect(log.join(' ')).toBe('a0 b0 d0 a1 d1 a2');
});

test('texts in one memory do not disturb one another', async () => {
  const checker = createChecker(await openDictionary({}));
  const text = fc.array(fc.constantFrom(...SYNTAX_PIECES), { maxLength: 40, size: 'max' }).map((some) => some.join(''));
  const files = fc.array(fc.tuple(text, fc.constantFrom(...FILE_NAMES), fc.record({ strict: fc.boolean() })));
  const memory = new ByteBuffer();
  fc.assert(
    fc.property(files, (group) => {
      memory.length = 0;
      const together = runInTurns(group.map((file) => checker.checkInSteps(...file, {}, memory)));
      expect(together).toEqual(group.map((file) => checker.check(...file)));
    }),
    runs(0.5),
  );
});
