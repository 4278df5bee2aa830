/** Runs assembly/words, which finds the unknown words and the suspects of a text with no call to TypeScript. */
import type { Dictionary } from '../../../dictionary/dictionary.ts';
import { HashSet } from '../../../dictionary/hash-set.ts';
import type { Vocabulary } from '../../../dictionary/vocabulary.ts';
import type { MaskedText } from '../../../syntax/masked-text.ts';
import { writeUtf16 } from '../../../text/bytes.ts';
import { ENDINGS } from '../../../text/identifiers.ts';
import { NAME_ENDINGS } from '../../../text/non-words.ts';
import { WINDOW } from '../../../text/scan-layout.ts';
import { ScanMemory } from '../../../text/scan-loops.ts';
import { type WasmInstance, WasmModule } from '../../../text/wasm.ts';
import { GRAMMAR_END } from '../../grammar/screen/layout.ts';
import type { WordClasses } from '../../grammar/word-classes.ts';
import type { Suspect } from '../../rule.ts';
import { SPARE_ROOM } from '../../spelling/screen/layout.ts';
import { isInEnglishSpan } from '../spans.ts';
import {
  COUNTS_AT,
  FOUND_AT,
  MARGIN,
  MASK_AT,
  MASK_REGIONS_AT,
  MOST_LISTS,
  MOST_UNITS,
  REGIONS_AT,
  SETS_AT,
  SUSPECTS_AT,
  TEXT_AT,
  UNITS_AT,
  UNLISTED_AT,
} from './layout.ts';
import { WORDS_CODE } from './words-code.ts';

interface Loops {
  setUpDictionary(lists: number, excluded: number, forbidsAny: boolean): void;
  setUpPairs(pairs: number, triggers: number, rowLength: number): void;
  scanWindow(offset: number, length: number): number;
}

/** `found` has three integers for each word, as layout.ts describes. `allFlags` are those that any word has. */
export type WindowHandler = (found: Int32Array, allFlags: number) => void;

const WORDS_MODULE = new WasmModule<Loops>(WORDS_CODE);
/** The lists are copied, which for more entries takes too much memory. */
const MOST_ENTRIES = 1_000_000;

function arraysOf(sets: readonly HashSet[]): ArrayBufferView[] {
  return sets.map((set) => set.arrays()).flatMap(({ keys, starts, values, slots }) => [keys, starts, values, slots]);
}

function tableOf(sets: readonly HashSet[], addresses: readonly number[]): number[] {
  return sets.flatMap((set, i) => [set.arrays().slots.length, ...addresses.slice(4 * i, 4 * i + 4)]);
}

export class WasmFinder {
  /** The screens of the typo model and of wrong words work in it too. */
  readonly instance: WasmInstance<unknown>;
  private readonly loops: Loops;
  private readonly bytes: Uint8Array;
  private readonly units: Uint8Array;
  private readonly counts: Int32Array;
  private readonly found: Int32Array;
  private readonly suspects: Int32Array;

  private constructor(instance: WasmInstance<Loops>) {
    const { buffer } = instance;
    this.instance = instance;
    this.loops = instance.exports;
    this.bytes = new Uint8Array(buffer);
    this.units = new Uint8Array(buffer, UNITS_AT, 2 * MOST_UNITS);
    this.counts = new Int32Array(buffer, COUNTS_AT);
    this.found = new Int32Array(buffer, FOUND_AT);
    this.suspects = new Int32Array(buffer, SUSPECTS_AT);
  }

  /** The dictionary must be one that `Spans` calls plain, and `forbidden` is the set that it has. */
  static create(
    { english, lists }: Dictionary,
    vocabulary: Vocabulary,
    classes: WordClasses,
    forbidden: HashSet,
  ): WasmFinder | undefined {
    const own = lists.map(({ entries }) => entries);
    if (!english || own.length > MOST_LISTS || own.reduce((sum, { size }) => sum + size, 0) > MOST_ENTRIES)
      return undefined;
    const sets = [
      english.list.entries,
      vocabulary.words,
      classes.words,
      HashSet.of(ENDINGS),
      HashSet.of(NAME_ENDINGS),
      forbidden,
      ...own,
    ];
    const instance = WORDS_MODULE.start(GRAMMAR_END, [classes.pairs, ...arraysOf(sets)], SPARE_ROOM);
    if (!instance) return undefined;
    const { exports, buffer, addresses } = instance;
    new ScanMemory(buffer).setWordBytes(isInEnglishSpan);
    new Int32Array(buffer, SETS_AT).set(tableOf(sets, addresses.slice(1)));
    new Int32Array(buffer, UNLISTED_AT).set(classes.unlisted);
    exports.setUpDictionary(own.length, english.excluded, forbidden.size > 0);
    exports.setUpPairs(addresses[0], classes.triggers, classes.rowLength);
    return new WasmFinder(instance);
  }

  /** Copies more hash sets, and describes them at an address. Returns false if there is no room. */
  addSets(at: number, sets: readonly HashSet[]): boolean {
    const addresses = this.instance.add(arraysOf(sets));
    if (addresses) new Int32Array(this.instance.buffer, at).set(tableOf(sets, addresses));
    return addresses !== undefined;
  }

  /** Copies a whole text for a screen. Returns false if it is too long. */
  load({ text, bytes, regions }: MaskedText): boolean {
    if (text.length > MOST_UNITS) return false;
    writeUtf16(text, this.units);
    for (let i = 0; i < 8; i++) this.bytes[UNITS_AT + 2 * text.length + i] = 0;
    this.bytes.set(bytes, MASK_AT);
    this.bytes.set(regions, MASK_REGIONS_AT);
    return true;
  }

  /** Returns the suspects and the number of spans. It gives up, and returns nothing, at a span that fills a window. */
  scan(masked: MaskedText, onWindow: WindowHandler): { suspects: Suspect[]; words: number } | undefined {
    const { counts, suspects: cells } = this;
    const suspects: Suspect[] = [];
    let words = 0;
    for (let from = 0; from < masked.bytes.length; ) {
      const length = this.loops.scanWindow(from, this.loadWindow(masked, from));
      if (length === 0) return undefined;
      words += counts[0];
      if (counts[1] > 0) onWindow(this.found.subarray(0, 3 * counts[1]), counts[3]);
      for (let at = 0; at < 4 * counts[2]; at += 4) {
        const first = { start: cells[at], end: cells[at + 1] };
        suspects.push({ first, second: { start: cells[at + 2], end: cells[at + 3] } });
      }
      from += length;
    }
    return { suspects, words };
  }

  /** Returns its length. */
  private loadWindow({ bytes, regions }: MaskedText, from: number): number {
    const length = Math.min(WINDOW, bytes.length - from);
    const start = Math.max(0, from - MARGIN);
    const end = Math.min(bytes.length, from + length + MARGIN);
    const isWhole = length === bytes.length;
    this.bytes.fill(0, TEXT_AT - MARGIN, TEXT_AT);
    this.bytes.set(isWhole ? bytes : bytes.subarray(start, end), TEXT_AT + start - from);
    this.bytes.fill(0, TEXT_AT + end - from, TEXT_AT + length + MARGIN);
    this.bytes.set(isWhole ? regions : regions.subarray(from, from + length), REGIONS_AT);
    return length;
  }
}
