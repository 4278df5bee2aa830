/**
 * No less than the weight of `slipFeatures`, for the best candidate at some distance.
 *
 * Each word list has these integers: its number of blocks, and the addresses of the six arrays that a search takes, of
 * the `lastBlocks` for its common words, and of its priors.
 */
import { costOf, indexRules } from '../costs';
import { begin, lengthOf, setUp, startOf, widen } from '../search';
import { APOSTROPHE, byteAt, isLowerAt } from '../words/bytes';
import { flagsOf } from '../words/look-up';
import {
  BEST_SOUND_BONUS,
  COMPUTING,
  COST_STEP,
  COSTS_AT,
  LONG_WORD,
  MEANT_OFTEN,
  PRIOR_STEP,
  SEARCH_AT,
  SLIP_COSTS,
  SOURCE_SIZE,
  SOURCES_AT,
  TERM,
  WEIGHTS,
} from './constants';
import { lengthShareOf, strangenessOf, weightIf } from './letters';

/** The longest word that a search takes. */
export const LONGEST_SEARCHED = 32;

let sourcesEnd = SOURCES_AT;
let countsAt = 0;
let hitsAt = 0;
let nodesAt = 0;

/** The typed word, which has been written at SEARCH_AT. */
let length = 0;
let isIndexed = false;

export function setUpSlips(sources: i32, counts: i32, hits: i32, nodes: i32): void {
  sourcesEnd = SOURCES_AT + sources * SOURCE_SIZE;
  countsAt = counts;
  hitsAt = hits;
  nodesAt = nodes;
}

/** Equal for words that have the same letters in any order, and seldom for others. */
function sumOfLetters(at: i32, size: i32): i32 {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += (byteAt(at + i) * byteAt(at + i)) ^ (1 << byteAt(at + i));
  return sum;
}

/** Whether they differ only in how often letters are repeated. */
function hasSameRuns(meant: i32, size: i32): bool {
  let i = 0;
  let j = 0;
  while (i < length && j < size && byteAt(SEARCH_AT + i) === byteAt(meant + j)) {
    const letter = byteAt(meant + j);
    while (i < length && byteAt(SEARCH_AT + i) === letter) i++;
    while (j < size && byteAt(meant + j) === letter) j++;
  }
  return i === length && j === size;
}

/** No more than `slipCost`. */
function leastSlipCost(size: i32, distance: i32, isShuffled: bool, isDoubled: bool): f64 {
  if (distance === 1 && isShuffled) return SLIP_COSTS.swapped;
  if (isDoubled && (distance > 1 || size === length)) return 2 * SLIP_COSTS.eachDoubling;
  if (distance === 1) {
    if (size === length) return SLIP_COSTS.neighbourInstead;
    return size > length ? SLIP_COSTS.dropped : isDoubled ? SLIP_COSTS.doubled : SLIP_COSTS.neighbourAdded;
  }
  return isShuffled ? SLIP_COSTS.moved : size === length - 2 ? SLIP_COSTS.repeated : Infinity;
}

/** What the letters of the two words say, apart from the likelihood. */
function shapeLogOdds(meant: i32, size: i32, distance: i32): f64 {
  const shorter = min(length, size);
  let head = 0;
  while (head < shorter && byteAt(SEARCH_AT + head) === byteAt(meant + head)) head++;
  let tail = 0;
  while (tail < shorter && byteAt(SEARCH_AT + length - 1 - tail) === byteAt(meant + size - 1 - tail)) tail++;
  const share = lengthShareOf(length);
  const flags = flagsOf(meant, size);
  return (
    (distance > 1 ? WEIGHTS.twoEdits + WEIGHTS.longAndFar * share : WEIGHTS.longAndNear * share) +
    weightIf(head >= 2 && tail >= 2, WEIGHTS.inside * (share + 0.5)) +
    WEIGHTS.stranger * max<f64>(-6, min<f64>(12, strangenessOf(SEARCH_AT, length) - strangenessOf(meant, size))) +
    weightIf((flags & TERM) !== 0, WEIGHTS.meantTerm) +
    weightIf((flags & COMPUTING) !== 0, WEIGHTS.meantInComputing) +
    weightIf(head === length, WEIGHTS.cutShort) +
    weightIf(head === size, WEIGHTS.letterAfter) +
    weightIf(tail === size, WEIGHTS.letterBefore) +
    weightIf(head === 0, WEIGHTS.firstLetterChanged)
  );
}

function ceilingOf(meant: i32, size: i32, prior: f64, distance: i32): f64 {
  for (let i = 0; i < size; i++) if (!isLowerAt(meant + i) && byteAt(meant + i) !== APOSTROPHE) return Infinity;
  if (!isIndexed) {
    memory.copy(COSTS_AT, SEARCH_AT, length);
    isIndexed = indexRules(length);
    if (!isIndexed) return Infinity;
  }
  memory.copy(COSTS_AT, meant, size);
  const isShuffled = size === length && sumOfLetters(meant, size) === sumOfLetters(SEARCH_AT, length);
  const isDoubled = hasSameRuns(meant, size);
  const byEar = BEST_SOUND_BONUS - <f64>costOf(size) * COST_STEP;
  const byHand = -leastSlipCost(size, distance, isShuffled, isDoubled);
  // The last term is above log(1 + exp(-difference)).
  const likelihood = prior + max(byEar, byHand) + 0.75 / (1 + abs(byEar - byHand));
  return (
    WEIGHTS.likelihood * max<f64>(likelihood, -12) +
    WEIGHTS.prior * min<f64>(prior, 9) +
    weightIf(isDoubled, WEIGHTS.doubled) +
    weightIf(isShuffled, WEIGHTS.swapped) +
    WEIGHTS.onlyVowels +
    WEIGHTS.meantInFile +
    WEIGHTS.meantOften * MEANT_OFTEN +
    shapeLogOdds(meant, size, distance)
  );
}

function beginIn(source: i32, isCommon: bool): void {
  const lastBlocks = isCommon ? load<i32>(source, 28) : load<i32>(source, 20);
  const blocks = load<i32>(source);
  const bitmaps = load<i32>(source, 24);
  // biome-ignore format: they are in the order of the fields.
  setUp(blocks, load<i32>(source, 4), load<i32>(source, 8), load<i32>(source, 12), load<i32>(source, 16), lastBlocks,
    bitmaps, countsAt, hitsAt, nodesAt);
  begin(length);
}

/** It searches where `Suggester.likeliestNearby` does. -Infinity if that finds nothing at this distance or nearer. */
export function slipCeiling(at: i32, size: i32, distance: i32): f64 {
  memory.copy(SEARCH_AT, at, size);
  length = size;
  isIndexed = false;
  let best = -Infinity;
  for (let source = SOURCES_AT; source < sourcesEnd; source += SOURCE_SIZE) {
    beginIn(source, distance > 1 || length < LONG_WORD);
    // A word that differs from a known one only by case is no typo, and no search goes further.
    for (let nearer = 0; nearer < distance; nearer++) if (widen(nearer) > 0) best = max(best, -f32.MAX_VALUE);
    for (let i = 0, found = widen(distance); i < found; i++) {
      const row = load<i32>(hitsAt + (i << 2));
      const prior = <f64>load<i16>(load<i32>(source, 32) + (row << 1)) * PRIOR_STEP;
      best = max(best, ceilingOf(startOf(row), lengthOf(row), prior, distance));
    }
  }
  return best;
}
