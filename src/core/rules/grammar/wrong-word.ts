/** A real word in the wrong place. A narrow pattern finds it, and the trigram model may veto it. */
import type { NeighbourIds } from '../../context/fit.ts';
import type { MaskedText } from '../../syntax/masked-text.ts';
import type { Range } from '../../text/ranges.ts';
import { Twin } from '../../text/wasm.ts';
import type { Document, Match, Rule } from '../rule.ts';
import type { UnknownWords } from '../unknown-words/unknown-words.ts';
import { countWords } from '../word-counts.ts';
import { ARTICLES, judgeArticle, type Verdict } from './articles.ts';
import { Phrase } from './phrase.ts';
import { SuspectScreen } from './screen/screen.ts';
import { TRAITS } from './word-classes.ts';
import { type Answer, type Question, questionBy, questionOf, type Word, Words, type WordsParts } from './words.ts';

export interface WrongWordParts extends WordsParts {
  /** The screen works in the memory of its finder. */
  readonly unknownWords: UnknownWords;
}

/** A word that is being judged, with what several questions need of its place. */
interface Case {
  readonly phrase: Phrase;
  readonly word: Word;
  /** The next whole words. */
  readonly before: Word;
  readonly after: Word;
  around: NeighbourIds | undefined;
}

/** The lead, as a logarithm, for `and` or `any` in place of `an`. */
const OTHER_WORD_LEAD = 4;
/** A file that has a rare word more often than this means it. */
const MOST_RARE_USES = 2;
/** Copying the screen's data takes as long as judging about this many suspects without it. */
const WASM_AFTER = 300;

const isArticle = ({ lower }: Word): boolean => ARTICLES.includes(lower);

class Judge {
  private readonly parts: WrongWordParts;
  private readonly words: Words;
  private readonly none: Word;
  private readonly screen: Twin<SuspectScreen>;
  private readonly insteadOfAn = [questionOf(['a'], 0), questionOf(['and', 'any'], 0)];

  constructor(parts: WrongWordParts, wasmAfter: number) {
    const { unknownWords } = parts;
    this.parts = parts;
    this.words = new Words(parts);
    this.none = this.words.get('');
    this.screen = new Twin(
      'suspects',
      wasmAfter,
      () => unknownWords.finder && SuspectScreen.create(unknownWords.finder, this.words),
    );
  }

  matchesIn(document: Document): Match[] {
    const { masked, wrongWordThreshold = 0 } = document;
    const screen = this.parts.unknownWords.finder && this.screen.for(document.suspects.length);
    const suspects = screen ? screen.filter(document) : document.suspects;
    if (suspects.length === 0) return [];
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
    const verdict = this.verdictOn({ phrase, word, before, after, around: undefined }, threshold);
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

  private bestOf(place: Case, question: Question, least: number): Answer | undefined {
    const { phrase } = place;
    place.around ??= [this.idAt(phrase, -2), this.idAt(phrase, -1), this.idAt(phrase, 1), this.idAt(phrase, 2)];
    return this.words.bestOf(place.word, place.around, question, least);
  }

  private idAt(phrase: Phrase, step: number): number {
    return this.words.idOf(this.words.get(phrase.neighbour(step)));
  }
}

export function wrongWordRule(parts: WrongWordParts, wasmAfter: number = WASM_AFTER): Rule {
  let judge: Judge | undefined;
  return {
    id: 'wrong-word',
    find(document): Match[] {
      if (document.suspects.length === 0) return [];
      judge ??= new Judge(parts, wasmAfter);
      return judge.matchesIn(document);
    },
  };
}
