/** No less than the weight of `placeFeatures`. A place is a word's index in the file. */
import { isLowerAt, isUpperAt, unitOf } from '../words/bytes';
import {
  CELLS_AT,
  CODE,
  COMMENT,
  CROWD_REACH,
  EMBEDDED,
  FLAG_BITS,
  IS_PART,
  LOGS_AT,
  MASK_AT,
  MASK_REGIONS_AT,
  REGION_BITS,
  STEMS_AT,
  WEIGHTS,
} from './constants';
import { weightIf } from './letters';

const SPACE = 0x20;

export function startOf(place: i32): i32 {
  return load<i32>(12 * place, CELLS_AT);
}

export function endOf(place: i32): i32 {
  return load<i32>(12 * place, CELLS_AT + 4);
}

/** One more than the number of its stem among those that were written out, or 0 if it is as it is masked. */
export function spelledAs(place: i32): i32 {
  return load<i32>(12 * place, CELLS_AT + 8) >> FLAG_BITS;
}

export function logOf(count: i32): f64 {
  return load<f64>(count << 3, LOGS_AT);
}

function isLetter(unit: i32, first: i32): bool {
  return <u32>(unit - first) < 26;
}

function crowdAround(place: i32, count: i32): i32 {
  let crowd = 0;
  for (let other = max(0, place - 4); other <= min(place + 4, count - 1); other++) {
    const stem = load<i32>(other << 2, STEMS_AT);
    const isStrange = stem !== load<i32>(place << 2, STEMS_AT) && (stem & 1) === 0;
    crowd += <i32>(isStrange && abs(startOf(other) - startOf(place)) <= CROWD_REACH);
  }
  return crowd;
}

/** Whether it is surely a capital and then a small letter. */
export function isCapitalized(place: i32): bool {
  const at = MASK_AT + startOf(place);
  return spelledAs(place) === 0 && endOf(place) > startOf(place) + 1 && isUpperAt(at) && isLowerAt(at + 1);
}

function isInCapitals(place: i32): bool {
  let at = startOf(place);
  while (at < endOf(place) && isUpperAt(MASK_AT + at)) at++;
  return spelledAs(place) === 0 && at === endOf(place) && at > startOf(place) + 1;
}

function mayFollowWord(start: i32): bool {
  const last = unitOf(start - 1);
  const second = unitOf(start - 2);
  if (last !== SPACE || second <= SPACE) return last <= SPACE;
  // After a letter and perhaps a stop, or after the sign of a comment or an item.
  return (
    isLetter(second | 0x20, 0x61) || (second >= 0x23 && second <= 0x2f && second !== 0x29) || (second | 1) === 0x3b
  );
}

function mayPrecedeWord(end: i32): bool {
  const first = unitOf(end);
  const isStop = first === 0x21 || first === 0x2c || first === 0x2e || first === 0x3f || (first | 1) === 0x3b;
  const next = isStop ? end + 1 : end;
  if (unitOf(next) !== SPACE) return unitOf(next) < SPACE || unitOf(next) > 0x7f;
  const after = unitOf(next + 1);
  return after <= SPACE || after > 0x7f || isLetter(after | 0x20, 0x61);
}

/** For a word with a capital that is no part of an identifier. */
function nameLogOdds(start: i32, end: i32): f64 {
  const isInSentence =
    unitOf(start - 1) === SPACE && isLetter(unitOf(start - (unitOf(start - 2) === 0x2c ? 3 : 2)), 0x61);
  const isBeforeName =
    unitOf(end) === SPACE &&
    (unitOf(end + 1) === 0x3c /* < */ || (isLetter(unitOf(end + 1), 0x41) && isLetter(unitOf(end + 2), 0x61)));
  return weightIf(isInSentence, WEIGHTS.capitalizedInSentence) + weightIf(isBeforeName, WEIGHTS.besideName);
}

/** `count` is how many unknown words the file has. */
export function placeCeiling(place: i32, count: i32): f64 {
  const start = startOf(place);
  const end = endOf(place);
  const region = <i32>load<u8>(start, MASK_REGIONS_AT);
  const isPart = (load<i32>(12 * place, CELLS_AT + 8) & IS_PART) !== 0;
  return (
    weightIf(isInCapitals(place), WEIGHTS.capitals) +
    (!isPart && isCapitalized(place) ? nameLogOdds(start, end) : 0) +
    weightIf((region & REGION_BITS) === CODE, WEIGHTS.inCode) +
    weightIf((region & REGION_BITS) <= COMMENT, WEIGHTS.inProse) +
    weightIf(isPart, WEIGHTS.inIdentifier) +
    weightIf((region & EMBEDDED) !== 0, WEIGHTS.inDocument) +
    weightIf(mayFollowWord(start), WEIGHTS.afterWord) +
    weightIf(mayPrecedeWord(end), WEIGHTS.beforeWord) +
    WEIGHTS.crowd * logOf(1 + crowdAround(place, count))
  );
}
