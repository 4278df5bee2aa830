/** Matches a compiled regular expression in UTF-16, by backtracking as JavaScript does. Positions are addresses. */
import {
  ACCEPT,
  CHOICE,
  END,
  FIRST_NODE,
  GREEDY_LOOP,
  IF,
  LAZY_LOOP,
  LEAST,
  MOST,
  NEXT,
  OTHER,
  RANGES,
  RUN,
  RUN_BEFORE,
  UNIT,
  UNIT_BEFORE,
  UNLESS,
} from './layout';

const BIT_OF_ROW = memory.data<u8>([1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0]);

let textStart = 0;
let textEnd = 0;

function hasAscii(set: i32, unit: i32): bool {
  return ((<i32>load<u8>(set + (unit & 15)) >> (unit >> 4)) & 1) !== 0;
}

function has(set: i32, unit: i32): bool {
  if (unit < 0x80) return hasAscii(set, unit);
  for (let range = set + RANGES; load<i32>(range) !== 0; range += 8)
    if (unit <= load<i32>(range, 4)) return unit >= load<i32>(range);
  return false;
}

/** The first address with a unit that is not in a set or not ASCII, or one from `limit` on. It reads 16 units at a time. */
function endOfAsciiRun(set: i32, at: i32, limit: i32): i32 {
  const rows = v128.load(set);
  const bits = v128.load(BIT_OF_ROW);
  const most = i16x8.splat(0xff);
  let others = 0;
  do {
    const units = i8x16.narrow_i16x8_u(i16x8.min_u(v128.load(at), most), i16x8.min_u(v128.load(at, 16), most));
    const row = i8x16.swizzle(rows, v128.and(units, i8x16.splat(15)));
    others = i8x16.bitmask(i8x16.eq(v128.and(row, i8x16.swizzle(bits, i8x16.shr_u(units, 4))), i8x16.splat(0)));
    at += 32;
  } while (others === 0 && at < limit);
  return at - 32 + 2 * ctz(others | 0x10000);
}

function endOfRun(set: i32, at: i32, limit: i32): i32 {
  while (at < limit && has(set, load<u16>(at))) at = load<u16>(at) < 0x80 ? endOfAsciiRun(set, at, limit) : at + 2;
  return min(at, limit);
}

function otherOf(node: i32): i32 {
  return node + load<i32>(node, OTHER);
}

function nextOf(node: i32): i32 {
  return node + load<i32>(node, NEXT);
}

/** `turns` counts those of the loop that is open. */
function matchFrom(node: i32, at: i32, turns: i32): i32 {
  for (; load<i32>(node) !== ACCEPT; node = nextOf(node)) {
    const kind = load<i32>(node);
    let end = -1;
    if (kind === UNIT) {
      if (at >= textEnd || !has(otherOf(node), load<u16>(at))) return -1;
      at += 2;
    } else if (kind === CHOICE) {
      const branch = otherOf(node);
      // Most branches fail at their first unit, which is seen without a call.
      const isUnit = load<i32>(branch) === UNIT || load<i32>(branch) === UNIT_BEFORE;
      if (!isUnit || has(otherOf(branch), load<u16>(load<i32>(branch) === UNIT ? at : at - 2)))
        end = matchFrom(branch, at, turns);
    } else if (kind === UNIT_BEFORE) {
      at -= 2;
      if (at < textStart || !has(otherOf(node), load<u16>(at))) return -1;
    } else if (kind === RUN_BEFORE) {
      const shortest = at - 2 * load<i32>(node, LEAST);
      const limit = max(textStart, at - 2 * load<i32>(node, MOST));
      while (at > limit && has(otherOf(node), load<u16>(at - 2))) at -= 2;
      if (at > shortest) return -1;
      for (; at < shortest && end < 0; at += 2) end = matchFrom(nextOf(node), at, turns);
    } else if (kind === RUN) {
      const shortest = at + 2 * load<i32>(node, LEAST);
      at = endOfRun(otherOf(node), at, at + min(textEnd - at, 2 * load<i32>(node, MOST)));
      if (at < shortest) return -1;
      for (; at > shortest && end < 0; at -= 2) end = matchFrom(nextOf(node), at, turns);
    } else if (kind === GREEDY_LOOP || kind === LAZY_LOOP) {
      const mayLeave = turns >= load<i32>(node, LEAST);
      if (kind === LAZY_LOOP && mayLeave) end = matchFrom(nextOf(node), at, 0);
      if (end < 0 && turns < load<i32>(node, MOST)) end = matchFrom(otherOf(node), at, turns + 1);
      if (kind === LAZY_LOOP || !mayLeave) return end;
      turns = 0;
    } else if (kind === IF || kind === UNLESS) {
      if (matchFrom(otherOf(node), at, 0) >= 0 !== (kind === IF)) return -1;
    } else if (at !== (kind === END ? textEnd : textStart)) return -1;
    if (end >= 0) return end;
  }
  return at;
}

/** Where the match that starts `at` ends, in the text from `start` to `end`. -1 if there is none. */
export function endOfMatch(pattern: i32, start: i32, at: i32, end: i32): i32 {
  if (load<u16>(at) < 0x80 && !hasAscii(pattern, load<u16>(at))) return -1;
  textStart = start;
  textEnd = end;
  return matchFrom(pattern + FIRST_NODE, at, 0);
}

/** The same, more quickly, for a pattern that is one class with a `*`. */
export function endOfStar(pattern: i32, at: i32, end: i32): i32 {
  return endOfRun(otherOf(pattern + FIRST_NODE), at, end);
}
