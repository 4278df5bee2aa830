/** Finds the words of a file that no dictionary accepts, and in the same pass the suspects for the rules of grammar. */
import type { Dictionary } from '../../dictionary/dictionary.ts';
import type { Vocabulary } from '../../dictionary/vocabulary.ts';
import { CODE, type MaskedText, PATTERN } from '../../syntax/masked-text.ts';
import { isAsciiDigit, isAsciiLetter } from '../../text/characters.ts';
import { Twin } from '../../text/wasm.ts';
import { SuspectCollector } from '../grammar/suspects.ts';
import type { WordClasses } from '../grammar/word-classes.ts';
import type { Suspect } from '../rule.ts';
import { Chunk } from './chunk.ts';
import { Compounds } from './compounds.ts';
import { Spans, type Unknown } from './spans.ts';
import { DIALECT, FORBIDDEN, IS_PART, ONLY_TYPO, UnacceptedWords } from './unaccepted.ts';
import { WasmFinder } from './wasm/finder.ts';
import { DEFERRED } from './wasm/layout.ts';

const UNDERSCORE = 0x5f;
/** Letters that follow more than this in one name are taken to be in a number. */
export const LONGEST_NUMBER = 96;
/** Copying the word lists for WebAssembly takes as long as checking about this many bytes without it. */
const WASM_AFTER = 1 << 16;

export interface Found {
  readonly unaccepted: UnacceptedWords;
  readonly suspects: Suspect[];
  /** How many words there are in all. */
  readonly words: number;
}

/** Adds the unknown words of a span. `examined` has them, unless they are yet to be found. */
type SpanHandler = (start: number, end: number, examined: readonly Unknown[] | undefined) => void;

export class UnknownWords {
  readonly spans: Spans;
  private readonly compounds: Compounds;
  private readonly wordClasses: WordClasses | undefined;
  private readonly twin: Twin<WasmFinder>;

  constructor(
    dictionary: Dictionary,
    vocabulary: Vocabulary | undefined,
    wordClasses?: WordClasses,
    wasmAfter: number = WASM_AFTER,
  ) {
    this.spans = new Spans(dictionary, vocabulary, { wordClasses });
    this.compounds = new Compounds(dictionary);
    this.wordClasses = wordClasses;
    this.twin = new Twin('words', wasmAfter, () =>
      this.spans.isPlain && vocabulary && wordClasses
        ? WasmFinder.create(dictionary, vocabulary, wordClasses, this.spans.forbidden)
        : undefined,
    );
  }

  /** Undefined until WebAssembly has taken over. */
  get finder(): WasmFinder | undefined {
    return this.twin.for(0);
  }

  find(masked: MaskedText): Found {
    const wasm = this.twin.for(masked.bytes.length);
    const { unaccepted, suspects, words } = (wasm && this.findInWasm(masked, wasm)) ?? this.findPlainly(masked);
    return { unaccepted: this.compounds.wordsNotCovered(masked, unaccepted), suspects, words };
  }

  private findPlainly(masked: MaskedText): Found {
    const unaccepted = new UnacceptedWords(masked);
    const collector = this.wordClasses && new SuspectCollector(masked, this.wordClasses);
    const words = this.spans.scan(masked, this.spanHandler(masked, unaccepted), collector);
    return { unaccepted, suspects: collector?.suspects ?? [], words };
  }

  private findInWasm(masked: MaskedText, wasm: WasmFinder): Found | undefined {
    const unaccepted = new UnacceptedWords(masked);
    let onSpan: SpanHandler | undefined;
    const scanned = wasm.scan(masked, (found, allFlags) => {
      // No offset is negative, so only a span's flags can be DEFERRED.
      for (let from = 0; from < found.length; ) {
        const flagsAt = found.indexOf(DEFERRED, from);
        const to = flagsAt < 0 ? found.length : flagsAt - 2;
        if (to > from) unaccepted.addCells(found.subarray(from, to), allFlags);
        if (flagsAt < 0) break;
        onSpan ??= this.spanHandler(masked, unaccepted);
        onSpan(found[to], found[to + 1], undefined);
        from = flagsAt + 1;
      }
    });
    return scanned && { unaccepted, suspects: scanned.suspects, words: scanned.words };
  }

  /** The handler must be given the spans in order. */
  private spanHandler(masked: MaskedText, unaccepted: UnacceptedWords): SpanHandler {
    const { bytes } = masked;
    const add = (offset: number, unknown: readonly Unknown[], chunk?: Chunk, isPattern = false): void => {
      for (let i = 0; i < unknown.length; i++) {
        const { word, rule, suitsCode } = unknown[i];
        const start = offset + unknown[i].start;
        const end = offset + unknown[i].end;
        const isPart = unknown[i].isPart || isJoined(bytes, start - 1, -1) || isJoined(bytes, end, 1);
        if ((suitsCode && (isPart || !chunk)) || (chunk && !chunk.judges(start, end, isPattern))) continue;
        const ruleFlag = rule === 'spelling' ? 0 : rule === 'dialect' ? DIALECT : FORBIDDEN;
        const flags = ruleFlag | (isPart ? IS_PART : 0) | (chunk?.isDoubtful ? ONLY_TYPO : 0);
        unaccepted.add(start, end, flags, isSpelledBy(word, bytes, start, end) ? undefined : word);
      }
    };
    const unknownAt = (start: number, end: number): readonly Unknown[] =>
      this.spans.unknownIn(masked.slice(start, end));
    let chunk: Chunk | undefined;
    return (start, end, examined) => {
      const region = masked.regionAt(start);
      if (region === CODE) {
        if (!isInNumber(bytes, start)) add(start, examined ?? unknownAt(start, end));
        return;
      }
      // Outside ASCII, the words are quicker to judge than their chunk. For base64 it is the other way round, and a
      // non-word that has the first of some letters has them all.
      const early = examined ?? (isAllLetters(bytes, start, end) ? undefined : unknownAt(start, end));
      if (early?.length === 0) return;
      if (!chunk || start >= chunk.end) chunk = new Chunk(masked, start, end);
      if (!early && chunk.isNonWordAt(start, start + 1)) return;
      const unknown = early ?? unknownAt(start, end);
      const altered = unknown.length > 0 ? chunk.altered(start, end, region === PATTERN) : undefined;
      add(start, altered === undefined ? unknown : this.spans.unknownIn(altered), chunk, region === PATTERN);
    };
  }
}

function isAllLetters(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (!isAsciiLetter(bytes[at])) return false;
  return true;
}

function isSpelledBy(word: string, bytes: Uint8Array, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let i = 0; i < word.length; i++)
    if (bytes[start + i] > 0x7f || bytes[start + i] !== word.charCodeAt(i)) return false;
  return true;
}

/** Whether an underscore at an offset joins another word. One with nothing beyond it is emphasis. */
function isJoined(bytes: Uint8Array, at: number, step: number): boolean {
  if (bytes[at] !== UNDERSCORE) return false;
  const beyond = bytes[at + step] === UNDERSCORE ? bytes[at + 2 * step] : bytes[at + step];
  return isAsciiLetter(beyond) || isAsciiDigit(beyond);
}

/** Whether letters in code belong to something like `0xdeadbeef` or `10ull`. */
function isInNumber(bytes: Uint8Array, start: number): boolean {
  let at = start;
  while (
    start - at < LONGEST_NUMBER &&
    (isAsciiLetter(bytes[at - 1]) || isAsciiDigit(bytes[at - 1]) || bytes[at - 1] === UNDERSCORE)
  )
    at--;
  return isAsciiDigit(bytes[at]) || start - at === LONGEST_NUMBER;
}
