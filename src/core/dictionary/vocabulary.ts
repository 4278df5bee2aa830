/**
 * What `check` knows beyond everyday English: a wide vocabulary, real misspellings, and what words look like.
 * The keys are in lower case. A value has flags in its low byte, and above them one more than the entry number of
 * the word that a misspelling stands for.
 */
import { ABSENT, type HashSet } from './hash-set.ts';
import type { Sections } from './sections.ts';

/** A software term. It is accepted at every level. */
export const TERM = 1;
/** A rare English word. It is never a typo. */
export const RARE = 2;
/** The name of a person or a company. */
export const NAME = 4;
/** Found in program text, in a list that also holds typos. */
export const SEEN = 8;
export const MISSPELLING = 16;
/** A misspelling of more than one word. */
export const AMBIGUOUS = 32;
/** An everyday word that programs use much. */
export const COMPUTING = 64;
export const MEANT_SHIFT = 8;

/** The prior of a candidate that English lacks, such as `multithreading`. */
export const TERM_PRIOR = 3;
/** A shorter word is one edit from some term by chance. */
export const SHORTEST_NEAR_TERM = 8;

/** The letter model has the letters a to z as 1 to 26, and 0 for the edge of the word. */
export const LETTER_COUNT = 27;
export const LETTER_COST_STEP = 1 / 16;

export const HASH_BASE = 0x01000193;
export const FILTER_BITS = 21;

const extendHash = (hash: number, letter: number): number => (Math.imul(hash, HASH_BASE) + letter) | 0;
const filterBitOf = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x61c88647) >>> (32 - FILTER_BITS);

/** A bit for the hash of each term that `termsNear` could give. It is small enough to stay in the processor's cache. */
export function termFilterOf(words: HashSet): Uint8Array {
  const filter = new Uint8Array(1 << (FILTER_BITS - 3));
  for (const word of words) {
    if (word.length < SHORTEST_NEAR_TERM - 1 || !(words.get(word) & TERM)) continue;
    const bit = filterBitOf([...word].reduce((hash, letter) => extendHash(hash, letter.charCodeAt(0)), 0));
    filter[bit >> 3] |= 1 << (bit & 7);
  }
  return filter;
}

/** A bit for each letter from a to z whose hash the filter has. Each letter's hash is one `step` above the last. */
function lettersPassing(filter: Uint8Array, hashWithA: number, step: number): number {
  let letters = 0;
  for (let i = 0, hash = hashWithA | 0; i < 26; i++, hash = (hash + step) | 0) {
    const bit = filterBitOf(hash);
    letters |= ((filter[bit >> 3] >> (bit & 7)) & 1) << i;
  }
  return letters;
}

export class Vocabulary {
  readonly words: HashSet;
  /** The cost of each letter after each three, at their number in base 27. */
  readonly letterCosts: Uint8Array;
  readonly termFilter: Uint8Array;

  constructor(sections: Sections) {
    this.words = sections.hashSet('words');
    this.termFilter = sections.array('termFilter', Uint8Array);
    this.letterCosts = sections.array('letterCosts', Uint8Array);
  }

  flagsOf(lower: string): number {
    return Math.max(0, this.words.get(lower)) & 0xff;
  }

  /** The same for a word in `lower[start, end)`. */
  flagsAt(lower: Uint8Array, start: number, end: number): number {
    return Math.max(0, this.words.getBytes(lower, start, end)) & 0xff;
  }

  /** Also true of the plural of a term. */
  isTerm(lower: string): boolean {
    const flags = this.flagsOf(lower);
    const mayBePlural = lower.length > 5 && (flags & (MISSPELLING | NAME)) === 0 && /[^sxhy]s$/.test(lower);
    return ((flags | (mayBePlural ? this.flagsOf(lower.slice(0, -1)) : 0)) & TERM) !== 0;
  }

  /** The terms that a long word in lower case becomes by one edit, which is not at either of its ends. */
  termsNear(lower: string): string[] {
    const { length } = lower;
    if (length < SHORTEST_NEAR_TERM || length > 32 || /[^a-z]/.test(lower)) return [];
    // The hash of an edited word is made from those of its ends, and the filter clears nearly every edit by that.
    const { termFilter } = this;
    const [heads, tails, powers] = [[0], [0], [1]];
    for (let i = 0; i < length; i++) {
      heads.push(extendHash(heads[i], lower.charCodeAt(i)));
      tails.push((tails[i] + Math.imul(lower.charCodeAt(length - 1 - i), powers[i])) | 0);
      powers.push(Math.imul(powers[i], HASH_BASE));
    }
    const found = new Set<string>();
    const mayBeTerm = (head: number, resumeAt: number): boolean => {
      const bit = filterBitOf(Math.imul(head, powers[length - resumeAt]) + tails[length - resumeAt]);
      return (termFilter[bit >> 3] & (1 << (bit & 7))) !== 0;
    };
    const tryEdit = (at: number, written: string, resumeAt: number): void => {
      const edited = lower.slice(0, at) + written + lower.slice(resumeAt);
      if (edited !== lower && this.flagsOf(edited) & TERM) found.add(edited);
    };
    for (let at = 1; at < length - 1; at++) {
      // A letter is put in before `at`, and then in its place.
      for (let resumeAt = at; resumeAt <= at + 1; resumeAt++) {
        const step = powers[length - resumeAt];
        const hashWithA = Math.imul(extendHash(heads[at], 0x61), step) + tails[length - resumeAt];
        for (let letters = lettersPassing(termFilter, hashWithA, step); letters !== 0; letters &= letters - 1)
          tryEdit(at, String.fromCharCode(0x61 + 31 - Math.clz32(letters & -letters)), resumeAt);
      }
      const swapped = extendHash(extendHash(heads[at], lower.charCodeAt(at + 1)), lower.charCodeAt(at));
      if (mayBeTerm(swapped, at + 2)) tryEdit(at, lower[at + 1] + lower[at], at + 2);
      if (mayBeTerm(heads[at], at + 1)) tryEdit(at, '', at + 1);
    }
    return [...found];
  }

  /** The word that a known misspelling most likely stands for. */
  meantBy(lower: string): string | undefined {
    const value = this.words.get(lower);
    return value === ABSENT || value >> MEANT_SHIFT === 0 ? undefined : this.words.keyAt((value >> MEANT_SHIFT) - 1);
  }

  /** The negative logarithm of the chance that a new word would be spelled so, by a 4-gram model of the vocabulary. */
  strangenessOf(lower: string): number {
    const { letterCosts } = this;
    let cost = 0;
    for (let i = 0, gram = 0; i <= lower.length; i++) {
      const letter = letterAt(lower, i);
      if (letter < 0) continue;
      gram = gramAfter(gram, letter);
      cost += letterCosts[gram];
    }
    return cost * LETTER_COST_STEP;
  }
}

/** The letter model's number for a place in a word, or -1 if no letter from a to z is there. */
function letterAt(lower: string, at: number): number {
  const letter = at < lower.length ? lower.charCodeAt(at) - 0x60 : 0;
  return letter >= 0 && letter < LETTER_COUNT ? letter : -1;
}

const gramAfter = (gram: number, letter: number): number => (gram % LETTER_COUNT ** 3) * LETTER_COUNT + letter;

/** For each letter from a to z of a word, and for its end: the number of that and the three before it. */
export function gramsOf(lower: string): number[] {
  const grams: number[] = [];
  for (let i = 0; i <= lower.length; i++) {
    if (letterAt(lower, i) >= 0) grams.push(gramAfter(grams.at(-1) ?? 0, letterAt(lower, i)));
  }
  return grams;
}
