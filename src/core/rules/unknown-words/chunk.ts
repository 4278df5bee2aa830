import { COMMENT, isProse, type MaskedText } from '../../syntax/masked-text.ts';
import { findNonWords, isChunkSeparator, mayHaveNonWords } from '../../text/non-words.ts';
import { overlapTest, type Range } from '../../text/ranges.ts';
import { touchesDigit } from '../../text/words.ts';
import { mayHaveNotation, withoutNotation } from './notation.ts';

/** Words with slashes between them, as in `left/top/side`, and nothing that shows a path. */
const ALTERNATIVES = /^[("']?[a-zA-Z]+(?:\/[a-zA-Z]+){2,}[)"',.;:!?]{0,3}$/;
const FOLDER =
  /\b(?:src|lib|libs|usr|bin|etc|var|tmp|dev|opt|pkg|cmd|arch|docs?|tests?|refs|include|internal|drivers|app|api|net)\//i;
/** What is before a tag such as `@param` on a line of a documentation comment. */
const BEFORE_TAG = /(?:^|\n)[ \t*/#!]*$/;

function isWordsAfterAll(masked: MaskedText, start: number, text: string): boolean {
  const region = masked.regionAt(start);
  if (text[0] !== '@') return isProse(region) && ALTERNATIVES.test(text) && !FOLDER.test(text);
  return (
    region === COMMENT &&
    /^@[a-z][a-zA-Z]+$/.test(text) &&
    BEFORE_TAG.test(masked.text.slice(Math.max(0, start - 80), start))
  );
}

/** The text between two spaces, outside code. It decides whether the words in it are judged. */
export class Chunk {
  readonly start: number;
  readonly end: number;
  /** It has the form of a path or a handle, but is more probably words. */
  readonly isDoubtful: boolean = false;
  /** Undefined if it has no digit, no notation and no non-word pattern, as most have not. */
  private readonly text: string | undefined;
  private readonly hasNotation: boolean;
  /** The text without its notation, outside a regular expression and inside one. */
  private readonly plainTexts: (string | undefined)[] = [];
  private isNonWord: ((word: Range) => boolean) | undefined;

  constructor(masked: MaskedText, spanStart: number, spanEnd: number) {
    const { bytes } = masked;
    let start = spanStart;
    let end = spanEnd;
    while (start > 0 && !isChunkSeparator(bytes[start - 1])) start--;
    while (end < bytes.length && !isChunkSeparator(bytes[end])) end++;
    this.start = start;
    this.end = end;
    this.hasNotation = mayHaveNotation(bytes, start, end);
    if (!this.hasNotation && !mayHaveNonWords(bytes, start, end)) return;
    const text = masked.slice(start, end);
    this.isDoubtful = isWordsAfterAll(masked, start, text);
    if (!this.isDoubtful) this.text = text;
  }

  /** A span without its notation, if it has any. */
  altered(start: number, end: number, isPattern: boolean): string | undefined {
    if (this.text === undefined || !this.hasNotation) return undefined;
    const plain = this.plainText(this.text, isPattern).slice(start - this.start, end - this.start);
    return this.text.startsWith(plain, start - this.start) ? undefined : plain;
  }

  judges(start: number, end: number, isPattern: boolean): boolean {
    if (this.text === undefined) return true;
    const word = { start: start - this.start, end: end - this.start };
    return !touchesDigit(this.plainText(this.text, isPattern), word) && !this.isNonWordAt(start, end);
  }

  private plainText(text: string, isPattern: boolean): string {
    const plain =
      this.plainTexts[Number(isPattern)] ?? (this.hasNotation ? withoutNotation(text, { isPattern }) : text);
    this.plainTexts[Number(isPattern)] = plain;
    return plain;
  }

  isNonWordAt(start: number, end: number): boolean {
    if (this.text === undefined) return false;
    this.isNonWord ??= overlapTest(findNonWords(this.text));
    return this.isNonWord({ start: start - this.start, end: end - this.start });
  }
}
