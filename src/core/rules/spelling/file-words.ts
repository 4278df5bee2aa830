/** What one file says of each of its unknown words. A word's `places` are the indexes of its occurrences. */
import { CODE, type MaskedText } from '../../syntax/masked-text.ts';
import { isAllUpper } from '../../text/case.ts';
import { IS_PART, type UnacceptedWords } from '../unknown-words/unaccepted.ts';
import { type Features, placeFeatures, weigh } from './features.ts';
import { fileLogOdds, type Grouped, strangeFileOf } from './groups.ts';
import type { Spelling } from './spellings.ts';
import { WEIGHTS } from './weights.ts';

/** How near, in characters, other strange words count as a crowd. */
export const CROWD_REACH = 60;
/** Places beyond these add little, and would cost much in a file that repeats a word thousands of times. */
export const PLACES_WEIGHED = 3;

export function repeatFeatures({ lengthShare }: Spelling, repeats: number, isRarerThanMeant: boolean): Features {
  return { repeats, repeatsIfLong: repeats * lengthShare, repeatsIfRarer: isRarerThanMeant ? repeats : 0 };
}

export class FileWords {
  readonly words: UnacceptedWords;
  private readonly masked: MaskedText;
  private readonly stems: Int32Array;
  private readonly strangeFile: number;

  /** `wordCount` counts the known words too. */
  constructor(masked: MaskedText, words: UnacceptedWords, { stems, strange }: Grouped, wordCount: number) {
    this.masked = masked;
    this.words = words;
    this.stems = stems;
    this.strangeFile = strangeFileOf(strange, wordCount);
  }

  featuresOf({ lengthShare }: Spelling): Features {
    return { base: true, strangeFile: this.strangeFile, strangeFileIfLong: this.strangeFile * lengthShare };
  }

  /** The weight of `featuresOf`, and the most that `repeatFeatures` can weigh for a word with these places. */
  logOddsOf(spelling: Spelling, places: readonly number[]): number {
    const perRepeat = WEIGHTS.repeats + WEIGHTS.repeatsIfLong * spelling.lengthShare + WEIGHTS.repeatsIfRarer;
    return fileLogOdds(this.strangeFile, spelling) + perRepeat * this.repeatsOf(spelling, places.length, places);
  }

  /**
   * A word that is used again and again is meant. But someone who believes in `recieve` writes it every time, and `teh`
   * is defended only by its uses in code, not by those in sentences.
   */
  repeatsOf({ isListed, isName, isPlainlyWrong }: Spelling, count: number, places: readonly number[]): number {
    if (isPlainlyWrong || count === 1) return 0;
    const excused = isListed && !isName ? Math.max(0, places.filter((i) => this.isInSentence(i)).length - 1) : 0;
    return Math.log(Math.min(count - excused, 12));
  }

  /** The place that most suggests a typo. */
  bestPlace(places: readonly number[]): { features: Features; logOdds: number } {
    let best = { features: {}, logOdds: -Infinity };
    for (let n = 0; n < places.length && n < PLACES_WEIGHED; n++) {
      const features = placeFeatures(this.masked, this.words.at(places[n]), this.crowdAround(places[n]));
      const logOdds = weigh(features);
      if (logOdds > best.logOdds) best = { features, logOdds };
    }
    return best;
  }

  areCapitalized(places: readonly number[]): boolean {
    return places.every((i) => /^[A-Z][a-z]/.test(this.words.wordOf(i)));
  }

  private isInSentence(i: number): boolean {
    const { masked, words } = this;
    return !words.has(i, IS_PART) && masked.regionAt(words.startOf(i)) !== CODE && !isAllUpper(words.wordOf(i));
  }

  private crowdAround(i: number): number {
    const { words, stems } = this;
    let crowd = 0;
    for (let j = Math.max(0, i - 4); j <= i + 4 && j < words.length; j++) {
      const isNear = Math.abs(words.startOf(j) - words.startOf(i)) <= CROWD_REACH;
      if (isNear && stems[j] !== stems[i] && stems[j] % 2 === 0) crowd++;
    }
    return crowd;
  }
}
