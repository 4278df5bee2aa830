/** The twin of `UnknownWords.find`, a window at a time. src/core/rules/unknown-words/wasm has its memory's layout. */
import { DOUBTS_AT, EDGES_AT, PADDING, VERDICTS_AT, WINDOW_AT } from '../../src/core/text/scan-layout';
import { findDoubts, findEdges } from '../scan-loops';
import { APOSTROPHE, byteAt, isAlphanumericAt, isDigitAt, isLetterAt, isNameAt, UNDERSCORE } from './bytes';
import { enterChunk, forgetChunk, JUDGED, judgeRange, judgeWord, UNSURE } from './chunk';
import {
  CODE,
  COUNTS_AT,
  DEFERRED,
  EMBEDDED,
  FOUND_AT,
  IDEOGRAPH,
  IN_EMBEDDED,
  IS_PART,
  LONGEST_NUMBER,
  NOT_LOWER_CASE,
  PATTERN,
  REGION_BITS,
  REGIONS_AT,
  TEXT_AT,
  UNITS_AT,
  UNKNOWN_AT,
} from './constants';
import { takeForbidden } from './look-up';
import { SUITS_CODE } from './spans';
import { findSuspects } from './suspects';
import { IS_RANDOM, NEEDS_TEXT, unknownIn, verdictOn } from './verdicts';

export { screenSuspects, setUpGrammar } from '../grammar/screen';
export { groupWords, screenGroups, setUpCosts, setUpScreen } from '../screen/screen';
export { setUpDictionary } from './look-up';
export { setUpPairs } from './suspects';

// The module refuses to start if its patterns have outgrown their room.
if (<i32>__heap_base + 64 > UNITS_AT) unreachable();

/** Added to an address in the window, this gives the offset in the whole text. */
let toOffset = 0;
let allFlags = 0;

function add(count: i32, start: i32, end: i32, flags: i32): i32 {
  store<i32>(12 * count, start + toOffset, FOUND_AT);
  store<i32>(12 * count, end + toOffset, FOUND_AT + 4);
  store<i32>(12 * count, flags, FOUND_AT + 8);
  if (flags !== DEFERRED) allFlags |= flags;
  return count + 1;
}

function isJoined(at: i32, step: i32): bool {
  return byteAt(at) === UNDERSCORE && isAlphanumericAt(at + (byteAt(at + step) === UNDERSCORE ? 2 * step : step));
}

function ownFlags(start: i32, end: i32): i32 {
  // Small letters and the apostrophe have this bit.
  let small = 0x20;
  for (let at = start; at < end; at++) small &= byteAt(at);
  const isEmbedded = (byteAt(start - TEXT_AT + REGIONS_AT) & EMBEDDED) !== 0;
  return (isEmbedded ? IN_EMBEDDED : 0) | (small === 0 ? NOT_LOWER_CASE : 0);
}

function isInNumber(start: i32): bool {
  let at = start;
  while (start - at < LONGEST_NUMBER && isNameAt(at - 1)) at--;
  return isDigitAt(at) || start - at === LONGEST_NUMBER;
}

/** Adds the unknown words of a span after `before` others, or else the whole span as deferred. Returns the new count. */
function addSpan(before: i32, start: i32, end: i32, verdict: i32): i32 {
  if ((verdict & NEEDS_TEXT) !== 0) return add(before, start, end, DEFERRED);
  const region = byteAt(start - TEXT_AT + REGIONS_AT) & REGION_BITS;
  if (region === CODE) {
    if (isInNumber(start)) return before;
  } else {
    if (!enterChunk(start, end, region === PATTERN)) return add(before, start, end, DEFERRED);
    const judgement = (verdict & IS_RANDOM) !== 0 ? judgeRange(start, start + 1) : JUDGED;
    if (judgement !== JUDGED) return judgement === UNSURE ? add(before, start, end, DEFERRED) : before;
  }
  const last = 12 * unknownIn(start, end, verdict);
  if (takeForbidden()) return add(before, start, end, DEFERRED);
  let count = before;
  for (let at = 0; at < last; at += 12) {
    const from = load<i32>(at, UNKNOWN_AT);
    const to = load<i32>(at, UNKNOWN_AT + 4);
    const flags = load<i32>(at, UNKNOWN_AT + 8) | (isJoined(from - 1, -1) || isJoined(to, 1) ? IS_PART : 0);
    if ((flags & SUITS_CODE) !== 0 && ((flags & IS_PART) !== 0 || region === CODE)) continue;
    const judgement = region === CODE ? JUDGED : judgeWord(from, to);
    if (judgement === UNSURE) return add(before, start, end, DEFERRED);
    if (judgement === JUDGED) count = add(count, from, to, (flags & ~SUITS_CODE) | ownFlags(from, to));
  }
  return count;
}

function isInSpanAt(at: i32): bool {
  return isLetterAt(at) || byteAt(at) === APOSTROPHE || (byteAt(at) > 0x7f && byteAt(at) !== IDEOGRAPH);
}

/**
 * Works through the window that starts at an offset of the text, up to a span that goes on beyond its `length`. Returns
 * how far that is.
 */
export function scanWindow(offset: i32, length: i32): i32 {
  if (isInSpanAt(TEXT_AT + length)) while (length > 0 && isInSpanAt(TEXT_AT + length - 1)) length--;
  memory.copy(WINDOW_AT, TEXT_AT, length);
  memory.fill(WINDOW_AT + length, 0, PADDING);
  toOffset = offset - TEXT_AT;
  allFlags = 0;
  forgetChunk();
  const edges = findEdges(length);
  let count = 0;
  for (let i = 0, doubts = findDoubts(edges); i < doubts; i++) {
    const span = load<i32>(i << 2, DOUBTS_AT);
    const start = TEXT_AT + load<i32>(span << 3, EDGES_AT);
    const end = TEXT_AT + load<i32>(span << 3, EDGES_AT + 4);
    let verdict = load<i32>(span << 2, VERDICTS_AT);
    if (verdict === -1) verdict = verdictOn(start, end);
    store<i32>(span << 2, verdict, VERDICTS_AT);
    if (verdict > 0) count = addSpan(count, start, end, verdict);
  }
  store<i32>(COUNTS_AT, edges >> 1);
  store<i32>(COUNTS_AT + 4, count);
  store<i32>(COUNTS_AT + 8, findSuspects(edges >> 1, offset));
  store<i32>(COUNTS_AT + 12, allFlags);
  return length;
}
