/**
 * All that the `wrong-word` rule knows of a word, in one record. It is worked out once, and the costly parts only if
 * they are asked for. The build adds two hash sets to the file of word classes:
 *
 *     rare   for a rare word, an entry number in `slips`
 *     slips  the keys are the common words that are one slip from a rare one, with spaces between them
 */
import { type NeighbourIds, Slot } from '../../context/fit.ts';
import { type LanguageModel, NO_WORD } from '../../context/language-model.ts';
import { ABSENT, type HashSet } from '../../dictionary/hash-set.ts';
import { detached, memoized } from '../../text/memo.ts';
import { CONFUSIONS } from './confusions.ts';
import { PatternIndex } from './pattern-index.ts';
import type { Pattern } from './patterns.ts';
import { lowerCased } from './phrase.ts';
import { TRAITS, type WordClasses } from './word-classes.ts';

/** Words or phrases that may have been meant, and the leads that they need. */
export interface Question {
  readonly candidates: readonly string[];
  readonly lead: number;
  readonly certainLead: number;
  /** No pattern vouches for it, so the model must have seen the candidate beside both neighbours. */
  readonly needsBothSides: boolean;
  /** For each candidate, its words' ids in the model. */
  ids: readonly (readonly number[])[] | undefined;
}

export interface Word {
  readonly lower: string;
  readonly traits: number;
  /** In the index of patterns. */
  readonly row: number;
  /** What can be asked of it whatever its neighbours are. */
  readonly questions: readonly Question[];
  byPattern: Map<Pattern, Question> | undefined;
  id: number | undefined;
}

/** The lead, as a logarithm, for a common word in place of a rare one. */
const RARE_LEAD = 11.5;

export function questionOf(
  candidates: readonly string[],
  lead: number,
  certainLead = Infinity,
  needsBothSides = false,
): Question {
  return { candidates, lead, certainLead, needsBothSides, ids: undefined };
}

export function questionBy(pattern: Pattern, word: Word): Question {
  word.byPattern ??= new Map();
  let question = word.byPattern.get(pattern);
  if (!question) {
    question = questionOf(pattern.meant(word.lower), pattern.lead, pattern.certainLead);
    word.byPattern.set(pattern, question);
  }
  return question;
}

export interface WordsParts {
  readonly wordClasses: WordClasses;
  readonly languageModel: () => LanguageModel;
  isKnown(word: string): boolean;
}

export interface Answer {
  readonly meant: string;
  readonly lead: number;
}

export class Words {
  /** The word may be in any case, or empty. */
  readonly get: (written: string) => Word = memoized(10_000, (written) => this.describe(detached(lowerCased(written))));
  readonly patterns: PatternIndex;
  private readonly parts: WordsParts;
  private readonly rare: HashSet;
  private readonly slips: HashSet;
  private loadedModel: LanguageModel | undefined;

  constructor(parts: WordsParts) {
    const { sections } = parts.wordClasses;
    this.parts = parts;
    this.patterns = new PatternIndex(sections);
    this.rare = sections.hashSet('rare');
    this.slips = sections.hashSet('slips');
  }

  get model(): LanguageModel {
    this.loadedModel ??= this.parts.languageModel();
    return this.loadedModel;
  }

  patternsFor(before: Word, word: Word, after: Word): readonly Pattern[] {
    return this.patterns.matching(before.row, word.row, after.row);
  }

  idOf(word: Word): number {
    word.id ??= word.lower === '' ? NO_WORD : this.model.idOf(word.lower);
    return word.id;
  }

  /** The candidate with the greatest lead over a word among its neighbours, if any has the `least` that is needed. */
  bestOf(word: Word, around: NeighbourIds, question: Question, least: number): Answer | undefined {
    const { model } = this;
    question.ids ??= question.candidates.map((meant) => meant.split(' ').map((each) => model.idOf(each)));
    let slot: Slot | undefined;
    let typed: number | undefined;
    let best: Answer | undefined;
    for (let i = 0; i < question.ids.length; i++) {
      const ids = question.ids[i];
      if (ids.includes(NO_WORD)) continue;
      // The model must have seen it beside one neighbour, or both. That is far quicker to ask than its lead.
      const last = ids[ids.length - 1];
      const isSeen = question.needsBothSides
        ? model.hasBigram(around[1], ids[0]) && model.hasBigram(last, around[2])
        : model.hasBigram(around[1], ids[0]) || model.hasBigram(last, around[2]);
      if (!isSeen) continue;
      slot ??= new Slot(model, around);
      typed ??= slot.logProbability([this.idOf(word)]);
      const lead = slot.logProbability(ids) - typed;
      if (lead < least || (best && lead <= best.lead)) continue;
      const meant = question.candidates[i];
      if (meant.split(' ').every(this.parts.isKnown)) best = { meant, lead };
    }
    return best;
  }

  private describe(lower: string): Word {
    const traits = lower === '' ? 0 : this.parts.wordClasses.traitsOf(lower);
    const confused = CONFUSIONS.get(lower);
    const questions = confused
      ? [questionOf(confused.candidates, confused.lead, Infinity, confused.needsBothSides)]
      : [];
    const slips = traits & TRAITS.rare ? this.rare.get(lower) : ABSENT;
    if (slips !== ABSENT) questions.push(questionOf(this.slips.keyAt(slips).split(' '), RARE_LEAD));
    return { lower, traits, row: this.patterns.rowOf(lower, traits), questions, byPattern: undefined, id: undefined };
  }
}
