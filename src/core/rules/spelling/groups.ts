/** The first pass of the typo model over a file's unknown words. screen/ has a quicker one, which leaves out more. */
import type { MaskedText } from '../../syntax/masked-text.ts';
import type { UnacceptedWords } from '../unknown-words/unaccepted.ts';
import type { Spelling, Spellings } from './spellings.ts';
import { BEST_PLACE, BEST_SLIP, WEIGHTS } from './weights.ts';

/** A file's unknown words, sorted by their stems. */
export interface Grouped {
  /** For each word, a number that its stem alone has. It is odd for a listed misspelling, and 0 if there is no stem. */
  readonly stems: Int32Array;
  /** How many of the words are not listed misspellings. */
  readonly strange: number;
  /** The places of each stem that may be a typo. */
  readonly groups: Iterable<readonly number[]>;
}

/** Groups the words, and leaves out some of those whose log odds cannot reach `floor`. Undefined if it declines to. */
export type Screen = (
  masked: MaskedText,
  words: UnacceptedWords,
  wordCount: number,
  floor: number,
) => Grouped | undefined;

/** Listed misspellings are not strange, so that a careless writer is not taken for a foreign one. */
export function strangeFileOf(strange: number, wordCount: number): number {
  return Math.log1p((100 * strange) / (wordCount + 300));
}

export function fileLogOdds(strangeFile: number, { lengthShare }: Spelling): number {
  return WEIGHTS.base + strangeFile * (WEIGHTS.strangeFile + WEIGHTS.strangeFileIfLong * lengthShare);
}

/** Leaves out the words that fall short by their letters and their file alone. */
export function groupPlainly(
  spellings: Spellings,
  { bytes }: MaskedText,
  words: UnacceptedWords,
  wordCount: number,
  floor: number,
): Grouped {
  const stems = spellings.stemsOf(words, bytes);
  const strange = stems.reduce((count, stem) => count + 1 - (stem % 2), 0);
  const strangeFile = strangeFileOf(strange, wordCount);
  const least = floor - BEST_PLACE - BEST_SLIP.oneEdit;
  const places = new Map<number, number[]>();
  for (let i = 0; i < stems.length; i++) {
    const spelling = spellings.ofStem(stems[i]);
    if (!spelling || spelling.letterLogOdds + fileLogOdds(strangeFile, spelling) < least) continue;
    if (!places.get(stems[i])?.push(i)) places.set(stems[i], [i]);
  }
  return { stems, strange, groups: places.values() };
}
