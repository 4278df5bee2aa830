/** The twin of `SoundIndex` in src/core/suggest/sounds.ts. It visits the same rows in the same order. */
import { find, hashOf, setUpHashSet } from '../hash-set';
import {
  EDITED_SOUND_AT,
  FAR_SOUND,
  SAME_SOUND,
  SIMILAR_SOUND,
  SOUND_LETTERS,
  SOUND_SIZE,
  SOUNDS_AT,
} from './constants';

let keysAt = 0;
let keyStartsAt = 0;
let soundStartsAt = 0;
let soundRowsAt = 0;
let rowSoundsAt = 0;
/** For each row, a byte with its bonus. They are all 0 between searches. */
let bonusesAt = 0;
/** The rows that have one, in the order in which they got it. */
let alikeAt = 0;
let alike = 0;

export function setUpSounds(
  capacity: i32,
  keys: i32,
  starts: i32,
  values: i32,
  slots: i32,
  soundStarts: i32,
  soundRows: i32,
  rowSounds: i32,
  bonuses: i32,
  rows: i32,
): void {
  setUpHashSet(capacity, keys, starts, values, slots);
  keysAt = keys;
  keyStartsAt = starts;
  soundStartsAt = soundStarts;
  soundRowsAt = soundRows;
  rowSoundsAt = rowSounds;
  bonusesAt = bonuses;
  alikeAt = rows;
}

function visit(at: i32, length: i32, limit: i32, bonus: i32): void {
  const key = length > 0 ? find(at, length, hashOf(at, length)) : -1;
  if (key < 0) return;
  const start = load<i32>(soundStartsAt + (key << 2));
  for (let i = start; i < min(load<i32>(soundStartsAt + (key << 2), 4), start + limit); i++) {
    const row = load<i32>(soundRowsAt + (i << 2));
    if (load<u8>(bonusesAt + row) === 0) store<i32>(alikeAt + (alike++ << 2), row);
    store<u8>(bonusesAt + row, bonus);
  }
}

function copy(to: i32, from: i32, length: i32): void {
  for (let i = 0; i < length; i += 16) v128.store(to + i, v128.load(from + i));
}

function visitEdited(length: i32): void {
  visit(EDITED_SOUND_AT, length, SIMILAR_SOUND.rows, SIMILAR_SOUND.bonus);
}

function visitSimilar(sound: i32, length: i32): void {
  for (let at = 1; at <= length; at++) {
    store<u8>(at - 1, load<u8>(sound + at - 1), EDITED_SOUND_AT);
    const own = at < length ? <i32>load<u8>(sound + at) : 0;
    for (let skipped = 0; skipped <= min(1, length - at); skipped++) {
      copy(EDITED_SOUND_AT + at + 1, sound + at + skipped, length - at);
      for (let letter = SOUND_LETTERS; load<i32>(letter) !== 0; letter += 4) {
        store<u8>(at, load<i32>(letter), EDITED_SOUND_AT);
        if (load<i32>(letter) !== own) visitEdited(length + 1 - skipped);
      }
    }
    copy(EDITED_SOUND_AT + at, sound + at + 1, length - at);
    if (at < length) visitEdited(length - 1);
  }
}

/** Gives a bonus to the rows that sound like the typed word, and returns how many there are. */
export function findAlike(): i32 {
  alike = 0;
  visitSimilar(SOUNDS_AT + 1, load<u8>(SOUNDS_AT));
  for (let at = SOUNDS_AT; at < SOUNDS_AT + 2 * SOUND_SIZE; at += SOUND_SIZE)
    visit(at + 1, load<u8>(at), SAME_SOUND.rows, SAME_SOUND.bonus);
  return alike;
}

export function alikeRow(index: i32): i32 {
  return load<i32>(alikeAt + (index << 2));
}

/** A row has it only once. */
export function takeBonus(row: i32): i32 {
  const bonus = <i32>load<u8>(bonusesAt + row);
  store<u8>(bonusesAt + row, 0);
  return bonus;
}

/** The Levenshtein distance, if that is 0 or 1. */
function nearDistance(a: i32, aLength: i32, b: i32, bLength: i32): i32 {
  const shorter = min(aLength, bLength);
  let same = 0;
  while (same < shorter && load<u8>(a + same) === load<u8>(b + same)) same++;
  for (let i = 1; same < shorter && load<u8>(a + aLength - i) === load<u8>(b + bLength - i); i++) same++;
  return min(max(aLength, bLength) - same, FAR_SOUND);
}

/** From a row's first key to the nearer of the typed word's. */
export function soundDistanceOf(row: i32): i32 {
  const key = load<i32>(rowSoundsAt + (row << 2));
  const start = key < 0 ? 0 : load<i32>(keyStartsAt + (key << 2));
  const length = key < 0 ? 0 : load<i32>(keyStartsAt + (key << 2), 4) - start;
  let distance = FAR_SOUND;
  for (let at = SOUNDS_AT; at < SOUNDS_AT + 2 * SOUND_SIZE && load<u8>(at) > 0; at += SOUND_SIZE)
    distance = min(distance, nearDistance(at + 1, load<u8>(at), keysAt + start, length));
  return distance;
}
