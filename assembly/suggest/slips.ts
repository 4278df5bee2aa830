/** The twin of src/core/suggest/slips.ts, for the typed word at SEARCH_AT. Both words are of `a` to `z` and apostrophes. */
import { NEIGHBOURS, SEARCH_AT, SLIP_COSTS } from './constants';

let typedLength = 0;

/** 0 beyond the ends of the word. */
function typedAt(i: i32): i32 {
  return <u32>i < <u32>typedLength ? load<u8>(SEARCH_AT + i) : 0;
}

function areNeighbours(a: i32, b: i32): bool {
  return min(a, b) > 0x60 && ((load<i32>(NEIGHBOURS + ((a & 31) << 2)) >> b) & 1) !== 0;
}

function isRotated(meant: i32, at: i32, length: i32, by: i32): bool {
  for (let i = 0; i < length; i++) if (typedAt(at + i) !== load<u8>(meant + at + ((i + by) % length))) return false;
  return true;
}

function costOfChange(meant: i32, at: i32, length: i32): f64 {
  if (length === 1)
    return areNeighbours(typedAt(at), load<u8>(meant + at)) ? SLIP_COSTS.neighbourInstead : SLIP_COSTS.otherInstead;
  if (length > 3 || !(isRotated(meant, at, length, 1) || isRotated(meant, at, length, length - 1))) return Infinity;
  return length === 2 ? SLIP_COSTS.swapped : SLIP_COSTS.moved;
}

function costOfAddition(at: i32, length: i32): f64 {
  let isRepeat = true;
  for (let i = at; isRepeat && i < at + length; i++) isRepeat = typedAt(i) === typedAt(i - length);
  if (length > 1) return isRepeat ? SLIP_COSTS.repeated : Infinity;
  if (isRepeat) return SLIP_COSTS.doubled;
  const isBrushed = areNeighbours(typedAt(at), typedAt(at - 1)) || areNeighbours(typedAt(at), typedAt(at + 1));
  return isBrushed ? SLIP_COSTS.neighbourAdded : SLIP_COSTS.otherAdded;
}

/** How many letters the words differ by, if only in which are doubled. Otherwise -1. */
export function doublingsOf(length: i32, meant: i32, size: i32): i32 {
  typedLength = length;
  let i = 0;
  let j = 0;
  let edits = 0;
  while (j < size && typedAt(i) === load<u8>(meant + j)) {
    const letter = typedAt(i);
    const lead = i - j;
    while (typedAt(i) === letter) i++;
    while (j < size && load<u8>(meant + j) === letter) j++;
    edits += abs(i - j - lead);
  }
  return i === length && j === size ? edits : -1;
}

export function slipCost(length: i32, meant: i32, size: i32): f64 {
  typedLength = length;
  const shorter = min(length, size);
  let start = 0;
  while (start < shorter && typedAt(start) === load<u8>(meant + start)) start++;
  let tail = 0;
  while (start + tail < shorter && typedAt(length - 1 - tail) === load<u8>(meant + size - 1 - tail)) tail++;
  const extra = length - size;
  const changed = shorter - start - tail;
  let cost = Infinity;
  if (extra === 0 && changed > 0) cost = costOfChange(meant, start, changed);
  else if (extra > 0 && changed === 0) cost = costOfAddition(start, extra);
  else if (extra === -1 && changed === 0) cost = SLIP_COSTS.dropped;
  if (start === 0) cost += SLIP_COSTS.atStart;
  const doublings = doublingsOf(length, meant, size);
  return doublings > 1 ? min(cost, doublings * SLIP_COSTS.eachDoubling) : cost;
}
