/** Compiles the word classes of src/core/rules/grammar/word-classes.ts, and the other tables that those rules read. */
import { parseRegExpLiteral } from '@eslint-community/regexpp';
import { dictionary as pronunciations } from 'cmu-pronouncing-dictionary';
import { compilePattern } from '../scripts/pattern-compiler.ts';
import { type LanguageModel, NO_WORD } from '../src/core/context/language-model.ts';
import { AMERICAN_ONLY, BRITISH_ONLY } from '../src/core/dictionary/entry.ts';
import { HashSet } from '../src/core/dictionary/hash-set.ts';
import { hashSetSections, packSections, type SectionArrays } from '../src/core/dictionary/sections.ts';
import { COMPUTING, type Vocabulary } from '../src/core/dictionary/vocabulary.ts';
import type { WordList } from '../src/core/dictionary/word-list.ts';
import { INITIALISMS } from '../src/core/rules/grammar/articles.ts';
import { CONFUSIONS, FUNCTION_WORDS } from '../src/core/rules/grammar/confusions.ts';
import {
  comparatives,
  pastForms,
  slipsOf,
  stemsOf,
  superlatives,
  withIng,
  withS,
} from '../src/core/rules/grammar/inflections.ts';
import { compilePatternIndex } from '../src/core/rules/grammar/pattern-index.ts';
import { membershipOf, PATTERNS } from '../src/core/rules/grammar/patterns.ts';
import { REPEATABLE } from '../src/core/rules/grammar/repeated-word.ts';
import { CLASS_SHIFT, TRAITS, UNLISTED, unlistedKey } from '../src/core/rules/grammar/word-classes.ts';
import { memoized } from '../src/core/text/memo.ts';

/** Logarithms of a word's probability. */
const LISTED_PRIOR = -15.5;
const UNLISTED_PRIOR = -18;
const COMMON_PRIOR = -12.5;
const RARE_PRIOR = -13.5;
/** A rare word is suspect if a word one slip away is commoner by this much. */
const RARE_GAP = 4;
/** A pair is suspect if it gives this share of the lead that a confusion needs. */
const PAIR_SHARE = 0.5;
/** The same for a pattern. */
const PATTERN_SHARE = 0.5;

const wordsOf = (set: string): string[] => set.split(/\s+/);

function soundOf(word: string): number {
  const sounds = [word, `${word}(1)`].flatMap((key) => (Object.hasOwn(pronunciations, key) ? pronunciations[key] : []));
  const vowels = sounds.filter((sound) => /^[AEIOU]/.test(sound)).length;
  // Some write `an historic`, and `sec` or `res` may be an abbreviation that is spelled out. sic:ignore histor
  if (/^(?:histor|herb|hotel|homage)/.test(word) || (vowels > 0 && vowels < sounds.length)) return 0;
  if (sounds.length > 0) return vowels > 0 ? TRAITS.vowel : TRAITS.consonant;
  if (/^una(?:ry|nim)/.test(word)) return TRAITS.consonant;
  if (/^un(?!i)/.test(word)) return TRAITS.vowel;
  if (/^[flmnrs].*[aeiouy].*[aeiouy]/.test(word)) return TRAITS.consonant;
  return soundOfKey(unlistedKey(word[0]));
}

function soundOfKey(key: string): number {
  return key === UNLISTED.vowel ? TRAITS.vowel : key === UNLISTED.consonant ? TRAITS.consonant : 0;
}

function traitsOfWords(
  { entries }: WordList,
  vocabulary: Vocabulary,
  priorOf: (word: string) => number,
): Map<string, number> {
  const traits = new Map<string, number>();
  const flag = (words: readonly string[], trait: number): void => {
    for (const word of words) traits.set(word, (traits.get(word) ?? 0) | trait);
  };
  const real = (words: string[]): string[] => words.filter((word) => entries.has(word));
  const isOfTheTrade = (word: string): boolean => (vocabulary.flagsOf(word) & COMPUTING) !== 0;
  for (const word of entries) {
    if (!/^[a-z]{2,}$/.test(word)) continue;
    const prior = priorOf(word);
    if (
      prior < RARE_PRIOR &&
      word.length >= 5 &&
      ![word, ...real(stemsOf(word))].some(isOfTheTrade) &&
      !(entries.get(word) & (AMERICAN_ONLY | BRITISH_ONLY))
    ) {
      const isNear = (slip: string): boolean => priorOf(slip) >= Math.max(COMMON_PRIOR, prior + RARE_GAP);
      if (real(slipsOf(word)).some(isNear)) flag([word], TRAITS.rare);
    }
    if (prior < LISTED_PRIOR) continue;
    flag([word], prior >= COMMON_PRIOR ? TRAITS.common : 0);
    const [plural, past, ing] = [withS(word), pastForms(word), withIng(word)].map(real);
    if (plural.length > 0 && word.length > 2) {
      flag([word], TRAITS.singular);
      flag(plural, TRAITS.plural);
    }
    if (past.length > 0 && ing.length > 0 && (word.length > 2 || word === 'go')) {
      flag([word], TRAITS.verb);
      flag(plural, TRAITS.verbs);
      flag(
        past.filter((form) => form !== word),
        TRAITS.past,
      );
      flag(ing, TRAITS.ing);
    }
    if (real(superlatives(word)).length > 0) flag(real(comparatives(word)), TRAITS.comparative);
  }
  // These name one thing.
  for (const word of ['stats', 'series', 'means', 'statistics', 'news']) traits.set(word, TRAITS.common);
  flag(wordsOf(FUNCTION_WORDS), TRAITS.function);
  for (const word of traits.keys()) flag([word], soundOf(word));
  for (const sound of ['vowel', 'consonant'] as const)
    for (const word of wordsOf(INITIALISMS[sound])) traits.set(word, TRAITS[sound]);
  for (const key of Object.values(UNLISTED)) flag([key], soundOfKey(key));
  return traits;
}

/** Suspect pairs: a trigger, and on one side of it a word that passes the test. */
interface Pairs {
  readonly trigger: string;
  readonly side: 'after' | 'before';
  has(word: string, traits: number): boolean;
}

function suspectPairs(model: LanguageModel): Pairs[] {
  const idOf = memoized(100_000, (word) => model.idOf(word));
  /** The logarithm of the probability of some words with `other` on one side of them. */
  const logPair = (own: readonly number[], other: number, side: Pairs['side']): number =>
    (side === 'after' ? [...own, other] : [other, ...own]).reduce(
      (sum, id, i, ids) =>
        sum + (id === NO_WORD ? UNLISTED_PRIOR : model.logProbability(NO_WORD, ids[i - 1] ?? NO_WORD, id)),
      0,
    );
  /** Whether any of `meant` in the place of `typed` is far likelier, with `other` on one side of it. */
  const isOdd = (
    typed: number,
    meant: readonly number[],
    other: number,
    side: Pairs['side'],
    lead: number,
  ): boolean => {
    const isSeen = (own: number): boolean =>
      side === 'after' ? model.hasBigram(own, other) : model.hasBigram(other, own);
    return (
      other !== NO_WORD &&
      meant.some(
        (own) => own !== NO_WORD && isSeen(own) && logPair([own], other, side) - logPair([typed], other, side) >= lead,
      )
    );
  };
  const onEachSide = (trigger: string, has: (word: string, side: Pairs['side']) => boolean): Pairs[] =>
    (['after', 'before'] as const).map((side) => ({
      trigger,
      side,
      has: (word, traits) => (traits & (TRAITS.common | TRAITS.function)) !== 0 && has(word, side),
    }));
  return [
    { trigger: 'a', side: 'after', has: membershipOf('$vowel') },
    { trigger: 'an', side: 'after', has: (_, traits) => (traits & TRAITS.consonant) !== 0 },
    ...[...REPEATABLE].map((word): Pairs => ({ trigger: word, side: 'after', has: (other) => other === word })),
    ...PATTERNS.flatMap(({ before, word, after = '', meant, lead, pairLead = PATTERN_SHARE * lead }) => {
      const [neighbour, side] = before === undefined ? [after, 'after' as const] : [before, 'before' as const];
      const meantBy = memoized(100_000, (typed) => meant(typed).map((phrase) => phrase.split(' ').map(idOf)));
      const passes = (typed: string, other: string): boolean =>
        meantBy(typed).some(
          (ids) =>
            !ids.includes(NO_WORD) &&
            logPair(ids, idOf(other), side) - logPair([idOf(typed)], idOf(other), side) >= pairLead,
        );
      const [isTyped, isNeighbour] = [membershipOf(word), membershipOf(neighbour)];
      // The trigger is the first of the two words, unless that is any word with a trait.
      const isByTyped = side === 'after' ? !word.includes('$') : neighbour.includes('$');
      return wordsOf(isByTyped ? word : neighbour).map(
        (trigger): Pairs =>
          isByTyped
            ? { trigger, side, has: (other, traits) => isNeighbour(other, traits) && passes(trigger, other) }
            : {
                trigger,
                side: side === 'after' ? 'before' : 'after',
                has: (typed, traits) => isTyped(typed, traits) && passes(typed, trigger),
              },
      );
    }),
    ...[...CONFUSIONS].flatMap(([word, { candidates, lead }]) => {
      const meant = candidates.map(idOf);
      return onEachSide(word, (other, side) => isOdd(idOf(word), meant, idOf(other), side, PAIR_SHARE * lead));
    }),
  ];
}

/** For each rare word, the common ones that it may be a slip for. */
function compileSlips(traits: ReadonlyMap<string, number>): SectionArrays {
  const [rare, slips] = [new HashSet(), new HashSet()];
  for (const [word, own] of traits) {
    const meant = own & TRAITS.rare ? slipsOf(word).filter((slip) => (traits.get(slip) ?? 0) & TRAITS.common) : [];
    if (meant.length > 0) rare.add(word, slips.intern(meant.join(' ')));
  }
  return { ...hashSetSections('rare', rare), ...hashSetSections('slips', slips) };
}

/** The same test of a phrase, to be tried only at its `_`. */
function anchored(only: RegExp): RegExp {
  const alternatives = parseRegExpLiteral(only).pattern.alternatives.map(({ elements }) => {
    const pieces = elements.map(({ raw }) => raw);
    const at = pieces.indexOf('_');
    if (at < 0) throw new Error(`each alternative of ${only} needs a _ outside its groups`);
    return `(?<=${pieces.slice(0, at).join('')})${pieces.slice(at).join('')}`;
  });
  return new RegExp(alternatives.join('|'));
}

function compileOnlyTests(): SectionArrays {
  const all: number[] = [];
  const onlyStarts = Int32Array.from(PATTERNS, ({ only }) => {
    const compiled = only && compilePattern(anchored(only));
    return compiled ? all.push(...compiled) - compiled.length : -1;
  });
  return { only: Int32Array.from(all), onlyStarts };
}

export function compileGrammar(english: WordList, vocabulary: Vocabulary, model: LanguageModel): Uint8Array {
  const priors = new Map(
    [...english.entries].map((word) => [
      word,
      model.idOf(word) === NO_WORD ? UNLISTED_PRIOR : model.logPrior(model.idOf(word)),
    ]),
  );
  const priorOf = (word: string): number => priors.get(word) ?? UNLISTED_PRIOR;
  const traits = traitsOfWords(english, vocabulary, priorOf);
  const allPairs = suspectPairs(model);
  // A class is named by its trigger, or else by the pairs that its words are in. The rare words come first.
  const triggers = ['', ...new Set(allPairs.map((pairs) => pairs.trigger))];
  const classes = new Map(triggers.map((name, i) => [name, i]));
  const rows = allPairs.map(({ trigger, side }) => 2 * triggers.indexOf(trigger) + Number(side === 'before'));
  const rowsOfClass: number[][] = [];
  const words = new HashSet();
  for (const word of new Set([...triggers.slice(1), ...traits.keys()])) {
    const own = traits.get(word) ?? 0;
    const isIn = [...new Set(rows.filter((_, i) => allPairs[i].has(word, own)))].sort();
    const name = classes.has(word) ? word : own & TRAITS.rare ? '' : `#${isIn}`;
    const wordClass = classes.get(name) ?? classes.size;
    classes.set(name, wordClass);
    // The rare words share a class, which is in a pair if any of them is.
    rowsOfClass[wordClass] = [...new Set([...(rowsOfClass[wordClass] ?? []), ...isIn])];
    words.add(word, own | (wordClass << CLASS_SHIFT));
  }
  const rowLength = (classes.size + 7) >> 3;
  const pairs = new Uint8Array(2 * triggers.length * rowLength);
  rowsOfClass.forEach((own, wordClass) => {
    for (const row of own) pairs[row * rowLength + (wordClass >> 3)] |= 1 << (wordClass & 7);
  });
  return packSections({
    ...hashSetSections('words', words),
    pairs,
    shape: Int32Array.of(triggers.length, rowLength),
    ...compileSlips(traits),
    ...compileOnlyTests(),
    ...compilePatternIndex((word) => traits.get(word) ?? 0),
  });
}
