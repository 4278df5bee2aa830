/** The twin of `Vocabulary.termsNear`, which only says whether there is any. */
import { byteAt } from '../words/bytes';
import { flagsOf } from '../words/look-up';
import { EDITED_AT, FILTER_BITS, HASH_BASE, HASHES_AT, TERM } from './constants';

/** By the length of the word's end: its hash, and what the hash of the rest is multiplied by. */
const TAILS_AT = HASHES_AT;
const POWERS_AT = HASHES_AT + 256;

let filterAt = 0;

export function setUpTerms(filter: i32): void {
  filterAt = filter;
}

/** Whether the word is a term with its letters from `start` to `end` replaced by the `size` low bytes of `written`. */
function isTermWith(at: i32, length: i32, start: i32, end: i32, written: i32, size: i32): bool {
  memory.copy(EDITED_AT, at, start);
  store<i32>(EDITED_AT + start, written);
  memory.copy(EDITED_AT + start + size, at + end, length - end);
  return (flagsOf(EDITED_AT, start + size + length - end) & TERM) !== 0;
}

function mayBeTerm(head: i32, tailLength: i32): bool {
  const hash = head * load<i32>(tailLength << 2, POWERS_AT) + load<i32>(tailLength << 2, TAILS_AT);
  const bit = ((hash ^ (hash >>> 15)) * 0x61c88647) >>> (32 - FILTER_BITS);
  return ((byteAt(filterAt + (bit >> 3)) >> (bit & 7)) & 1) !== 0;
}

export function isNearTerm(at: i32, length: i32): bool {
  for (let i = 0, tail = 0, power = 1; i < length; i++, power *= HASH_BASE) {
    store<i32>(i << 2, tail, TAILS_AT);
    store<i32>(i << 2, power, POWERS_AT);
    tail += byteAt(at + length - 1 - i) * power;
  }
  for (let i = 1, head = byteAt(at); i < length - 1; head = head * HASH_BASE + byteAt(at + i++)) {
    for (let end = i; end <= i + 1; end++) {
      for (let letter = 0x61; letter <= 0x7a; letter++)
        if (mayBeTerm(head * HASH_BASE + letter, length - end) && isTermWith(at, length, i, end, letter, 1))
          return true;
    }
    const first = byteAt(at + i);
    const second = byteAt(at + i + 1);
    const swapped = (head * HASH_BASE + second) * HASH_BASE + first;
    if (mayBeTerm(swapped, length - i - 2) && isTermWith(at, length, i, i + 2, second | (first << 8), 2)) return true;
    if (mayBeTerm(head, length - i - 1) && isTermWith(at, length, i, i + 1, 0, 0)) return true;
  }
  return false;
}
