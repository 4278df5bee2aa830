/** The plain words around a word, as far as nothing but a space or a wrapped line is between them. */
import { SENTENCE_END, SENTENCE_START } from '../../context/language-model.ts';
import { COMMENT, type MaskedText, STRING } from '../../syntax/masked-text.ts';
import { isAsciiLetter } from '../../text/characters.ts';
import type { Range } from '../../text/ranges.ts';

const REACH = 120;
const MOST_WORDS = 5;
/** In prose, `*` and `#` start an item or a heading. */
const PROSE_GAP = String.raw`(?: |[ \t]?\r?\n[ \t]*(?:> )?)`;
const COMMENT_GAP = String.raw`(?: |[ \t]?\r?\n[ \t]*(?:(?://[/!]?|#+|\*|--|;+|%+)[ \t]{1,12})?)`;
const WORD = "[A-Za-z]+(?:['’][a-z]+)?";

interface GapPatterns {
  readonly next: RegExp;
  readonly previous: RegExp;
}

function gapPatterns(gap: string): GapPatterns {
  return { next: new RegExp(`${gap}(${WORD})`, 'y'), previous: new RegExp(`(?<=(${WORD})(${gap}))`, 'y') };
}
const PATTERNS = { prose: gapPatterns(PROSE_GAP), comment: gapPatterns(COMMENT_GAP), string: gapPatterns(' ') };

/** These follow a word that is a piece of something longer, or come before one. */
const JOINED_AFTER = /[^\s.,;:!?)"”]|[.:,][^\s"”)]| [=(]=? /y;
const JOINED_BEFORE = /(?<=[^\s("“]|\w[("])/y;
const GOES_ON = / [\d+[]/y;
const STOP_AFTER = /[.!?](?:\s|$)/y;
const STOP_BEFORE = /(?<=(?:^|[a-z)`]{3}[.!?]\s|\n[ \t/*#!]*\r?\n|\/\*\*?|""")[\s/*#!]{0,24})/y;

function holdsAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function lowerCased(word: string): string {
  const lower = word.toLowerCase();
  return lower.includes('’') ? lower.replaceAll('’', "'") : lower;
}

const isApostrophe = (unit: number): boolean => unit === 0x27 || unit === 0x2019;

/** The pattern is needed only for a wrapped line or an apostrophe, and most words have neither. */
function wordBefore(text: string, offset: number, pattern: RegExp): Range | undefined {
  if (offset < 2) return undefined;
  let start = offset - 1;
  if (text.charCodeAt(start) === 0x20) while (start > 0 && isAsciiLetter(text.charCodeAt(start - 1))) start--;
  else if (text.charCodeAt(start) > 0x20) return undefined;
  if (start < offset - 1 && (start === 0 || !isApostrophe(text.charCodeAt(start - 1))))
    return { start, end: offset - 1 };
  const found = holdsAt(pattern, text, offset);
  return found ? { start: offset - found[2].length - found[1].length, end: offset - found[2].length } : undefined;
}

function wordAfter(text: string, offset: number, pattern: RegExp): Range | undefined {
  if (offset >= text.length || text.charCodeAt(offset) > 0x20) return undefined;
  let end = offset + 1;
  if (text.charCodeAt(offset) === 0x20) while (end < text.length && isAsciiLetter(text.charCodeAt(end))) end++;
  if (end > offset + 1 && (end === text.length || !isApostrophe(text.charCodeAt(end))))
    return { start: offset + 1, end };
  const found = holdsAt(pattern, text, offset);
  return found ? { start: pattern.lastIndex - found[1].length, end: pattern.lastIndex } : undefined;
}

function isJoinedBefore(text: string, offset: number): boolean {
  return offset > 0 && text.charCodeAt(offset - 1) !== 0x20 && holdsAt(JOINED_BEFORE, text, offset) !== null;
}

function isJoinedAfter(text: string, offset: number): boolean {
  const isBeforeWord =
    offset + 1 < text.length && text.charCodeAt(offset) === 0x20 && isAsciiLetter(text.charCodeAt(offset + 1));
  return !isBeforeWord && holdsAt(JOINED_AFTER, text, offset) !== null;
}

/** A `step` counts words from the one in the middle. The text is read only as far as the steps that are asked about. */
export class Phrase {
  private readonly masked: MaskedText;
  private readonly region: number;
  private readonly gaps: GapPatterns;
  private readonly start: number;
  /** As they are written, with the word at step 0 in the middle. */
  private readonly words = ['', '', '', '', '', '', '', '', '', '', ''];
  /** The steps of the outermost words that have been read, and the offsets of their outer ends. */
  private first = 0;
  private last = 0;
  private from: number;
  private to: number;
  /** No word can lie beyond these steps. */
  private least = -MOST_WORDS;
  private most = MOST_WORDS;
  /** The outermost words may be pieces of something longer, such as `foo.bar`. */
  private isFirstJoined: boolean;
  private isLastJoined: boolean;
  private secondEnd: number;
  private described = '';

  constructor(masked: MaskedText, { start, end }: Range) {
    const { text } = masked;
    const region = masked.regionAt(start);
    const isOneLine = region === STRING || !masked.wrapsLines;
    this.masked = masked;
    this.region = region;
    this.gaps = region === COMMENT ? PATTERNS.comment : isOneLine ? PATTERNS.string : PATTERNS.prose;
    this.start = start;
    this.words[MOST_WORDS] = text.slice(start, end);
    this.from = start;
    this.to = end;
    this.secondEnd = end;
    this.isFirstJoined = isJoinedBefore(text, start);
    this.isLastJoined = isJoinedAfter(text, end);
  }

  /** The word at a step as it is written, even if it is a piece. Empty if there is none. */
  written(step: number): string {
    while (step < this.first && this.first > this.least) this.readBefore();
    while (step > this.last && this.last < this.most) this.readAfter();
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

  /** Where the word after this one ends, or else this one. */
  get nextEnd(): number {
    this.written(1);
    return this.secondEnd;
  }

  /** Whether a word is whole, and has no capital but one that may start a sentence. */
  isPlain(step: number): boolean {
    const word = this.whole(step);
    if (word === '' || /.[A-Z]/.test(word)) return false;
    return word[0] >= 'a' || (this.written(step - 1) === '' && !/^[A-Z]/.test(this.written(step + 1)));
  }

  /** A string must be plainly a sentence. Elsewhere a few words in a row will do. */
  get isSentence(): boolean {
    this.readAll();
    const plain = this.words.filter((word) => /^.[a-z'’]+$/.test(word));
    return new Set(plain).size >= (this.region === STRING ? 4 : 2) && this.last - this.first >= 2;
  }

  startsSentence(step: number): boolean {
    const isFirst = this.written(step - 1) === '' && step === this.first;
    return isFirst && holdsAt(STOP_BEFORE, this.masked.text, this.from) !== null;
  }

  /** What the trigram model is shown one or two steps away: a whole word, the edge of the sentence, or nothing. */
  neighbour(step: number): string {
    const word = this.whole(step);
    if (word !== '') return word;
    if (step > 0) return step === this.last + 1 && holdsAt(STOP_AFTER, this.masked.text, this.to) ? SENTENCE_END : '';
    // If the word just before is a piece, the start of the sentence takes its place.
    const edge = this.first === -1 && this.isFirstJoined ? -1 : this.first - 1;
    return step === edge && this.written(this.first) < 'a' && this.startsSentence(this.first) ? SENTENCE_START : '';
  }

  /** The words in lower case, with `_` for this one and `*` for a piece, `#` for a number or link that follows, and a space at each end. */
  toString(): string {
    if (this.described === '') {
      this.readAll();
      let described = ' ';
      for (let step = this.first; step <= this.last; step++)
        described += step === 0 ? '_ ' : `${this.whole(step) || '*'} `;
      if (holdsAt(GOES_ON, this.masked.text, this.to)) described += '# ';
      this.described = lowerCased(described);
    }
    return this.described;
  }

  private readAll(): void {
    this.written(-MOST_WORDS);
    this.written(MOST_WORDS);
  }

  private readBefore(): void {
    const { text } = this.masked;
    const found = this.start - this.from < REACH ? wordBefore(text, this.from, this.gaps.previous) : undefined;
    if (found && this.isRead(found.end - 1)) {
      this.words[MOST_WORDS + --this.first] = text.slice(found.start, found.end);
      this.from = found.start;
      this.isFirstJoined = isJoinedBefore(text, found.start);
    } else this.least = this.first;
  }

  private readAfter(): void {
    const { text } = this.masked;
    const found = wordAfter(text, this.to, this.gaps.next);
    if (found && this.isRead(found.end - 1)) {
      this.words[MOST_WORDS + ++this.last] = text.slice(found.start, found.end);
      this.to = found.end;
      if (this.last === 1) this.secondEnd = found.end;
      this.isLastJoined = isJoinedAfter(text, found.end);
    } else this.most = this.last;
  }

  private isRead(offset: number): boolean {
    const { masked } = this;
    return masked.regionAt(offset) === this.region && masked.bytes[offset] === masked.text.charCodeAt(offset);
  }
}
