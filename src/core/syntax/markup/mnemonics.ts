/** The sign that marks a label's access key, as in `P&roperties` and `P_roperties`. It does not split its word. */
import { LetterPattern } from '../../text/letter-pattern.ts';
import type { MaskedText } from '../masked-text.ts';

const LEFT = new LetterPattern(String.raw`(?<![\p{L}\d_&=?/\\.$%-])\p{L}{1,30}$`);
const RIGHT = new LetterPattern(String.raw`^\p{L}{1,30}(?![\p{L}\d_&=;/([-]|\.\w)`);
const LOWER_CASE = new LetterPattern(String.raw`^\p{Ll}+$`);
const CAPITALIZED = new LetterPattern(String.raw`^\p{Lu}\p{Ll}+$`);
const LIKE_WORD = new LetterPattern(String.raw`^(?:\p{Lu}?\p{Ll}+|\p{Lu}{5,})$`);
const SIGN = /&(?:amp;)?|_/g;
const SHORT_LABEL = new LetterPattern(String.raw`^\p{Lu}[\p{L}_]*(?: [\p{L}_]+){0,4}[.\u2026:]*$`);

/** The letters on each side of a sign, if they are a word by themselves and not part of a query or a longer name. */
function piecesAround(text: string, start: number, end: number): [string, string] | undefined {
  const right = RIGHT.find(text.slice(end, end + 33));
  const left = right && LEFT.find(text.slice(Math.max(0, start - 32), start));
  return left && right ? [left, right] : undefined;
}

/** Reads an ampersand, or the entity for one. `R&D` and `a&b` stay apart, and `drag&drop` is not judged. */
export function readAmpersand(masked: MaskedText, start: number, end: number): void {
  const [left, right] = piecesAround(masked.text, start, end) ?? ['', ''];
  const word = left + right;
  if (word.length < 3) return;
  if (CAPITALIZED.test(word) && Math.min(left.length, right.length) < 4) masked.decode(start, end, '');
  else if (LIKE_WORD.test(word)) masked.obscure(start, end);
}

/** Reads the signs in a string. A word with an underscore could also be a name, so it is not judged. */
export function readMnemonics(masked: MaskedText, start: number, end: number): void {
  const label = masked.text.slice(start, end);
  for (const { index, 0: sign } of label.matchAll(SIGN)) {
    const at = start + index;
    if (sign !== '_') {
      readAmpersand(masked, at, at + sign.length);
      continue;
    }
    const [left, right] = (label.length < 200 && piecesAround(label, index, index + 1)) || ['', ''];
    const isInWord = LOWER_CASE.test(left + right)
      ? Math.min(left.length, right.length) < 3 && SHORT_LABEL.test(label)
      : CAPITALIZED.test(left + right);
    if (isInWord) masked.obscure(at, at + 1);
  }
}
