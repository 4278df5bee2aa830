/** An entry's value in the hash set: flags in the low eight bits, and above them the logarithm of its count. */

export const FORBIDDEN = 1;
/** Accepted, but never offered. */
export const UNSUGGESTED = 2;
export const AMERICAN_ONLY = 4;
export const BRITISH_ONLY = 8;

const FLAG_BITS = 8;
export const STEPS_PER_UNIT = 1 << 17;
const MAX_STEPS = (1 << 23) - 1;

export function entryValue(flags: number, count: number): number {
  return flags | (Math.min(MAX_STEPS, Math.round(Math.log1p(count) * STEPS_PER_UNIT)) << FLAG_BITS);
}

/** The natural logarithm of one more than the entry's count, so 0 for an entry with none. */
export function logCountOf(value: number): number {
  return (value >> FLAG_BITS) / STEPS_PER_UNIT;
}

/** The value of an entry that is listed twice: the flags of both, and the higher count. */
export function mergeValues(a: number, b: number): number {
  return Math.max(a, b) | ((a | b) & ((1 << FLAG_BITS) - 1));
}
