/** A seam is markup with a letter on each side. It may be inside one word, or between two. */

import { isAsciiLetter } from '../../text/characters.ts';
import { LetterPattern } from '../../text/letter-pattern.ts';
import { IDEOGRAPH, type MaskedText } from '../masked-text.ts';

const LETTERS_AT_END = new LetterPattern(String.raw`[\p{L}\p{M}]{0,5}$`);
const LETTERS_AT_START = new LetterPattern(String.raw`^(?:[\p{L}\p{M}]{1,5}|['\u2019]t\b)`);

/** `inside` a word, `doubtful` if it might also be between two, and `unknown` if the markup itself says nothing. */
export type Seam = 'inside' | 'doubtful' | 'unknown';

/** Whether the checker sees a letter before an offset. Scripts that have no spaces between words do not count. */
export function followsLetter(masked: MaskedText, at: number): boolean {
  const byte = masked.bytes[at - 1];
  return byte > 0x7f ? byte !== IDEOGRAPH : isAsciiLetter(byte);
}

/**
 * Joins the letters around hidden markup. Where they could as well be two words, neither is judged: a piece of a word
 * must not be corrected alone, and two words must not be reported as one. `following` is the text after the markup.
 */
export function closeSeam(masked: MaskedText, start: number, end: number, seam: Seam, following?: string): void {
  if (!followsLetter(masked, start)) return;
  const right = LETTERS_AT_START.find(following ?? masked.text.slice(end, end + 5));
  if (right === undefined || right >= '\u2e80') return;
  const left = LETTERS_AT_END.find(masked.slice(Math.max(0, start - 5), start)) ?? '';
  // A capital starts a new word, unless there are only capitals around it.
  if (/^\p{Lu}/u.test(right) && (/\p{Ll}$/u.test(left) || /^.\p{Ll}/u.test(right))) return;
  const isLetterAlone = [left, right].some((piece) => /^[^aAI]$/.test(piece));
  if (seam === 'inside' || (seam === 'doubtful' && isLetterAlone)) masked.decode(start, end, '');
  else masked.obscure(start, end);
}
