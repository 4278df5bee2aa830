/** Finds the words of running text around a place. Code, keys, identifiers and addresses say nothing of its language. */

import { CODE, IDEOGRAPH, type MaskedText, PATTERN } from '../../syntax/masked-text.ts';
import { isAllUpper, startsUpper } from '../../text/case.ts';
import { LetterPattern } from '../../text/letter-pattern.ts';
import { isSpanByte } from '../../text/words.ts';

export interface Neighbour {
  readonly word: string;
  /** How much of the word's odds count. What may be a name or a part of one counts little. */
  readonly weight: number;
  /** A line, a sentence or a quotation ends between this word and the one that was found before it. */
  readonly isAfterBreak: boolean;
}

/** How many units of text are searched, which bounds the work for one place. */
const REACH = 400;
const NAME_WEIGHT = 0.15;
const CAPITALIZED_WEIGHT = 0.8;
const APOSTROPHE = 0x27;

const BREAK = /[\n\r"“”«»<>|]|[.!?:;]\s/;
const JOINED_BEFORE = /(?:[\w$@%&\\/=]|\w[.:]|\s-|->)$/;
const JOINED_AFTER = /^(?:[\w(@/[]|\.\w|::|["']? ?=|["']:)/;
const KEY_BEFORE = /(?:^|\n)\s*$/;
/** The small words inside names, as in `Juan de la Torre`. */
const PARTICLE = '(?:d[aeiou]|de[lnr]|dos|l[ae]|v[ao]n)';
const IS_PARTICLE = new RegExp(`^${PARTICLE}$`);
const NAME_BEFORE = new LetterPattern(`\\p{Lu}[\\p{L}.]* (?:${PARTICLE} ){0,2}$`);
const NAME_AFTER = new LetterPattern(`^ (?:${PARTICLE} ){0,2}\\p{Lu}`);

const IS_LETTER = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte > 0x40 && byte !== IDEOGRAPH && isSpanByte(byte)),
);

/** Where the word that starts at an offset ends, going one way. `ahead` is as in `neighboursOf`. */
function wordEdge(bytes: Uint8Array, from: number, limit: number, step: number, ahead: number): number {
  let at = from;
  for (; at !== limit; at += step) {
    const byte = bytes[at + ahead];
    if (IS_LETTER[byte] === 1) continue;
    if (byte !== APOSTROPHE || IS_LETTER[bytes[at + ahead - 1] ?? 0] + IS_LETTER[bytes[at + ahead + 1] ?? 0] < 2) break;
  }
  return at;
}

export function isInCode(masked: MaskedText, offset: number): boolean {
  const region = masked.regionAt(offset);
  return region === CODE || region === PATTERN;
}

/** 0 for what is not a word of running text. */
function weightOf(masked: MaskedText, word: string, start: number, end: number): number {
  const { text } = masked;
  const isBetweenWords = text[start - 1] === ' ' && text[end] === ' ' && text[end + 1] >= 'a';
  if (isBetweenWords && word.length > 3 && word[0] >= 'a' && word[0] <= 'z') return 1;
  const before = masked.text.slice(Math.max(0, start - 20), start);
  const after = masked.text.slice(end, end + 10);
  if (JOINED_BEFORE.test(before.slice(-2)) || JOINED_AFTER.test(after)) return 0;
  if (word.length === 1 && (after[0] !== ' ' || before.endsWith('-'))) return 0;
  if (!startsUpper(word)) {
    if (after[0] === ':' && KEY_BEFORE.test(before)) return 0;
    return IS_PARTICLE.test(word) && NAME_AFTER.test(after) && NAME_BEFORE.test(before) ? NAME_WEIGHT : 1;
  }
  const mayBeName = isAllUpper(word) ? word.length <= 3 : NAME_AFTER.test(after) || NAME_BEFORE.test(before);
  return mayBeName ? NAME_WEIGHT : CAPITALIZED_WEIGHT;
}

/** The distinct ones of `count` words from an offset towards the start (-1) or the end (1) of the text, the nearest first. */
export function neighboursOf(masked: MaskedText, from: number, step: -1 | 1, count: number): Neighbour[] {
  const { bytes, text } = masked;
  const found: Neighbour[] = [];
  const words: string[] = [];
  /** The unit that lies next to an offset, in the direction of the search, is this far from it. */
  const ahead = step < 0 ? -1 : 0;
  const limit = step < 0 ? Math.max(0, from - REACH) : Math.min(bytes.length, from + REACH);
  for (let at = from, last = from, left = count; left > 0 && (limit - at) * step > 0; at += step) {
    const near = at;
    if (bytes[at + ahead] <= 0x40 && bytes[at + ahead] !== APOSTROPHE) continue;
    at = wordEdge(bytes, at, limit, step, ahead);
    const start = Math.min(at, near);
    const end = Math.max(at, near);
    if (start === end || isInCode(masked, start)) continue;
    const word = masked.wordAt(start, end);
    const isRepeated = words.includes(word);
    const weight = isRepeated ? 0 : weightOf(masked, word, start, end);
    if (isRepeated || weight > 0) left--;
    if (weight === 0) continue;
    const gap = step < 0 ? text.slice(end, last) : text.slice(last, start);
    found.push({ word, weight, isAfterBreak: gap !== ' ' && BREAK.test(gap) });
    words.push(word);
    last = at;
  }
  return found;
}
