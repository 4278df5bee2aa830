/** The search in WebAssembly. assembly/search.ts has its loops, and says what is in the regions of its memory. */
import { WasmModule } from '../../text/wasm.ts';
import type { Letters } from '../distance.ts';
import type { Search, SearchScope } from '../search.ts';
import { SEARCH_AT, TABLES_END } from './layout.ts';
import { SEARCH_CODE } from './search-code.ts';

interface SearchLoops {
  setUp(blocks: number, ...addresses: number[]): void;
  begin(length: number): void;
  widen(distance: number): number;
  distanceOf(row: number): number;
  commonLengthOf(row: number): number;
}

const SEARCH_MODULE = new WasmModule<SearchLoops>(SEARCH_CODE);

/** The arrays that `setUp` takes first. */
export function lexiconRegions({ lexicon, lastBlocks }: SearchScope): ArrayBufferView[] {
  const { entries, letters, blockStarts, firstBlocks, bitmaps } = lexicon.arrays;
  return [entries, letters, blockStarts, firstBlocks, lastBlocks, bitmaps];
}

/** The sizes of those that it takes last: the counts, the hits and the nodes. */
export function scratchRegions(rows: number): number[] {
  return [rows / 2 + 64, 4 * rows, 16 * rows];
}

/** Holds a copy of a lexicon's arrays, and the state of one search at a time. */
export class WasmSearch implements Search {
  private readonly loops: SearchLoops;
  private readonly typed: Uint8Array;
  private readonly rows: Int32Array;
  private found: number[][] = [];

  private constructor(loops: SearchLoops, typed: Uint8Array, rows: Int32Array) {
    this.loops = loops;
    this.typed = typed;
    this.rows = rows;
  }

  static create(scope: SearchScope): WasmSearch | undefined {
    const { entries, blockStarts } = scope.lexicon.arrays;
    const instance = SEARCH_MODULE.start(TABLES_END, [...lexiconRegions(scope), ...scratchRegions(entries.length)]);
    if (!instance) return undefined;
    const { exports, buffer, addresses } = instance;
    exports.setUp(blockStarts.length - 1, ...addresses);
    const hits = new Int32Array(buffer, addresses.at(-2), entries.length);
    return new WasmSearch(exports, new Uint8Array(buffer, SEARCH_AT, 32), hits);
  }

  /** Forgets the last search. The letters must be those of a pattern that `isExact`. */
  begin(letters: Letters): this {
    for (let i = 0; i < letters.length; i++) this.typed[i] = letters[i];
    this.loops.begin(letters.length);
    this.found = [];
    return this;
  }

  rowsAt(distance: number): readonly number[] {
    while (this.found.length <= distance) {
      const count = this.loops.widen(this.found.length);
      const rows: number[] = [];
      for (let i = 0; i < count; i++) rows.push(this.rows[i]);
      this.found.push(rows);
    }
    return this.found[distance];
  }

  distanceOf(row: number): number {
    return this.loops.distanceOf(row);
  }

  commonLengthOf(row: number): number {
    return this.loops.commonLengthOf(row);
  }
}
