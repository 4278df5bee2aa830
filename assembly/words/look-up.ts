/** The twin of `Dictionary`, `Vocabulary` and `Spans.isKnown`, for ASCII words. It leaves forbidden ones to TypeScript. */
import { findIn, hashOf } from '../hash-set';
import { APOSTROPHE, byteAt, isLowerAt, isUpperAt } from './bytes';
import {
  CAPITALS_AT,
  ENGLISH,
  FORBIDDEN_WORDS,
  FORM_AT,
  LISTS,
  MEANT_SHIFT,
  MISSPELLING,
  NAME,
  SET_SIZE,
  TERM,
  VOCABULARY,
} from './constants';

let listsEnd = LISTS;
/** The flags of the English entries that count as absent. */
let excluded = 0;
let forbidsAny = false;
let hasMetForbidden = false;

export function setUpDictionary(lists: i32, excludedFlags: i32, forbids: bool): void {
  forbidsAny = forbids;
  listsEnd = LISTS + SET_SIZE * lists;
  excluded = excludedFlags;
}

function entryIn(set: i32, at: i32, length: i32, hash: i32): i32 {
  const mask = load<i32>(set) - 1;
  return findIn(mask, load<i32>(set, 4), load<i32>(set, 8), load<i32>(set, 12), load<i32>(set, 16), at, length, hash);
}

function valueIn(set: i32, at: i32, length: i32, hash: i32): i32 {
  const entry = entryIn(set, at, length, hash);
  return entry < 0 ? -1 : load<i32>(load<i32>(set, 12) + (entry << 2));
}

/** The entry number of a key in a set, or -1. */
export function entryOf(set: i32, at: i32, length: i32): i32 {
  return entryIn(set, at, length, hashOf(at, length));
}

/** The value of a key in a set, or -1. */
export function get(set: i32, at: i32, length: i32): i32 {
  return valueIn(set, at, length, hashOf(at, length));
}

/** Returns the address of a copy in lower case, which lasts until the next one. */
export function lowered(at: i32, length: i32): i32 {
  for (let i = 0; i < length; i += 16) v128.store(i, v128.or(v128.load(at + i), i8x16.splat(0x20)), FORM_AT);
  return FORM_AT;
}

function isListed(at: i32, length: i32, hash: i32, absent: i32): bool {
  const value = valueIn(ENGLISH, at, length, hash);
  if (value >= 0 && (value & absent) === 0) return true;
  for (let set = LISTS; set < listsEnd; set += SET_SIZE) if (valueIn(set, at, length, hash) >= 0) return true;
  return false;
}

/** The case rule. The hash ignores the case of the first letter. */
function hasVariant(at: i32, length: i32, absent: i32): bool {
  let hash = hashOf(at, length);
  if (isListed(at, length, hash, absent)) return true;
  let hasInnerCapital = false;
  for (let i = 1; i < length && !hasInnerCapital; i++) hasInnerCapital = isUpperAt(at + i);
  const first = byteAt(at);
  if (!hasInnerCapital && !isUpperAt(at)) return false;
  const form = lowered(at, length);
  if (hasInnerCapital) {
    store<u8>(form, first);
    hash = hashOf(form, length);
    if (isListed(form, length, hash, absent)) return true;
    store<u8>(form, first | 0x20);
  }
  return (first & 0x20) === 0 && isListed(form, length, hash, absent);
}

/** The length without the ending of a possessive. */
export function stemLength(at: i32, length: i32): i32 {
  const isPossessive =
    length > 2 && byteAt(at + length - 2) === APOSTROPHE && (byteAt(at + length - 1) | 0x20) === 0x73;
  return isPossessive ? length - 2 : length;
}

export function noteIfForbidden(at: i32, length: i32): void {
  if (forbidsAny && get(FORBIDDEN_WORDS, lowered(at, length), length) >= 0) hasMetForbidden = true;
}

/** Whether a word that may be forbidden has been looked up since the last call. The answers since then are void. */
export function takeForbidden(): bool {
  const hasMet = hasMetForbidden;
  hasMetForbidden = false;
  return hasMet;
}

export function isAccepted(at: i32, length: i32): bool {
  noteIfForbidden(at, length);
  if (hasVariant(at, length, excluded)) return true;
  return stemLength(at, length) < length && hasVariant(at, length - 2, excluded);
}

export function isOtherDialect(at: i32, length: i32): bool {
  return excluded !== 0 && hasVariant(at, stemLength(at, length), 0);
}

export function flagsOf(lower: i32, length: i32): i32 {
  return max(0, get(VOCABULARY, lower, length));
}

/** Also true of the plural of a term. */
export function isTerm(at: i32, length: i32): bool {
  const lower = lowered(at, length);
  const flags = flagsOf(lower, length);
  if ((flags & TERM) !== 0) return true;
  if (length <= 5 || (flags & (MISSPELLING | NAME)) !== 0 || byteAt(lower + length - 1) !== 0x73) return false;
  const last = byteAt(lower + length - 2);
  // After s, x, h and y, the plural is not a bare s.
  return last !== 0x73 && last !== 0x78 && last !== 0x68 && last !== 0x79 && (flagsOf(lower, length - 1) & TERM) !== 0;
}

export function isKnown(at: i32, length: i32): bool {
  return isAccepted(at, length) || isTerm(at, stemLength(at, length));
}

export function isKnownInCapitals(at: i32, length: i32): bool {
  for (let i = 0; i < length; i++) store<u8>(i, byteAt(at + i) - (isLowerAt(at + i) ? 0x20 : 0), CAPITALS_AT);
  return isKnown(CAPITALS_AT, length);
}

/** Whether it is a listed misspelling that only lacks an apostrophe or a space, as `dont` does. */
export function isRunTogether(at: i32, length: i32): bool {
  const lower = lowered(at, length);
  const entry = (flagsOf(lower, length) >> MEANT_SHIFT) - 1;
  if (entry < 0) return false;
  const starts = load<i32>(VOCABULARY, 8) + (entry << 2);
  const end = load<i32>(VOCABULARY, 4) + load<i32>(starts, 4);
  let matched = 0;
  let hasDropped = false;
  for (let meant = load<i32>(VOCABULARY, 4) + load<i32>(starts); meant < end; meant++) {
    if (!hasDropped && (byteAt(meant) === APOSTROPHE || byteAt(meant) === 0x20)) hasDropped = true;
    else if (matched === length || byteAt(meant) !== byteAt(lower + matched++)) return false;
  }
  return matched === length;
}
