import { ABSENT, type HashSet } from '../../dictionary/hash-set.ts';
import type { Sections } from '../../dictionary/sections.ts';
import { isAscii } from '../../text/characters.ts';
import { memoized } from '../../text/memo.ts';

export const ODDS_STEP = 1 / 4;

/** One for each language. */
export type Odds = readonly number[];

/** An unlisted word with a letter such as `é` or `ł` is seldom English. */
const ACCENTED_ODDS = 2;
const ACCENTED = /[\u00df-\u024f\u1e00-\u1eff]/;

/** Drops what stands before the word in `l'adresse` and `dell'anno`, or after it in `user's`. */
const withoutClitic = (lower: string): string => lower.replace(/^\p{L}{1,4}'(?=\p{L}{3})|'s$/u, '');

/**
 * For a word, the log odds that it is written in each of some languages and not in English. A word's value in the set
 * is the start of its row. A row has the odds for every language that does not list the word, the number of languages
 * that do, and then the index and the odds of each of those. Odds are in units of ODDS_STEP.
 */
export class WordOdds {
  /** Language codes. The last is empty, and stands for every language that there is no list for. */
  readonly languages: readonly string[];
  private readonly words: HashSet;
  private readonly rows: Int8Array;
  /** It has fractions, so that V8 gives every copy one shape. */
  private readonly blank: Odds;
  private readonly unlisted: Odds;
  private readonly accented: Odds;

  constructor(sections: Sections) {
    this.languages = [...sections.text('languages').split(' '), ''];
    this.words = sections.hashSet('words');
    this.rows = sections.array('rows', Int8Array);
    this.blank = this.languages.map(() => ODDS_STEP);
    this.unlisted = this.same(0);
    this.accented = this.same(ACCENTED_ODDS);
  }

  indexOf(language: string): number {
    const index = this.languages.indexOf(language);
    return index < 0 ? this.languages.length - 1 : index;
  }

  /** The odds are in the order of `languages`. */
  readonly of: (word: string) => Odds = memoized(6000, (word) => {
    const { rows, words } = this;
    const lower = isAscii(word) ? word.toLowerCase() : word.normalize('NFC').toLowerCase().replaceAll('’', "'");
    const start = words.get(!lower.includes("'") || words.has(lower) ? lower : withoutClitic(lower));
    if (start === ABSENT) return ACCENTED.test(lower) ? this.accented : this.unlisted;
    const odds = this.same(rows[start] * ODDS_STEP);
    for (let i = 1; i <= rows[start + 1]; i++) odds[rows[start + 2 * i]] = rows[start + 2 * i + 1] * ODDS_STEP;
    return odds;
  });

  /** The same odds for every language. A typed array of this size would take far longer to make. */
  same(odds: number): number[] {
    const all = this.blank.slice();
    for (let i = 0; i < all.length; i++) all[i] = odds;
    return all;
  }
}
