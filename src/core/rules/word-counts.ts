import { isAsciiUpper } from '../text/characters.ts';
import { placesOfNeedles } from '../text/needles/needles.ts';

const LONGEST = 63;
/** A text is searched in pieces of this length, since a very long one has millions of places. */
const PIECE = 1 << 16;
const isLower = (unit: number): boolean => unit >= 0x61 && unit <= 0x7a;

/** Where the word or the part of an identifier that starts at an offset ends. The offset itself if none does. */
function partEnd(text: string, start: number): number {
  const unitAt = (at: number): number => (at >= 0 && at < text.length ? text.charCodeAt(at) : 0);
  const [before, first, second] = [unitAt(start - 1), unitAt(start), unitAt(start + 1)];
  let end = start + 1;
  if (isAsciiUpper(first) && !isLower(second)) {
    if (isAsciiUpper(before)) return start;
    while (isAsciiUpper(unitAt(end)) && !isLower(unitAt(end + 1))) end++;
    return end;
  }
  if (!isAsciiUpper(first) && (!isLower(first) || isLower(before | 0x20))) return start;
  while (isLower(unitAt(end))) end++;
  return end;
}

/**
 * How often each of some lower-case ASCII words occurs in a text, in any case, as a word or as part of an identifier.
 * Code blocks count too: a word that they use is likely to be meant.
 */
export function countWords(text: string, words: readonly string[]): (word: string) => number {
  const counts = new Map(words.map((word) => [word, 0]));
  const needles = [...counts.keys()].filter((word) => /^[a-z]+$/.test(word));
  for (let from = 0; from < text.length; from += PIECE) {
    for (const place of placesOfNeedles(text.slice(from, from + PIECE + LONGEST), needles)) {
      if (place >= PIECE) break;
      const start = from + place;
      const length = partEnd(text, start) - start;
      const part = length > LONGEST ? '' : text.slice(start, start + length).toLowerCase();
      const count = counts.get(part);
      if (count !== undefined && part !== '') counts.set(part, count + 1);
    }
  }
  return (word) => counts.get(word) ?? 0;
}
