/** Tells the names of people and things from typos, by what stands beside them. A name must never be "fixed". */

import type { HashSet } from '../../dictionary/hash-set.ts';
import { NAME, TERM, type Vocabulary } from '../../dictionary/vocabulary.ts';
import { capitalize, startsUpper } from '../../text/case.ts';
import { LetterPattern } from '../../text/letter-pattern.ts';
import type { Occurrence } from '../rule.ts';
import { stemOf } from '../stem.ts';

const TITLE_BEFORE =
  /\b(?:(?:Dr|Mr|Mrs|Ms|Mx|Prof|Rev|Hon|Capt|Col|Gen|Lt|Sgt|Sen|Rep|Gov|St|Mme|Mlle)\.?|Miss|Sir|Dame|Lord|Lady|Doctor|Professor|President|Senator|Judge|Captain|Saint|Uncle|Aunt)(?:[\s~]+[A-Z](?:[a-z]+|\.))?[\s~]+$/;
/** `Teh et al.`, `Teh (2006)`, `Teh, Y. W.`, `Teh and Jordan, 2010`, `Teh Jr.`, `Teh <address>`. */
const CITED_AFTER =
  /^(?:[\s~]+et[\s~.]+al\b|(?: (?:and|&) [A-Z][a-z]+)?(?: \(|, )(?:1[6-9]|20)\d\d[a-z]?[),;]|, [A-Z]\.[ ,A-Z]|,? (?:Jr|Sr|Inc|Ltd|LLC|GmbH|PhD)\b| <[\w.+-]+@)/;
const CREDIT_BEFORE =
  /(?:\b[A-Z]\. ?[A-Z]\.|[a-z,] [A-Z]\.|[Cc]opyright.{0,20}\d{4},?|\b[Aa]uthors?:|@author|-by:)(?: [A-Z][a-z]+)? $/;

const CAPITALIZED = new LetterPattern(String.raw`^\p{Lu}\p{Ll}`);

const isCapitalized = ({ word, isPart }: Occurrence): boolean => !isPart && CAPITALIZED.test(word);

export class Names {
  private readonly english: HashSet;
  private readonly vocabulary: Vocabulary;

  constructor(english: HashSet, vocabulary: Vocabulary) {
    this.english = english;
    this.vocabulary = vocabulary;
  }

  /** Whether a title, a citation or a credit shows that the word here is a name. */
  isName(text: string, occurrence: Occurrence): boolean {
    if (!isCapitalized(occurrence)) return false;
    const { start, end } = occurrence;
    const before = text.slice(Math.max(0, start - 48), start);
    return TITLE_BEFORE.test(before) || CREDIT_BEFORE.test(before) || CITED_AFTER.test(text.slice(end, end + 32));
  }

  /**
   * Whether it could be one: English has it as a name (`claus`), or it stands beside one (`John Freind`). A word that
   * `isPlainlyWrong` may be a surname, but is no given name.
   */
  mayBeName(text: string, occurrence: Occurrence, isPlainlyWrong: boolean): boolean {
    const { start, end, word, isPart } = occurrence;
    const stem = stemOf(word);
    if (this.english.has(capitalize(stem))) return true;
    const isListedName = (this.vocabulary.flagsOf(stem) & NAME) !== 0;
    const before = /([a-zA-Z]+)(,?) $/.exec(text.slice(Math.max(0, start - 24), start));
    const after = /^ ([a-zA-Z]+)/.exec(text.slice(end, end + 24))?.[1] ?? '';
    if (!isCapitalized(occurrence))
      return !isPart && isListedName && [before?.[1] ?? '', after].some((each) => this.isOnlyName(each));
    const isBesideName =
      (before?.[2] === '' && (this.isGivenName(before[1]) || this.isUnlistedName(before[1]))) ||
      (!isPlainlyWrong && /^[A-Z]/.test(after) && this.isOnlyName(after));
    // Inside a sentence, a capital marks a name unless the words around it have capitals too, as in a title.
    const isInSentence = before !== null && /^[a-z]/.test(before[1]) && !/^[A-Z]/.test(after);
    return isBesideName || (isInSentence && isListedName);
  }

  /** Whether English has a word in lower case as a name: `wednesday`, `english`. */
  lacksCapital(word: string): boolean {
    return !startsUpper(word) && this.english.has(capitalize(stemOf(word)));
  }

  private isOnlyName(word: string): boolean {
    return (this.vocabulary.flagsOf(word.toLowerCase()) & NAME) !== 0;
  }

  /** No list has every given name, so a word with a capital that is in none may be one, as in `Yee Whye Teh`. */
  private isUnlistedName(word: string): boolean {
    const lower = word.toLowerCase();
    return /^[A-Z][a-z]+$/.test(word) && !this.english.has(lower) && this.vocabulary.flagsOf(lower) === 0;
  }

  /** Also true of `John` and `Mark`, which are words as well, but not of a product such as `Gitlab`. */
  private isGivenName(word: string): boolean {
    const isListed = (this.vocabulary.flagsOf(word.toLowerCase()) & (NAME | TERM)) === NAME;
    return /^[A-Z][a-z]/.test(word) && (this.english.has(word) || isListed);
  }
}
