import { EMBEDDED, type MaskedText } from '../../syntax/masked-text.ts';
import { decodeLatin1 } from '../../text/bytes.ts';
import { isAsciiUpper } from '../../text/characters.ts';
import type { Occurrence } from './occurrence.ts';

/** It is one of several words in `camelCase` or `snake_case`. */
export const IS_PART = 1;
/** A word with neither DIALECT nor FORBIDDEN falls under the rule `spelling`. */
export const DIALECT = 2;
export const FORBIDDEN = 8;
/** It has more than the letters a to z and apostrophes. */
export const NOT_LOWER_CASE = 4;
/** It may well be a path or a tag, so no level reports it unless it is a typo. */
export const ONLY_TYPO = 16;
/** It stands in a document's code. */
export const IN_EMBEDDED = 32;
export const FLAG_BITS = 6;

const NO_CELLS = new Int32Array(0);
const SLAB = 1 << 14;
let slab = NO_CELLS;
let slabUsed = 0;

/** Small arrays share their memory, since asking for memory takes longer than filling one. */
function newCells(count: number): Int32Array {
  if (count > SLAB / 4) return new Int32Array(count);
  if (slabUsed + count > slab.length) [slab, slabUsed] = [new Int32Array(SLAB), 0];
  slabUsed += count;
  return slab.subarray(slabUsed - count, slabUsed);
}

function hasNoCapital(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (isAsciiUpper(bytes[at])) return false;
  return true;
}

/**
 * The words of a text that no dictionary accepts, in order. A generated file can have millions, and nearly all are only
 * ever counted, so they are kept as numbers.
 *
 * Each has three cells: its start, its end, and its flags. If its masked bytes are not simply the word, the bits above
 * the flags are one more than its place in `words`.
 */
export class UnacceptedWords {
  length = 0;
  private readonly masked: MaskedText;
  readonly words: string[];
  private cells: Int32Array = NO_CELLS;
  /** The flags that any word has. */
  private allFlags = 0;

  constructor(masked: MaskedText, words: string[] = []) {
    this.masked = masked;
    this.words = words;
  }

  /** `word` is normalized. It may be left out if it is just the ASCII of its range. */
  add(start: number, end: number, flags: number, word?: string): void {
    const { masked } = this;
    const isLowerCase = word === undefined ? hasNoCapital(masked.bytes, start, end) : /^[a-z']+$/.test(word);
    const own = (masked.hasFlag(start, EMBEDDED) ? IN_EMBEDDED : 0) | (isLowerCase ? 0 : NOT_LOWER_CASE);
    this.push(start, end, flags | own | (word === undefined ? 0 : this.words.push(word) << FLAG_BITS));
  }

  private push(start: number, end: number, flags: number): void {
    const at = 3 * this.length++;
    if (at === this.cells.length) this.grow(at + 3);
    const { cells } = this;
    cells[at] = start;
    cells[at + 1] = end;
    cells[at + 2] = flags;
    this.allFlags |= flags;
  }

  /** Adds words that are as they are masked. `allFlags` are those that any of them has. */
  addCells(cells: Int32Array, allFlags: number): void {
    const at = 3 * this.length;
    if (at + cells.length > this.cells.length) this.grow(at + cells.length);
    this.cells.set(cells, at);
    this.length += cells.length / 3;
    this.allFlags |= allFlags;
  }

  private grow(needed: number): void {
    // What a large array does not use takes no room, but each one on the way to it does.
    const { length } = this.cells;
    const ample = length < SLAB ? 0 : Math.min(3 * this.masked.text.length, 16 * length);
    const grown = newCells(Math.max(2 * needed, ample));
    if (length > 0) grown.set(this.cells);
    this.cells = grown;
  }

  copyCellsTo(cells: Int32Array): void {
    cells.set(this.cells.subarray(0, 3 * this.length));
  }

  startOf(index: number): number {
    return this.cells[3 * index];
  }

  endOf(index: number): number {
    return this.cells[3 * index + 1];
  }

  /** The index of the first word that ends after an offset, or else `length`. */
  firstEndingAfter(offset: number): number {
    let low = 0;
    for (let high = this.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.endOf(middle) > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Whether a word has any of these flags. */
  has(index: number, flags: number): boolean {
    return (this.cells[3 * index + 2] & flags) !== 0;
  }

  /** How many words have none of these flags. */
  countWithout(flags: number): number {
    const { cells } = this;
    if (!(this.allFlags & flags)) return this.length;
    let count = 0;
    for (let at = 2, end = 3 * this.length; at < end; at += 3) if ((cells[at] & flags) === 0) count++;
    return count;
  }

  /** Whether a word is just the ASCII of its range, so that the masked bytes can stand for it. */
  isAsMasked(index: number): boolean {
    return this.cells[3 * index + 2] >>> FLAG_BITS === 0;
  }

  wordOf(index: number): string {
    const place = this.cells[3 * index + 2] >>> FLAG_BITS;
    return place > 0 ? this.words[place - 1] : decodeLatin1(this.masked.bytes, this.startOf(index), this.endOf(index));
  }

  at(index: number): Occurrence {
    return {
      start: this.startOf(index),
      end: this.endOf(index),
      word: this.wordOf(index),
      isPart: this.has(index, IS_PART),
    };
  }

  filter(keeps: (index: number) => boolean): UnacceptedWords {
    const kept = new UnacceptedWords(this.masked, this.words);
    for (let i = 0; i < this.length; i++)
      if (keeps(i)) kept.push(this.startOf(i), this.endOf(i), this.cells[3 * i + 2]);
    return kept;
  }

  /** The words that have none of these flags. */
  without(flags: number): UnacceptedWords {
    return this.allFlags & flags ? this.filter((i) => !this.has(i, flags)) : this;
  }

  /** The words that have a flag, and none of those in `except`. */
  with(flag: number, except = 0): Occurrence[] {
    const found: Occurrence[] = [];
    if (!(this.allFlags & flag)) return found;
    for (let i = 0; i < this.length; i++) if (this.has(i, flag) && !this.has(i, except)) found.push(this.at(i));
    return found;
  }
}
