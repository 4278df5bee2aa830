/**
 * The twin of `Search` in src/core/suggest/search.ts, which explains the method, for a word that `Pattern.isExact`.
 * It finds the same rows in the same order. Variables that end in `At` are addresses, which `setUp` is given.
 */
import { SEARCH_AT } from './constants';

const MAX_LENGTH = 255;
const COUNTED = 14;

const TYPED_AT = SEARCH_AT;
const BITMAP_STARTS_AT = SEARCH_AT + 64;
const POSITIONS_AT = SEARCH_AT + 128;
const BOUNDED_AT = POSITIONS_AT + 1024;
const MEASURED_AT = BOUNDED_AT + 1024;

let blocks = 0;
let entriesAt = 0;
let lettersAt = 0;
let blockStartsAt = 0;
let firstBlocksAt = 0;
let lastBlocksAt = 0;
let bitmapsAt = 0;
/** Four arrays with an integer for each block: bit 0 of its rows' counts, then bit 1, and so on. */
let countsAt = 0;
/** Pairs of a block and those of its rows that have some count. Then the rows that `widen` found. */
let hitsAt = 0;
/** The nodes of the queues, each a row and the address of the next. A row has at most two. */
let nodesAt = 0;

let freeNodeAt = 0;
let typed = 0;
let counted = 0;
let surplus = 0;

export function setUp(
  blockCount: i32,
  entries: i32,
  letters: i32,
  blockStarts: i32,
  firstBlocks: i32,
  bitmaps: i32,
  counts: i32,
  hits: i32,
  nodes: i32,
): void {
  blocks = blockCount;
  entriesAt = entries;
  lettersAt = letters;
  blockStartsAt = blockStarts;
  firstBlocksAt = firstBlocks;
  bitmapsAt = bitmaps;
  countsAt = counts;
  hitsAt = hits;
  nodesAt = nodes;
}

/** A search must keep to one scope. */
export function limitTo(lastBlocks: i32): void {
  lastBlocksAt = lastBlocks;
}

/** Starts the search for the word that has been written at SEARCH_AT. */
export function begin(length: i32): void {
  memory.fill(POSITIONS_AT, 0, 3 * 1024);
  freeNodeAt = nodesAt;
  typed = length;
  counted = min(COUNTED, length);
  surplus = 0;
  let once = 0;
  let twice = 0;
  for (let i = 0; i < length; i++) {
    const letter = <i32>load<u8>(i, TYPED_AT);
    store<i32>(letter << 2, load<i32>(letter << 2, POSITIONS_AT) | (1 << i), POSITIONS_AT);
    if (i >= COUNTED) continue;
    const feature = (letter & 31) | (((once >>> letter) & 1) << 5);
    store<i32>(i << 2, bitmapsAt + 4 * feature * blocks, BITMAP_STARTS_AT);
    surplus += (twice >>> letter) & 1;
    twice |= once & (1 << letter);
    once |= 1 << letter;
  }
}

function push(headAt: i32, row: i32): void {
  const node = freeNodeAt;
  store<i32>(node, row);
  store<i32>(node, load<i32>(headAt), 4);
  store<i32>(headAt, node);
  freeNodeAt = node + 8;
}

/** The size in bytes of one of the four arrays of counts, with room for a vector that starts at the last block. */
function planeSize(): i32 {
  return 4 * blocks + 16;
}

/** Counts for four blocks at a time. Blocks past `last` get their right counts too, which does no harm. */
function count(first: i32, last: i32): void {
  const plane = planeSize();
  const end = counted << 2;
  const zero = i32x4.splat(0);
  for (let at = first << 2; at < last << 2; at += 16) {
    let ones = end & 4 ? v128.load(load<i32>(BITMAP_STARTS_AT) + at) : zero;
    let twos = zero;
    let fours = zero;
    let eights = zero;
    for (let i = end & 4; i < end; i += 8) {
      const a = v128.load(load<i32>(i, BITMAP_STARTS_AT) + at);
      const b = v128.load(load<i32>(i, BITMAP_STARTS_AT + 4) + at);
      const either = v128.xor(a, b);
      const carry = v128.or(v128.and(a, b), v128.and(either, ones));
      const nextCarry = v128.and(twos, carry);
      ones = v128.xor(ones, either);
      twos = v128.xor(twos, carry);
      eights = v128.or(eights, v128.and(fours, nextCarry));
      fours = v128.xor(fours, nextCarry);
    }
    v128.store(countsAt + at, ones);
    v128.store(countsAt + at + plane, twos);
    v128.store(countsAt + at + 2 * plane, fours);
    v128.store(countsAt + at + 3 * plane, eights);
  }
}

function positionsOf(at: i32): i32 {
  return load<i32>((<i32>load<u8>(at)) << 2, POSITIONS_AT);
}

function commonLength(start: i32, length: i32): i32 {
  let unmatched = -1;
  for (let at = start; at < start + length; at++) {
    const matches = unmatched & positionsOf(at);
    unmatched = (unmatched + matches) | (unmatched ^ matches);
  }
  return popcnt(~unmatched);
}

function writeHit(at: i32, block: i32, rows: i32): i32 {
  store<i32>(at, block);
  store<i32>(at, rows, 4);
  return at + ((<i32>(rows !== 0)) << 3);
}

/** Returns the address after the last hit. */
function findHits(first: i32, last: i32, wanted: i32): i32 {
  const plane = planeSize();
  const ones = i32x4.splat((wanted & 1) - 1);
  const twos = i32x4.splat(((wanted >> 1) & 1) - 1);
  const fours = i32x4.splat(((wanted >> 2) & 1) - 1);
  const eights = i32x4.splat((wanted >> 3) - 1);
  let end = hitsAt;
  for (let block = first; block < last; block += 4) {
    const at = countsAt + (block << 2);
    const rows = v128.and(
      v128.and(v128.xor(v128.load(at), ones), v128.xor(v128.load(at + plane), twos)),
      v128.and(v128.xor(v128.load(at + 2 * plane), fours), v128.xor(v128.load(at + 3 * plane), eights)),
    );
    end = writeHit(end, block, i32x4.extract_lane(rows, 0));
    end = writeHit(end, block + 1, i32x4.extract_lane(rows, 1));
    end = writeHit(end, block + 2, i32x4.extract_lane(rows, 2));
    end = writeHit(end, block + 3, i32x4.extract_lane(rows, 3));
  }
  while (end > hitsAt && load<i32>(end - 8) >= last) end -= 8;
  return end;
}

function admit(first: i32, last: i32, length: i32, wanted: i32): void {
  const end = findHits(first, last, wanted);
  const longer = max(length, typed);
  // The rows of one length lie end to end.
  const rowZeroAt = lettersAt + load<i32>(blockStartsAt + (first << 2)) - (first << 5) * length;
  // Each turn takes one row out of a hit. A loop over each hit's rows would end where the processor cannot predict.
  for (let hit = hitsAt; hit < end; ) {
    const bit = 31 - clz(load<i32>(hit, 4));
    const row = (load<i32>(hit) << 5) + bit;
    const rest = load<i32>(hit, 4) ^ (1 << bit);
    store<i32>(hit, rest, 4);
    hit += (<i32>(rest === 0)) << 3;
    if (wanted === 0 && load<i32>(entriesAt + (row << 2)) < 0) continue;
    push(BOUNDED_AT + ((longer - commonLength(rowZeroAt + row * length, length)) << 2), row);
  }
}

export function lengthOf(row: i32): i32 {
  const at = blockStartsAt + ((row >> 5) << 2);
  return (load<i32>(at, 4) - load<i32>(at)) >> 5;
}

export function startOf(row: i32): i32 {
  return lettersAt + load<i32>(blockStartsAt + ((row >> 5) << 2)) + (row & 31) * lengthOf(row);
}

export function commonLengthOf(row: i32): i32 {
  return commonLength(startOf(row), lengthOf(row));
}

export function distanceOf(row: i32): i32 {
  const length = lengthOf(row);
  const start = startOf(row);
  let up = -1;
  let down = 0;
  let level = -1;
  let previous = 0;
  let pending = 0;
  for (let at = start; at < start + length; at++) {
    const matches = positionsOf(at);
    const begun = (~level & matches) << 1;
    const free = matches | (((((begun & up) + up) ^ up) | begun) & previous) | ((pending & matches) << 1);
    level = (((free & up) + up) ^ up) | free | down;
    const rise = down | ~(level | up);
    pending = (~level & (matches >>> 1)) | (pending & rise);
    const shiftedRise = (rise << 1) | 1;
    up = ((level & up) << 1) | ~(level | shiftedRise);
    down = level & shiftedRise;
    previous = matches;
  }
  return length + popcnt(up << (32 - typed)) - popcnt(down << (32 - typed));
}

/** To be called for each distance in turn. Writes the rows at that distance over the hits, and returns how many. */
export function widen(distance: i32): i32 {
  for (let length = max(1, typed - distance); length <= min(MAX_LENGTH, typed + distance); length++) {
    const first = load<i32>(firstBlocksAt + (length << 2));
    const last = load<i32>(lastBlocksAt + (length << 2));
    const isNew = abs(length - typed) === distance;
    if (isNew) count(first, last);
    const needed = max(typed, length) - distance - (typed - counted);
    const most = isNew ? min(counted, length + surplus) : needed;
    for (let wanted = max(0, needed); wanted <= most; wanted++) admit(first, last, length, wanted);
  }
  for (let node = load<i32>(distance << 2, BOUNDED_AT); node !== 0; node = load<i32>(node, 4)) {
    push(MEASURED_AT + (distanceOf(load<i32>(node)) << 2), load<i32>(node));
  }
  let found = 0;
  for (let node = load<i32>(distance << 2, MEASURED_AT); node !== 0; node = load<i32>(node, 4)) {
    store<i32>(hitsAt + (found++ << 2), load<i32>(node));
  }
  return found;
}

export function hitAt(index: i32): i32 {
  return load<i32>(hitsAt + (index << 2));
}
