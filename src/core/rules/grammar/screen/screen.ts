/** Lets go of most of the suspects in which the `wrong-word` rule would find nothing, and of no others. */
import { SENTENCE_END, SENTENCE_START } from '../../../context/language-model.ts';
import { HashSet } from '../../../dictionary/hash-set.ts';
import type { Document, Suspect } from '../../rule.ts';
import type { WasmFinder } from '../../unknown-words/wasm/finder.ts';
import { ARTICLES } from '../articles.ts';
import { CONFUSIONS } from '../confusions.ts';
import { PATTERNS } from '../patterns.ts';
import { type Question, questionBy, type Word, type Words } from '../words.ts';
import * as layout from './layout.ts';

interface Loops {
  setUpGrammar(...addressesAndIds: number[]): void;
  screenSuspects(count: number, units: number, wrapsLines: boolean): number;
}

export class SuspectScreen {
  private readonly finder: WasmFinder;
  private readonly loops: Loops;
  private readonly words: Words;
  private readonly pairs: Int32Array;
  private readonly queries: Int32Array;

  private constructor(finder: WasmFinder, words: Words) {
    const { buffer, exports } = finder.instance;
    this.finder = finder;
    this.loops = exports as Loops;
    this.words = words;
    this.pairs = new Int32Array(buffer, layout.PAIRS_AT);
    this.queries = new Int32Array(buffer, layout.QUERIES_AT);
  }

  /** Undefined if there is no room for the data. */
  static create(finder: WasmFinder, words: Words): SuspectScreen | undefined {
    const { model, patterns } = words;
    const sets = [model.words, patterns.named, HashSet.of(CONFUSIONS.keys()), HashSet.of(ARTICLES)];
    const addresses = finder.addSets(layout.MODEL_WORDS, sets) && finder.instance.add(patterns.arrays());
    if (!addresses) return undefined;
    const screen = new SuspectScreen(finder, words);
    screen.loops.setUpGrammar(...addresses, model.idOf(SENTENCE_START), model.idOf(SENTENCE_END));
    return screen;
  }

  filter({ masked, suspects, wrongWordThreshold = 0 }: Document): readonly Suspect[] {
    if (!this.finder.load(masked)) return suspects;
    const { pairs, queries } = this;
    const kept: Suspect[] = [];
    for (let from = 0; from < suspects.length; from += layout.MOST_PAIRS) {
      const count = Math.min(layout.MOST_PAIRS, suspects.length - from);
      for (let i = 0; i < count; i++) {
        const { first, second } = suspects[from + i];
        pairs[4 * i] = first.start;
        pairs[4 * i + 1] = first.end;
        pairs[4 * i + 2] = second.start;
        pairs[4 * i + 3] = second.end;
      }
      const end = layout.QUERY_SIZE * this.loops.screenSuspects(count, masked.text.length, masked.wrapsLines);
      for (let at = 0, lastKept = -1; at < end; at += layout.QUERY_SIZE) {
        if (queries[at] === lastKept || !this.mayBeWrong(masked.text, at, wrongWordThreshold)) continue;
        lastKept = queries[at];
        kept.push(suspects[from + lastKept]);
      }
    }
    return kept;
  }

  private mayBeWrong(text: string, at: number, threshold: number): boolean {
    const { queries } = this;
    const asked = queries[at + 1];
    if (asked === layout.ASKS_RULE) return true;
    const word = this.words.get(text.slice(queries[at + 2], queries[at + 3]));
    if (asked !== layout.ASKS_WORD) return this.hasAnswer(word, questionBy(PATTERNS[asked], word), at, threshold);
    for (let i = 0; i < word.questions.length; i++)
      if (this.hasAnswer(word, word.questions[i], at, threshold)) return true;
    return false;
  }

  private hasAnswer(word: Word, question: Question, at: number, threshold: number): boolean {
    const { queries } = this;
    const around = [queries[at + 4], queries[at + 5], queries[at + 6], queries[at + 7]] as const;
    return this.words.bestOf(word, around, question, question.lead + threshold) !== undefined;
  }
}
