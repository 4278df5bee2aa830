/** Look-ups in a copy of a `HashSet` of src/core/dictionary/hash-set.ts, which describes the arrays. */

let keysAt = 0;
let startsAt = 0;
let valuesAt = 0;
let slotsAt = 0;
let mask = 0;

export function setUpHashSet(capacity: i32, keys: i32, starts: i32, values: i32, slots: i32): void {
  mask = capacity - 1;
  keysAt = keys;
  startsAt = starts;
  valuesAt = values;
  slotsAt = slots;
}

/** The key must not be empty. */
export function hashOf(at: i32, length: i32): i32 {
  let hash = (<i32>0x811c9dc5 ^ (<i32>load<u8>(at) | 0x20)) * 0x01000193;
  for (let i = 1; i < length; i++) hash = (hash ^ <i32>load<u8>(at + i)) * 0x01000193;
  return hash ^ (hash >>> 15);
}

export function valueAt(entry: i32): i32 {
  return load<i32>(valuesAt + (entry << 2));
}

/** What is in the first slot of a probe. Reading it early lets the processor wait for several at once. */
export function firstSlotOf(hash: i32): i32 {
  return load<i32>(slotsAt + ((hash & mask) << 2));
}

export function areEqual(a: i32, b: i32, length: i32): bool {
  for (let i = 0; i < length; i += 16) {
    const differences = i8x16.bitmask(i8x16.ne(v128.load(a + i), v128.load(b + i)));
    if (differences !== 0) return i + ctz(differences) >= length;
  }
  return true;
}

/** The key's entry number in the set that has this mask and these arrays, or -1. */
export function findIn(
  mask: i32,
  keys: i32,
  starts: i32,
  values: i32,
  slots: i32,
  at: i32,
  length: i32,
  hash: i32,
): i32 {
  for (let slot = hash & mask; load<i32>(slots + (slot << 2)) !== 0; slot = (slot + 1) & mask) {
    const content = load<i32>(slots + (slot << 2));
    if (((content ^ hash) & ~mask) !== 0) continue;
    const entry = (content & mask) - 1;
    const value = load<i32>(values + (entry << 2));
    const start = load<i32>(starts + (entry << 2));
    const isAsLong = load<i32>(starts + (entry << 2), 4) - start === length;
    if (isAsLong && areEqual(keys + start, at, length) && value !== -1) return entry;
  }
  return -1;
}

/** The same in the set of `setUpHashSet`. */
export function find(at: i32, length: i32, hash: i32): i32 {
  return findIn(mask, keysAt, startsAt, valuesAt, slotsAt, at, length, hash);
}
