/** The scanner's first two passes over a window, in TypeScript and in WebAssembly, and the memory that they work in. */
import { SCAN_CODE } from './scan-code.ts';
import {
  CACHE_AT,
  CACHE_BITS,
  CACHED_LENGTH,
  CLASSES_AT,
  DOUBTS_AT,
  EDGES_AT,
  MASKS_AT,
  MEMORY_SIZE,
  PADDING,
  VERDICTS_AT,
  WINDOW,
  WINDOW_AT,
} from './scan-layout.ts';
import { WasmModule } from './wasm.ts';

export interface ScanLoops {
  /** Fills `edges` for the first `length` bytes of the window. Returns how many there are. */
  findEdges(length: number): number;
  /** Fills `verdicts` from the cache, and `doubts` with the misses and the suspects. Returns how many those are. */
  findDoubts(edgeCount: number): number;
}

/** Views of the regions that scan-layout.ts describes. */
export class ScanMemory {
  readonly bytes: Uint8Array;
  readonly window: Uint8Array;
  readonly edges: Int32Array;
  readonly verdicts: Int32Array;
  readonly doubts: Int32Array;
  readonly cache: Int32Array;
  private readonly words: DataView;
  private readonly masks: Int32Array;

  constructor(buffer: ArrayBuffer = new ArrayBuffer(MEMORY_SIZE)) {
    this.bytes = new Uint8Array(buffer, 0, MEMORY_SIZE);
    this.window = new Uint8Array(buffer, WINDOW_AT, WINDOW + PADDING);
    this.edges = new Int32Array(buffer, EDGES_AT, WINDOW + 2);
    this.verdicts = new Int32Array(buffer, VERDICTS_AT, WINDOW / 2 + 1);
    this.doubts = new Int32Array(buffer, DOUBTS_AT, WINDOW / 2 + 2);
    this.cache = new Int32Array(buffer, CACHE_AT, 4 << CACHE_BITS);
    this.words = new DataView(buffer, WINDOW_AT);
    this.masks = new Int32Array(buffer, MASKS_AT, 4 * 16);
    for (let length = 1; length <= CACHED_LENGTH; length++)
      new Uint8Array(buffer, MASKS_AT + 16 * length, length).fill(0xff);
  }

  /** Tells the loops in WebAssembly which bytes belong to a span. */
  setWordBytes(isWordByte: (byte: number) => boolean): void {
    for (let byte = 0; byte < 256; byte++) {
      if (isWordByte(byte)) this.bytes[CLASSES_AT + (byte & 15) + 16 * (byte >> 7)] |= 1 << ((byte >> 4) & 7);
    }
  }

  /** One of the three integers that a span of the window is known by in the cache. */
  keyPart(start: number, length: number, part: number): number {
    return this.words.getInt32((start + 4 * part) | 0, true) & this.masks[((length & 15) << 2) | part];
  }
}

/** Where a key's line starts in `cache`. */
export function lineOf(a: number, b: number, c: number): number {
  const hash = Math.imul(a ^ Math.imul(b ^ (c << 3) ^ (c >>> 11), 0x2c1b3c6d), 0x61c88647);
  return (hash >>> (32 - CACHE_BITS)) << 2;
}

/**
 * A hash set that decides a judge's verdict on every span of ASCII letters, so that WebAssembly need not call the judge
 * for those. The verdict is CLEAN if the case rule finds the span in the set and it is not forbidden, and otherwise 1.
 */
export interface JudgedSet {
  readonly keys: Uint8Array;
  readonly starts: Uint32Array;
  readonly values: Int32Array;
  readonly slots: Int32Array;
  /** The bits of a value that make an entry count as absent, and as forbidden. */
  readonly excluded: number;
  readonly forbidden: number;
}

interface ScanExports extends ScanLoops {
  setUpHashSet(capacity: number, ...addresses: number[]): void;
  lookUpDoubts(count: number, excluded: number, forbidden: number): number;
}

const SCAN_MODULE = new WasmModule<ScanExports>(SCAN_CODE);

/** `wordBytes` has a 1 for each byte that belongs to a span. */
export function wasmLoops(
  wordBytes: Uint8Array,
  set?: JudgedSet,
): { loops: ScanLoops; memory: ScanMemory } | undefined {
  const instance = SCAN_MODULE.start(MEMORY_SIZE, set ? [set.keys, set.starts, set.values, set.slots] : []);
  if (!instance) return undefined;
  const { exports, buffer, addresses } = instance;
  const memory = new ScanMemory(buffer);
  memory.setWordBytes((byte) => wordBytes[byte] === 1);
  if (!set) return { loops: exports, memory };
  exports.setUpHashSet(set.slots.length, ...addresses);
  const findDoubts = (edgeCount: number): number =>
    exports.lookUpDoubts(exports.findDoubts(edgeCount), set.excluded, set.forbidden);
  return { loops: { findEdges: exports.findEdges, findDoubts }, memory };
}

export class PlainLoops implements ScanLoops {
  private readonly wordBytes: Uint8Array;
  private readonly memory: ScanMemory;

  constructor(wordBytes: Uint8Array, memory: ScanMemory) {
    this.wordBytes = wordBytes;
    this.memory = memory;
  }

  findEdges(length: number): number {
    const { wordBytes } = this;
    const { window, edges } = this.memory;
    let count = 0;
    for (let at = 0; at <= length; at++) {
      // Written every time, and kept only where the class changes. The count is odd inside a span.
      edges[count] = at;
      count += (count ^ wordBytes[window[at]]) & 1;
    }
    return count;
  }

  findDoubts(edgeCount: number): number {
    const { memory } = this;
    const { edges, verdicts, doubts, cache } = memory;
    let count = 0;
    for (let i = 0; i < edgeCount; i += 2) {
      const start = edges[i];
      const length = (edges[i + 1] - start) | 0;
      const a = memory.keyPart(start, length, 0);
      const b = memory.keyPart(start, length, 1);
      const c = memory.keyPart(start, length, 2);
      const line = lineOf(a, b, c);
      const miss = (cache[line] ^ a) | (cache[line + 1] ^ b) | (cache[line + 2] ^ c) | ((CACHED_LENGTH - length) >> 31);
      const verdict = cache[line + 3] | allOnesIf(miss);
      verdicts[i >> 1] = verdict;
      // Written every time, and kept only for a miss or a positive verdict.
      doubts[count] = i >> 1;
      count = (count + (allOnesIf(verdict) & ~((verdict + 1) >> 31) & 1)) | 0;
    }
    return count;
  }
}

function allOnesIf(bits: number): number {
  return (bits | (0 - bits)) >> 31;
}
