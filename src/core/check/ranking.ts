/** The ranking step of `check`: what each match stands for, written as the file would write it. */
import { Slot } from '../context/fit.ts';
import type { LanguageModel } from '../context/language-model.ts';
import { type Neighbours, neighboursIn } from '../context/neighbours.ts';
import type { Vocabulary } from '../dictionary/vocabulary.ts';
import type { Match } from '../rules/rule.ts';
import { stemOf } from '../rules/stem.ts';
import { countWords } from '../rules/word-counts.ts';
import { type ContenderOptions, contendersFor } from '../suggest/contenders.ts';
import { type Ranked, rankInContext } from '../suggest/in-context.ts';
import type { Scored } from '../suggest/likelihood.ts';
import { DEFAULT_LIMIT, inSlot, NEAR, type Suggester, type SuggestOptions } from '../suggest/suggester.ts';
import { CODE, type MaskedText, PATTERN } from '../syntax/masked-text.ts';
import { followCase } from '../text/case.ts';
import { memoized, sharing } from '../text/memo.ts';
import { possessiveStem } from '../text/words.ts';

export interface RankingParts {
  readonly suggester: () => Suggester;
  readonly languageModel: () => LanguageModel;
  /** Without it, only a rule can name a fix. */
  readonly vocabulary: Vocabulary | undefined;
  /** Whether `check` would pass a word. It accepts terms that the suggester does not know. */
  isKnown(word: string): boolean;
  /** Whether a list names the fix for this very form, so that a possessive's ending is not to be added to it. */
  hasNamedFix(word: string): boolean;
  readonly suggestOptions: SuggestOptions;
}

export interface Choice {
  /** What the context puts before the word's usual suggestions. */
  readonly leading: readonly string[];
  /** The replacement, if it is certain. */
  readonly certain: string | undefined;
  /** Absent where the word is no part of a sentence. */
  readonly neighbours?: Neighbours;
}

const CONTENDERS: ContenderOptions = { count: 6, listedBonus: 4, isQuick: true };
/** By how much the logarithm of the best candidate's likelihood must beat the next. */
const CLEAR_LEAD = 3;
/** The same where the neighbours choose another word than the spelling does, since they mislead more often. */
const CLEAR_LEAD_AGAINST_SPELLING = 4;
/** With this lead by its spelling, a candidate needs no help from its neighbours. */
const UNBEATABLE_LEAD = 10;
/** The candidates for one word take a few kilobytes. */
const WORDS_KEPT = 1000;
const NO_CHOICE: Choice = { leading: [], certain: undefined };

export class Ranking {
  private readonly parts: RankingParts;
  private readonly contendersFor = memoized(WORDS_KEPT, (stem) => this.findContenders(stem));
  private readonly shortlistFor = memoized(WORDS_KEPT, (word) =>
    this.parts.suggester().shortlist(word, this.parts.suggestOptions),
  );

  constructor(parts: RankingParts) {
    this.parts = parts;
  }

  /** A choice for each of a text's matches. `words` has each as it is written. */
  choose(masked: MaskedText, matches: readonly Match[], words: readonly string[]): Choice[] {
    const open = matches.filter(({ kind, replacement }) => kind === 'typo' && replacement === undefined);
    const uses = this.usesTest(masked.text, open);
    // A name in code must get the same fix wherever it stands, so its neighbours have no say.
    const isInCode = ({ start, isPart }: Match): boolean => isPart || [CODE, PATTERN].includes(masked.regionAt(start));
    const names = new Set(open.filter(isInCode).map(({ word }) => stemOf(word)));
    const { maxDistance = Infinity } = this.parts.suggestOptions;
    const choiceFor = (match: Match, i: number): Choice => {
      const [typed, ending] = splitPossessive(words[i]);
      if (match.replacement !== undefined) {
        const written = this.written(match.replacement, typed);
        const named = written && written + (this.parts.hasNamedFix(match.word) ? '' : ending);
        return named === undefined ? NO_CHOICE : { leading: [named], certain: match.isCertain ? named : undefined };
      }
      if (!this.parts.vocabulary) return NO_CHOICE;
      const stem = stemOf(match.word);
      const neighbours = isInCode(match) || names.has(stem) ? undefined : neighboursIn(masked, match);
      if (match.kind !== 'typo') return { ...NO_CHOICE, neighbours };
      const { ranked, neededLead } = this.rank(stem, uses, ending === '' ? neighbours : undefined);
      const written = ranked[0] && this.written(ranked[0].candidate.word, typed);
      if (!written) return NO_CHOICE;
      const best = written + (written.includes("'") ? '' : ending);
      const isCertain = match.isCertain && this.isPlausible(stem, ranked[0].candidate) && leadOf(ranked) >= neededLead;
      const leading = ranked[0].candidate.distance <= maxDistance ? [best] : [];
      return {
        leading,
        certain: isCertain ? best : undefined,
        neighbours: leadOf(ranked) < UNBEATABLE_LEAD ? neighbours : undefined,
      };
    };
    const shared = sharing<Choice>();
    return matches.map((match, i) => {
      const choice = choiceFor(match, i);
      return choice.neighbours ? choice : shared(JSON.stringify([choice.leading, choice.certain]), choice);
    });
  }

  /** All the suggestions for a word, after those that its choice puts first. */
  suggestions(word: string, leading: readonly string[], neighbours: Neighbours | undefined): readonly string[] {
    const { suggestOptions } = this.parts;
    const { rank, limit = DEFAULT_LIMIT } = suggestOptions;
    const shortlist = this.shortlistFor(word);
    const slot = rank === 'likely' && shortlist.length > 1 ? this.slotOf(neighbours) : undefined;
    const usual = (slot ? inSlot(shortlist, suggestOptions, slot) : shortlist).map((found) => found.word);
    return [...new Set(rank === 'nearest' ? usual : [...leading, ...usual])].slice(0, limit || undefined);
  }

  private slotOf(neighbours: Neighbours | undefined): Slot | undefined {
    const hasAny = neighbours && neighbours.before.length + neighbours.after.length > 0;
    return hasAny ? new Slot(this.parts.languageModel(), neighbours) : undefined;
  }

  /** Returns a test of whether the text uses a contender for one of the matches. */
  private usesTest(text: string, matches: readonly Match[]): (word: string) => boolean {
    let countOf: ((word: string) => number) | undefined;
    const contenders = (): string[] =>
      [...new Set(matches.map(({ word }) => stemOf(word)))].flatMap((stem) =>
        this.contendersFor(stem).map(({ word }) => word.toLowerCase()),
      );
    return (word) => {
      countOf ??= countWords(text, contenders());
      return countOf(word) > 0;
    };
  }

  private rank(
    stem: string,
    uses: (word: string) => boolean,
    neighbours: Neighbours | undefined,
  ): { ranked: Ranked[]; neededLead: number } {
    const contenders = this.contendersFor(stem);
    const alone = rankInContext(contenders, {});
    const bySpelling = leadOf(alone) < UNBEATABLE_LEAD ? rankInContext(contenders, { uses }) : alone;
    const slot = leadOf(bySpelling) < UNBEATABLE_LEAD ? this.slotOf(neighbours) : undefined;
    const ranked = slot ? rankInContext(contenders, { uses, slot }) : bySpelling;
    const isOverruled = ranked[0]?.candidate !== bySpelling[0]?.candidate;
    return { ranked, neededLead: isOverruled ? CLEAR_LEAD_AGAINST_SPELLING : CLEAR_LEAD };
  }

  private isPlausible(stem: string, { word, distance }: Scored): boolean {
    // What is before a whole word may be a prefix that turns its meaning around.
    return (distance <= NEAR && !stem.endsWith(word)) || word === this.parts.vocabulary?.meantBy(stem);
  }

  private findContenders(stem: string): Scored[] {
    const { suggester, vocabulary } = this.parts;
    const found = vocabulary ? contendersFor(stem, { suggester: suggester(), vocabulary }, CONTENDERS) : [];
    return found.filter(({ word }) => this.written(word, word) !== undefined);
  }

  /** A candidate in the typed case, if `check` would pass it. */
  private written(candidate: string, typed: string): string | undefined {
    const asTerm = followCase(typed, candidate);
    return this.parts.suggester().matchCase(candidate, typed) ?? (this.parts.isKnown(asTerm) ? asTerm : undefined);
  }
}

function leadOf([best, next]: readonly Ranked[]): number {
  return next ? best.score - next.score : Infinity;
}

function splitPossessive(word: string): [stem: string, ending: string] {
  const length = possessiveStem(word.replaceAll('’', "'"))?.length ?? word.length;
  return [word.slice(0, length), word.slice(length)];
}
