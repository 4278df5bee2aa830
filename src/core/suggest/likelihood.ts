/** The one way to rank: how likely it is that a candidate was meant, given what was typed. */
import { distance as levenshtein } from 'fastest-levenshtein';
import { startsUpper } from '../text/case.ts';
import type { CandidateWord } from './candidates.ts';
import type { TypedCosts } from './edit-costs.ts';
import { slipCost } from './slips.ts';
import { soundsOf } from './sounds.ts';

export interface Scored extends CandidateWord {
  /** A natural logarithm, up to a constant that is the same for every word. */
  readonly likelihood: number;
}

/** The bonus for sounding alike, indexed by the Levenshtein distance between the sound keys. */
export const SOUND_BONUS = [1.2, 0.4];
/** Someone who types no capital seldom means a name. */
const NAME_PENALTY = 3.2;
/** A long abbreviation is often typed in small letters, and is seldom near a typo by chance. */
const LONG_ABBREVIATION_PENALTY = 1;

export class Likelihood {
  readonly sounds: readonly string[];
  private readonly costs: TypedCosts;
  private readonly isLowerCase: boolean;

  constructor(typed: string, costs: TypedCosts) {
    this.sounds = soundsOf(typed);
    this.costs = costs;
    this.isLowerCase = !startsUpper(typed);
  }

  score({ word, letters, distance, prior, cost = Infinity, sound = soundsOf(word)[0] ?? '' }: CandidateWord): Scored {
    let soundDistance = SOUND_BONUS.length;
    for (const typed of this.sounds) soundDistance = Math.min(soundDistance, levenshtein(typed, sound));
    const isName = this.isLowerCase && startsUpper(word) && !/^I\b/.test(word);
    const casePenalty = !isName ? 0 : /^[A-Z]{4,}$/.test(word) ? LONG_ABBREVIATION_PENALTY : NAME_PENALTY;
    // The chances add up: the error came from spelling by ear or from a slip of the hand. A rule may explain it better.
    const byEar = (soundDistance < SOUND_BONUS.length ? SOUND_BONUS[soundDistance] : 0) - this.costs.costOf(letters);
    const byHand = -slipCost(this.costs.typed, letters);
    const likelihood = prior + Math.max(logSum(byEar, byHand), -cost) - casePenalty;
    return { word, letters, distance, prior, likelihood };
  }
}

/** The logarithm of the sum of two chances, given theirs. */
function logSum(a: number, b: number): number {
  return b === -Infinity ? a : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** Likeliest first. Of two that tie, the small letter comes before the capital, and then the order is alphabetical. */
export function byLikelihood(a: Scored, b: Scored): number {
  return (
    b.likelihood - a.likelihood ||
    Number(startsUpper(a.word)) - Number(startsUpper(b.word)) ||
    (a.word < b.word ? -1 : Number(a.word > b.word))
  );
}
