/** The twin of `PlainLoops` in src/core/text/scan-loops.ts. */
import {
  CACHE_AT,
  CACHE_BITS,
  CACHED_LENGTH,
  CLASSES_AT,
  DOUBTS_AT,
  EDGES_AT,
  MASKS_AT,
  VERDICTS_AT,
  WINDOW_AT,
} from '../src/core/text/scan-layout';

/** A bit for each of sixteen bytes of the window that is a word byte. */
function wordBits(at: i32): u64 {
  const bytes = v128.load(at, WINDOW_AT);
  // An index with its top bit set selects zero, so each half of the table answers only for its own bytes.
  const index = v128.and(bytes, i8x16.splat(<i8>0x8f));
  const rows = v128.or(
    i8x16.swizzle(v128.load(CLASSES_AT), index),
    i8x16.swizzle(v128.load(CLASSES_AT + 16), v128.xor(index, i8x16.splat(<i8>0x80))),
  );
  const bit = i8x16.swizzle(i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128), i8x16.shr_u(bytes, 4));
  return <u64>(<u32>i8x16.bitmask(i8x16.eq(v128.and(rows, bit), bit)));
}

/** Writes the places of the four lowest bits, whether or not there are as many. Returns the other bits. */
function writeFour(at: i32, block: i32, bits: u64): u64 {
  store<i32>(at, block + <i32>ctz(bits), EDGES_AT);
  bits &= bits - 1;
  store<i32>(at, block + <i32>ctz(bits), EDGES_AT + 4);
  bits &= bits - 1;
  store<i32>(at, block + <i32>ctz(bits), EDGES_AT + 8);
  bits &= bits - 1;
  store<i32>(at, block + <i32>ctz(bits), EDGES_AT + 12);
  return bits & (bits - 1);
}

export function findEdges(length: i32): i32 {
  let used = 0;
  let previous: u64 = 0;
  for (let block = 0; block <= length; block += 64) {
    const bits =
      wordBits(block) | (wordBits(block + 16) << 16) | (wordBits(block + 32) << 32) | (wordBits(block + 48) << 48);
    let changes = bits ^ ((bits << 1) | previous);
    previous = bits >> 63;
    let at = used;
    used += 4 * <i32>popcnt(changes);
    // Few blocks have more than 24 edges. Writing as many every time is cheaper than a branch that cannot be predicted.
    changes = writeFour(at + 32, block, writeFour(at + 16, block, writeFour(at, block, changes)));
    changes = writeFour(at + 80, block, writeFour(at + 64, block, writeFour(at + 48, block, changes)));
    for (at += 96; changes !== 0; at += 16) changes = writeFour(at, block, changes);
  }
  return used >> 2;
}

function lineOf(a: i32, b: i32, c: i32): i32 {
  return (((a ^ ((b ^ (c << 3) ^ (c >>> 11)) * 0x2c1b3c6d)) * 0x61c88647) >>> (32 - CACHE_BITS)) << 4;
}

export function findDoubts(edgeCount: i32): i32 {
  let used = 0;
  for (let span = 0; span < edgeCount >> 1; span++) {
    const start = load<i32>(span << 3, EDGES_AT);
    const length = load<i32>(span << 3, EDGES_AT + 4) - start;
    const mask = (length & 15) << 4;
    const a = load<i32>(start, WINDOW_AT) & load<i32>(mask, MASKS_AT);
    const b = load<i32>(start, WINDOW_AT + 4) & load<i32>(mask, MASKS_AT + 4);
    const c = load<i32>(start, WINDOW_AT + 8) & load<i32>(mask, MASKS_AT + 8);
    const line = lineOf(a, b, c);
    const miss =
      (load<i32>(line, CACHE_AT) ^ a) |
      (load<i32>(line, CACHE_AT + 4) ^ b) |
      (load<i32>(line, CACHE_AT + 8) ^ c) |
      ((CACHED_LENGTH - length) >> 31);
    store<i32>(span << 2, load<i32>(line, CACHE_AT + 12) | -(<i32>(miss !== 0)), VERDICTS_AT);
  }
  // In a loop of its own, no store's address has to wait for a line of the cache.
  for (let span = 0; span < edgeCount >> 1; span++) {
    const verdict = load<i32>(span << 2, VERDICTS_AT);
    store<i32>(used, span, DOUBTS_AT);
    used += (<i32>(verdict !== 0) & <i32>(verdict >= -1)) << 2;
  }
  return used >> 2;
}

function keyOf(at: i32, length: i32): v128 {
  return v128.and(v128.load(at), v128.load(length << 4, MASKS_AT));
}

function lineOfKey(key: v128): i32 {
  return lineOf(i32x4.extract_lane(key, 0), i32x4.extract_lane(key, 1), i32x4.extract_lane(key, 2));
}

/** The cache's verdict on a short span, or -1. */
export function recall(at: i32, length: i32): i32 {
  const key = keyOf(at, length);
  const line = v128.load(lineOfKey(key), CACHE_AT);
  return v128.any_true(v128.xor(key, i32x4.replace_lane(line, 3, 0))) ? -1 : i32x4.extract_lane(line, 3);
}

export function remember(at: i32, length: i32, verdict: i32): void {
  const key = keyOf(at, length);
  v128.store(lineOfKey(key), i32x4.replace_lane(key, 3, verdict), CACHE_AT);
}
