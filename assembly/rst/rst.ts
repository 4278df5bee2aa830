/** The reader of reStructuredText is compiled from src/core/syntax/formats/rst, which has this module's layout too. */
import { BlockReader } from '../../src/core/syntax/formats/rst/blocks';
import { PortableText } from './text';

export function read(length: i32): void {
  heap.reset();
  new BlockReader(new PortableText(length)).read();
}

// test/wasm-patterns.test.ts compares it with JavaScript's own engine.
export { endOfMatch } from '../patterns/match';
