/** A real word in the wrong place. A narrow pattern finds it, and the trigram model may veto it. */
import { Slot } from '../../context/fit.ts';
import { type LanguageModel, NO_WORD } from '../../context/language-model.ts';
import type { MaskedText } from '../../syntax/masked-text.ts';
import type { Range } from '../../text/ranges.ts';
import type { Document, Match, Rule } from '../rule.ts';
import { countWords } from '../word-counts.ts';
import { judgeArticle, type Verdict } from './articles.ts';
import { Phrase } from './phrase.ts';
import { TRAITS, type WordClasses } from './word-classes.ts';
import { type Question, questionBy, questionOf, type Word, Words } from './words.ts';

export interface WrongWordParts {
  readonly wordClasses: WordClasses;
  readonly languageModel: () => LanguageModel;
  isKnown(word: string): boolean;
}

/** A word that is being judged, with what several questions need of its place. */
interface Case {
  readonly phrase: Phrase;
  readonly word: Word;
  /** The next whole words. */
  readonly before: Word;
  readonly after: Word;
  slot: Slot | undefined;
}

/** The lead, as a logarithm, for `and` or `any` in place of `an`. */
const OTHER_WORD_LEAD = 4;
/** A file that has a rare word more often than this means it. */
const MOST_RARE_USES = 2;

const isArticle = ({ lower }: Word): boolean => lower === 'a' || lower === 'an';

class Judge {
  private readonly parts: WrongWordParts;
  private readonly words: Words;
  private readonly none: Word;
  private readonly insteadOfAn = [questionOf(['a'], 0), questionOf(['and', 'any'], 0)];

  constructor(parts: WrongWordParts) {
    this.parts = parts;
    this.words = new Words(parts.wordClasses, parts.languageModel);
    this.none = this.words.get('');
  }

  matchesIn({ masked, suspects, wrongWordThreshold = 0 }: Document): Match[] {
    const { words, none } = this;
    const matches: Match[] = [];
    let judged = -1;
    const consider = (range: Range, word: Word): void => {
      if (range.start <= judged) return;
      judged = range.start;
      // One slip is reported once.
      if (matches.length > 0 && matches[matches.length - 1].phraseEnd === range.end) return;
      const match = this.matchAt(masked, range, word, wrongWordThreshold);
      if (match) matches.push(match);
    };
    for (const { first, second } of suspects) {
      const one = words.get(masked.text.slice(first.start, first.end));
      const other = words.get(masked.text.slice(second.start, second.end));
      if (one.questions.length > 0 || isArticle(one) || words.patternsFor(none, one, other).length > 0)
        consider(first, one);
      if (other.questions.length > 0 || words.patternsFor(one, other, none).length > 0) consider(second, other);
    }
    const isRare = ({ word }: Match): boolean => (words.get(word).traits & TRAITS.rare) !== 0;
    const rare = matches.filter(isRare).map(({ word }) => word.toLowerCase());
    if (rare.length === 0) return matches;
    const countOf = countWords(masked.text, rare);
    return matches.filter((match) => !isRare(match) || countOf(match.word.toLowerCase()) <= MOST_RARE_USES);
  }

  private matchAt(masked: MaskedText, range: Range, word: Word, threshold: number): Match | undefined {
    const phrase = new Phrase(masked, range);
    if (phrase.whole(0) === '') return undefined;
    const before = this.words.get(phrase.whole(-1));
    const after = this.words.get(phrase.whole(1));
    // A repetition is the other rule's.
    if (word.lower === before.lower || word.lower === after.lower) return undefined;
    const verdict = this.verdictOn({ phrase, word, before, after, slot: undefined }, threshold);
    if (!verdict || !phrase.isSentence || this.isListOfWords(phrase)) return undefined;
    return {
      rule: 'wrong-word',
      kind: 'typo',
      start: range.start,
      end: range.end,
      word: phrase.written(0),
      isPart: false,
      isCertain: verdict.isCertain,
      replacement: verdict.meant,
      phraseEnd: phrase.nextEnd,
    };
  }

  /** `threshold` is added to the lead that a report needs. It does not change what is certain. */
  private verdictOn(place: Case, threshold: number): Verdict | undefined {
    const { phrase, word, before, after } = place;
    const article = isArticle(word) ? judgeArticle(phrase, this.parts.wordClasses) : undefined;
    if (article) return this.reviewArticle(place, article);
    // The tests of a pattern are in the order of what they cost for each place that they clear.
    for (const pattern of this.words.patternsFor(before, word, after)) {
      if (pattern.only?.test(phrase.toString()) === false) continue;
      const verdict = this.answer(place, questionBy(pattern, word), threshold);
      if (!verdict || pattern.unless?.test(phrase.toString())) continue;
      if (phrase.isPlain(pattern.before === undefined ? 1 : -1)) return verdict;
    }
    for (const question of word.questions) {
      const verdict = this.answer(place, question, threshold);
      if (verdict) return verdict;
    }
    return undefined;
  }

  private answer(place: Case, question: Question, threshold: number): Verdict | undefined {
    const best = this.bestOf(place, question, question.lead + threshold);
    return best && place.phrase.isPlain(0)
      ? { meant: best.meant, isCertain: best.lead >= question.certainLead }
      : undefined;
  }

  /** No sentence has so many small words in a row, but a list of stop words has. */
  private isListOfWords(phrase: Phrase): boolean {
    const isSmall = (step: number): boolean => (this.words.get(phrase.whole(step)).traits & TRAITS.function) !== 0;
    return [-4, -3, -2, -1, 1, 2, 3, 4].filter(isSmall).length >= 7;
  }

  /** `an` for `and` or `any` looks like the wrong article. */
  private reviewArticle(place: Case, verdict: Verdict): Verdict {
    if (verdict.meant === 'an') return verdict;
    const [article, other] = this.insteadOfAn.map((question) => this.bestOf(place, question, -Infinity));
    if (!other || (article && article.lead >= other.lead)) return verdict;
    const isOther = other.lead > Math.max(OTHER_WORD_LEAD, article?.lead ?? 0);
    return { meant: isOther ? other.meant : 'a', isCertain: false };
  }

  /** The candidate with the greatest lead, if any has the `least` that is needed. */
  private bestOf(place: Case, question: Question, least: number): { meant: string; lead: number } | undefined {
    const { words } = this;
    const { phrase } = place;
    const model = this.parts.languageModel();
    const before = place.before.lower === '' ? this.idAt(phrase, -1) : words.idOf(place.before);
    const after = place.after.lower === '' ? this.idAt(phrase, 1) : words.idOf(place.after);
    const candidates = words.idsOf(question);
    let typed: number | undefined;
    let best: { meant: string; lead: number } | undefined;
    for (let i = 0; i < candidates.length; i++) {
      const ids = candidates[i];
      if (ids.includes(NO_WORD)) continue;
      // The model must have seen it beside one neighbour, or both. That is far quicker to ask than its lead.
      const last = ids[ids.length - 1];
      const isSeen = question.needsBothSides
        ? model.hasBigram(before, ids[0]) && model.hasBigram(last, after)
        : model.hasBigram(before, ids[0]) || model.hasBigram(last, after);
      if (!isSeen) continue;
      place.slot ??= new Slot(model, [this.idAt(phrase, -2), before, after, this.idAt(phrase, 2)]);
      typed ??= place.slot.logProbability([words.idOf(place.word)]);
      const lead = place.slot.logProbability(ids) - typed;
      if (lead < least || (best && lead <= best.lead)) continue;
      const meant = question.candidates[i];
      if (meant.split(' ').every(this.parts.isKnown)) best = { meant, lead };
    }
    return best;
  }

  private idAt(phrase: Phrase, step: number): number {
    return this.words.idOf(this.words.get(phrase.neighbour(step)));
  }
}

export function wrongWordRule(parts: WrongWordParts): Rule {
  let judge: Judge | undefined;
  return {
    id: 'wrong-word',
    find(document): Match[] {
      if (document.suspects.length === 0) return [];
      judge ??= new Judge(parts);
      return judge.matchesIn(document);
    },
  };
}
