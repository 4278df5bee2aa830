/**
 * The typing model: the cost of one slip of the fingers by someone who knows how the word is spelled. Such a slip takes
 * no account of sound, so the learned edit costs, which come mostly from spelling by ear, make it seem too unlikely.
 */
import type { Letters } from './distance.ts';

export const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

/** Each is the negative logarithm of a probability, on the scale of the edit costs. */
export const SLIP_COSTS = {
  swapped: 2,
  /** A letter two places early or late, as in `wrlod`. */
  moved: 5,
  /** Several letters twice, as in `dependending`. */
  repeated: 5,
  dropped: 4.5,
  doubled: 4.5,
  neighbourAdded: 7,
  neighbourInstead: 5.5,
  otherAdded: 8,
  otherInstead: 9,
  /** For each letter of a word such as `ommited`, where the writer was unsure which to double. */
  eachDoubling: 1.5,
  /** Added for a slip in the first letter, which people notice. */
  atStart: 1.5,
};

/** Each row of keys lies half a key to the right of the one above. */
const KEYS = new Map(
  KEY_ROWS.flatMap((keys, y) => [...keys].map((key, x) => [key.charCodeAt(0), { x: x + y / 2, y }] as const)),
);

/** Either letter may be undefined, beyond the end of a word. */
export function areNeighbours(a: number, b: number): boolean {
  const first = KEYS.get(a);
  const second = KEYS.get(b);
  return !!first && !!second && Math.abs(first.x - second.x) <= 1 && Math.abs(first.y - second.y) <= 1;
}

/** Infinity if no one slip explains how the words differ. */
export function slipCost(typed: Letters, meant: Letters): number {
  const shorter = Math.min(typed.length, meant.length);
  let start = 0;
  while (start < shorter && typed[start] === meant[start]) start++;
  let tail = 0;
  while (start + tail < shorter && typed[typed.length - 1 - tail] === meant[meant.length - 1 - tail]) tail++;
  const extra = typed.length - meant.length;
  const changed = shorter - start - tail;
  let cost = Infinity;
  if (extra === 0 && changed > 0) cost = costOfChange(typed, meant, start, changed);
  else if (extra > 0 && changed === 0) cost = costOfAddition(typed, start, extra);
  else if (extra === -1 && changed === 0) cost = SLIP_COSTS.dropped;
  return Math.min(cost + (start === 0 ? SLIP_COSTS.atStart : 0), costOfDoubling(typed, meant));
}

/** The words are equally long, and differ in `length` letters from `at` on. */
function costOfChange(typed: Letters, meant: Letters, at: number, length: number): number {
  if (length === 1) return areNeighbours(typed[at], meant[at]) ? SLIP_COSTS.neighbourInstead : SLIP_COSTS.otherInstead;
  if (length > 3) return Infinity;
  const isRotated = (by: number): boolean => {
    for (let i = 0; i < length; i++) if (typed[at + i] !== meant[at + ((i + by) % length)]) return false;
    return true;
  };
  if (length === 2) return isRotated(1) ? SLIP_COSTS.swapped : Infinity;
  return isRotated(1) || isRotated(2) ? SLIP_COSTS.moved : Infinity;
}

/** The typed word has `length` letters too many from `at` on. */
function costOfAddition(typed: Letters, at: number, length: number): number {
  let isRepeat = true;
  for (let i = at; isRepeat && i < at + length; i++) isRepeat = typed[i] === typed[i - length];
  if (length > 1) return isRepeat ? SLIP_COSTS.repeated : Infinity;
  if (isRepeat) return SLIP_COSTS.doubled;
  const isBrushed = areNeighbours(typed[at], typed[at - 1]) || areNeighbours(typed[at], typed[at + 1]);
  return isBrushed ? SLIP_COSTS.neighbourAdded : SLIP_COSTS.otherAdded;
}

/** For words that differ only in which letters are doubled, in more than one place. */
function costOfDoubling(a: Letters, b: Letters): number {
  let i = 0;
  let j = 0;
  let edits = 0;
  while (i < a.length && a[i] === b[j]) {
    const letter = a[i];
    const lead = i - j;
    while (a[i] === letter) i++;
    while (b[j] === letter) j++;
    edits += Math.abs(i - j - lead);
  }
  return i === a.length && j === b.length && edits > 1 ? edits * SLIP_COSTS.eachDoubling : Infinity;
}
