/** The twin of `plainPlaces` in src/core/text/needles/needles.ts. */
import { BITS_AT, BLOCK_AT, PLACES_AT } from '../src/core/text/needles/layout';

function areEqual(at: i32, lower: v128): v128 {
  return i8x16.eq(v128.or(v128.load(at, BLOCK_AT), i8x16.splat(0x20)), lower);
}

function placesAt(at: i32, first: v128, second: v128, secondAt: i32, last: v128, lastAt: i32): u64 {
  const rest = v128.and(areEqual(at + secondAt, second), areEqual(at + lastAt, last));
  return <u64>(<u32>i8x16.bitmask(v128.and(areEqual(at, first), rest)));
}

/** Marks the places in the block that have three bytes of a needle. The last two are so far from its start. */
export function markNeedle(length: i32, first: i32, second: i32, secondAt: i32, last: i32, lastAt: i32): void {
  const a = i8x16.splat(<i8>(first | 0x20));
  const b = i8x16.splat(<i8>(second | 0x20));
  const c = i8x16.splat(<i8>(last | 0x20));
  let at = 0;
  // V8 would make the vectors anew in each turn of a loop that is tested at its top.
  do {
    const low = placesAt(at, a, b, secondAt, c, lastAt) | (placesAt(at + 16, a, b, secondAt, c, lastAt) << 16);
    const high = placesAt(at + 32, a, b, secondAt, c, lastAt) | (placesAt(at + 48, a, b, secondAt, c, lastAt) << 16);
    store<u64>(at >> 3, load<u64>(at >> 3, BITS_AT) | low | (high << 32), BITS_AT);
    at += 64;
  } while (at < length);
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
