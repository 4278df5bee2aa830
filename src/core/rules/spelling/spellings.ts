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

  /** One for each of the words, which is null if the word cannot be a typo. The forms of a word share one. */
  of(words: UnacceptedWords, bytes: Uint8Array): (Spelling | null)[] {
    if (this.known.length > CAPACITY) [this.stems, this.known] = [new HashSet(), []];
    const spellings = new Array<Spelling | null>(words.length);
    for (let i = 0; i < words.length; i++) {
      const length = words.isAsMasked(i)
        ? lowerStem(bytes, words.startOf(i), words.endOf(i))
        : lowerStemOf(words.wordOf(i));
      const entry = length > 0 ? this.stems.internBytes(lowered, 0, length) : -1;
      if (entry === this.known.length) this.known.push(this.describe(length));
      spellings[i] = entry < 0 ? null : this.known[entry];
    }
    return spellings;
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

/** The same for any word. It also returns 0 for a stem that has other letters than a to z. */
function lowerStemOf(word: string): number {
  const stem = stemOf(word);
  if (stem.length > lowered.length || /[^a-z']/.test(stem)) return 0;
  for (let i = 0; i < stem.length; i++) lowered[i] = stem.charCodeAt(i);
  return stem.length;
}
