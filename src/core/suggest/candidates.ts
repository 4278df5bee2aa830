/** Where candidates come from: one word list, searched by letters and by sound. */
import { type Letters, narrow, type Pattern } from './distance.ts';
import { type Lexicon, PRIOR_STEP } from './lexicon.ts';
import type { ErrorCosts } from './likelihood.ts';
import { lastBlocksOf, Search, type SearchMemory, type SearchScope } from './search.ts';
import { SoundIndex } from './sounds.ts';

/** A row that a search has found. Only those with the best rough scores are scored in full, which is far more work. */
export interface Candidate {
  readonly finder: Finder;
  readonly row: number;
  readonly distance: number;
  /** A cheap estimate of its likelihood. */
  roughScore: number;
}

/** Gathers the candidates for one typed word in one source. `Query` has the same methods, for all sources. */
export interface Finder {
  readonly source: Source;
  readonly size: number;
  clear(): void;
  addNear(distance: number, isCommon: boolean): void;
  addAlike(sounds: readonly string[], furthest: number): void;
  best(count: number): readonly Candidate[];
  /** Short cuts, each of which may decline. */
  costsOfRow?(row: number): ErrorCosts | undefined;
  costsOf?(meant: Letters): ErrorCosts | undefined;
  soundDistanceOf?(row: number, sounds: readonly string[]): number | undefined;
}

/** Returns the `count` candidates that a stable sort by rough score would put first, in any order. */
export function bestByRoughScore(candidates: readonly Candidate[], count: number): readonly Candidate[] {
  if (candidates.length <= count) return candidates;
  const best: Candidate[] = [];
  for (const candidate of candidates) {
    if (best.length === count && candidate.roughScore <= best[count - 1].roughScore) continue;
    let at = Math.min(best.length, count - 1);
    for (; at > 0 && best[at - 1].roughScore < candidate.roughScore; at--) best[at] = best[at - 1];
    best[at] = candidate;
  }
  return best;
}

/** Indexing a longer list by sound would keep the user waiting for seconds. */
const MAX_SOUND_ROWS = 300_000;
export const SAME_SOUND = { rows: 24, bonus: 4 };
export const SIMILAR_SOUND = { rows: 4, bonus: 2 };
export const ROUGH_COSTS = { edit: 0.4, added: 1.6, dropped: 0.5, firstLetter: 2.2 };
/** A swap is the likeliest slip, and few words are one swap away, so even a rare one gets on the shortlist. */
export const SWAP_BONUS = 6;

/** One word list with its indexes. It holds nothing about any typed word. */
export class Source {
  readonly lexicon: Lexicon;
  readonly all: SearchScope;
  readonly common: SearchScope;
  sounds: SoundIndex | undefined;

  /** About so many of the entries, from the start of the list, are its `common` ones. */
  constructor(lexicon: Lexicon, { sounds, common }: { sounds?: SoundIndex; common?: number } = {}) {
    this.lexicon = lexicon;
    this.all = { lexicon, lastBlocks: lexicon.arrays.firstBlocks.subarray(1) };
    this.common = common === undefined ? this.all : { lexicon, lastBlocks: lastBlocksOf(lexicon, common) };
    this.sounds = sounds;
  }

  /** Builds the index on first use. Returns undefined if the list is too long to have one. */
  soundIndex(): SoundIndex | undefined {
    if (this.lexicon.arrays.entries.length > MAX_SOUND_ROWS) return undefined;
    this.sounds ??= SoundIndex.build(this.lexicon);
    return this.sounds;
  }
}

export class PlainFinder implements Finder {
  readonly source: Source;
  private readonly pattern: Pattern;
  private readonly memory: SearchMemory;
  private search: Search;
  private candidates: Candidate[] = [];

  constructor(source: Source, pattern: Pattern, memory: SearchMemory) {
    this.source = source;
    this.pattern = pattern;
    this.memory = memory;
    this.search = new Search(source.all, pattern, memory);
  }

  get size(): number {
    return this.candidates.length;
  }

  clear(): void {
    this.candidates = [];
  }

  addNear(distance: number, isCommon: boolean): void {
    const scope = isCommon ? this.source.common : this.source.all;
    if (this.search.scope !== scope) this.search = new Search(scope, this.pattern, this.memory);
    for (const row of this.search.rowsAt(distance)) this.candidates.push(this.candidateAt(row, distance));
  }

  addAlike(sounds: readonly string[], furthest: number): void {
    const index = sounds.length > 0 ? this.source.soundIndex() : undefined;
    if (!index) return;
    const bonuses = new Map<number, number>();
    index.visitSimilar(sounds[0], SIMILAR_SOUND.rows, (row) => bonuses.set(row, SIMILAR_SOUND.bonus));
    for (const sound of sounds) index.visitSame(sound, SAME_SOUND.rows, (row) => bonuses.set(row, SAME_SOUND.bonus));
    for (const candidate of this.candidates) {
      candidate.roughScore += bonuses.get(candidate.row) ?? 0;
      bonuses.delete(candidate.row);
    }
    bonuses.forEach((bonus, row) => {
      const candidate = this.candidateAt(row, this.search.distanceOf(row));
      candidate.roughScore += bonus;
      if (candidate.distance <= furthest) this.candidates.push(candidate);
    });
  }

  best(count: number): readonly Candidate[] {
    return bestByRoughScore(this.candidates, count);
  }

  private candidateAt(row: number, distance: number): Candidate {
    const { source, pattern } = this;
    const { lexicon } = source;
    const { letters, priors } = lexicon.arrays;
    const start = lexicon.startOf(row);
    const length = lexicon.lengthOf(row);
    const common = this.search.commonLengthOf(row);
    const cost =
      ROUGH_COSTS.edit * distance +
      ROUGH_COSTS.added * (pattern.letters.length - common) +
      ROUGH_COSTS.dropped * (length - common) +
      (letters[start] === narrow(pattern.letters[0]) ? 0 : ROUGH_COSTS.firstLetter);
    const isSwap = distance === 1 && length === pattern.letters.length && isSwapOf(pattern.letters, letters, start);
    return { finder: this, row, distance, roughScore: priors[row] * PRIOR_STEP + (isSwap ? SWAP_BONUS : -cost) };
  }
}

/** Tells a swap from a change of one letter, in a row that is one edit from the typed word and just as long. */
function isSwapOf(typed: Letters, letters: Uint8Array, start: number): boolean {
  let differences = 0;
  for (let i = 0; i < typed.length; i++) if (letters[start + i] !== narrow(typed[i])) differences++;
  return differences === 2;
}
