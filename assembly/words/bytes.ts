/** Classes of ASCII. A function whose name ends in `At` takes an address. */
import { UNITS_AT } from './constants';

export const APOSTROPHE = 0x27;
export const HYPHEN = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const UNDERSCORE = 0x5f;

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

export function isUpperAt(at: i32): bool {
  return <u32>(byteAt(at) - 0x41) < 26;
}

export function isLowerAt(at: i32): bool {
  return <u32>(byteAt(at) - 0x61) < 26;
}

export function isLetterAt(at: i32): bool {
  return <u32>((byteAt(at) | 0x20) - 0x61) < 26;
}

export function isDigitAt(at: i32): bool {
  return <u32>(byteAt(at) - 0x30) < 10;
}

export function isAlphanumericAt(at: i32): bool {
  return isLetterAt(at) || isDigitAt(at);
}

export function isHexAt(at: i32): bool {
  return isDigitAt(at) || <u32>((byteAt(at) | 0x20) - 0x61) < 6;
}

/** `\w` */
export function isNameAt(at: i32): bool {
  return isAlphanumericAt(at) || byteAt(at) === UNDERSCORE;
}

/** A unit of the whole text that was loaded for a screen. */
export function unitOf(offset: i32): i32 {
  return load<u16>(UNITS_AT + 2 * offset);
}
