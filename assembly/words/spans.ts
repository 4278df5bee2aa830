/** The twin of `Spans` and `splitIdentifier`, for spans of ASCII. A range is given by the addresses of its ends. */
import { APOSTROPHE, byteAt, isLetterAt, isLowerAt, isUpperAt } from './bytes';
import { DIALECT, ENDINGS, IS_PART, PARTS_AT, TERM, UNKNOWN_AT } from './constants';
import {
  flagsOf,
  get,
  isAccepted,
  isKnown,
  isKnownInCapitals,
  isOtherDialect,
  isRunTogether,
  isTerm,
  lowered,
} from './look-up';

/** A flag of an unknown word, beside IS_PART and DIALECT. It is gone before NOT_LOWER_CASE takes its bit. */
export const SUITS_CODE = 4;

export function looksRandom(start: i32, end: i32): bool {
  let changes = 0;
  for (let at = start + 2; at < end; at++) changes += ((byteAt(at) ^ byteAt(at - 1)) >> 5) & 1;
  return changes >= 2 && 5 * changes >= 2 * (end - start);
}

function isPartKnown(start: i32, end: i32): bool {
  const lower = lowered(start, end - start);
  return isAccepted(lower, end - start) || (flagsOf(lower, end - start) & TERM) !== 0;
}

export function isPlainlyKnown(start: i32, end: i32): bool {
  let partStart = start;
  for (let at = start + 1; at < end; at++) {
    if (!isUpperAt(at)) continue;
    const startsWord = at + 2 < end && isLowerAt(at + 1) && isLowerAt(at + 2) && byteAt(at - 1) !== APOSTROPHE;
    if (!isLowerAt(at - 1) && !startsWord) continue;
    if (!isPartKnown(partStart, at)) return false;
    partStart = at;
  }
  return isPartKnown(partStart, end);
}

/** Where the word that starts at a letter ends. */
export function wordEnd(start: i32, limit: i32): i32 {
  let end = start + 1;
  while (end < limit && (isLetterAt(end) || (end + 1 < limit && isLetterAt(end + 1)))) end++;
  return end;
}

/** An apostrophe goes with the letter before it. */
function stretchEnd(start: i32, limit: i32): i32 {
  let end = start + 1;
  while (end < limit && (byteAt(end) === APOSTROPHE || isUpperAt(end) === isUpperAt(start))) end++;
  return end;
}

function setPart(part: i32, start: i32, end: i32): i32 {
  store<i32>(part << 3, start, PARTS_AT);
  store<i32>(part << 3, end, PARTS_AT + 4);
  return part + 1;
}

function startOf(part: i32): i32 {
  return load<i32>(part << 3, PARTS_AT);
}

function endOf(part: i32): i32 {
  return load<i32>(part << 3, PARTS_AT + 4);
}

/** Adds the parts of some capitals, from `start` to `middle`, and of the small letters after them. */
function splitAtCapitals(count: i32, start: i32, middle: i32, end: i32): i32 {
  const last = middle - (byteAt(middle - 1) === APOSTROPHE ? 2 : 1);
  if (last === start) return setPart(count, start, end);
  if (last < middle - 1) return setPart(count, start, last + 1);
  const endsInWord = isKnownInCapitals(last, end - last);
  if (get(ENDINGS, middle, end - middle) >= 0) {
    const isPlural = end === middle + 1 && byteAt(middle) === 0x73;
    if (isPlural || !endsInWord || isKnownInCapitals(start, middle - start)) return setPart(count, start, middle);
  }
  const isAfterCapitals =
    !endsInWord && isKnownInCapitals(middle, end - middle) && isKnownInCapitals(start, middle - start);
  const cut = isAfterCapitals ? middle : last;
  return setPart(setPart(count, start, cut), cut, end);
}

/** Returns the number of parts. */
function split(start: i32, end: i32): i32 {
  const stemEnd = byteAt(end - 2) === APOSTROPHE && byteAt(end - 1) === 0x73 ? end - 2 : end;
  let count = 0;
  for (let at = start; at < stemEnd; ) {
    const middle = stretchEnd(at, stemEnd);
    const next = isUpperAt(at) && middle < stemEnd ? stretchEnd(middle, stemEnd) : middle;
    count = next === middle ? setPart(count, at, next) : splitAtCapitals(count, at, middle, next);
    at = next;
  }
  if (endOf(count - 1) === stemEnd) setPart(count - 1, startOf(count - 1), end);
  return count;
}

function isOnePart(start: i32, end: i32): bool {
  const isInCapitals = isUpperAt(start) && isUpperAt(end - 1);
  for (let at = start + 1; at < end; at++) if (isInCapitals ? !isUpperAt(at) : !isLowerAt(at)) return false;
  return true;
}

/** Writes an unknown word after `count` others: its start, its end and its flags. */
export function setUnknown(count: i32, start: i32, end: i32, flags: i32): i32 {
  store<i32>(12 * count, start, UNKNOWN_AT);
  store<i32>(12 * count, end, UNKNOWN_AT + 4);
  store<i32>(12 * count, flags, UNKNOWN_AT + 8);
  return count + 1;
}

function describe(start: i32, end: i32): i32 {
  const suitsCode = isKnownInCapitals(start, end - start) || isRunTogether(start, end - start);
  return (suitsCode ? SUITS_CODE : 0) | (isOtherDialect(start, end - start) ? DIALECT : 0);
}

/** Whether a part and the next are one word, as `GitHub` is in `isGitHubUser`. */
function joinsNext(part: i32, parts: i32): bool {
  return part >= 0 && part + 1 < parts && isAccepted(startOf(part), endOf(part + 1) - startOf(part));
}

function examineToken(count: i32, start: i32, end: i32): i32 {
  if (isAccepted(start, end - start) || isTerm(start, end - start)) return count;
  if (isOnePart(start, end)) return setUnknown(count, start, end, describe(start, end));
  const parts = split(start, end);
  const isPart = parts > 1 || endOf(0) < end;
  for (let part = 0; part < parts; part++) {
    const from = startOf(part);
    const to = endOf(part);
    if ((isPart && to === from + 1) || isKnown(from, to - from)) continue;
    if (!joinsNext(part - 1, parts) && !joinsNext(part, parts))
      count = setUnknown(count, from, to, describe(from, to) | (isPart ? IS_PART : 0));
  }
  return count;
}

/** Writes the unknown words of a span, and returns how many there are. */
export function examine(start: i32, end: i32): i32 {
  let count = 0;
  for (let at = start; at < end; at++) {
    if (!isLetterAt(at)) continue;
    const tokenEnd = wordEnd(at, end);
    count = examineToken(count, at, tokenEnd);
    at = tokenEnd;
  }
  return count;
}
