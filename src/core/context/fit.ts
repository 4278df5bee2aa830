import { type LanguageModel, NO_WORD } from './language-model.ts';
import type { Neighbours } from './neighbours.ts';

/** The logarithm of the probability of a word that the model lacks. It is a little below that of its rarest words. */
const UNLISTED_LOG_PRIOR = -18;

/** The ids of the two words before a place, and of the two after it. */
export type NeighbourIds = readonly [number, number, number, number];

/** One place in a text, which says how well any word would stand there. */
export class Slot {
  private readonly model: LanguageModel;
  private readonly around: NeighbourIds;

  constructor(model: LanguageModel, neighbours: Neighbours | NeighbourIds) {
    this.model = model;
    this.around = 'before' in neighbours ? idsOfNeighbours(model, neighbours) : neighbours;
  }

  /** Whether the model has a word, or has seen the words of a phrase side by side. */
  hasSeen(phrase: string): boolean {
    const ids = this.idsOf(phrase);
    return ids.every((id, i) => id !== NO_WORD && (i === 0 || this.model.hasBigram(ids[i - 1], id)));
  }

  /**
   * By how much the neighbours raise the odds of a word or phrase in lower case, as a logarithm: the sum, over it and
   * the two words after it, of log P(word | two before) − log P(word).
   */
  fit(phrase: string): number {
    return this.fitOfIds(this.idsOf(phrase));
  }

  fitOfId(id: number): number {
    const { around } = this;
    return (
      this.gain(around[0], around[1], id) + this.gain(around[1], id, around[2]) + this.gain(id, around[2], around[3])
    );
  }

  /** The logarithm of the probability of some words here, up to a constant that depends only on the place. */
  logProbability(ids: readonly number[]): number {
    let sum = this.fitOfIds(ids);
    for (let i = 0; i < ids.length; i++) sum += ids[i] === NO_WORD ? UNLISTED_LOG_PRIOR : this.model.logPrior(ids[i]);
    return sum;
  }

  private fitOfIds(own: readonly number[]): number {
    if (own.length === 1) return this.fitOfId(own[0]);
    const { around } = this;
    const ids = [around[0], around[1], ...own, around[2], around[3]];
    return ids.slice(2).reduce((sum, id, i) => sum + this.gain(ids[i], ids[i + 1], id), 0);
  }

  private gain(first: number, second: number, word: number): number {
    if (word === NO_WORD || second === NO_WORD) return 0;
    return this.model.logProbability(first, second, word) - this.model.logPrior(word);
  }

  private idsOf(phrase: string): number[] {
    return phrase.includes(' ') ? phrase.split(' ').map((word) => this.model.idOf(word)) : [this.model.idOf(phrase)];
  }
}

function idsOfNeighbours(model: LanguageModel, { before, after }: Neighbours): NeighbourIds {
  const idOf = (word: string | undefined): number => (word === undefined ? NO_WORD : model.idOf(word));
  return [idOf(before.at(-2)), idOf(before.at(-1)), idOf(after[0]), idOf(after[1])];
}
