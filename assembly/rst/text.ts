/** Takes the place of src/core/syntax/portable-text.ts. */
import { fill } from '../fill';
import { endOfMatch, endOfStar } from '../patterns/match';
import { embedCodeSpan, embedExample, embedPython } from './calls';
import {
  ASCII,
  BYTES_AT,
  EMBEDDED,
  LABEL,
  LONGEST_PLAIN_WORD,
  PLAIN_ASCII_WORD,
  QUOTED,
  REGIONS_AT,
  STRING,
  UNITS_AT,
} from './constants';

function addressOf(offset: i32): i32 {
  return UNITS_AT + 2 * offset;
}

export class PortableText {
  readonly length: i32;

  constructor(length: i32) {
    this.length = length;
    store<i32>(addressOf(length), 0);
  }

  unitAt(at: i32): i32 {
    return load<u16>(addressOf(at));
  }

  endOf(pattern: i32, at: i32, limit: i32): i32 {
    const end = endOfMatch(pattern, UNITS_AT, addressOf(at), addressOf(limit));
    return end < 0 ? -1 : (end - UNITS_AT) >> 1;
  }

  skip(pattern: i32, at: i32, limit: i32): i32 {
    return (endOfStar(pattern, addressOf(at), addressOf(limit)) - UNITS_AT) >> 1;
  }

  has(pattern: i32, at: i32, limit: i32): bool {
    return this.endOf(pattern, at, limit) >= 0;
  }

  hide(start: i32, end: i32): void {
    fill(BYTES_AT, 0x20, start, end);
  }

  hideExample(start: i32, end: i32): void {
    this.hide(start, end);
    fill(REGIONS_AT, STRING | QUOTED, start, end);
  }

  obscure(start: i32, end: i32): void {
    fill(BYTES_AT, 0x30, start, end);
  }

  markString(start: i32, end: i32): void {
    fill(REGIONS_AT, STRING, start, end);
  }

  label(start: i32, end: i32): void {
    for (let at = REGIONS_AT + start; at < REGIONS_AT + end; at++)
      store<u8>(at, load<u8>(at) & EMBEDDED ? LABEL | EMBEDDED | QUOTED : LABEL);
  }

  embedCodeSpan(start: i32, end: i32): void {
    if (end - start <= LONGEST_PLAIN_WORD) {
      if (this.skip(ASCII, start, end) < end) embedCodeSpan(start, end);
      else if (endOfMatch(PLAIN_ASCII_WORD, addressOf(start), addressOf(start), addressOf(end)) >= 0)
        this.hide(start, end);
    }
    fill(REGIONS_AT, STRING | EMBEDDED | QUOTED, start, end);
  }

  embedExample(start: i32, end: i32, nameStart: i32, nameEnd: i32): void {
    if (nameStart < nameEnd) embedExample(start, end, nameStart, nameEnd);
    else fill(REGIONS_AT, STRING | EMBEDDED | QUOTED, start, end);
  }

  embedPython(start: i32, end: i32): void {
    embedPython(start, end);
  }
}
