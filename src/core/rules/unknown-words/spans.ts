/** The unknown words inside a span of letters, whatever surrounds it. A span may be an identifier of several words. */

import { ACCEPTED, type Dictionary, REJECTED, UNKNOWN } from '../../dictionary/dictionary.ts';
import { ABSENT, HashSet } from '../../dictionary/hash-set.ts';
import { TERM, type Vocabulary } from '../../dictionary/vocabulary.ts';
import { IDEOGRAPH, IDEOGRAPHS, type MaskedText } from '../../syntax/masked-text.ts';
import { decodeLatin1 } from '../../text/bytes.ts';
import { isAsciiUpper } from '../../text/characters.ts';
import { splitIdentifier } from '../../text/identifiers.ts';
import { memoized } from '../../text/memo.ts';
import type { Range } from '../../text/ranges.ts';
import { CLEAN, type SpanListener, SpanScanner, type SuspectHandler, tagged } from '../../text/span-scanner.ts';
import { findWords, isAsciiWord, isSpanByte, normalizeWord, withoutPossessive } from '../../text/words.ts';
import type { WordClasses } from '../grammar/word-classes.ts';
import type { RuleId } from '../rule.ts';

/** Its range is within the span. */
export interface Unknown extends Range {
  /** Normalized. */
  readonly word: string;
  readonly isPart: boolean;
  readonly rule: RuleId;
  /** An identifier has no better way to write it: `paris`, `dont`. */
  readonly suitsCode: boolean;
}

type Part = Pick<Unknown, 'word' | 'rule' | 'suitsCode'>;

/** A verdict of the scanner. Each other one is the place of the span's unknown words in a list. */
const NEEDS_TEXT = 2 ** 30 - 1;
export const LONGEST_KEPT = 128;
const lowered = new Uint8Array(LONGEST_KEPT);
const ONE_PART = /^(?:[A-Z]?[a-z]+|[A-Z]+)$/;
const ONLY_LETTERS = /^[a-zA-Z]+$/;
/** Whole blocks with no Latin letter, and the marks. Finding out the script of a letter is slow. */
export const NO_LATIN: RegExp = /^[\u0300-\u1cff\u1f00-\u1fff\u2c80-\ua6ff\uac00-\ud7ff']+$/;
const NONE: readonly Unknown[] = [];

function lower(bytes: Uint8Array, start: number, end: number): Uint8Array {
  for (let at = start; at < end; at++) lowered[at - start] = bytes[at] | 0x20;
  return lowered;
}

/** Its case changes so often that it is probably base64, which is slow to examine and is not judged. */
function looksRandom(bytes: Uint8Array, start: number, end: number): boolean {
  let changes = 0;
  for (let at = start + 2; at < end; at++) changes += ((bytes[at] ^ bytes[at - 1]) >> 5) & 1;
  return changes >= 2 && 5 * changes >= 2 * (end - start);
}

/** No English word has an ideograph, so one parts words as a space does. */
export function isInEnglishSpan(byte: number): boolean {
  return isSpanByte(byte) && byte !== IDEOGRAPH;
}

export class Spans {
  private readonly dictionary: Dictionary;
  private readonly vocabulary: Vocabulary | undefined;
  /** The dictionary is English and forbids nothing in Chinese, Japanese or Korean, which allows some short cuts. */
  readonly isPlain: boolean;
  /** If so, these are its forbidden words and their possessives in lower case. No short cut decides on one of them. */
  readonly forbidden = new HashSet();
  private readonly forbidsAny: boolean;
  private scanner: SpanScanner | undefined;
  /** The ASCII spans that are not plainly known, and by entry number their unknown words. */
  private seen = new HashSet();
  private unknown: (readonly Unknown[])[] = [];
  private readonly capacity: number;
  private readonly wordClasses: WordClasses | undefined;

  /** With more than `capacity` spans on record, the next file starts afresh. */
  constructor(
    dictionary: Dictionary,
    vocabulary: Vocabulary | undefined,
    { wordClasses, capacity = 300_000 }: { wordClasses?: WordClasses; capacity?: number } = {},
  ) {
    this.wordClasses = wordClasses;
    this.capacity = capacity;
    this.dictionary = dictionary;
    this.vocabulary = vocabulary;
    this.forbidsAny = dictionary.forbidden().length > 0;
    this.isPlain = dictionary.isOnlyEnglish && !dictionary.forbidden().some((word) => IDEOGRAPHS.test(word));
    for (const word of this.isPlain ? dictionary.forbidden() : []) {
      this.forbidden.add(word.toLowerCase());
      this.forbidden.add(`${word.toLowerCase()}'s`);
    }
  }

  /**
   * Reports each span with unknown words, in order, and each that is yet to be examined, which is left to the caller
   * and `unknownIn`. For `listener`, a known word is tagged with its class. Returns how many spans there are in all.
   */
  scan(
    masked: MaskedText,
    onSpan: (start: number, end: number, unknown: readonly Unknown[] | undefined) => void,
    listener?: SpanListener,
  ): number {
    if (this.unknown.length > this.capacity) [this.scanner, this.seen, this.unknown] = [undefined, new HashSet(), []];
    this.scanner ??= this.newScanner();
    const before = this.scanner.spans;
    const onSuspect: SuspectHandler = (start, end, verdict) =>
      onSpan(start, end, verdict === NEEDS_TEXT ? undefined : this.unknown[verdict - 1]);
    this.scanner.scan(masked.bytes, 0, masked.bytes.length, onSuspect, listener);
    return this.scanner.spans - before;
  }

  /** Whether a normalized word passes at every level. */
  isKnown(word: string): boolean {
    const verdict = this.dictionary.lookUp(word);
    if (verdict !== UNKNOWN) return verdict === ACCEPTED;
    return this.vocabulary?.isTerm(withoutPossessive(word).toLowerCase()) || !this.dictionary.judges(word);
  }

  /** The same as `scan` gives, for any text. */
  readonly unknownIn = memoized(10_000, (span) => this.examine(span));

  private newScanner(): SpanScanner {
    return new SpanScanner(this.isPlain ? isInEnglishSpan : isSpanByte, (bytes, start, end) =>
      this.judge(bytes, start, end),
    );
  }

  private judge(bytes: Uint8Array, start: number, end: number): number {
    if (end - start > LONGEST_KEPT) return NEEDS_TEXT;
    if (isAsciiWord(bytes, start, end)) {
      if (this.isPlainlyKnown(bytes, start, end))
        return this.wordClasses ? tagged(this.wordClasses.classAt(bytes, start, end)) : CLEAN;
    } else {
      // What a byte outside ASCII stands for depends on where it is.
      for (let at = start; at < end; at++) if (bytes[at] > 0x7f) return NEEDS_TEXT;
    }
    if (looksRandom(bytes, start, end)) return NEEDS_TEXT;
    const entry = this.seen.internBytes(bytes, start, end);
    if (entry === this.unknown.length) this.unknown.push(this.examine(decodeLatin1(bytes, start, end)));
    return this.unknown[entry].length > 0 ? entry + 1 : CLEAN;
  }

  /** Most identifiers are `camelCase` of known words, which this sees without making a string. */
  private isPlainlyKnown(bytes: Uint8Array, start: number, end: number): boolean {
    let partStart = start;
    for (let at = start + 1; at < end; at++) {
      // The last of several capitals starts a part if two small letters follow: `XMLFile`, but not `IDs`.
      const isCut =
        bytes[at - 1] >= 0x61 ||
        (at + 2 < end && bytes[at + 1] >= 0x61 && bytes[at + 2] >= 0x61 && bytes[at - 1] !== 0x27);
      if (!isAsciiUpper(bytes[at]) || !isCut) continue;
      if (!this.isPartKnown(bytes, partStart, at)) return false;
      partStart = at;
    }
    if (!this.isPartKnown(bytes, partStart, end)) return false;
    if (partStart === start || !this.forbidsAny) return true;
    return this.isPlain
      ? this.forbidden.findBytes(lower(bytes, start, end), 0, end - start) === ABSENT
      : this.dictionary.lookUpAscii(bytes, start, end) !== REJECTED;
  }

  private isPartKnown(bytes: Uint8Array, start: number, end: number): boolean {
    if (!this.isPlain) return this.dictionary.lookUpAscii(bytes, start, end) === ACCEPTED;
    // In lower case, it takes one look-up and not three. A name is left to `examine`.
    lower(bytes, start, end);
    if (this.forbidsAny && this.forbidden.findBytes(lowered, 0, end - start) !== ABSENT) return false;
    return (
      this.dictionary.lookUpAscii(lowered, 0, end - start) === ACCEPTED ||
      ((this.vocabulary?.flagsAt(lowered, 0, end - start) ?? 0) & TERM) !== 0
    );
  }

  private examine(span: string): readonly Unknown[] {
    if (this.isPlain && !this.forbidsAny && NO_LATIN.test(span)) return NONE;
    const unknown: Unknown[] = [];
    if (ONLY_LETTERS.test(span)) this.examineToken(span, 0, unknown);
    else for (const { start, end } of findWords(span)) this.examineToken(span.slice(start, end), start, unknown);
    return unknown.length > 0 ? unknown : NONE;
  }

  /** A whole token is looked up before it is split. */
  private examineToken(token: string, offset: number, unknown: Unknown[]): void {
    const { dictionary } = this;
    const add = (start: number, end: number, { word, rule, suitsCode }: Part, isPart: boolean): void => {
      unknown.push({ start: offset + start, end: offset + end, word, isPart, rule, suitsCode });
    };
    const whole = normalizeWord(token);
    const verdict = dictionary.lookUp(whole);
    if (verdict === ACCEPTED || (verdict === UNKNOWN && this.vocabulary?.isTerm(whole.toLowerCase()))) return;
    if (verdict === REJECTED || ONE_PART.test(token)) {
      if (verdict === REJECTED || dictionary.judges(whole)) add(0, token.length, this.describe(whole), false);
      return;
    }
    const parts = splitIdentifier(token, this.isKnownInCapitals);
    const isPart = parts.length > 1 || parts[0].end < token.length;
    /** `GitHub` in `isGitHubUser`. */
    const joins = (first: Range | undefined, second: Range | undefined): boolean =>
      first !== undefined &&
      second !== undefined &&
      dictionary.lookUp(normalizeWord(token.slice(first.start, second.end))) === ACCEPTED;
    for (let i = 0; i < parts.length; i++) {
      const { start, end } = parts[i];
      const part = this.unknownPart(token.slice(start, end));
      if (!part || (isPart && part.word.length === 1)) continue;
      if (part.rule === 'forbidden' || !(joins(parts[i - 1], parts[i]) || joins(parts[i], parts[i + 1])))
        add(start, end, part, isPart);
    }
  }

  /** Null for a known one. The same few parts make up most identifiers. */
  private readonly unknownPart = memoized(10_000, (written): Part | null => {
    const word = normalizeWord(written);
    return this.isKnown(word) ? null : this.describe(word);
  });

  private describe(word: string): Part {
    const rule = this.ruleFor(word);
    return { word, rule, suitsCode: rule !== 'forbidden' && this.suitsCode(word) };
  }

  private ruleFor(word: string): RuleId {
    if (this.isForbidden(word)) return 'forbidden';
    return this.dictionary.isOtherDialect(word) ? 'dialect' : 'spelling';
  }

  private isForbidden(word: string): boolean {
    return this.forbidsAny && this.dictionary.lookUp(word) === REJECTED;
  }

  private readonly isKnownInCapitals = (part: string): boolean => {
    const word = normalizeWord(part);
    return !this.isForbidden(word) && this.isKnown(word.toUpperCase());
  };

  private suitsCode(word: string): boolean {
    const lower = word.toLowerCase();
    return this.isKnownInCapitals(word) || this.vocabulary?.meantBy(lower)?.replace(/[' ]/, '') === lower;
  }
}
