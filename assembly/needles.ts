/** The twin of `plainPlaces` in src/core/text/needles/needles.ts. */
import { BITS_AT, BLOCK_AT, PLACES_AT } from '../src/core/text/needles/layout';

function areEqual(at: i32, lower: v128, caseBit: v128): v128 {
  return i8x16.eq(v128.or(v128.load(at, BLOCK_AT), caseBit), lower);
}

/** Marks the places in the block that have three bytes of a needle. The last two are so far from its start. */
export function markNeedle(length: i32, first: i32, second: i32, secondAt: i32, last: i32, lastAt: i32): void {
  const firsts = i8x16.splat(<i8>(first | 0x20));
  const seconds = i8x16.splat(<i8>(second | 0x20));
  const lasts = i8x16.splat(<i8>(last | 0x20));
  const caseBit = i8x16.splat(0x20);
  for (let at = 0; at < length; at += 16) {
    const rest = v128.and(areEqual(at + secondAt, seconds, caseBit), areEqual(at + lastAt, lasts, caseBit));
    const found = i8x16.bitmask(v128.and(areEqual(at, firsts, caseBit), rest));
    if (found !== 0) store<u16>(at >> 3, load<u16>(at >> 3, BITS_AT) | found, BITS_AT);
  }
}

/** Writes the places that have been marked, and forgets the marks. Returns how many there are. */
export function takePlaces(length: i32): i32 {
  let count = 0;
  for (let at = 0; at < length; at += 64) {
    for (let bits = load<u64>(at >> 3, BITS_AT); bits !== 0 && at + <i32>ctz(bits) < length; bits &= bits - 1)
      store<i32>(count++ << 2, at + <i32>ctz(bits), PLACES_AT);
    store<u64>(at >> 3, 0, BITS_AT);
  }
  return count;
}
