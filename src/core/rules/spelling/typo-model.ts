/**
 * Decides which of a file's unknown words are typos. All the occurrences of a word in a file share one verdict.
 * The evidence is gathered cheapest first, and a word is let go as soon as the rest could not make it a typo.
 */
import type { HashSet } from '../../dictionary/hash-set.ts';
import { TERM_PRIOR, type Vocabulary } from '../../dictionary/vocabulary.ts';
import type { Guess } from '../../suggest/generated.ts';
import { rankInContext } from '../../suggest/in-context.ts';
import type { Scored } from '../../suggest/likelihood.ts';
import type { Suggester } from '../../suggest/suggester.ts';
import type { MaskedText } from '../../syntax/masked-text.ts';
import type { Occurrence } from '../rule.ts';
import type { UnacceptedWords } from '../unknown-words/unaccepted.ts';
import { countWords } from '../word-counts.ts';
import { type Features, slipFeatures, weigh } from './features.ts';
import { FileWords, repeatFeatures } from './file-words.ts';
import { groupPlainly, type Screen } from './groups.ts';
import { type Spelling, Spellings } from './spellings.ts';
import { BEST_PLACE, BEST_SLIP } from './weights.ts';

/** The model's verdict on one word. */
export interface Classification {
  readonly occurrences: readonly Occurrence[];
  readonly features: readonly Features[];
  /** The logarithm of the odds that it is a typo. */
  readonly logOdds: number;
  /** A listed misspelling that is too long to be anything else. */
  readonly isPlainlyWrong: boolean;
  /** Whatever the odds, it stands where a name might, and a name must never be changed unasked. */
  readonly mayBeMeant: boolean;
}

interface Undecided {
  readonly spelling: Spelling;
  /** Its indexes among the file's words. */
  readonly places: readonly number[];
  readonly features: readonly Features[];
  readonly slips: readonly Scored[];
  readonly mayBeMeant: boolean;
}

export const TWO_EDITS_FROM = 5;
export const MANY_USES = 20;

export class TypoModel {
  private readonly vocabulary: Vocabulary;
  private readonly suggester: () => Suggester;
  private readonly spellings: Spellings;
  private readonly screen: Screen | undefined;

  constructor(english: HashSet, vocabulary: Vocabulary, suggester: () => Suggester, screen?: Screen) {
    this.screen = screen;
    this.vocabulary = vocabulary;
    this.suggester = suggester;
    this.spellings = new Spellings(english, vocabulary);
  }

  /** The words whose log odds reach `floor`. `wordCount` is how many the file has. */
  classify(masked: MaskedText, unknown: UnacceptedWords, wordCount: number, floor: number): Classification[] {
    this.spellings.makeRoom();
    const screened =
      this.screen?.(masked, unknown, wordCount, floor) ??
      groupPlainly(this.spellings, masked, unknown, wordCount, floor);
    const file = new FileWords(masked, unknown, screened, wordCount);
    const open: Undecided[] = [];
    for (const places of screened.groups) {
      const spelling = this.spellings.at(unknown, masked.bytes, places[0]);
      const undecided =
        spelling && this.mayReach(floor, file, spelling, places) && this.weighWord(floor, file, spelling, places);
      if (undecided) open.push(undecided);
    }
    return open.length > 0 ? this.conclude(masked, file, open).filter(({ logOdds }) => logOdds >= floor) : [];
  }

  /** The test that lets most words go. It makes no string and no object. */
  private mayReach(floor: number, file: FileWords, spelling: Spelling, places: readonly number[]): boolean {
    const needed = floor - BEST_SLIP.oneEdit - file.logOddsOf(spelling, places);
    return spelling.letterLogOdds + BEST_PLACE >= needed && this.spellings.logOddsOf(spelling) + BEST_PLACE >= needed;
  }

  private weighWord(
    floor: number,
    file: FileWords,
    spelling: Spelling,
    places: readonly number[],
  ): Undecided | undefined {
    const place = file.bestPlace(places);
    const name = { writtenAsName: spelling.isName && file.areCapitalized(places) };
    const logOdds = this.spellings.logOddsOf(spelling) + file.logOddsOf(spelling, places) + place.logOdds + weigh(name);
    if (logOdds + BEST_SLIP.oneEdit < floor) return undefined;
    const slips = this.slipsOf(spelling, floor - logOdds);
    // It is near no known word, or differs from one only by case.
    const isNoSlip = slips.length === 0 || slips.some(({ distance }) => distance === 0);
    if (isNoSlip && !spelling.isListed) return undefined;
    const atBest = (slip: Scored | undefined): number =>
      logOdds + weigh(slipFeatures(spelling.word, slip, MANY_USES, this.vocabulary));
    if (slips.length === 0 ? atBest(undefined) < floor : slips.every((slip) => atBest(slip) < floor)) return undefined;
    const { besideName, capitalizedInSentence } = place.features;
    const mayBeMeant = Boolean(besideName || capitalizedInSentence) && !spelling.isPlainlyWrong;
    const features = [file.featuresOf(spelling), ...this.spellings.featuresOf(spelling), place.features, name];
    return { spelling, places, features, slips, mayBeMeant };
  }

  /** The nearest of the candidates that could add as much as is `needed`. */
  private slipsOf(spelling: Spelling, needed: number): readonly Scored[] {
    const { word } = spelling;
    const suggester = this.suggester();
    spelling.atOneEdit ??= suggester.likeliestNearby(word, 1).slice(0, 3);
    if (spelling.atOneEdit.length > 0 || needed > BEST_SLIP.term) return spelling.atOneEdit;
    if (!spelling.terms) {
      const terms = this.vocabulary.termsNear(word).map((term): Guess => [term, TERM_PRIOR]);
      spelling.terms = terms.length > 0 ? suggester.score(word, terms) : [];
    }
    if (spelling.terms.length > 0 || needed > BEST_SLIP.twoEdits || word.length < TWO_EDITS_FROM) return spelling.terms;
    spelling.atTwoEdits ??= suggester.likeliestNearby(word, 2).slice(0, 3);
    return spelling.atTwoEdits;
  }

  /** Adds the evidence that takes another pass over the file. */
  private conclude(masked: MaskedText, file: FileWords, open: readonly Undecided[]): Classification[] {
    const lower = ({ word }: Scored): string => word.toLowerCase();
    const countOf = countWords(
      masked.text,
      open.flatMap(({ spelling, slips }) => [spelling.word, ...slips.map(lower)]),
    );
    const uses = (word: string): boolean => countOf(word) > 0;
    return open.map(({ spelling, places, features: earlier, slips, mayBeMeant }) => {
      const slip = rankInContext(slips, { uses }).at(0)?.candidate;
      const [count, meantCount] = [Math.max(places.length, countOf(spelling.word)), slip ? countOf(lower(slip)) : 0];
      const features = [
        ...earlier,
        slipFeatures(spelling.word, slip, meantCount, this.vocabulary),
        repeatFeatures(spelling, file.repeatsOf(spelling, count, places), count < meantCount),
      ];
      return {
        occurrences: places.map((i) => file.words.at(i)),
        features,
        logOdds: features.reduce((sum, some) => sum + weigh(some), 0),
        isPlainlyWrong: spelling.isPlainlyWrong,
        mayBeMeant,
      };
    });
  }
}
