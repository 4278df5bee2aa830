/** Entries such as `foo-bar`, `foo.js`, `utf8` and `fooBar`, which may be cut into words that no list has by themselves. */
import { ACCEPTED, type Dictionary } from '../../dictionary/dictionary.ts';
import type { MaskedText } from '../../syntax/masked-text.ts';
import { isAsciiDigit, isAsciiLetter, isAsciiUpper } from '../../text/characters.ts';
import { normalizeWord } from '../../text/words.ts';
import type { UnacceptedWords } from './unaccepted.ts';

const APOSTROPHE = 0x27;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const UNDERSCORE = 0x5f;
/** How far to look on each side of a word for the rest of an entry. */
const REACH = 48;
/** A word is known in the table of pieces by up to so many of its first letters. */
const PIECE_LENGTH = 5;
const TABLE_BITS = 18;

const withLetter = (key: number, letter: number): number => (key << 5) | (letter & 31);
const slotOf = (key: number): number => Math.imul(key, 0x61c88647) >>> (32 - TABLE_BITS);

function isOneWord(keys: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (!isAsciiLetter(keys[at]) && keys[at] !== APOSTROPHE) return false;
    if (at > start && isAsciiUpper(keys[at]) && keys[at - 1] >= 0x61) return false;
  }
  return true;
}

/** Marks each short run of letters in the lists' compounds. Null if they have none. English needs no marks. */
function piecesOf({ lists }: Dictionary): Uint8Array | null {
  let pieces: Uint8Array | null = null;
  for (const { keys, starts } of lists.map(({ entries }) => entries.arrays())) {
    for (let entry = 1; entry < starts.length; entry++) {
      const end = starts[entry];
      if (isOneWord(keys, starts[entry - 1], end)) continue;
      pieces ??= new Uint8Array(1 << TABLE_BITS);
      for (let from = starts[entry - 1]; from < end; from++) {
        for (let i = from, key = 0; i < Math.min(end, from + PIECE_LENGTH) && isAsciiLetter(keys[i]); i++) {
          key = withLetter(key, keys[i]);
          pieces[slotOf(key)] = 1;
        }
      }
    }
  }
  return pieces;
}

function isPiece(pieces: Uint8Array, bytes: Uint8Array, start: number, end: number): boolean {
  let key = 0;
  for (let at = start; at < end && at < start + PIECE_LENGTH && bytes[at] !== APOSTROPHE; at++)
    key = withLetter(key, bytes[at]);
  return pieces[slotOf(key)] === 1;
}

/** Going one way from an offset, the last byte of each stretch of letters and digits that is joined to it. */
function edgesFrom(bytes: Uint8Array, offset: number, step: number): number[] {
  const isInWord = (at: number): boolean => isAsciiLetter(bytes[at]) || isAsciiDigit(bytes[at]) || bytes[at] > 0x7f;
  const edges: number[] = [];
  for (let at = offset; Math.abs(at - offset) < REACH && edges.length < 4; at += step) {
    if (isInWord(at + step)) continue;
    edges.push(at);
    const joiner = bytes[at + step];
    // An abbreviation may be listed with its full stop.
    if (joiner === DOT && step > 0) edges.push(at + 1);
    if ((joiner !== HYPHEN && joiner !== DOT && joiner !== UNDERSCORE) || !isInWord(at + 2 * step)) break;
    at += step;
  }
  return edges;
}

export class Compounds {
  private readonly dictionary: Dictionary;
  private pieces: Uint8Array | null | undefined;

  constructor(dictionary: Dictionary) {
    this.dictionary = dictionary;
  }

  wordsNotCovered(masked: MaskedText, words: UnacceptedWords): UnacceptedWords {
    if (words.length === 0) return words;
    if (this.dictionary.engines.length > 0)
      return words.filter((i) => !this.covers(masked, words.startOf(i), words.endOf(i)));
    if (this.pieces === undefined) this.pieces = piecesOf(this.dictionary);
    const { pieces } = this;
    if (!pieces) return words;
    return words.filter((i) => {
      const start = words.startOf(i);
      const end = words.endOf(i);
      return (words.isAsMasked(i) && !isPiece(pieces, masked.bytes, start, end)) || !this.covers(masked, start, end);
    });
  }

  /** Whether an entry covers the word along with what hyphens, dots, underscores or digits join to it. */
  private covers(masked: MaskedText, start: number, end: number): boolean {
    const { bytes } = masked;
    const near = Math.max(0, start - REACH);
    if (
      this.dictionary.engines.length > 0 &&
      this.dictionary.acceptsAround(masked.slice(near, end + REACH), { start: start - near, end: end - near })
    )
      return true;
    const starts = edgesFrom(bytes, start, -1);
    const ends = edgesFrom(bytes, end - 1, 1).map((last) => last + 1);
    const isListed = (from: number, to: number): boolean =>
      to - from > end - start && this.dictionary.lookUp(normalizeWord(masked.slice(from, to))) === ACCEPTED;
    return starts.some((from) => ends.some((to) => isListed(from, to)));
  }
}
