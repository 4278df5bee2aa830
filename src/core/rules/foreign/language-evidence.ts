/**
 * Judges by its words whether a place in a text is English. For each language, the text is taken to switch between
 * that and English, seldom inside a sentence and more freely between two: a hidden Markov model with two states. So what
 * lies beyond a word can count for no more than the cost of a switch there. All numbers are log odds against English.
 */
import type { MaskedText } from '../../syntax/masked-text.ts';
import type { Range } from '../../text/ranges.ts';
import { isInOtherScript, languageOfPath } from './language-tags.ts';
import { isInCode, neighboursOf } from './neighbours.ts';
import type { Odds, WordOdds } from './word-odds.ts';

/** `doubtful` is enough to hold back a fix, and `foreign` to hold back a report. */
export type Judgement = 'english' | 'doubtful' | 'foreign';

const SWITCH_IN_SENTENCE = 8;
const SWITCH_AT_BREAK = 3;
const WORDS_EACH_SIDE = 10;
/** So many are nearly always enough to show that a place is English, whatever lies beyond them. */
const NEAREST_WORDS = 5;

const DOUBTFUL_ODDS = 2.5;
const FOREIGN_ODDS = 5;
const CLEAR_ODDS = 8;
/** What the path adds to its language, unless the file is clearly English. */
const PATH_ODDS = 4;
/** The most that the file as a whole adds to its language, or takes from every other. */
const FILE_ODDS = 4;
const ENGLISH_FILE_ODDS = -2;
/** A longer file is judged by this many evenly spaced samples. */
const SAMPLES = 24;
const LEAST_SAMPLE_GAP = 60;

/** English text that is about to cite a foreign word, as in `the French *exemple*` or `the German word Adresse`. */
const CITING =
  /\b(?:Catalan|Czech|Danish|Dutch|Finnish|French|German|Indonesian|Italian|Latin|Malay|Norwegian|Polish|Portuguese|Romanian|Spanish|Swedish|Turkish)(?:(?: word| term| spelling|:)\s[*_"'“‘«]{0,2}|,?\s(?:[*_"'“‘«]{1,2}|<(?:i|em|q)>))$/;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

function addClamped(sums: number[], odds: Odds, weight: number, limit: number): void {
  for (let i = 0; i < sums.length; i++) sums[i] = clamp(sums[i] + weight * odds[i], -limit, limit);
}

/** The evidence of one text. Each question takes a bounded time, however long the text is. */
export class LanguageEvidence {
  private readonly wordOdds: WordOdds;
  private readonly masked: MaskedText;
  /** The index of the language that the path names, or -1. */
  private readonly named: number;
  private sampled: Odds | undefined;

  constructor(wordOdds: WordOdds, masked: MaskedText, path = '') {
    const named = languageOfPath(path);
    this.wordOdds = wordOdds;
    this.masked = masked;
    this.named = named === '' || named === 'en' || isInOtherScript(named) ? -1 : wordOdds.indexOf(named);
  }

  /** Whether the word in a range stands in English text. */
  judge(range: Range): Judgement {
    const odds = this.oddsAt(range);
    if (odds >= FOREIGN_ODDS) return 'foreign';
    const isCited = CITING.test(this.masked.text.slice(Math.max(0, range.start - 24), range.start));
    return odds >= DOUBTFUL_ODDS || isCited ? 'doubtful' : 'english';
  }

  /** 0 if they are below DOUBTFUL_ODDS whatever the rest of the file is. Most are, and the rest then need not be read. */
  private oddsAt(range: Range): number {
    const own = this.wordOdds.of(this.masked.wordAt(range.start, range.end));
    // Identifiers are often English where the comments around them are not.
    if (isInCode(this.masked, range.start)) return this.oddsGiven(own, undefined, this.inFile);
    if (this.oddsGiven(own, this.around(range, NEAREST_WORDS, SWITCH_IN_SENTENCE)) < DOUBTFUL_ODDS) return 0;
    const around = this.around(range);
    return this.oddsGiven(own, around) < DOUBTFUL_ODDS ? 0 : this.oddsGiven(own, around, this.inFile);
  }

  /** For the likeliest language. Without `inFile`, the file is taken to be in each as clearly as can be. */
  private oddsGiven(own: Odds, around: Odds | undefined, inFile?: Odds): number {
    let best = 0;
    for (let i = 0; i < own.length; i++) {
      const context = this.priorOf(i, inFile?.[i] ?? Infinity) + (around?.[i] ?? 0);
      // Many typos are words somewhere, as `teh` is in Indonesian, so the word only adds to other evidence.
      best = Math.max(best, context + clamp(own[i], 0, 2 * Math.max(0, context - 1)));
    }
    return best;
  }

  /** What the file, with these odds for a language, and its path say of any place in it. */
  private priorOf(language: number, inFile: number): number {
    const byPath = language === this.named ? PATH_ODDS * clamp(1 + inFile / CLEAR_ODDS, 0, 1) : 0;
    return clamp(inFile / 4, ENGLISH_FILE_ODDS, FILE_ODDS) + byPath;
  }

  /** For each language, the sum over the sampled words. */
  private get inFile(): Odds {
    this.sampled ??= this.sampleFile();
    return this.sampled;
  }

  /** The language that the words around a range, or else those of the whole file, are clearly in. */
  clearLanguage(range?: Range): string | undefined {
    const odds = range ? this.around(range) : this.inFile;
    const best = Math.max(...odds);
    if (best <= -CLEAR_ODDS / 2) return 'en';
    return best >= CLEAR_ODDS ? this.wordOdds.languages[odds.indexOf(best)] || undefined : undefined;
  }

  /** Whether the words of the file fit a language about as well as any other. */
  mayBeIn(language: string): boolean {
    const index = this.wordOdds.languages.indexOf(language);
    return index < 0 || this.inFile[index] > Math.max(...this.inFile) - CLEAR_ODDS;
  }

  /** By so many words on each side, and with these odds for what is `beyond` them. */
  private around({ start, end }: Range, count = WORDS_EACH_SIDE, beyond = 0): Odds {
    const sums = this.oneSide(start, -1, count, beyond);
    addClamped(sums, this.oneSide(end, 1, count, beyond), 1, Infinity);
    return sums;
  }

  private oneSide(from: number, step: -1 | 1, count: number, beyond: number): number[] {
    const sums = this.wordOdds.same(beyond);
    for (const { word, weight, isAfterBreak } of neighboursOf(this.masked, from, step, count).reverse()) {
      const odds = this.wordOdds.of(word);
      const cost = isAfterBreak ? SWITCH_AT_BREAK : SWITCH_IN_SENTENCE;
      addClamped(sums, odds, weight, cost);
    }
    return sums;
  }

  private sampleFile(): Odds {
    const { text } = this.masked;
    const sums = this.wordOdds.same(0);
    const gap = Math.max(LEAST_SAMPLE_GAP, Math.ceil(text.length / SAMPLES));
    const seen = new Set<string>();
    for (let at = 0; at < text.length; at += gap) {
      for (const { word, weight } of neighboursOf(this.masked, at, 1, WORDS_EACH_SIDE)) {
        if (seen.has(word)) continue;
        seen.add(word);
        addClamped(sums, this.wordOdds.of(word), weight, Infinity);
      }
    }
    return sums;
  }
}
