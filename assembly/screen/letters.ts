/** The twins of `letterFeatures` and `compoundFeatures`, each with its weights. A word is an address and a length. */
import { APOSTROPHE, byteAt } from '../words/bytes';
import { flagsOf, get } from '../words/look-up';
import {
  AMBIGUOUS,
  COMPUTING,
  EDITED_AT,
  ENGLISH,
  LETTER_COST_STEP,
  LETTER_COUNT,
  MISSPELLING,
  NAME,
  PREFIXES_AT,
  SEEN,
  STEPS_PER_UNIT,
  SUFFIXES_AT,
  TERM,
  WEIGHTS,
} from './constants';

let letterCostsAt = 0;

export function setUpLetters(letterCosts: i32): void {
  letterCostsAt = letterCosts;
}

/** The weight of a feature that is 0 or 1. */
export function weightIf(isSo: bool, weight: f64): f64 {
  return select<f64>(weight, 0, isSo);
}

export function lengthShareOf(length: i32): f64 {
  return <f64>min(5, max(0, length - 6)) / 5;
}

export function strangenessOf(at: i32, length: i32): f64 {
  let cost = 0;
  for (let i = 0, gram = 0; i <= length; i++) {
    if (i < length && byteAt(at + i) === APOSTROPHE) continue;
    gram =
      (gram % (LETTER_COUNT * LETTER_COUNT * LETTER_COUNT)) * LETTER_COUNT + (i < length ? byteAt(at + i) & 31 : 0);
    cost += byteAt(letterCostsAt + gram);
  }
  return <f64>cost * LETTER_COST_STEP;
}

export function letterLogOdds(at: i32, length: i32, flags: i32): f64 {
  const letters = <f64>min(length, 14);
  const listed =
    WEIGHTS.listed + weightIf(length === 4, WEIGHTS.listedOfFour) + weightIf(length <= 3, WEIGHTS.listedOfThree);
  return (
    weightIf((flags & MISSPELLING) !== 0, listed) +
    weightIf((flags & AMBIGUOUS) !== 0, WEIGHTS.ambiguous) +
    weightIf((flags & NAME) !== 0, WEIGHTS.name) +
    weightIf((flags & SEEN) !== 0, WEIGHTS.seen) +
    weightIf(length <= 2, WEIGHTS.twoLetters) +
    weightIf(length === 3, WEIGHTS.threeLetters) +
    weightIf(length === 4, WEIGHTS.fourLetters) +
    weightIf(length === 5, WEIGHTS.fiveLetters) +
    WEIGHTS.strangeness * min(strangenessOf(at, length), 18 + 2 * letters) +
    WEIGHTS.letters * letters
  );
}

function strengthOf(at: i32, length: i32): f64 {
  const value = get(ENGLISH, at, length);
  const flags = flagsOf(at, length);
  const share = <f64>min(length, 5) / 5;
  if (value < 0) return weightIf((flags & TERM) !== 0, share);
  return share * ((flags & COMPUTING) !== 0 ? 1 : min(0.8, <f64>(value >> 8) / STEPS_PER_UNIT / 12));
}

/** The length of the longest affix in a list that the word starts or ends with, and that leaves three letters. Or 0. */
function affixLength(list: i32, at: i32, length: i32, isAtEnd: bool): i32 {
  for (let affix = list; byteAt(affix + 7) !== 0; affix += 8) {
    const size = byteAt(affix + 7);
    const differences = load<u64>(isAtEnd ? at + length - size : at) ^ load<u64>(affix);
    if (size + 3 <= length && differences << (<u64>(64 - 8 * size)) === 0) return size;
  }
  return 0;
}

function isSuffixed(at: i32, length: i32): bool {
  const stem = length - affixLength(SUFFIXES_AT, at, length, true);
  if (stem === length) return false;
  memory.copy(EDITED_AT, at, stem);
  store<u8>(EDITED_AT + stem, 0x65 /* e */);
  return strengthOf(EDITED_AT, stem) > 0 || strengthOf(EDITED_AT, stem + 1) > 0;
}

export function compoundLogOdds(at: i32, length: i32): f64 {
  let joined: f64 = 0;
  for (let cut = 2; cut <= length - 2; cut++) {
    const isFirstLonger = 2 * cut > length;
    const longer = strengthOf(isFirstLonger ? at : at + cut, max(cut, length - cut));
    if (longer > joined)
      joined = max(joined, longer * strengthOf(isFirstLonger ? at + cut : at, min(cut, length - cut)));
  }
  const prefix = affixLength(PREFIXES_AT, at, length, false);
  return (
    WEIGHTS.joined * joined +
    weightIf(joined > 0.7, WEIGHTS.joinedWell) +
    weightIf(prefix > 0 && strengthOf(at + prefix, length - prefix) > 0, WEIGHTS.prefixed) +
    weightIf(isSuffixed(at, length), WEIGHTS.suffixed)
  );
}
