/**
 * The table of stems, which remembers what depends on a stem alone. A slot has the address of a record, whose fields are
 * at these offsets. Log odds are floats, and are UNKNOWN until they are first needed.
 */
import { areEqual, hashOf } from '../hash-set';
import { byteAt } from '../words/bytes';
import { flagsOf } from '../words/look-up';
import { MOST_WORDS, RECORDS_AT, SLOT_BITS, SLOTS_AT } from './constants';
import { letterLogOdds } from './letters';

/** The number of the last file that had it. Then its first and last places there, and its count, in sixteen bits each. */
export const FILE = 0;
export const FIRST = 4;
export const LAST = 6;
export const COUNT = 8;
/** A byte each. */
export const FLAGS = 10;
export const LENGTH = 11;
export const BY_LETTERS = 12;
export const BY_COMPOUND = 16;
/** The most that a candidate of each kind adds, or -Infinity if there is none. */
export const BY_ONE_EDIT = 20;
export const BY_TERM = 24;
export const BY_TWO_EDITS = 28;
export const LETTERS = 32;
/** The bits of a NaN. */
export const UNKNOWN = 0x7fffffff;

let records = 0;
let freeAt = RECORDS_AT;

/** To be called between files. */
export function makeRoom(): void {
  if (records <= MOST_WORDS) return;
  memory.fill(SLOTS_AT, 0, 4 << SLOT_BITS);
  records = 0;
  freeAt = RECORDS_AT;
}

function addRecord(at: i32, length: i32): i32 {
  const record = freeAt;
  const flags = flagsOf(at, length);
  records++;
  freeAt += LETTERS + ((length + 3) & ~3);
  store<i32>(record, 0, FILE);
  store<u8>(record, flags, FLAGS);
  store<u8>(record, length, LENGTH);
  store<f32>(record, <f32>letterLogOdds(at, length, flags), BY_LETTERS);
  v128.store(record, i32x4.splat(UNKNOWN), BY_COMPOUND);
  for (let i = 0; i < length; i += 16) v128.store(record + i, v128.load(at + i), LETTERS);
  return record;
}

export function recordOf(at: i32, length: i32): i32 {
  let slot = (hashOf(at, length) * 0x61c88647) >>> (32 - SLOT_BITS);
  for (; load<i32>(slot << 2, SLOTS_AT) !== 0; slot = (slot + 1) & ((1 << SLOT_BITS) - 1)) {
    const record = load<i32>(slot << 2, SLOTS_AT);
    if (byteAt(record + LENGTH) === length && areEqual(record + LETTERS, at, length)) return record;
  }
  const record = addRecord(at, length);
  store<i32>(slot << 2, record, SLOTS_AT);
  return record;
}
