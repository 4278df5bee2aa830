/** The twin of `Phrase` in src/core/rules/grammar/phrase.ts. It holds one phrase at a time. */
import { endOfMatch } from '../patterns/match';
import { APOSTROPHE, byteAt, unitOf } from '../words/bytes';
import {
  COMMENT,
  DESCRIBED_AT,
  GOES_ON,
  JOINED_AFTER,
  JOINED_BEFORE,
  MASK_AT,
  MASK_REGIONS_AT,
  MOST_WORDS,
  RANGES_AT,
  REACH,
  REGION_BITS,
  STOP_AFTER,
  STOP_BEFORE,
  STRING,
  UNITS_AT,
  WHOLE_GAP,
} from './constants';

const SPACE = 0x20;
const CURLY_APOSTROPHE = 0x2019;

let length = 0;
let wrapsLines = true;

let region = 0;
let first = 0;
let last = 0;
let isFirstJoined = false;
let isLastJoined = false;
/** The addresses of the `_` in the description, or 0 if there is none yet, and of its end. */
let placeAt = 0;
let describedEnd = 0;

export function setUpText(units: i32, wraps: bool): void {
  length = units;
  wrapsLines = wraps;
}

function isLetter(offset: i32): bool {
  return <u32>((unitOf(offset) | 0x20) - 0x61) < 26;
}

function isSmall(offset: i32): bool {
  return <u32>(unitOf(offset) - 0x61) < 26;
}

function isApostrophe(offset: i32): bool {
  return unitOf(offset) === APOSTROPHE || unitOf(offset) === CURLY_APOSTROPHE;
}

/** A unit of a word in lower case. 0x80 stands for any that is not ASCII. */
export function lowerAt(offset: i32): i32 {
  return isLetter(offset) ? unitOf(offset) | 0x20 : isApostrophe(offset) ? APOSTROPHE : min(unitOf(offset), 0x80);
}

function holds(pattern: i32, offset: i32, limit: i32): bool {
  return endOfMatch(pattern, UNITS_AT, UNITS_AT + 2 * offset, UNITS_AT + 2 * limit) >= 0;
}

export function startOf(step: i32): i32 {
  return load<i32>(RANGES_AT + 8 * (MOST_WORDS + step));
}

export function endOf(step: i32): i32 {
  return load<i32>(RANGES_AT + 8 * (MOST_WORDS + step), 4);
}

function setWord(step: i32, start: i32, end: i32): void {
  store<i32>(RANGES_AT + 8 * (MOST_WORDS + step), start);
  store<i32>(RANGES_AT + 8 * (MOST_WORDS + step), end, 4);
}

function isGap(start: i32, end: i32): bool {
  if (end === start + 1 && unitOf(start) === SPACE) return true;
  if (region === COMMENT) return holds(WHOLE_GAP.comment, start, end);
  return region !== STRING && wrapsLines && holds(WHOLE_GAP.prose, start, end);
}

function isRead(offset: i32): bool {
  return (byteAt(MASK_REGIONS_AT + offset) & REGION_BITS) === region && byteAt(MASK_AT + offset) === unitOf(offset);
}

function addBefore(): bool {
  let end = startOf(first);
  while (end > 0 && !isLetter(end - 1)) end--;
  if (end === 0 || !isGap(end, startOf(first)) || !isRead(end - 1)) return false;
  let start = end;
  while (isSmall(start - 1)) start--;
  if (start < end && isApostrophe(start - 1) && isLetter(start - 2)) start--;
  while (isLetter(start - 1)) start--;
  setWord(--first, start, end);
  return true;
}

function addAfter(): bool {
  let start = endOf(last);
  while (start < length && !isLetter(start)) start++;
  if (start === length || !isGap(endOf(last), start)) return false;
  let end = start;
  while (isLetter(end)) end++;
  if (isApostrophe(end) && isSmall(end + 1)) for (end++; isSmall(end); ) end++;
  if (!isRead(end - 1)) return false;
  setWord(++last, start, end);
  return true;
}

export function readPhrase(start: i32, end: i32): void {
  region = byteAt(MASK_REGIONS_AT + start) & REGION_BITS;
  first = 0;
  last = 0;
  placeAt = 0;
  setWord(0, start, end);
  while (first > -MOST_WORDS && start - startOf(first) < REACH && addBefore());
  while (last < MOST_WORDS && addAfter());
  isFirstJoined = holds(JOINED_BEFORE, startOf(first), length);
  isLastJoined = holds(JOINED_AFTER, endOf(last), length);
}

export function phraseLength(): i32 {
  return endOf(last) - startOf(first);
}

export function isWhole(step: i32): bool {
  return step >= first && step <= last && !(step === first && isFirstJoined) && !(step === last && isLastJoined);
}

/** Whether the model is shown the edge of the sentence at a step that has no whole word. */
export function isEdge(step: i32): bool {
  if (step > 0) return step === last + 1 && holds(STOP_AFTER, endOf(last), length);
  const edge = first === -1 && isFirstJoined ? -1 : first - 1;
  return step === edge && unitOf(startOf(first)) < 0x61 && holds(STOP_BEFORE, startOf(first), length);
}

function write(unit: i32): void {
  store<u16>(describedEnd, unit);
  describedEnd += 2;
}

function describe(): void {
  describedEnd = DESCRIBED_AT;
  write(SPACE);
  for (let step = first; step <= last; step++) {
    if (step === 0) placeAt = describedEnd;
    if (step === 0 || !isWhole(step)) write(step === 0 ? 0x5f /* _ */ : 0x2a /* * */);
    else for (let at = startOf(step); at < endOf(step); at++) write(lowerAt(at));
    write(SPACE);
  }
  if (!holds(GOES_ON, endOf(last), length)) return;
  write(0x23 /* # */);
  write(SPACE);
}

/** Whether a pattern matches at the `_` of what `Phrase.toString` gives. */
export function isLike(pattern: i32): bool {
  if (placeAt === 0) describe();
  return endOfMatch(pattern, DESCRIBED_AT, placeAt, describedEnd) >= 0;
}
