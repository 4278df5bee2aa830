/** The plain words around a word, as far as nothing but a space or a wrapped line is between them. */
import { SENTENCE_END, SENTENCE_START } from '../../context/language-model.ts';
import { COMMENT, type MaskedText, STRING } from '../../syntax/masked-text.ts';
import { endOfMatch, matchFrom } from '../../syntax/scan.ts';
import { inSingleBytes } from '../../text/bytes.ts';
import type { Range } from '../../text/ranges.ts';

export const REACH = 120;
export const MOST_WORDS = 5;
/** What may lie between two words. In prose, `*` and `#` start an item or a heading. */
export const GAPS = {
  prose: String.raw`(?: |[ \t]?\r?\n[ \t]*(?:> )?)`,
  comment: String.raw`(?: |[ \t]?\r?\n[ \t]*(?:(?://[/!]?|#+|\*|--|;+|%+)[ \t]{1,12})?)`,
};
const WORD = "[A-Za-z]+(?:['’][a-z]+)?";

/** Each matches as many words as there are on its side, and has a group for each word and for each gap, in the text's order. */
interface GapPatterns {
  readonly next: RegExp;
  readonly previous: RegExp;
}

function gapPatterns(gap: string): GapPatterns {
  let [next, previous] = ['', ''];
  for (let i = 0; i < MOST_WORDS; i++) {
    next = `(?:(${gap})(${WORD})${next})?`;
    previous = `(?:${previous}(${WORD})(${gap}))?`;
  }
  return { next: new RegExp(next, 'y'), previous: new RegExp(`(?<=${previous})`, 'y') };
}
const PATTERNS = { prose: gapPatterns(GAPS.prose), comment: gapPatterns(GAPS.comment), string: gapPatterns(' ') };

/** These follow a word that is a piece of something longer, or come before one. */
export const JOINED_AFTER = /[^\s.,;:!?)"”]|[.:,][^\s"”)]| [=(]=? /y;
export const JOINED_BEFORE = /(?<=[^\s("“]|\w[("])/y;
export const GOES_ON = / [\d+[]/y;
export const STOP_AFTER = /[.!?](?:\s|$)/y;
export const STOP_BEFORE = /(?<=(?:^|[a-z)`]{3}[.!?]\s|\n[ \t/*#!]*\r?\n|\/\*\*?|""")[\s/*#!]{0,24})/y;

const holds = (pattern: RegExp, text: string, offset: number): boolean =>
  endOfMatch(pattern, text, offset) !== undefined;

export function lowerCased(word: string): string {
  const lower = word.toLowerCase();
  return lower.includes('’') ? lower.replaceAll('’', "'") : lower;
}

/** A `step` counts words from the one in the middle. */
export class Phrase {
  private readonly masked: MaskedText;
  private readonly region: number;
  /** As they are written, with the word at step 0 in the middle. */
  private readonly words = ['', '', '', '', '', '', '', '', '', '', ''];
  /** The steps of the outermost words, and the offsets of their outer ends. */
  private first = 0;
  private last = 0;
  private from: number;
  private to: number;
  /** The outermost words may be pieces of something longer, such as `foo.bar`. */
  private readonly isFirstJoined: boolean;
  private readonly isLastJoined: boolean;
  /** Where the word after this one ends, or else this one. */
  nextEnd: number;
  private described = '';

  constructor(masked: MaskedText, { start, end }: Range) {
    const { text } = masked;
    const region = masked.regionAt(start);
    const isOneLine = region === STRING || !masked.wrapsLines;
    this.masked = masked;
    this.region = region;
    this.words[MOST_WORDS] = text.slice(start, end);
    this.from = start;
    this.to = end;
    this.nextEnd = end;
    const gaps = region === COMMENT ? PATTERNS.comment : isOneLine ? PATTERNS.string : PATTERNS.prose;
    this.readBefore(matchFrom(gaps.previous, text, start) ?? []);
    this.readAfter(matchFrom(gaps.next, text, end) ?? []);
    this.isFirstJoined = holds(JOINED_BEFORE, text, this.from);
    this.isLastJoined = holds(JOINED_AFTER, text, this.to);
  }

  /** The word at a step as it is written, even if it is a piece. Empty if there is none. */
  written(step: number): string {
    return step < this.first || step > this.last ? '' : this.words[MOST_WORDS + step];
  }

  /** The same, but empty for a piece. */
  whole(step: number): string {
    const word = this.written(step);
    return (step === this.first && this.isFirstJoined) || (step === this.last && this.isLastJoined) ? '' : word;
  }

  /** The same in lower case. */
  at(step: number): string {
    return lowerCased(this.whole(step));
  }

  /** Whether a word is whole, and has no capital but one that may start a sentence. */
  isPlain(step: number): boolean {
    const word = this.whole(step);
    if (word === '' || /.[A-Z]/.test(word)) return false;
    return word[0] >= 'a' || (this.written(step - 1) === '' && !/^[A-Z]/.test(this.written(step + 1)));
  }

  /** A string must be plainly a sentence. Elsewhere a few words in a row will do. */
  get isSentence(): boolean {
    const plain = this.words.filter((word) => /^.[a-z'’]+$/.test(word));
    return new Set(plain).size >= (this.region === STRING ? 4 : 2) && this.last - this.first >= 2;
  }

  startsSentence(step: number): boolean {
    const isFirst = this.written(step - 1) === '' && step === this.first;
    return isFirst && holds(STOP_BEFORE, this.masked.text, this.from);
  }

  /** What the trigram model is shown one or two steps away: a whole word, the edge of the sentence, or nothing. */
  neighbour(step: number): string {
    const word = this.whole(step);
    if (word !== '') return word;
    if (step > 0) return step === this.last + 1 && holds(STOP_AFTER, this.masked.text, this.to) ? SENTENCE_END : '';
    // If the word just before is a piece, the start of the sentence takes its place.
    const edge = this.first === -1 && this.isFirstJoined ? -1 : this.first - 1;
    return step === edge && this.written(this.first) < 'a' && this.startsSentence(this.first) ? SENTENCE_START : '';
  }

  /** The words in lower case, with `_` for this one and `*` for a piece, `#` for a number or link that follows, and a space at each end. */
  toString(): string {
    if (this.described === '') {
      let described = ' ';
      for (let step = this.first; step <= this.last; step++)
        described += step === 0 ? '_ ' : `${this.whole(step) || '*'} `;
      if (holds(GOES_ON, this.masked.text, this.to)) described += '# ';
      this.described = inSingleBytes(lowerCased(described));
    }
    return this.described;
  }

  private readBefore(groups: readonly (string | undefined)[]): void {
    const start = this.from;
    for (let i = 2 * MOST_WORDS; i > 0 && start - this.from < REACH; i -= 2) {
      const word = groups[i - 1];
      const end = this.from - (groups[i]?.length ?? 0);
      if (word === undefined || !this.isRead(end - 1)) return;
      this.words[MOST_WORDS + --this.first] = word;
      this.from = end - word.length;
    }
  }

  private readAfter(groups: readonly (string | undefined)[]): void {
    for (let i = 1; i < 2 * MOST_WORDS; i += 2) {
      const word = groups[i + 1];
      const end = this.to + (groups[i]?.length ?? 0) + (word?.length ?? 0);
      if (word === undefined || !this.isRead(end - 1)) return;
      this.words[MOST_WORDS + ++this.last] = word;
      this.to = end;
      if (this.last === 1) this.nextEnd = end;
    }
  }

  private isRead(offset: number): boolean {
    const { masked } = this;
    return masked.regionAt(offset) === this.region && masked.bytes[offset] === masked.text.charCodeAt(offset);
  }
}
