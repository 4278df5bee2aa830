/**
 * The twin of `Chunk`, for the common cases. It is UNSURE of a chunk that may have notation, and of the rarer kinds of
 * non-word. The comments name the patterns in src/core/text/non-words.ts that a function stands for.
 */
import {
  APOSTROPHE,
  byteAt,
  DOT,
  HYPHEN,
  isAlphanumericAt,
  isDigitAt,
  isHexAt,
  isLetterAt,
  isLowerAt,
  isNameAt,
  isUpperAt,
  SLASH,
  UNDERSCORE,
} from './bytes';
import { EXTENSIONS, IDEOGRAPH, MARGIN, MIN_BASE64, MIN_PLAIN_HEX } from './constants';
import { get } from './look-up';

export const JUDGED = 0;
export const NOT_JUDGED = 1;
export const UNSURE = 2;

const COLON = 0x3a;
const AT_SIGN = 0x40;
/** The patterns bound their repeats at this. */
const LONGEST_RUN = 64;

/** What a chunk has. */
const NOTATION = 1;
const PATTERN_NOTATION = 2;
const URL_HINT = 4;
const ATOM_HINT = 8;

let chunkStart = 0;
let chunkEnd = 0;
let signs = 0;
let atomEnd = 0;
let atomJudgement = JUDGED;

/** To be called for each window. */
export function forgetChunk(): void {
  chunkEnd = 0;
  atomEnd = 0;
}

/** Whether a colon may end a scheme: `://`, or the last two letters of `mailto`, `urn`, `doi` or `data`. */
function mayEndScheme(colon: i32): bool {
  const letters = <i32>load<u16>(colon - 2) | 0x2020;
  const isNamed = letters === 0x6f74 || letters === 0x6e72 || letters === 0x696f || letters === 0x6174;
  return byteAt(colon + 1) === SLASH || (isNamed && isNameAt(colon + 1));
}

function mayOpenClass(bracket: i32): bool {
  if (byteAt(bracket + 1) === 0x5e /* ^ */ || byteAt(bracket + 2) === 0x5d /* ] */ || byteAt(bracket + 3) === 0x5d)
    return true;
  for (let at = bracket; at < chunkEnd; at++) if (byteAt(at) === HYPHEN) return true;
  return false;
}

/** For a byte that is no letter. */
function signsAt(at: i32): i32 {
  switch (byteAt(at)) {
    case 0x25: // %
    case 0x5c: // \
      return NOTATION;
    case AT_SIGN:
      return isNameAt(at - 1) ? ATOM_HINT : NOTATION;
    case 0x26: // &
      return byteAt(nameEnd(at + 1)) === 0x3b /* ; */ ? NOTATION : 0;
    case 0x28: // (
      return PATTERN_NOTATION;
    case 0x3f: // ?
      return isLowerAt(at - 1) && isLowerAt(at + 1) ? NOTATION : PATTERN_NOTATION;
    case 0x5b: // [
      return mayOpenClass(at) ? NOTATION : PATTERN_NOTATION;
    case COLON:
      return mayEndScheme(at) ? URL_HINT : 0;
    case DOT: {
      const isExtension =
        isLowerAt(at + 1) && (at === chunkStart || (at === chunkStart + 1 && byteAt(at - 1) === 0x2a));
      const isAfterWww = (<i32>load<u16>(at - 2) | 0x2020) === 0x7777;
      return ATOM_HINT | (isExtension ? NOTATION : 0) | (isAfterWww ? URL_HINT : 0);
    }
    case 0x23: // #
    case SLASH:
      return ATOM_HINT;
    default:
      // What a byte outside ASCII stands for is known only to TypeScript.
      return byteAt(at) > 0x7f && byteAt(at) !== IDEOGRAPH ? NOTATION : isDigitAt(at) ? ATOM_HINT : 0;
  }
}

/** Whether it may be words with slashes between them, as in `left/top/side`. */
function mayBeAlternatives(): bool {
  let at = chunkStart + 1;
  let slashes = 0;
  for (; isLetterAt(at) || byteAt(at) === SLASH; at++) slashes += <i32>(byteAt(at) === SLASH);
  return slashes >= 2 && chunkEnd - at <= 3 && !isAlphanumericAt(at + 1) && byteAt(chunkStart) !== SLASH;
}

/** Moves on to the chunk of a span. Returns false if its words are all to be left to TypeScript. */
export function enterChunk(start: i32, end: i32, isPattern: bool): bool {
  if (start >= chunkEnd) {
    const reach = MARGIN - 8;
    for (chunkStart = start; start - chunkStart < reach && byteAt(chunkStart - 1) > 0x20; ) chunkStart--;
    for (chunkEnd = end; chunkEnd - end < reach && byteAt(chunkEnd) > 0x20; ) chunkEnd++;
    signs = start - chunkStart === reach || chunkEnd - end === reach ? NOTATION : 0;
    if (chunkEnd - chunkStart >= MIN_BASE64) signs |= ATOM_HINT;
    for (let at = chunkStart; at < chunkEnd && (signs & NOTATION) === 0; at++)
      if (!isLetterAt(at)) signs |= signsAt(at);
    if ((signs & (ATOM_HINT | NOTATION)) === ATOM_HINT && mayBeAlternatives()) signs |= NOTATION;
  }
  return (signs & (isPattern ? NOTATION | PATTERN_NOTATION : NOTATION)) === 0;
}

/** URL */
function isAfterScheme(start: i32): bool {
  for (let at = start - 1; at >= chunkStart + 3; at--) {
    const byte = byteAt(at);
    if (byte === SLASH && byteAt(at - 1) === SLASH && byteAt(at - 2) === COLON && isLetterAt(at - 3)) return true;
    // These end a URL: " < > ^ ` |
    if (byte === 0x22 || byte === 0x3c || byte === 0x3e || byte === 0x5e || byte === 0x60 || byte === 0x7c) break;
  }
  return false;
}

function isNameOrHyphenAt(at: i32): bool {
  return isNameAt(at) || byteAt(at) === HYPHEN;
}

function nameEnd(start: i32): i32 {
  while (isNameOrHyphenAt(start)) start++;
  return start;
}

function isInBase64At(at: i32): bool {
  return isNameOrHyphenAt(at) || byteAt(at) === SLASH || byteAt(at) === 0x2b /* + */;
}

/** `=`, `:`, `~` and `$` may come before the root of a path. */
function isBeforeRootAt(at: i32): bool {
  return byteAt(at) === 0x3d || byteAt(at) === COLON || byteAt(at) === 0x7e || byteAt(at) === 0x24;
}

/** ATOM */
function isInAtomAt(at: i32): bool {
  const byte = byteAt(at);
  return isInBase64At(at) || byte === DOT || byte === AT_SIGN || byte === 0x23 /* # */ || isBeforeRootAt(at);
}

/** MAIL */
function isMailAt(sign: i32): bool {
  const dot = nameEnd(sign + 1);
  return dot > sign + 1 && byteAt(dot) === DOT && isNameAt(dot + 1);
}

/** RELATIVE_PATH, at a slash that is not the first byte of its atom. */
function isInRelativePath(slash: i32, end: i32): bool {
  if (byteAt(slash - 1) === SLASH) return false;
  let next = slash + 1;
  while (next < end && byteAt(next) !== SLASH) next++;
  if (slash + 1 === end || (next > slash + 1 && next < end)) return true;
  const dot = nameEnd(slash + 1);
  return isNameOrHyphenAt(slash - 1) && byteAt(dot) === DOT && isNameAt(dot + 1);
}

/** `isBase64` */
function judgeAsBase64(start: i32, end: i32): i32 {
  if (end - start < MIN_BASE64 - 2) return JUDGED;
  let capitals = 0;
  let smalls = 0;
  for (let at = start; at < end; at++) {
    capitals += <i32>isUpperAt(at);
    smalls += <i32>isLowerAt(at);
  }
  if (capitals < 2 || smalls === 0) return JUDGED;
  let rest = 0;
  for (let at = start; at < end; ) {
    const first = at + <i32>isUpperAt(at);
    let next = first;
    while (isLowerAt(next)) next++;
    if (next - first < 3) {
      next = at;
      if (!isAlphanumericAt(at - 1)) while (isUpperAt(next)) next++;
      if (isAlphanumericAt(next)) next--;
      if (next - at < 3) next = at;
    }
    if (next - at > LONGEST_RUN) return UNSURE;
    if (next === at && byteAt(at) !== UNDERSCORE && byteAt(at) !== HYPHEN) rest++;
    at = max(next, at + 1);
  }
  return <f64>rest > 0.55 * <f64>(end - start) ? NOT_JUDGED : JUDGED;
}

/** `isNonWordAtom` */
function judgeAtom(start: i32, end: i32): i32 {
  if (end - start < 3) return JUDGED;
  if (byteAt(start) === SLASH && byteAt(start + 1) !== SLASH) return NOT_JUDGED;
  let hasSlash = false;
  let mayHaveRoot = byteAt(start) === DOT;
  let mayHaveHash = false;
  let hyphens = 0;
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    if (isAlphanumericAt(at)) continue;
    if (byte === DOT && isNameAt(at - 1) && isNameAt(at + 1) && get(EXTENSIONS, at + 1, nameEnd(at + 1) - at - 1) >= 0)
      return NOT_JUDGED;
    if (byte === AT_SIGN && isMailAt(at)) return NOT_JUDGED;
    if (byte === SLASH && at > start && isInRelativePath(at, end)) return NOT_JUDGED;
    hasSlash = hasSlash || byte === SLASH;
    mayHaveRoot = mayHaveRoot || isBeforeRootAt(at);
    hyphens += <i32>(byte === HYPHEN && isHexAt(at - 1) && isHexAt(at + 1));
    mayHaveHash = mayHaveHash || hyphens >= 4 || (byte === 0x23 && isHexAt(at + 1) && isHexAt(at + 2));
  }
  let judgement = mayHaveHash || (hasSlash && mayHaveRoot) ? UNSURE : JUDGED;
  for (let at = start; at < end && end - start >= MIN_BASE64; at++) {
    const piece = at;
    while (isInBase64At(at)) at++;
    const next = judgeAsBase64(piece, at);
    if (next === NOT_JUDGED) return next;
    judgement = max(judgement, next);
  }
  return judgement;
}

/** HEX */
function mayBeInHex(start: i32, end: i32): bool {
  let from = start;
  while (isAlphanumericAt(from - 1)) from--;
  let to = from;
  while (isHexAt(to) || (to === from + 1 && (byteAt(to) | 0x20) === 0x78) /* x */) to++;
  return !isAlphanumericAt(to) && (from < start || to > end || to - from >= MIN_PLAIN_HEX);
}

/** Whether a range of the current chunk is outside every non-word. */
export function judgeRange(start: i32, end: i32): i32 {
  if ((signs & URL_HINT) !== 0) return isAfterScheme(start) ? NOT_JUDGED : UNSURE;
  if ((signs & ATOM_HINT) === 0) return JUDGED;
  if (start >= atomEnd) {
    let atomStart = start;
    while (isInAtomAt(atomStart - 1)) atomStart--;
    for (atomEnd = start; isInAtomAt(atomEnd); ) atomEnd++;
    atomJudgement = judgeAtom(atomStart, atomEnd);
  }
  // An apostrophe cuts a word into two atoms.
  if (end > atomEnd) return UNSURE;
  return atomJudgement === JUDGED && mayBeInHex(start, end) ? UNSURE : atomJudgement;
}

export function judgeWord(start: i32, end: i32): i32 {
  const before = byteAt(start - 1) === APOSTROPHE && end - start === 1 ? start - 2 : start - 1;
  return isDigitAt(before) || isDigitAt(end) ? NOT_JUDGED : judgeRange(start, end);
}
