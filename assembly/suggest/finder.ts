/**
 * The twin of `PlainFinder` in src/core/suggest/candidates.ts, for a word that `Pattern.isExact`. It finds the same
 * candidates in the same order. src/core/suggest/wasm has its memory's layout.
 */
import {
  BEST_AT,
  CANDIDATE_SIZE,
  COST_STEP,
  ERROR_AT,
  PRIOR_STEP,
  ROUGH_COSTS,
  SEARCH_AT,
  SWAP_BONUS,
} from './constants';
import { costOf, indexRules } from './costs';
import { begin, commonLengthOf, distanceOf, hitAt, lengthOf, limitTo, startOf, widen } from './search';
import { slipCost } from './slips';
import { alikeRow, findAlike, takeBonus } from './sounds';

export { setUp as setUpCosts } from './costs';
export { setUp as setUpSearch } from './search';
export { setUpSounds, soundDistanceOf } from './sounds';

/** The fields of a candidate, after its row. */
const DISTANCE = 4;
const ROUGH_SCORE = 8;

let priorsAt = 0;
let candidatesAt = 0;
let candidatesEnd = 0;

let length = 0;
/** The `lastBlocks` of the search that is open, and the first distance that it has not reached. */
let scope = 0;
let reached = 0;
/** 1 if the rules are indexed for the typed word, and 0 if they cannot be. -1 until that is tried. */
let hasRules = -1;

export function setUpFinder(priors: i32, candidates: i32): void {
  priorsAt = priors;
  candidatesAt = candidates;
}

export function clear(): void {
  candidatesEnd = candidatesAt;
}

/** For the word that has been written at SEARCH_AT. */
export function open(letters: i32): void {
  length = letters;
  hasRules = -1;
  reached = 0;
  begin(length);
  clear();
}

export function size(): i32 {
  return (candidatesEnd - candidatesAt) / CANDIDATE_SIZE;
}

function isSwap(start: i32): bool {
  let differences = 0;
  for (let i = 0; i < length; i++) differences += <i32>(load<u8>(start + i) !== load<u8>(i, SEARCH_AT));
  return differences === 2;
}

function add(row: i32, distance: i32, bonus: f64): void {
  const common = commonLengthOf(row);
  const cost =
    ROUGH_COSTS.edit * distance +
    ROUGH_COSTS.added * (length - common) +
    ROUGH_COSTS.dropped * (lengthOf(row) - common) +
    (load<u8>(startOf(row)) === load<u8>(SEARCH_AT) ? 0.0 : ROUGH_COSTS.firstLetter);
  const bySlip = distance === 1 && lengthOf(row) === length && isSwap(startOf(row)) ? <f64>SWAP_BONUS : -cost;
  store<i32>(candidatesEnd, row);
  store<i32>(candidatesEnd, distance, DISTANCE);
  store<f64>(candidatesEnd, <f64>load<i16>(priorsAt + (row << 1)) * PRIOR_STEP + bySlip + bonus, ROUGH_SCORE);
  candidatesEnd += CANDIDATE_SIZE;
}

export function addNear(distance: i32, lastBlocks: i32): void {
  if (reached > distance || (reached > 0 && lastBlocks !== scope)) {
    begin(length);
    reached = 0;
  }
  scope = lastBlocks;
  limitTo(lastBlocks);
  let found = 0;
  while (reached <= distance) found = widen(reached++);
  for (let i = 0; i < found; i++) add(hitAt(i), distance, 0);
}

export function addAlike(furthest: i32): void {
  const count = findAlike();
  for (let at = candidatesAt; at < candidatesEnd; at += CANDIDATE_SIZE)
    store<f64>(at, load<f64>(at, ROUGH_SCORE) + takeBonus(load<i32>(at)), ROUGH_SCORE);
  for (let i = 0; i < count; i++) {
    const row = alikeRow(i);
    const bonus = takeBonus(row);
    if (bonus > 0 && distanceOf(row) <= furthest) add(row, distanceOf(row), bonus);
  }
}

/** The twin of `bestByRoughScore`, for a `count` below the size. */
export function writeBest(count: i32): void {
  const lastAt = BEST_AT + (count - 1) * CANDIDATE_SIZE;
  for (let from = candidatesAt, end = BEST_AT; from < candidatesEnd; from += CANDIDATE_SIZE) {
    const score = load<f64>(from, ROUGH_SCORE);
    if (end > lastAt && score <= load<f64>(lastAt, ROUGH_SCORE)) continue;
    let at = min(end, lastAt);
    end = at + CANDIDATE_SIZE;
    for (; at > BEST_AT && load<f64>(at - CANDIDATE_SIZE, ROUGH_SCORE) < score; at -= CANDIDATE_SIZE)
      v128.store(at, v128.load(at - CANDIDATE_SIZE));
    v128.store(at, v128.load(from));
  }
}

/** Writes the edit cost and the slip's cost of a word. Returns false if they are left to TypeScript. */
export function measureWord(meant: i32, letters: i32): bool {
  if (hasRules < 0) hasRules = <i32>indexRules(SEARCH_AT, length);
  const steps = hasRules > 0 ? costOf(meant, letters) : -1;
  if (steps < 0) return false;
  store<f64>(ERROR_AT, <f64>steps * COST_STEP);
  store<f64>(ERROR_AT, slipCost(length, meant, letters), 8);
  return true;
}

export function measureRow(row: i32): bool {
  return measureWord(startOf(row), lengthOf(row));
}
