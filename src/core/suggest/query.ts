/** Everything that is worked out for one typed word. Queries share nothing, so any number can be open at once. */
import { bestByRoughScore, type Candidate, type Finder, type Source } from './candidates.ts';
import { type Letters, lettersOf, Pattern } from './distance.ts';
import type { EditCosts } from './edit-costs.ts';
import type { Guess } from './generated.ts';
import { PRIOR_STEP } from './lexicon.ts';
import { type ErrorCosts, Likelihood, type Scored } from './likelihood.ts';
import type { QueryMemory } from './query-memory.ts';
import { slipCost } from './slips.ts';
import { soundsOf } from './sounds.ts';

/** It gathers candidates from all its sources, until it is cleared. */
export class Query {
  readonly letters: Letters;
  private readonly typed: string;
  private readonly memory: QueryMemory;
  private readonly finders: Finder[] = [];
  /** These are prepared on first use, because a query that finds no candidate has nothing to score. */
  private knownLikelihood: Likelihood | undefined;
  private editCosts: EditCosts | undefined;

  constructor(typed: string, sources: readonly Source[], memory: QueryMemory) {
    this.typed = typed;
    this.letters = lettersOf(typed);
    this.memory = memory;
    const pattern = new Pattern(this.letters);
    for (const source of sources) this.finders.push(memory.finderIn(source, pattern));
  }

  get size(): number {
    return this.finders.reduce((sum, { size }) => sum + size, 0);
  }

  clear(): void {
    for (const finder of this.finders) finder.clear();
  }

  /** Adds the words at exactly this distance: all of them, or only the common ones of English and those of other lists. */
  addNear(distance: number, isCommon = false): void {
    for (const finder of this.finders) finder.addNear(distance, isCommon);
  }

  /** Adds the words that sound like the typed one. Those that are candidates already get a higher rough score. */
  addAlike(furthest: number): void {
    for (const finder of this.finders) finder.addAlike(this.likelihood.sounds, furthest);
  }

  /** As `bestByRoughScore`. */
  best(count: number): readonly Candidate[] {
    const { finders } = this;
    if (finders.length === 1) return finders[0].best(count);
    return bestByRoughScore(
      finders.flatMap((finder) => finder.best(count)),
      count,
    );
  }

  score({ finder, row, distance }: Candidate): Scored {
    const { likelihood } = this;
    const { lexicon, sounds } = finder.source;
    const word = lexicon.wordAt(row);
    const costs = finder.costsOfRow?.(row) ?? this.plainCostsOf(lexicon.lettersAt(row));
    const soundDistance =
      finder.soundDistanceOf?.(row, likelihood.sounds) ??
      likelihood.soundDistanceTo(sounds ? sounds.soundAt(row) : soundsOf(word)[0]);
    return likelihood.score(word, distance, lexicon.arrays.priors[row] * PRIOR_STEP, costs, soundDistance);
  }

  scoreGuess([word, prior, cost]: Guess, distance: number): Scored {
    const { likelihood } = this;
    const letters = lettersOf(word);
    const costs = this.finders.at(-1)?.costsOf?.(letters) ?? this.plainCostsOf(letters);
    return likelihood.score(word, distance, prior, costs, likelihood.soundDistanceTo(soundsOf(word)[0]), cost);
  }

  private get likelihood(): Likelihood {
    this.knownLikelihood ??= new Likelihood(this.typed);
    return this.knownLikelihood;
  }

  private plainCostsOf(meant: Letters): ErrorCosts {
    this.editCosts ??= this.memory.editCostsOf(this.letters);
    return { edits: this.editCosts.costOf(meant), slip: slipCost(this.letters, meant) };
  }
}
