/**
 * The twin of the plainest cases of `SourceReader` in src/core/syntax/code/source.ts, and of `finderIn` in examples.ts
 * beside it. It stops before anything else, and the TypeScript reads that.
 */
import {
  BYTES_AT,
  CLOSER,
  FIRSTS_AT,
  HAS_ESCAPES,
  HAS_MNEMONICS,
  IS_ONE_LINE,
  IS_PLAIN,
  LENGTH,
  REGION,
  REGIONS_AT,
  ROW_SIZE,
  ROWS_AT,
  TEXT_AT,
  TRAITS,
} from '../src/core/syntax/code/source-layout';
import { fill } from './fill';

const TAB = 0x09;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const COLON = 0x3a;
const AT_SIGN = 0x40;
const BACKSLASH = 0x5c;
const UNDERSCORE = 0x5f;
/** The region of code, as masked-text.ts numbers it. */
const CODE = 4;

let length = 0;

function unitAt(at: i32): i32 {
  return load<u8>(TEXT_AT + at);
}

/** Which of the 16 units from an offset are this one. */
function where(at: i32, unit: i32): v128 {
  return i8x16.eq(v128.load(TEXT_AT + at), i8x16.splat(<i8>unit));
}

function isBetween(unit: i32, low: i32, high: i32): bool {
  return <u32>(unit - low) <= <u32>(high - low);
}

/** Whether a unit is in a set, which has a bit for each of the 64 units from `first`. */
function isIn(unit: i32, first: i32, set: u64): bool {
  return isBetween(unit, first, first + 63) && ((set >> <u64>(unit - first)) & 1) !== 0;
}

/** A unit beyond Latin-1 becomes 0xff. */
export function begin(units: i32): void {
  length = units;
  const most = i16x8.splat(0xff);
  for (let at = 0; at < units; at += 16) {
    const from = TEXT_AT + 2 * at;
    v128.store(
      TEXT_AT + at,
      i8x16.narrow_i16x8_u(i16x8.min_u(v128.load(from), most), i16x8.min_u(v128.load(from, 16), most)),
    );
  }
  fill(TEXT_AT, 0, units, units + 32);
}

/** The first offset from `at` with one of six units, or else the text's length. */
function nextOf(at: i32, a: i32, b: i32, c: i32, d: i32, e: i32, f: i32): i32 {
  for (; at < length; at += 16) {
    const some = v128.or(v128.or(where(at, a), where(at, b)), where(at, c));
    const more = v128.or(v128.or(where(at, d), where(at, e)), where(at, f));
    const found = i8x16.bitmask(v128.or(some, more));
    if (found !== 0) return min(at + ctz(found), length);
  }
  return length;
}

function lineEnd(at: i32): i32 {
  for (; at < length; at += 16) {
    const found = i8x16.bitmask(v128.or(where(at, NEWLINE), where(at, RETURN)));
    if (found !== 0) return at + ctz(found);
  }
  return length;
}

/** The row of the opener at an offset, or -1. */
function rowAt(at: i32): i32 {
  const text = load<u64>(TEXT_AT + at);
  for (let row = ROWS_AT; load<u8>(row, LENGTH) !== 0; row += ROW_SIZE) {
    if ((text ^ load<u64>(row)) << (<u64>(64 - 8 * <i32>load<u8>(row, LENGTH))) === 0) return row;
  }
  return -1;
}

function isHex(unit: i32): bool {
  return isBetween(unit, 0x30, 0x39) || isBetween(unit | 0x20, 0x61, 0x66);
}

function mayBeColorCode(digits: i32): bool {
  return unitAt(digits + 2) === 0x5b; /* [ */
}

/** For an escape such as `\x7f`. Returns where it ends. */
function obscureHex(start: i32): i32 {
  let end = start + 3;
  while (end < start + 6 && isHex(unitAt(end))) end++;
  if (unitAt(end) === 0x7d /* } */) end++;
  fill(BYTES_AT, 0x30, start, end);
  return end;
}

/** Reads up to the closer, and hides that. Returns where it ends, or -1 if the construct is not plain after all. */
function readInside(start: i32, row: i32): i32 {
  const traits = <i32>load<u8>(row, TRAITS);
  const closer = <i32>load<u8>(row, CLOSER);
  const second = <i32>load<u8>(row, CLOSER + 1);
  // What does not matter here is replaced by the closer.
  const backslash = traits & HAS_ESCAPES ? BACKSLASH : closer;
  const newline = traits & IS_ONE_LINE ? NEWLINE : closer;
  const carriageReturn = traits & IS_ONE_LINE ? RETURN : closer;
  const ampersand = traits & HAS_MNEMONICS ? AMPERSAND : closer;
  const underscore = traits & HAS_MNEMONICS && isBetween(unitAt(start), 0x41, 0x5a) ? UNDERSCORE : closer;
  for (let at = start; at < length; at++) {
    at = nextOf(at, closer, backslash, newline, carriageReturn, ampersand, underscore);
    if (at === length) break;
    const unit = unitAt(at);
    const next = unitAt(at + 1);
    if (unit === closer) {
      if (second !== 0 && next !== second) continue;
      const end = second === 0 ? at + 1 : at + 2;
      fill(BYTES_AT, SPACE, at, end);
      return end;
    }
    if (unit === BACKSLASH) {
      // These are a, b, f, n, r, t and v.
      if (next === QUOTE || isIn(next, 0x61, 0x2a2023)) store<u16>(BYTES_AT + at, 0x2020);
      else if (next === 0x78 /* x */ && isHex(unitAt(at + 2)) && !mayBeColorCode(at + 2)) at = obscureHex(at) - 2;
      else if (next !== BACKSLASH) return -1;
      at++;
    } else if (unit !== UNDERSCORE || next >= 0x61) return -1;
  }
  return -1;
}

function isWordOrBackslash(unit: i32): bool {
  return isBetween(unit | 0x20, 0x61, 0x7a) || isBetween(unit, 0x30, 0x39) || unit === UNDERSCORE || unit === BACKSLASH;
}

function firstAt(index: i32): i32 {
  return load<u8>(FIRSTS_AT + index);
}

export function readPlain(from: i32): i32 {
  for (let at = from; at < length; ) {
    at = nextOf(at, firstAt(0), firstAt(1), firstAt(2), firstAt(3), firstAt(4), firstAt(5));
    if (at === length) return at;
    const row = rowAt(at);
    if (row < 0) {
      at++;
      continue;
    }
    const isQuote = unitAt(at) === QUOTE || unitAt(at) === APOSTROPHE;
    if (!(load<u8>(row, TRAITS) & IS_PLAIN) || (isQuote && isWordOrBackslash(unitAt(at - 1)))) return at;
    const start = at + <i32>load<u8>(row, LENGTH);
    const end = load<u8>(row, CLOSER) === 0 ? lineEnd(start) : readInside(start, row);
    if (end < 0) return at;
    fill(BYTES_AT, SPACE, at, start);
    fill(REGIONS_AT, load<u8>(row, REGION), start, end);
    at = end;
  }
  return length;
}

/** Where there is this unit, and then that one. */
function pairs(at: i32, first: i32, second: i32): v128 {
  return v128.and(where(at, first), where(at + 1, second));
}

/** Finds `@`, `{@`, two backquotes, `>>`, `\c`, and `<` before a letter in lower case, outside code. */
export function nextSign(from: i32): i32 {
  for (let at = from; at < length; at += 16) {
    const tags = v128.or(where(at, AT_SIGN), pairs(at, 0x7b, AT_SIGN));
    const doubled = v128.or(pairs(at, 0x60, 0x60), pairs(at, 0x3e, 0x3e));
    const elements = v128.and(where(at, 0x3c), i8x16.gt_s(v128.load(TEXT_AT + at, 1), i8x16.splat(0x60)));
    const signs = v128.or(v128.or(tags, doubled), v128.or(elements, pairs(at, BACKSLASH, 0x63)));
    const isCode = i8x16.eq(v128.and(v128.load(REGIONS_AT + at), i8x16.splat(7)), i8x16.splat(<i8>CODE));
    const found = i8x16.bitmask(v128.andnot(signs, isCode));
    if (found !== 0) return at + ctz(found);
  }
  return -1;
}

/** One of `!#*-/`. */
function isCommentSign(unit: i32): bool {
  return isIn(unit, SPACE, 0xa40a);
}

/** Finds the last unit of a line that has only a comment's sign, or that ends in `::`, `e:` or `s:`. */
export function nextLeadIn(from: i32): i32 {
  for (let at = from; at < length; at += 16) {
    const isLast = v128.or(where(at + 1, NEWLINE), where(at + 1, RETURN));
    const isLow = i8x16.le_u(v128.load(TEXT_AT + at), i8x16.splat(<i8>COLON));
    for (let found = i8x16.bitmask(v128.and(isLast, isLow)); found !== 0; found &= found - 1) {
      const last = at + ctz(found);
      let before = last - 1;
      if (unitAt(last) === COLON) {
        if (unitAt(before) === COLON || unitAt(before) === 0x65 || unitAt(before) === 0x73) return last;
      } else if (isCommentSign(unitAt(last))) {
        while (isCommentSign(unitAt(before)) || unitAt(before) === SPACE || unitAt(before) === TAB) before--;
        if (unitAt(before) === NEWLINE) return last;
      }
    }
  }
  return -1;
}
