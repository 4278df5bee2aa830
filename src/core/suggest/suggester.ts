import type { Slot } from '../context/fit.ts';
import { ACCEPTED, type Dictionary } from '../dictionary/dictionary.ts';
import type { HashSet } from '../dictionary/hash-set.ts';
import { misspellingsInChunk } from '../dictionary/misspellings.ts';
import type { Sections } from '../dictionary/sections.ts';
import { followCase } from '../text/case.ts';
import { countCodePoints } from '../text/characters.ts';
import { memoized } from '../text/memo.ts';
import { normalizeWord, possessiveStem } from '../text/words.ts';
import { bestByRoughScore, type Candidate, Source } from './candidates.ts';
import { distanceBetween, lettersOf } from './distance.ts';
import { type EditCostArrays, readEditCosts } from './edit-costs.ts';
import { type Guess, possessiveOf, withApostrophe, withInflectionMended, withSpace } from './generated.ts';
import { rankInContext } from './in-context.ts';
import { Lexicon, MAX_LENGTH } from './lexicon.ts';
import { byLikelihood, type Scored } from './likelihood.ts';
import { listPrior } from './priors.ts';
import { Query } from './query.ts';
import { QueryMemory } from './query-memory.ts';
import { SoundIndex } from './sounds.ts';

export type Rank = 'nearest' | 'likely';

export interface SuggestOptions {
  readonly rank: Rank;
  /** 0 means all within `maxDistance`. */
  readonly limit?: number;
  readonly maxDistance?: number;
}

export interface Suggestion {
  readonly word: string;
  readonly distance: number;
}

/** The bundled data. */
export interface SuggestionData {
  readonly sections: Sections;
  english(): HashSet;
}

interface Ranking {
  readonly guesses?: readonly Guess[];
  /** It is enough to know the best, so the search widens only if it has found nothing. */
  readonly isQuick?: boolean;
}

export const DEFAULT_LIMIT = 5;
/** The distance that counts as near when no other is given. */
export const NEAR = 2;
export const MAX_TYPED_LENGTH = 64;
/** How many candidates are scored at a time. Later ones are scored only if the user asks for that many suggestions. */
const SHORTLIST = 24;
/** With fewer near words than this, `likely` also looks for common ones that are one edit further. */
const ENOUGH_CANDIDATES = 20;
const NAMED_FIX_PRIOR = 1000;
/** An engine has no frequencies, but its order says something. This is for its first candidate. */
const ENGINE_PRIOR = 7;
/** The English list starts with its commonest words. */
const COMMON_WORDS = 32_000;
/** From this length on, a word is seldom one edit from even a rare word by chance. */
export const LONG_WORD = 7;
const QUICK_SHORTLIST = 6;
const LIKELY_GUESS_PRIOR = 3;

export function isTooLong(word: string): boolean {
  return word.length > 2 * MAX_TYPED_LENGTH || countCodePoints(word) > MAX_TYPED_LENGTH;
}

/** What is the same for each of a project's dictionaries, which may be many. */
interface SharedParts {
  readonly costs: EditCostArrays;
  /** The memory of finished queries. A new query takes one out, or makes its own if none is left. */
  readonly spareMemory: QueryMemory[];
  english?: Source;
}

const sharedParts = new WeakMap<Sections, SharedParts>();

function sharedPartsOf(sections: Sections): SharedParts {
  const parts = sharedParts.get(sections) ?? { costs: readEditCosts(sections), spareMemory: [] };
  sharedParts.set(sections, parts);
  return parts;
}

export class Suggester {
  private readonly dictionary: Dictionary;
  readonly costs: EditCostArrays;
  private readonly phrases: HashSet;
  readonly sources: Source[];
  private readonly spareMemory: QueryMemory[];
  /** The typo model asks for these, and soon afterwards the ranking. */
  private readonly atOneEdit = memoized(300, (typed) => this.searchNearby(typed, 1));

  constructor(dictionary: Dictionary, { sections, english }: SuggestionData) {
    this.dictionary = dictionary;
    const shared = sharedPartsOf(sections);
    this.costs = shared.costs;
    this.spareMemory = shared.spareMemory;
    this.phrases = sections.hashSet('phrases');
    this.sources = dictionary.lists.map(
      ({ entries }) => new Source(Lexicon.build(entries, listPrior(entries, english))),
    );
    if (dictionary.english) {
      const { entries } = dictionary.english.list;
      shared.english ??= new Source(Lexicon.read(entries, sections), {
        sounds: SoundIndex.read(sections),
        common: COMMON_WORDS,
      });
      this.sources.push(shared.english);
    }
  }

  /** What may have been meant by a word, the best first, in its case and with its kind of apostrophe. */
  suggest(word: string, options: SuggestOptions, slot?: Slot): Suggestion[] {
    const found = slot ? inSlot(this.shortlist(word, options), options, slot) : this.written(word, options);
    return found.map(({ word, distance }) => ({ word, distance }));
  }

  /** The suggestions, and some more that a context might put among them. */
  shortlist(word: string, options: SuggestOptions): Scored[] {
    const { rank, limit = DEFAULT_LIMIT } = options;
    return this.written(word, { ...options, limit: limit && Math.max(limit, rank === 'likely' ? 10 : SHORTLIST) });
  }

  private written(word: string, options: SuggestOptions): Scored[] {
    const { rank, limit = DEFAULT_LIMIT, maxDistance = limit === 0 ? NEAR : MAX_LENGTH } = options;
    const typed = normalizeWord(word);
    if (typed === '' || isTooLong(typed)) return [];
    const suggestions = new Map<string, Scored>();
    for (const candidate of this.ranked(typed, rank, Math.min(maxDistance, MAX_LENGTH))) {
      const key = candidate.word.toLowerCase();
      const written = suggestions.has(key) ? undefined : this.matchCase(candidate.word, word);
      if (written === undefined || written === word) continue;
      suggestions.set(key, written === candidate.word ? candidate : { ...candidate, word: written });
      if (suggestions.size === limit) break;
    }
    return [...suggestions.values()];
  }

  /** The likeliest of the candidates that are near a normalized word or sound like it, with their scores. */
  likeliest(typed: string, count: number, guesses: readonly Guess[] = []): Scored[] {
    const found: Scored[] = [];
    for (const candidate of this.ranked(typed, 'likely', MAX_LENGTH, { guesses, isQuick: true })) {
      if (found.some(({ word }) => word === candidate.word)) continue;
      if (found.push(candidate) === count) break;
    }
    return found;
  }

  /** A much quicker `likeliest`, which looks only at a few common words that are close by their letters. */
  likeliestNearby(typed: string, maxDistance: number): readonly Scored[] {
    return maxDistance === 1 ? this.atOneEdit(typed) : this.searchNearby(typed, maxDistance);
  }

  private searchNearby(typed: string, maxDistance: number): Scored[] {
    return this.ask(typed, (query) => {
      for (let distance = 1; query.size === 0 && distance <= maxDistance; distance++) {
        const isCommon = distance > 1 || typed.length < LONG_WORD;
        if (distance === 1) query.addNear(0, isCommon);
        query.addNear(distance, isCommon);
      }
      return scoreAll(query.best(QUICK_SHORTLIST), query);
    });
  }

  /** A word in lower case that a list has, and then the few common ones that it is likeliest to be typed for. */
  confusables(lower: string): Scored[] {
    return this.ask(lower, (query) => {
      query.addNear(1, true);
      if (lower.length < LONG_WORD) query.addAlike(NEAR);
      const near = query.best(Infinity).filter(({ distance }) => distance > 0);
      if (near.length === 0) return [];
      query.clear();
      query.addNear(0);
      const own = scoreAll(query.best(QUICK_SHORTLIST), query).find(({ word }) => word === lower);
      return own ? [own, ...scoreAll(bestByRoughScore(near, QUICK_SHORTLIST), query)] : [];
    });
  }

  /** Scores candidates that no search would find, the likeliest first. */
  score(typed: string, guesses: readonly Guess[]): Scored[] {
    return this.ask(typed, (query) =>
      guesses.map((guess) => query.scoreGuess(guess, distanceOf(guess, query))).sort(byLikelihood),
    );
  }

  /** Whether a word has a likely candidate that no search finds, such as `a lot` or `held`. */
  hasGuesses(typed: string): boolean {
    return this.guesses(typed, 'likely', NEAR).some(([, prior]) => prior > LIKELY_GUESS_PRIOR);
  }

  private ask(typed: string, answer: (query: Query) => Scored[]): Scored[] {
    const memory = this.spareMemory.pop() ?? new QueryMemory(this.costs);
    const scored = answer(new Query(typed, this.sources, memory));
    this.spareMemory.push(memory);
    return scored;
  }

  /** A candidate in the typed case, or else in its own. Undefined if the checker would pass neither. */
  matchCase(candidate: string, typed: string): string | undefined {
    const isAccepted = (word: string): boolean => this.dictionary.lookUp(word) === ACCEPTED;
    const passes = (form: string): boolean =>
      isAccepted(form) || (/[ -]/.test(form) && form.split(/[ -]/).every(isAccepted));
    const written = [followCase(typed, candidate), candidate].find(passes);
    return typed.includes('’') ? written?.replaceAll("'", '’') : written;
  }

  /** Yields the candidates, the best first. The search widens only as far as the caller reads. */
  private *ranked(
    typed: string,
    rank: Rank,
    maxDistance: number,
    { guesses = [], isQuick = false }: Ranking = {},
  ): Generator<Scored> {
    const allGuesses = [...guesses, ...this.guesses(typed, rank, maxDistance)];
    const reach = Math.min(maxDistance, this.reachInLists(typed));
    const memory = this.spareMemory.pop() ?? new QueryMemory(this.costs);
    try {
      const query = new Query(typed, this.sources, memory);
      let generated = allGuesses.map((guess) => ({ guess, distance: distanceOf(guess, query) }));
      generated = generated.filter(({ distance }) => distance <= maxDistance);
      let distance = 0;
      if (rank === 'likely') {
        while (distance <= Math.min(reach, NEAR)) query.addNear(distance++);
        if (reach > NEAR && query.size < (isQuick ? 1 : ENOUGH_CANDIDATES)) query.addNear(NEAR + 1, true);
        query.addAlike(reach);
        yield* inOrder(query, generated);
        if (isQuick) return;
        generated = [];
      }
      for (; distance <= maxDistance; distance++) {
        query.clear();
        if (distance <= reach) query.addNear(distance);
        yield* inOrder(
          query,
          generated.filter((each) => each.distance === distance),
        );
      }
    } finally {
      this.spareMemory.push(memory);
    }
  }

  /**
   * How far from a word the entries of the lists may be. An engine offers only a few words, so beside one a short list
   * would fill the other places with whatever it has. There, an entry may differ by one letter in three.
   */
  private reachInLists(typed: string): number {
    const { engines, english } = this.dictionary;
    if (english || engines.length === 0) return MAX_LENGTH;
    return Math.min(NEAR + 1, Math.max(1, Math.floor(countCodePoints(typed) / 3)));
  }

  /** Returns the candidates that no search finds: named fixes, those of an engine, and generated ones. */
  private guesses(typed: string, rank: Rank, maxDistance: number): Guess[] {
    const fix = this.dictionary.fixFor(typed);
    const named: Guess[] = fix === undefined ? [] : [[fix, NAMED_FIX_PRIOR]];
    for (const engine of this.dictionary.engines) {
      named.push(...engine.suggest(typed).map((word, place): Guess => [word, ENGINE_PRIOR - Math.log1p(place)]));
    }
    const english = this.dictionary.english?.list.entries;
    if (!english) return named;
    const lower = typed.toLowerCase();
    const likely =
      rank === 'likely' ? [...withSpace(lower, english, this.phrases), ...withInflectionMended(lower, english)] : [];
    return [...named, ...withApostrophe(lower, english), ...likely, ...this.withPartMended(typed, rank, maxDistance)];
  }

  /** `writer's` for `writter's`, and `well-written` for `well-writen`. */
  private withPartMended(typed: string, rank: Rank, maxDistance: number): Guess[] {
    const stem = possessiveStem(typed);
    const parts = stem === undefined && /[ -]/.test(typed) ? misspellingsInChunk(typed, this.dictionary) : [];
    if (stem === undefined && parts.length !== 1) return [];
    const { start, end } = parts[0] ?? { start: 0, end: typed.length - 2 };
    const guesses: Guess[] = [];
    for (const { word, prior } of this.ranked(typed.slice(start, end), rank, maxDistance)) {
      if (stem === undefined) guesses.push([typed.slice(0, start) + word + typed.slice(end), prior]);
      else if (!word.includes("'")) guesses.push(possessiveOf([word, prior]));
      if (guesses.length === DEFAULT_LIMIT) break;
    }
    return guesses;
  }
}

/** The suggestions from a shortlist, in a place. With `nearest`, the neighbours only order those that are as near. */
export function inSlot(shortlist: readonly Scored[], options: SuggestOptions, slot: Slot): Scored[] {
  const { rank, limit = DEFAULT_LIMIT } = options;
  const ranked = rankInContext(shortlist, { slot }).map(({ candidate }) => candidate);
  return (rank === 'nearest' ? ranked.sort((a, b) => a.distance - b.distance) : ranked).slice(0, limit || undefined);
}

function scoreAll(candidates: readonly Candidate[], query: Query, others: Scored[] = []): Scored[] {
  return candidates
    .map((candidate) => query.score(candidate))
    .concat(others)
    .sort(byLikelihood);
}

function distanceOf([word]: Guess, typed: Query): number {
  return distanceBetween(typed.letters, lettersOf(word));
}

function* inOrder(query: Query, generated: readonly { guess: Guess; distance: number }[]): Generator<Scored> {
  const guessed = generated.map(({ guess, distance }) => query.scoreGuess(guess, distance));
  // The first shortlist is nearly always enough, and finding it is much quicker than sorting.
  yield* scoreAll(query.best(SHORTLIST), query, guessed);
  if (query.size <= SHORTLIST) return;
  const sorted = query.best(Infinity).toSorted((a, b) => b.roughScore - a.roughScore);
  for (let at = SHORTLIST; at < sorted.length; at += SHORTLIST)
    yield* scoreAll(sorted.slice(at, at + SHORTLIST), query);
}
