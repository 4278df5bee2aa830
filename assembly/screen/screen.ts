/**
 * The screen of the typo model. It works out a ceiling on the log odds of each of a file's words, in the steps of
 * `TypoModel`, and drops those that fall short. A feature that it cannot be sure of counts in favour of a typo.
 * src/core/rules/spelling/screen has its memory's layout.
 */
import { byteAt } from '../words/bytes';
import { lowered, stemLength } from '../words/look-up';
import {
  BEST_PLACE,
  BEST_SLIP,
  GROUPS_AT,
  MASK_AT,
  MAX_TYPED_LENGTH,
  MISSPELLING,
  NAME,
  NEXT_AT,
  PLACES_WEIGHED,
  RARE,
  SHORTEST_NEAR_TERM,
  SPELLED_AT,
  SPELLED_SIZE,
  STEMS_AT,
  TWO_EDITS_FROM,
  WEIGHTS,
} from './constants';
import { compoundLogOdds, lengthShareOf, setUpLetters } from './letters';
import { endOf, isCapitalized, logOf, placeCeiling, spelledAs, startOf } from './places';
import { LONGEST_SEARCHED, setUpSlips, slipCeiling } from './slips';
import {
  BY_COMPOUND,
  BY_LETTERS,
  BY_ONE_EDIT,
  BY_TERM,
  BY_TWO_EDITS,
  COUNT,
  FILE,
  FIRST,
  FLAGS,
  LAST,
  LENGTH,
  LETTERS,
  makeRoom,
  recordOf,
  UNKNOWN,
} from './stems';
import { isNearTerm, setUpTerms } from './terms';

export { setUp as setUpCosts } from '../suggest/costs';

/** Far more than is lost by rounding. */
const MARGIN = 0.001;
/** More uses than this count as this many. */
const MOST_REPEATS = 12;

let file = 0;
let words = 0;
let groups = 0;

export function setUpScreen(sources: i32, letterCosts: i32, termFilter: i32, counts: i32, hits: i32, nodes: i32): void {
  setUpLetters(letterCosts);
  setUpTerms(termFilter);
  setUpSlips(sources, counts, hits, nodes);
}

/** 0 if the word has no spelling. */
function recordAt(place: i32): i32 {
  const isAsMasked = spelledAs(place) === 0;
  const at = isAsMasked ? MASK_AT + startOf(place) : SPELLED_AT + (spelledAs(place) - 1) * SPELLED_SIZE + 1;
  const length = isAsMasked ? stemLength(at, endOf(place) - startOf(place)) : byteAt(at - 1);
  if (length === 0 || length > MAX_TYPED_LENGTH) return 0;
  const record = recordOf(lowered(at, length), length);
  return (byteAt(record + FLAGS) & RARE) !== 0 ? 0 : record;
}

/** The twin of `Spellings.stemsOf`, which also links the places of each stem. The number of a stem is the address of its record, which is even. */
export function groupWords(count: i32): i32 {
  makeRoom();
  file++;
  words = count;
  groups = 0;
  let strange = count;
  for (let place = 0; place < count; place++) {
    const record = recordAt(place);
    const isListed = <i32>(record !== 0 && (byteAt(record + FLAGS) & MISSPELLING) !== 0);
    strange -= isListed;
    store<i32>(place << 2, record | isListed, STEMS_AT);
    store<i32>(place << 2, 0, NEXT_AT);
    if (record === 0) continue;
    if (load<i32>(record, FILE) === file) {
      store<i32>((<i32>load<u16>(record, LAST)) << 2, place, NEXT_AT);
      store<u16>(record, min(MOST_REPEATS, <i32>load<u16>(record, COUNT) + 1), COUNT);
    } else {
      store<i32>(record, file, FILE);
      store<u16>(record, place, FIRST);
      store<u16>(record, 1, COUNT);
      store<i32>(groups++ << 2, record, GROUPS_AT);
    }
    store<u16>(record, place, LAST);
  }
  return strange;
}

function workOut(record: i32, field: i32): f64 {
  const at = record + LETTERS;
  const length = byteAt(record + LENGTH);
  if (field === BY_COMPOUND) return compoundLogOdds(at, length);
  if (field !== BY_TERM) return slipCeiling(at, length, field === BY_ONE_EDIT ? 1 : 2);
  return length >= SHORTEST_NEAR_TERM && isNearTerm(at, length) ? Infinity : -Infinity;
}

function logOddsBy(record: i32, field: i32): f64 {
  if (load<u32>(record + field) === UNKNOWN) store<f32>(record + field, <f32>workOut(record, field));
  return load<f32>(record + field);
}

function bestPlaceOf(record: i32): f64 {
  let best = -Infinity;
  let isWrittenAsName = (byteAt(record + FLAGS) & NAME) !== 0;
  let place = <i32>load<u16>(record, FIRST);
  for (let n = 0; n === 0 || (place !== 0 && (n < PLACES_WEIGHED || isWrittenAsName)); n++) {
    if (n < PLACES_WEIGHED) best = max(best, placeCeiling(place, words));
    isWrittenAsName = isWrittenAsName && isCapitalized(place);
    place = load<i32>(place << 2, NEXT_AT);
  }
  return isWrittenAsName ? best + WEIGHTS.writtenAsName : best;
}

/** Whether a candidate might add what is `needed`. */
function mayHaveSlip(record: i32, needed: f64): bool {
  const length = byteAt(record + LENGTH);
  if (length > LONGEST_SEARCHED) return true;
  const atOneEdit = logOddsBy(record, BY_ONE_EDIT);
  if (atOneEdit > -Infinity || needed > BEST_SLIP.term) return atOneEdit >= needed;
  if (logOddsBy(record, BY_TERM) >= needed) return true;
  return needed <= BEST_SLIP.twoEdits && length >= TWO_EDITS_FROM && logOddsBy(record, BY_TWO_EDITS) >= needed;
}

function mayReach(record: i32, strangeFile: f64, floor: f64): bool {
  const share = lengthShareOf(byteAt(record + LENGTH));
  let needed = floor - MARGIN - WEIGHTS.base - strangeFile * (WEIGHTS.strangeFile + WEIGHTS.strangeFileIfLong * share);
  needed -= load<f32>(record, BY_LETTERS);
  // A listed misspelling may be excused its repeats, and needs no candidate.
  const isListed = (byteAt(record + FLAGS) & MISSPELLING) !== 0;
  const perRepeat = WEIGHTS.repeats + WEIGHTS.repeatsIfLong * share + WEIGHTS.repeatsIfRarer;
  if (!isListed) needed -= perRepeat * logOf(load<u16>(record, COUNT));
  if (needed > BEST_PLACE + BEST_SLIP.oneEdit) return false;
  needed -= bestPlaceOf(record);
  if (needed > BEST_SLIP.oneEdit) return false;
  needed -= logOddsBy(record, BY_COMPOUND);
  return needed <= BEST_SLIP.oneEdit && (isListed || mayHaveSlip(record, needed));
}

export function screenGroups(strangeFile: f64, floor: f64): i32 {
  let kept = 0;
  for (let i = 0; i < groups; i++) {
    const record = load<i32>(i << 2, GROUPS_AT);
    if (mayReach(record, strangeFile, floor)) store<i32>(kept++ << 2, load<u16>(record, FIRST), GROUPS_AT);
  }
  return kept;
}
