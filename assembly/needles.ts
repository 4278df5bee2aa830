/** The twin of `plainPlaces` in src/core/text/needles/needles.ts. */
import { BLOCK_AT, NEEDLE_SIZE, NEEDLES_AT, PLACES_AT } from '../src/core/text/needles/layout';

export function setNeedle(at: i32, first: i32, second: i32, secondAt: i32, last: i32, lastAt: i32): void {
  v128.store(at, i8x16.splat(<i8>(first | 0x20)));
  v128.store(at, i8x16.splat(<i8>(second | 0x20)), 16);
  v128.store(at, i8x16.splat(<i8>(last | 0x20)), 32);
  store<i32>(at, secondAt, 48);
  store<i32>(at, lastAt, 52);
}

function areEqual(at: i32, bytes: v128): v128 {
  return i8x16.eq(v128.or(v128.load(at, BLOCK_AT), i8x16.splat(0x20)), bytes);
}

/** Returns how many places it has written. */
export function findPlaces(length: i32, needlesEnd: i32): i32 {
  let count = 0;
  for (let at = 0; at < length; at += 16) {
    let any = i8x16.splat(0);
    for (let needle = NEEDLES_AT; needle < needlesEnd; needle += NEEDLE_SIZE) {
      const second = areEqual(at + load<i32>(needle, 48), v128.load(needle, 16));
      const last = areEqual(at + load<i32>(needle, 52), v128.load(needle, 32));
      any = v128.or(any, v128.and(areEqual(at, v128.load(needle)), v128.and(second, last)));
    }
    for (let bits = i8x16.bitmask(any); bits !== 0 && at + ctz(bits) < length; bits &= bits - 1)
      store<i32>(count++ << 2, at + ctz(bits), PLACES_AT);
  }
  return count;
}
