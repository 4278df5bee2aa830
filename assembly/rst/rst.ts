/** The reader of reStructuredText is compiled from src/core/syntax/formats/rst, which has this module's layout too. */
import { BlockReader } from '../../src/core/syntax/formats/rst/blocks';
import { UNITS_AT } from './constants';
import { PortableText } from './text';

// The module refuses to start if its patterns leave no room for the reader's objects.
if (<i32>__heap_base + 4096 > UNITS_AT) unreachable();

export function read(length: i32): void {
  heap.reset();
  new BlockReader(new PortableText(length)).read();
}

// test/wasm-patterns.test.ts compares it with JavaScript's own engine.
export { endOfMatch } from '../patterns/match';
