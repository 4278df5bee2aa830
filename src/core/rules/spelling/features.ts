/** The features that tell a slip for a known word from a word of its own. weights.ts weighs them. */
import { logCountOf } from '../../dictionary/entry.ts';
import { ABSENT, type HashSet } from '../../dictionary/hash-set.ts';
import { AMBIGUOUS, COMPUTING, MISSPELLING, NAME, SEEN, TERM, type Vocabulary } from '../../dictionary/vocabulary.ts';
import type { Scored } from '../../suggest/likelihood.ts';
import { CODE, EMBEDDED, isProse, type MaskedText } from '../../syntax/masked-text.ts';
import { endOfMatch } from '../../syntax/scan.ts';
import { isAllUpper, startsUpper } from '../../text/case.ts';
import type { Occurrence } from '../rule.ts';
import { WEIGHTS } from './weights.ts';

/** Each is 0 or 1, unless its weight's comment says otherwise. */
export type Features = { readonly [Name in keyof typeof WEIGHTS]?: number | boolean };

const WEIGHT_OF = new Map<string, number>(Object.entries(WEIGHTS));

/** What some features add to the log odds. */
export function weigh(features: Features): number {
  let logOdds = 0;
  for (const name in features) {
    const value = features[name as keyof Features];
    if (value) logOdds += (WEIGHT_OF.get(name) ?? 0) * (value === true ? 1 : value);
  }
  return logOdds;
}

/** None of these starts another. */
export const PREFIXES: readonly string[] = 'un re de non pre post sub mis over inter multi auto co'.split(' ');
export const SUFFIXES: readonly string[] =
  's es ed er ers or ors ing ings able ability ness less ly ish ise ises ised iser ize izes ized izer ify ful wise'.split(
    ' ',
  );
const PREFIX = new RegExp(`^(?:${PREFIXES.join('|')})(?=.{3})`, 'y');
const SUFFIX = new RegExp(`(?<=.{3})(?:${SUFFIXES.join('|')})$`);

const spelled = new Uint8Array(128);

/** What the letters of a word in lower case say, and the vocabulary's `flags` for it. */
export function letterFeatures(word: string, flags: number, vocabulary: Vocabulary): Features {
  const letters = Math.min(word.length, 14);
  const isListed = (flags & MISSPELLING) !== 0;
  return {
    listed: isListed,
    listedOfFour: isListed && word.length === 4,
    listedOfThree: isListed && word.length <= 3,
    ambiguous: (flags & AMBIGUOUS) !== 0,
    name: (flags & NAME) !== 0,
    seen: (flags & SEEN) !== 0,
    twoLetters: word.length <= 2,
    threeLetters: word.length === 3,
    fourLetters: word.length === 4,
    fiveLetters: word.length === 5,
    strangeness: Math.min(vocabulary.strangenessOf(word), 18 + 2 * letters),
    letters,
  };
}

/** How well a word in lower case is made up of others. These never raise the odds, so they may be left until last. */
export function compoundFeatures(word: string, english: HashSet, vocabulary: Vocabulary): Features {
  const { length } = word;
  for (let i = 0; i < length; i++) spelled[i] = word.charCodeAt(i);
  /** Greater for a part that programmers often join to others. 0 for no word at all. */
  const strength = (start: number, end: number): number => {
    const value = english.getBytes(spelled, start, end);
    const flags = vocabulary.flagsAt(spelled, start, end);
    if (value === ABSENT) return flags & TERM ? Math.min(end - start, 5) / 5 : 0;
    return (Math.min(end - start, 5) / 5) * (flags & COMPUTING ? 1 : Math.min(0.8, logCountOf(value) / 12));
  };
  let joined = 0;
  for (let at = 2; at <= length - 2; at++) {
    // The longer part is seldom a word, and then the shorter need not be looked up.
    const isFirstLonger = 2 * at > length;
    const longer = isFirstLonger ? strength(0, at) : strength(at, length);
    if (longer > joined) joined = Math.max(joined, longer * (isFirstLonger ? strength(at, length) : strength(0, at)));
  }
  const prefixEnd = endOfMatch(PREFIX, word, 0);
  const prefixed = prefixEnd !== undefined && strength(prefixEnd, length) > 0;
  const stemEnd = word.search(SUFFIX);
  // The stem may have lost an `e`.
  if (stemEnd > 0) spelled[stemEnd] = 0x65;
  const suffixed = stemEnd > 0 && (strength(0, stemEnd) > 0 || strength(0, stemEnd + 1) > 0);
  return { joined, joinedWell: joined > 0.7, prefixed, suffixed };
}

/** How far a word is past the length at which it is near another by chance, from 0 to 1. */
export function lengthOf(word: string): number {
  return Math.min(1, Math.max(0, word.length - 6) / 5);
}

/** What the best candidate says. The file `uses` it so many times. */
export function slipFeatures(word: string, slip: Scored | undefined, uses: number, vocabulary: Vocabulary): Features {
  if (!slip) return { noCandidate: true };
  const meant = slip.word.toLowerCase();
  // `alot` is a listed slip for `a lot`, and not `lot` with a prefix.
  const isTwoWords = vocabulary.meantBy(word)?.includes(' ') === true;
  const letters = (text: string): string => [...text].sort().join('');
  return {
    likelihood: Math.max(slip.likelihood, -12),
    twoEdits: slip.distance > 1,
    prior: Math.min(slip.prior, 9),
    longAndNear: slip.distance === 1 ? lengthOf(word) : 0,
    longAndFar: slip.distance > 1 ? lengthOf(word) : 0,
    inside: word.slice(0, 2) === meant.slice(0, 2) && word.slice(-2) === meant.slice(-2) ? lengthOf(word) + 0.5 : 0,
    doubled: word.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1'),
    onlyVowels: word.replace(/[aeiouy]/g, '') === meant.replace(/[aeiouy]/g, ''),
    stranger: Math.max(-6, Math.min(12, vocabulary.strangenessOf(word) - vocabulary.strangenessOf(meant))),
    meantInFile: uses > 0,
    meantOften: Math.log1p(Math.min(uses, 20)),
    meantTerm: (vocabulary.flagsOf(meant) & TERM) !== 0,
    meantInComputing: (vocabulary.flagsOf(meant) & COMPUTING) !== 0,
    cutShort: meant.startsWith(word),
    letterAfter: !isTwoWords && word.startsWith(meant),
    letterBefore: !isTwoWords && word.endsWith(meant),
    firstLetterChanged: word[0] !== meant[0],
    swapped: word.length === meant.length && letters(word) === letters(meant),
  };
}

const IN_SENTENCE_BEFORE = /(?:[a-z][,.;:]?|\/\/|[#*-]) $|(?:^|\n) *$/i;
const IN_SENTENCE_AFTER = /^[,.;:!?]?(?: [a-z]|\s*$|\r?\n)/i;
const QUOTED_BEFORE = /["'`<[]$/;
const QUOTED_AFTER = /^["'`>\]]/;
const BESIDE_NAME = /[A-Z](?:[a-z]+|\.) $|\b(?:by|[Tt]hanks(?: to)?|from) $/;

/** What the surroundings of one occurrence say. `crowd` is how many other strange words stand near it. */
export function placeFeatures(masked: MaskedText, { start, end, word, isPart }: Occurrence, crowd: number): Features {
  const before = masked.text.slice(Math.max(0, start - 16), start);
  const after = masked.text.slice(end, end + 4);
  const region = masked.regionAt(start);
  const isInCapitals = isAllUpper(word);
  const isCapitalized = !isInCapitals && !isPart && startsUpper(word);
  return {
    capitals: isInCapitals,
    capitalizedInSentence: isCapitalized && /[a-z],? $|\($/.test(before),
    besideName: isCapitalized && (BESIDE_NAME.test(before) || /^ (?:[A-Z][a-z.]|<)/.test(after)),
    inCode: region === CODE,
    inProse: isProse(region),
    inIdentifier: isPart,
    inDocument: masked.hasFlag(start, EMBEDDED),
    afterWord: IN_SENTENCE_BEFORE.test(before),
    beforeWord: IN_SENTENCE_AFTER.test(after),
    quoted: QUOTED_BEFORE.test(before) && QUOTED_AFTER.test(after),
    hyphenated: /^-\s/.test(after) || /[a-z]-\r?\n[\s*#/]*$/.test(before),
    crowd: Math.log1p(crowd),
  };
}
