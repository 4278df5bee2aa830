/**
 * All that a portable reader can do. Such a reader is compiled to WebAssembly too, with assembly/rst/text.ts in the place of
 * this file. So it makes no string, array or closure, its numbers are 32-bit integers, and its fields have their types.
 */
import { label } from './formats/inline.ts';
import { type MaskedText, STRING } from './masked-text.ts';
import { embedCodeSpan, embedExample, type ReadAs } from './reader.ts';
import { endOfMatch } from './scan.ts';

export class PortableText {
  readonly length: number;
  private readonly masked: MaskedText;
  private readonly readAs: ReadAs;

  constructor(masked: MaskedText, readAs: ReadAs) {
    this.length = masked.text.length;
    this.masked = masked;
    this.readAs = readAs;
  }

  /** 0 just outside the text. */
  unitAt(at: number): number {
    return at >= 0 && at < this.length ? this.masked.text.charCodeAt(at) : 0;
  }

  /** Where the match of a sticky pattern ends, if the text ended at `limit`. -1 if there is none. */
  endOf(pattern: RegExp, at: number, limit: number): number {
    return endOfMatch(pattern, this.masked.text.slice(0, limit), at) ?? -1;
  }

  /** The same for a pattern that is one class with a `*`. */
  skip(pattern: RegExp, at: number, limit: number): number {
    return this.endOf(pattern, at, limit);
  }

  has(pattern: RegExp, at: number, limit: number): boolean {
    return this.endOf(pattern, at, limit) >= 0;
  }

  hide(start: number, end: number): void {
    this.masked.hide(start, end);
  }

  hideExample(start: number, end: number): void {
    this.masked.hideExample(start, end);
  }

  obscure(start: number, end: number): void {
    this.masked.obscure(start, end);
  }

  markString(start: number, end: number): void {
    this.masked.mark(start, end, STRING);
  }

  label(start: number, end: number): void {
    label(this.masked, start, end);
  }

  embedCodeSpan(start: number, end: number): void {
    embedCodeSpan(this.masked, start, end);
  }

  /** The second range has the name of its language, and may be empty. */
  embedExample(start: number, end: number, nameStart: number, nameEnd: number): void {
    embedExample(this.masked, start, end, this.masked.text.slice(nameStart, nameEnd), this.readAs);
  }

  embedPython(start: number, end: number): void {
    embedExample(this.masked, start, end, 'py', this.readAs);
  }
}
