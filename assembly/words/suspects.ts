/** The twin of `SuspectCollector` and `WordClasses`. */

import { DOUBTS_AT, EDGES_AT, VERDICTS_AT } from '../../src/core/text/scan-layout';
import { APOSTROPHE, byteAt, isLetterAt } from './bytes';
import {
  CLASS_SHIFT,
  EMBEDDED,
  FORM_AT,
  LONGEST_GAP,
  LONGEST_WORD,
  RARE_CLASS,
  REGION_BITS,
  REGIONS_AT,
  STRING,
  SUSPECTS_AT,
  TEXT_AT,
  UNLISTED_AT,
  WORD_CLASSES,
} from './constants';
import { get } from './look-up';

/** A verdict above 0 has the class of its span in these bits. */
export const CLASS_BITS = 15;

let pairsAt = 0;
let triggers = 0;
let rowLength = 0;

/** The last span so far, by its offsets in the whole text. */
let lastStart = 0;
let lastEnd = 0;
let lastClass = 0;

export function setUpPairs(pairs: i32, triggerCount: i32, bytesInRow: i32): void {
  pairsAt = pairs;
  triggers = triggerCount;
  rowLength = bytesInRow;
}

export function classOf(start: i32, end: i32): i32 {
  const length = min(end - start, LONGEST_WORD);
  for (let i = 0; i < length; i++)
    store<u8>(i, byteAt(start + i) > 0x7f ? APOSTROPHE : byteAt(start + i) | 0x20, FORM_AT);
  const value = get(WORD_CLASSES, FORM_AT, length);
  return (value < 0 ? load<i32>((byteAt(start) & 31) << 2, UNLISTED_AT) : value) >> CLASS_SHIFT;
}

/** 1 or 0. It has no branch, so the processor waits for several rows at once. */
function bitOf(trigger: i32, side: i32, other: i32): i32 {
  const isTrigger = <i32>(trigger < triggers);
  return (
    (byteAt(pairsAt + (((2 * trigger + side) * rowLength + (other >> 3)) & -isTrigger)) >> (other & 7)) & isTrigger
  );
}

function isSpaceOrWrap(start: i32, end: i32): bool {
  if (end === start + 1 && byteAt(start) === 0x20) return true;
  let isWrapped = false;
  for (let at = start; at < end; at++) {
    if (byteAt(at) === 0x0a ? isWrapped : !isWrapped && byteAt(at) > 0x20) return false;
    isWrapped = isWrapped || byteAt(at) === 0x0a;
  }
  return isWrapped;
}

function addSuspect(count: i32, firstStart: i32, firstEnd: i32, start: i32, end: i32): i32 {
  store<i32>(count << 4, firstStart, SUSPECTS_AT);
  store<i32>(count << 4, firstEnd, SUSPECTS_AT + 4);
  store<i32>(count << 4, start, SUSPECTS_AT + 8);
  store<i32>(count << 4, end, SUSPECTS_AT + 12);
  return count + 1;
}

function classAt(span: i32): i32 {
  const verdict = load<i32>(span << 2, VERDICTS_AT);
  return select(-2 - verdict, verdict & ((1 << CLASS_BITS) - 1), verdict < 0);
}

/** Lists, in the place of the doubts, the spans that their class and that of the one before make suspect. */
function listOddPairs(spans: i32): i32 {
  let listed = 0;
  for (let span = 0, first = lastClass; span < spans; span++) {
    const second = classAt(span);
    // The regions up to STRING are those with sentences.
    if ((byteAt(REGIONS_AT + load<i32>(span << 3, EDGES_AT)) & (REGION_BITS | EMBEDDED)) <= STRING) {
      if ((bitOf(first, 0, second) | bitOf(second, 1, first) | <i32>(second === RARE_CLASS)) !== 0)
        store<i32>(listed++ << 2, span, DOUBTS_AT);
    }
    first = second;
  }
  return listed;
}

/** Writes the suspects among the spans of the window that starts at an offset, and returns how many there are. */
export function findSuspects(spans: i32, offset: i32): i32 {
  if (offset === 0) lastEnd = 0;
  let count = 0;
  for (let i = 0, listed = listOddPairs(spans); i < listed; i++) {
    const span = load<i32>(i << 2, DOUBTS_AT);
    const firstStart = span === 0 ? lastStart - offset : load<i32>(span << 3, EDGES_AT - 8);
    const firstEnd = span === 0 ? lastEnd - offset : load<i32>(span << 3, EDGES_AT - 4);
    const first = span === 0 ? lastClass : classAt(span - 1);
    const start = load<i32>(span << 3, EDGES_AT);
    const end = load<i32>(span << 3, EDGES_AT + 4);
    const second = classAt(span);
    const isSuspect =
      (bitOf(first, 0, second) | bitOf(second, 1, first)) !== 0 &&
      start - firstEnd < LONGEST_GAP &&
      isLetterAt(TEXT_AT + firstEnd - 1) &&
      isLetterAt(TEXT_AT + start) &&
      isSpaceOrWrap(TEXT_AT + firstEnd, TEXT_AT + start);
    if (isSuspect) count = addSuspect(count, offset + firstStart, offset + firstEnd, offset + start, offset + end);
    if (second === RARE_CLASS) count = addSuspect(count, offset + start, offset + end, offset + start, offset + end);
  }
  if (spans > 0) {
    lastStart = offset + load<i32>(spans << 3, EDGES_AT - 8);
    lastEnd = offset + load<i32>(spans << 3, EDGES_AT - 4);
    lastClass = classAt(spans - 1);
  }
  return count;
}
