import { LetterPattern } from '../text/letter-pattern.ts';
import { EMBEDDED, type MaskedText, PROSE, QUOTED, STRING } from './masked-text.ts';

/**
 * Reads a text as a file type, given by its extension or by the name of its language. This is how one reader embeds
 * another. A type that is not known leaves the text as it is, and sets its `mayBeCode`.
 */
export type ReadAs = (masked: MaskedText, type: string) => void;

/** Says what each stretch of a text is, hides what is not to be read, and decodes what is escaped. */
export type Reader = (masked: MaskedText, readAs: ReadAs) => void;

/** Each key is a list of extensions and whole file names, in lower case and with spaces between them. */
export type Readers = Readonly<Record<string, Reader>>;

/** Reads a range of a document as code that runs, such as a component's script. `type` is empty if none is named. */
export function embedCode(
  masked: MaskedText,
  start: number,
  end: number,
  type: string,
  readAs: ReadAs,
  flags: number = EMBEDDED,
): void {
  if (end <= start) return;
  const part = masked.part(start, end);
  masked.mark(start, end, PROSE);
  readAs(part, type);
  // Code in no known language counts as a string, in which URLs and paths are recognised.
  if (part.mayBeCode) masked.mark(start, end, STRING, flags);
  else masked.addFlags(start, end, flags);
}

/** The same for code that a document only shows, such as a fenced block. */
export function embedExample(masked: MaskedText, start: number, end: number, type: string, readAs: ReadAs): void {
  embedCode(masked, start, end, type, readAs, EMBEDDED | QUOTED);
}

export const LONGEST_PLAIN_WORD = 99;
export const PLAIN_WORD: LetterPattern = new LetterPattern(
  String.raw`^\s*\p{Lu}?(?:[\p{Ll}\p{M}]*|\p{Lu}*)(?:['\u2019]\p{L}+)?\s*$`,
);

/** Reads what is between the delimiters of a code span. One plain word there is a quotation, and is not judged. */
export function embedCodeSpan(masked: MaskedText, start: number, end: number): void {
  if (end - start <= LONGEST_PLAIN_WORD && PLAIN_WORD.test(masked.text.slice(start, end))) masked.hide(start, end);
  masked.mark(start, end, STRING, EMBEDDED | QUOTED);
}
