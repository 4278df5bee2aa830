/**
 * What each feature adds to the logarithm of the odds that a word is a typo. The figures are the output of
 * `npm run bench -- fit`, which must be run again after a change to the features, the vocabulary or the edit costs.
 */
export const WEIGHTS = {
  base: -1.87,
  /** The logarithm of one more than the percentage of the file's words that are strange. */
  strangeFile: -2.12,
  /** The logarithm of how often the file has the word. */
  repeats: -3.93,
  /** These two again, as far as the word is long. */
  strangeFileIfLong: 0.3,
  repeatsIfLong: -0.21,
  /** And again if the candidate is used more often than the word. */
  repeatsIfRarer: 0.36,

  // Its spelling.
  /** In the list of known misspellings. */
  listed: 4.05,
  listedOfFour: -2.94,
  listedOfThree: -2.48,
  ambiguous: -0.8,
  name: 0.01,
  writtenAsName: -2.13,
  seen: -1.81,
  twoLetters: -4.19,
  threeLetters: -3.23,
  fourLetters: -1.56,
  fiveLetters: -0.7,
  /** How many it has. */
  letters: -0.06,
  /** Its cost by the letter model. */
  strangeness: 0.11,
  /** From 0 to 1: how well it splits into two known words. */
  joined: -2.04,
  joinedWell: 0.23,
  prefixed: -1.05,
  suffixed: -1.25,

  // The best candidate for what was meant.
  /** Only a listed misspelling gets this far without one. */
  noCandidate: 2.92,
  /** As in ranking: its prior, less the cost of the edits. */
  likelihood: 0.32,
  twoEdits: -0.99,
  prior: 0.03,
  /** From 0 to 1 by its length, if the candidate is one edit away, and if it is two. */
  longAndNear: -0.21,
  longAndFar: -0.23,
  /** The two begin and end alike. It counts for more in a long word. */
  inside: 0.72,
  /** They differ only in a doubled letter, or only in their vowels. */
  doubled: 0.14,
  onlyVowels: 0.01,
  /** How much more it costs by the letter model than the candidate does. */
  stranger: 0.07,
  meantInFile: 0.82,
  /** The logarithm of one more than how often the file has the candidate. */
  meantOften: 0.08,
  meantTerm: -0.17,
  meantInComputing: 0.84,
  cutShort: -0.28,
  letterAfter: -1.24,
  letterBefore: -2.3,
  firstLetterChanged: -0.91,
  swapped: 0.89,

  // Where it stands.
  capitals: -1.87,
  capitalizedInSentence: -0.79,
  besideName: -1.48,
  inCode: 1.05,
  inProse: 0.44,
  inIdentifier: -0.16,
  /** In code inside a document. */
  inDocument: -1.13,
  afterWord: 0.77,
  beforeWord: 0.43,
  quoted: -0.67,
  hyphenated: -0.78,
  /** The logarithm of one more than the number of strange words near it. */
  crowd: -0.78,
} as const;

/** From here on a word is reported as a typo. */
export const TYPO_LOG_ODDS = 0;
/** From here on it may be fixed unattended, if one candidate is clearly the best. */
export const CERTAIN_LOG_ODDS = 3.5;

/** About the most that a place adds to the log odds. */
export const BEST_PLACE: number = WEIGHTS.inProse + WEIGHTS.afterWord + WEIGHTS.beforeWord;
/** About the most that a candidate adds. A word that needs more gets no search for that kind of candidate. */
export const BEST_SLIP = { oneEdit: 4.3, term: 3, twoEdits: 2 } as const;
