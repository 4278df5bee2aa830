/**
 * The cheap test that clears nearly every pair of adjacent words. It needs only their bytes.
 *
 * Words that every rule of grammar treats alike share a class. The first classes are triggers, the words that start a
 * rule, and a pair with no trigger in it is never suspect.
 *
 *     words  the keys are in lower case; a value is the word's traits, and above them its class
 *     pairs  two rows of bits for each trigger: the classes that are suspect after it, and those that are before it
 *     shape  the number of triggers, and the bytes in a row
 */
import { ABSENT, type HashSet } from '../../dictionary/hash-set.ts';
import type { Sections } from '../../dictionary/sections.ts';

/** What a word may be. They are guessed from the spellings that English has, so `table` is a verb. */
export const TRAITS = {
  /** The plain form of a verb. */
  verb: 1,
  /** A verb with -s. */
  verbs: 2,
  past: 4,
  ing: 8,
  singular: 16,
  plural: 32,
  comparative: 64,
  /** It starts with the sound of a vowel. */
  vowel: 128,
  consonant: 256,
  /** A rare word that is one slip from a common one. */
  rare: 512,
  common: 1024,
  /** It belongs to grammar more than to meaning: `the`, `of`, `would`. */
  function: 2048,
} as const;
export const CLASS_SHIFT = 12;

/** The class of the rare words, which are suspect whatever is beside them. */
export const RARE_CLASS = 0;
/** The keys that stand for the words that the table lacks. */
export const UNLISTED = { vowel: '<vowel>', consonant: '<consonant>', other: '<other>' } as const;

const APOSTROPHE = 0x27;
export const LONGEST_WORD = 24;
const lowered = new Uint8Array(LONGEST_WORD);

/** Only these letters sound the same way at the start of a word and of an abbreviation such as `fd`. */
export function unlistedKey(initial: string): string {
  if ('aeio'.includes(initial)) return UNLISTED.vowel;
  return 'bcdgjkpqtvwz'.includes(initial) ? UNLISTED.consonant : UNLISTED.other;
}

export class WordClasses {
  /** The file also has the tables of `words.ts` and `pattern-index.ts`. */
  readonly sections: Sections;
  readonly words: HashSet;
  readonly pairs: Uint8Array;
  readonly triggers: number;
  readonly rowLength: number;
  /** The value of an unlisted word, by the low five bits of its first letter. */
  readonly unlisted: Int32Array;

  constructor(sections: Sections) {
    this.sections = sections;
    this.words = sections.hashSet('words');
    this.pairs = sections.array('pairs', Uint8Array);
    [this.triggers, this.rowLength] = sections.array('shape', Int32Array);
    this.unlisted = Int32Array.from({ length: 32 }, (_, i) =>
      this.words.get(unlistedKey(String.fromCharCode(0x60 + i))),
    );
  }

  traitsOf(lower: string): number {
    const value = this.words.get(lower);
    return (value === ABSENT ? this.unlisted[lower.charCodeAt(0) & 31] : value) & ((1 << CLASS_SHIFT) - 1);
  }

  /** The class of a span, in any case. A byte outside ASCII is taken for a curly apostrophe. */
  classAt(bytes: Uint8Array, start: number, end: number): number {
    const length = Math.min(end - start, LONGEST_WORD);
    for (let i = 0; i < length; i++) lowered[i] = bytes[start + i] > 0x7f ? APOSTROPHE : bytes[start + i] | 0x20;
    const value = this.words.getBytes(lowered, 0, length);
    return (value === ABSENT ? this.unlisted[bytes[start] & 31] : value) >> CLASS_SHIFT;
  }

  /** Whether the second word is rare, or the pair is suspect. Where a class is not known, it is -1 and may be any. */
  mayBeSuspect(first: number, second: number): boolean {
    return (first | second) < 0 || second === RARE_CLASS || this.isSuspect(first, second);
  }

  isSuspect(first: number, second: number): boolean {
    return (
      (first < this.triggers && this.has(2 * first, second)) ||
      (second < this.triggers && this.has(2 * second + 1, first))
    );
  }

  private has(row: number, wordClass: number): boolean {
    return ((this.pairs[row * this.rowLength + (wordClass >> 3)] >> (wordClass & 7)) & 1) !== 0;
  }
}
