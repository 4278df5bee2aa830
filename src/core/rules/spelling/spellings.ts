/** What the typo model knows of a word whatever file it is in. */
import { HashSet } from '../../dictionary/hash-set.ts';
import { MISSPELLING, NAME, RARE, type Vocabulary } from '../../dictionary/vocabulary.ts';
import type { Scored } from '../../suggest/likelihood.ts';
import { isTooLong } from '../../suggest/suggester.ts';
import { decodeLatin1 } from '../../text/bytes.ts';
import { stemOf } from '../stem.ts';
import type { UnacceptedWords } from '../unknown-words/unaccepted.ts';
import { compoundFeatures, type Features, lengthOf, letterFeatures, weigh } from './features.ts';

export interface Spelling {
  /** The stem. */
  readonly word: string;
  readonly isListed: boolean;
  readonly isName: boolean;
  /** A listed misspelling that is too long to be anything else. */
  readonly isPlainlyWrong: boolean;
  readonly lengthShare: number;
  /** Those of its letters. Its `logOdds` are no greater. */
  readonly letterLogOdds: number;
  /** These are worked out when they are first needed. The last three are the words that it may stand for, by kind. */
  logOdds: number | undefined;
  atOneEdit: readonly Scored[] | undefined;
  terms: readonly Scored[] | undefined;
  atTwoEdits: readonly Scored[] | undefined;
}

const PLAINLY_WRONG_FROM = 6;
/** With more words on record, the next file starts afresh. */
const CAPACITY = 40_000;
const APOSTROPHE = 0x27;

const lowered = new Uint8Array(128);

export class Spellings {
  private readonly english: HashSet;
  private readonly vocabulary: Vocabulary;
  /** The stems, and by entry number their spellings. */
  private stems = new HashSet();
  private known: (Spelling | null)[] = [];

  constructor(english: HashSet, vocabulary: Vocabulary) {
    this.english = english;
    this.vocabulary = vocabulary;
  }

  /** A number for each word, as in `Grouped`. */
  stemsOf(words: UnacceptedWords, bytes: Uint8Array): Int32Array {
    const stems = new Int32Array(words.length);
    for (let i = 0; i < words.length; i++) {
      const entry = this.entryAt(words, bytes, i);
      const spelling = entry < 0 ? null : this.known[entry];
      if (spelling) stems[i] = 2 * entry + (spelling.isListed ? 3 : 2);
    }
    return stems;
  }

  /** For one of those numbers. */
  ofStem(stem: number): Spelling | null {
    return stem === 0 ? null : this.known[(stem >> 1) - 1];
  }

  /** Null if the word cannot be a typo. The forms of a word share one. */
  at(words: UnacceptedWords, bytes: Uint8Array, index: number): Spelling | null {
    const entry = this.entryAt(words, bytes, index);
    return entry < 0 ? null : this.known[entry];
  }

  /** To be called between files. */
  makeRoom(): void {
    if (this.known.length > CAPACITY) [this.stems, this.known] = [new HashSet(), []];
  }

  private entryAt(words: UnacceptedWords, bytes: Uint8Array, i: number): number {
    const length = words.isAsMasked(i)
      ? lowerStem(bytes, words.startOf(i), words.endOf(i))
      : lowerStemOf(words.wordOf(i));
    const entry = length > 0 ? this.stems.internBytes(lowered, 0, length) : -1;
    if (entry === this.known.length) this.known.push(this.describe(length));
    return entry;
  }

  logOddsOf(spelling: Spelling): number {
    spelling.logOdds ??= spelling.letterLogOdds + weigh(compoundFeatures(spelling.word, this.english, this.vocabulary));
    return spelling.logOdds;
  }

  featuresOf({ word }: Spelling): Features[] {
    const { english, vocabulary } = this;
    return [letterFeatures(word, vocabulary.flagsOf(word), vocabulary), compoundFeatures(word, english, vocabulary)];
  }

  private describe(length: number): Spelling | null {
    const flags = this.vocabulary.flagsAt(lowered, 0, length);
    const word = decodeLatin1(lowered, 0, length);
    if (flags & RARE || isTooLong(word)) return null;
    return {
      word,
      isListed: (flags & MISSPELLING) !== 0,
      isName: (flags & NAME) !== 0,
      isPlainlyWrong: (flags & (MISSPELLING | NAME)) === MISSPELLING && length >= PLAINLY_WRONG_FROM,
      lengthShare: lengthOf(word),
      letterLogOdds: weigh(letterFeatures(word, flags, this.vocabulary)),
      logOdds: undefined,
      atOneEdit: undefined,
      terms: undefined,
      atTwoEdits: undefined,
    };
  }
}

/** Writes the stem of an ASCII word into `lowered` and returns its length, or 0 if it does not fit. */
function lowerStem(bytes: Uint8Array, start: number, end: number): number {
  const isPossessive = end - start > 2 && bytes[end - 2] === APOSTROPHE && (bytes[end - 1] | 0x20) === 0x73;
  const length = end - start - (isPossessive ? 2 : 0);
  if (length > lowered.length) return 0;
  for (let i = 0; i < length; i++) lowered[i] = bytes[start + i] | 0x20;
  return length;
}

/** Empty if the stem is too long, or has other letters than a to z. */
export function plainStemOf(word: string): string {
  const stem = stemOf(word);
  return isTooLong(stem) || /[^a-z']/.test(stem) ? '' : stem;
}

/** `lowerStem` for any word. */
function lowerStemOf(word: string): number {
  const stem = plainStemOf(word);
  for (let i = 0; i < stem.length; i++) lowered[i] = stem.charCodeAt(i);
  return stem.length;
}
