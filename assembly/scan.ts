/** The scanner's loops, and for a dictionary that is one list also the look-up of a miss. */
import {
  CACHED_LENGTH,
  DOUBTS_AT,
  EDGES_AT,
  HASHES_AT,
  VARIANT_AT,
  VERDICTS_AT,
  WINDOW_AT,
} from '../src/core/text/scan-layout';
import { find, firstSlotOf, hashOf, valueAt } from './hash-set';
import { remember } from './scan-loops';

export { setUpHashSet } from './hash-set';
export { findDoubts, findEdges } from './scan-loops';

/** A bit for each of sixteen bytes that is one of the 26 from `first` on. */
function alphabetBits(bytes: v128, first: i8): i32 {
  return i8x16.bitmask(i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(first)), i8x16.splat(26)));
}

/** The value of a word in the set, or -1 if it is absent or has one of the `excluded` bits. */
function listedValue(at: i32, length: i32, hash: i32, excluded: i32): i32 {
  const entry = find(at, length, hash);
  return entry < 0 || (valueAt(entry) & excluded) !== 0 ? -1 : valueAt(entry);
}

/** The twin of `Tier.lookUpAscii`, for one set. Returns -1 unless the span is at most sixteen ASCII letters. */
function verdictOn(at: i32, length: i32, hash: i32, excluded: i32, forbidden: i32): i32 {
  if (length > 16) return -1;
  const bytes = v128.load(at);
  const lower = v128.or(bytes, i8x16.splat(0x20));
  const all = (1 << length) - 1;
  if ((alphabetBits(lower, 0x61) & all) !== all) return -1;
  const capitals = alphabetBits(bytes, 0x41) & all;
  let value = listedValue(at, length, hash, excluded);
  if (value < 0 && capitals > 1) {
    v128.store(VARIANT_AT, i8x16.replace_lane(lower, 0, load<i8>(at)));
    hash = hashOf(VARIANT_AT, length);
    value = listedValue(VARIANT_AT, length, hash, excluded);
  }
  if (value < 0 && (capitals & 1) !== 0) {
    v128.store(VARIANT_AT, lower);
    value = listedValue(VARIANT_AT, length, hash, excluded);
  }
  return <i32>(value < 0 || (value & forbidden) !== 0);
}

/** Gives the misses that are plain words their verdicts, and drops the clean ones. Returns how many doubts are left. */
export function lookUpDoubts(count: i32, excluded: i32, forbidden: i32): i32 {
  let slots = 0;
  for (let i = 0; i < count << 2; i += 4) {
    const span = load<i32>(i, DOUBTS_AT);
    if (load<i32>(span << 2, VERDICTS_AT) !== -1) continue;
    const start = load<i32>(span << 3, EDGES_AT);
    store<i32>(i, hashOf(WINDOW_AT + start, load<i32>(span << 3, EDGES_AT + 4) - start), HASHES_AT);
  }
  for (let i = 0; i < count << 2; i += 4) slots |= firstSlotOf(load<i32>(i, HASHES_AT));
  // The store keeps the compiler from dropping those reads, which fill the processor's cache.
  store<i32>(VARIANT_AT, slots);
  let used = 0;
  for (let i = 0; i < count << 2; i += 4) {
    const span = load<i32>(i, DOUBTS_AT);
    let verdict = load<i32>(span << 2, VERDICTS_AT);
    if (verdict === -1) {
      const start = load<i32>(span << 3, EDGES_AT);
      const length = load<i32>(span << 3, EDGES_AT + 4) - start;
      verdict = verdictOn(WINDOW_AT + start, length, load<i32>(i, HASHES_AT), excluded, forbidden);
      store<i32>(span << 2, verdict, VERDICTS_AT);
      if (verdict >= 0 && length <= CACHED_LENGTH) remember(WINDOW_AT + start, length, verdict);
    }
    store<i32>(used, span, DOUBTS_AT);
    used += (<i32>(verdict !== 0)) << 2;
  }
  return used >> 2;
}
