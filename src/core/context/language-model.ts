/**
 * A trigram model of English with back-off. Words are in lower case, and a word's id is its entry number in `words`.
 * Every probability and back-off weight is stored as a cost: its negative natural logarithm, in steps of COST_STEP.
 *
 *     words     a word's value is 256 × its back-off cost + its own cost
 *     bigrams   row a has the words that follow word a, with their costs
 *     contexts  row a has each word b for which some trigram starts with "a b", with the back-off cost of "a b"
 *     trigrams  row c has the words that follow the context at index c, with their costs
 *
 * Each table is three arrays: `starts` has where each row starts in `ids`, which rise within a row, and in `costs`.
 */
import { ABSENT, type HashSet } from '../dictionary/hash-set.ts';
import type { PagedFile } from '../dictionary/paged-file.ts';
import type { Sections } from '../dictionary/sections.ts';

export const COST_STEP = 1 / 10;
/** A back-off weight may be above 1, so this is added to its cost. */
export const BACK_OFF_BIAS = 64;

/** The id of a word that the model lacks, and of a place where nothing is known. */
export const NO_WORD = ABSENT;
export const SENTENCE_START = '<s>';
export const SENTENCE_END = '</s>';

class Table {
  readonly costs: Uint8Array;
  private readonly starts: Int32Array;
  private readonly ids: Uint16Array;
  private file: PagedFile | undefined;

  constructor(sections: Sections, name: string) {
    this.file = sections.file;
    this.starts = sections.unreadArray(`${name}.starts`, Int32Array);
    this.ids = sections.unreadArray(`${name}.ids`, Uint16Array);
    this.costs = sections.unreadArray(`${name}.costs`, Uint8Array);
  }

  /** The index of an id in a row, or ABSENT. */
  find(row: number, id: number): number {
    if (row === ABSENT) return ABSENT;
    if (this.file !== undefined) this.readRow(this.file, row);
    const { ids } = this;
    for (let low = this.starts[row], high = this.starts[row + 1]; low < high; ) {
      const middle = (low + high) >> 1;
      if (ids[middle] === id) return middle;
      if (ids[middle] < id) low = middle + 1;
      else high = middle;
    }
    return ABSENT;
  }

  private readRow(file: PagedFile, row: number): void {
    const { starts } = this;
    file.need(starts, row, row + 2);
    file.need(this.ids, starts[row], starts[row + 1]);
    file.need(this.costs, starts[row], starts[row + 1]);
    if (file.isWhole) this.file = undefined;
  }
}

export class LanguageModel {
  readonly words: HashSet;
  private readonly bigrams: Table;
  private readonly contexts: Table;
  private readonly trigrams: Table;

  constructor(sections: Sections) {
    this.words = sections.hashSet('words');
    this.bigrams = new Table(sections, 'bigrams');
    this.contexts = new Table(sections, 'contexts');
    this.trigrams = new Table(sections, 'trigrams');
  }

  get size(): number {
    return this.words.size;
  }

  wordOf(id: number): string {
    return this.words.keyAt(id);
  }

  idOf(lower: string): number {
    return this.words.find(lower);
  }

  /** The logarithm of P(word), for a word that the model has. */
  logPrior(word: number): number {
    return -COST_STEP * (this.words.valueAt(word) & 0xff);
  }

  /** The logarithm of P(word | first second), for a word that the model has. Either of the others may be NO_WORD. */
  logProbability(first: number, second: number, word: number): number {
    if (second === NO_WORD) return this.logPrior(word);
    const { words, bigrams, contexts, trigrams } = this;
    const context = contexts.find(first, second);
    const trigram = trigrams.find(context, word);
    if (trigram !== ABSENT) return -COST_STEP * trigrams.costs[trigram];
    const backOff = context === ABSENT ? 0 : contexts.costs[context] - BACK_OFF_BIAS;
    const bigram = bigrams.find(second, word);
    if (bigram !== ABSENT) return -COST_STEP * (backOff + bigrams.costs[bigram]);
    return this.logPrior(word) - COST_STEP * (backOff + (words.valueAt(second) >> 8) - BACK_OFF_BIAS);
  }

  /** Whether the two words were seen side by side. */
  hasBigram(first: number, second: number): boolean {
    return this.bigrams.find(first, second) !== ABSENT;
  }
}
