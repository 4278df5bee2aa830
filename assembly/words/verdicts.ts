/**
 * All that depends on the bytes of a span alone, in one integer. The verdict on a clean span is -2 less its class. Any
 * other is above 0, and has these fields, from the lowest bit up:
 *
 *     15 bits  its class
 *      5 bits  where its one unknown word starts in it
 *      5 bits  the length of that word, or 0 if the span must be examined each time
 *      3 bits  the flags of that word
 *      3 bits  its kind
 */
import { CACHED_LENGTH } from '../../src/core/text/scan-layout';
import { recall, remember } from '../scan-loops';
import { byteAt, isLetterAt } from './bytes';
import { LONG_CACHE_AT, LONG_CACHE_BITS, LONGEST_KEPT, UNKNOWN_AT } from './constants';
import { noteIfForbidden, takeForbidden } from './look-up';
import { examine, isPlainlyKnown, looksRandom, setUnknown, wordEnd } from './spans';
import { CLASS_BITS, classOf } from './suspects';

const START_SHIFT = CLASS_BITS;
const LENGTH_SHIFT = START_SHIFT + 5;
const FLAGS_SHIFT = LENGTH_SHIFT + 5;

const HAS_UNKNOWN = 1 << 28;
/** It is probably base64, so its chunk is looked at first. */
export const IS_RANDOM = 1 << 29;
/** It is very long, or not all ASCII, or it may have a forbidden word. */
export const NEEDS_TEXT = 1 << 30;

const LONG_CACHED_LENGTH = 28;
const MIXER: i64 = ((<i64>0x61c88647) << 32) | 0x2c1b3c6d;

function judge(start: i32, end: i32): i32 {
  const wordClass = classOf(start, end);
  if (end - start > LONGEST_KEPT) return NEEDS_TEXT | wordClass;
  let isAllLetters = true;
  for (let at = start; at < end; at++) {
    if (byteAt(at) > 0x7f) return NEEDS_TEXT | wordClass;
    isAllLetters = isAllLetters && isLetterAt(at);
  }
  const isOneWord = isAllLetters || (isLetterAt(start) && wordEnd(start, end) === end);
  if (isOneWord) noteIfForbidden(start, end - start);
  const isKnown = isOneWord && isPlainlyKnown(start, end);
  if (takeForbidden()) return NEEDS_TEXT | wordClass;
  if (isKnown) return -2 - wordClass;
  if (isAllLetters && looksRandom(start, end)) return IS_RANDOM | wordClass;
  const count = examine(start, end);
  if (takeForbidden()) return NEEDS_TEXT | wordClass;
  if (count === 0) return -2 - wordClass;
  if (count > 1 || end - start >= 32) return HAS_UNKNOWN | wordClass;
  const from = load<i32>(UNKNOWN_AT);
  const word = ((from - start) << START_SHIFT) | ((load<i32>(UNKNOWN_AT + 4) - from) << LENGTH_SHIFT);
  return HAS_UNKNOWN | wordClass | word | (load<i32>(UNKNOWN_AT + 8) << FLAGS_SHIFT);
}

function verdictOnLong(start: i32, end: i32): i32 {
  const indexes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const head = v128.and(v128.load(start), i8x16.lt_s(indexes, i8x16.splat(<i8>(end - start))));
  const tail = v128.and(v128.load(start, 16), i8x16.lt_s(indexes, i8x16.splat(<i8>(end - start - 16))));
  let hash = i64x2.extract_lane(head, 0) * MIXER;
  hash = (rotl(hash, 29) ^ i64x2.extract_lane(head, 1)) * MIXER;
  hash = (rotl(hash, 29) ^ i64x2.extract_lane(tail, 0) ^ (i64x2.extract_lane(tail, 1) << 3)) * MIXER;
  const line = LONG_CACHE_AT + ((<i32>(hash >>> (64 - LONG_CACHE_BITS))) << 5);
  const keptTail = i32x4.replace_lane(v128.load(line, 16), 3, 0);
  if (v128.any_true(v128.or(v128.xor(head, v128.load(line)), v128.xor(tail, keptTail)))) {
    v128.store(line, head);
    v128.store(line, i32x4.replace_lane(tail, 3, judge(start, end)), 16);
  }
  return load<i32>(line, LONG_CACHED_LENGTH);
}

/** For a span that the cache did not have when the window began. */
export function verdictOn(start: i32, end: i32): i32 {
  if (end - start > LONG_CACHED_LENGTH) return judge(start, end);
  if (end - start > CACHED_LENGTH) return verdictOnLong(start, end);
  let verdict = recall(start, end - start);
  if (verdict === -1) {
    verdict = judge(start, end);
    remember(start, end - start, verdict);
  }
  return verdict;
}

/** As `examine`, for a span with this verdict. */
export function unknownIn(start: i32, end: i32, verdict: i32): i32 {
  const length = (verdict >> LENGTH_SHIFT) & 31;
  if (length === 0) return examine(start, end);
  const from = start + ((verdict >> START_SHIFT) & 31);
  return setUnknown(0, from, from + length, (verdict >> FLAGS_SHIFT) & 7);
}
