/**
 * No less than the weight of `slipFeatures`, for the best candidate at some distance.
 *
 * Each word list has these integers: its number of blocks, and the addresses of the five arrays that a search takes, of
 * the `lastBlocks` for all its words and for its common ones, and of its priors.
 */
import { costOf, indexRules } from '../suggest/costs';
import { begin, hitAt, lengthOf, limitTo, setUp, startOf, widen } from '../suggest/search';
import { doublingsOf, slipCost } from '../suggest/slips';
import { byteAt } from '../words/bytes';
import { flagsOf } from '../words/look-up';
import {
  BEST_SOUND_BONUS,
  COMPUTING,
  COST_STEP,
  LONG_WORD,
  MEANT_OFTEN,
  PRIOR_STEP,
  SEARCH_AT,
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
  isIndexed = isIndexed || indexRules(SEARCH_AT, length);
  const steps = isIndexed ? costOf(meant, size) : -1;
  if (steps < 0) return Infinity;
  const isShuffled = size === length && sumOfLetters(meant, size) === sumOfLetters(SEARCH_AT, length);
  const isDoubled = doublingsOf(length, meant, size) >= 0;
  const byEar = BEST_SOUND_BONUS - <f64>steps * COST_STEP;
  const byHand = -slipCost(length, meant, size);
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
  // biome-ignore format: they are in the order of the fields.
  setUp(load<i32>(source), load<i32>(source, 4), load<i32>(source, 8), load<i32>(source, 12), load<i32>(source, 16),
    load<i32>(source, 20), countsAt, hitsAt, nodesAt);
  limitTo(isCommon ? load<i32>(source, 28) : load<i32>(source, 24));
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
      const row = hitAt(i);
      const prior = <f64>load<i16>(load<i32>(source, 32) + (row << 1)) * PRIOR_STEP;
      best = max(best, ceilingOf(startOf(row), lengthOf(row), prior, distance));
    }
  }
  return best;
}
