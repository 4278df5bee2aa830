/** Runs assembly/suggest, which finds candidates in a copy of one word list, and measures the errors. */
import { type WasmInstance, WasmModule } from '../../text/wasm.ts';
import { bestByRoughScore, type Candidate, type Finder, type Source } from '../candidates.ts';
import type { Letters } from '../distance.ts';
import { type EditCostArrays, SWAP_COST } from '../edit-costs.ts';
import type { ErrorCosts } from '../likelihood.ts';
import { FINDER_CODE } from './finder-code.ts';
import * as layout from './layout.ts';

interface Loops {
  setUpSearch(blocks: number, ...addresses: number[]): void;
  setUpCosts(...addressesAndSwapCost: number[]): void;
  setUpSounds(capacity: number, ...addresses: number[]): void;
  setUpFinder(priors: number, candidates: number): void;
  open(length: number): void;
  clear(): void;
  size(): number;
  addNear(distance: number, lastBlocks: number): void;
  addAlike(furthest: number): void;
  writeBest(count: number): void;
  measureRow(row: number): number;
  measureWord(at: number, length: number): number;
  soundDistanceOf(row: number): number;
}

const MODULE = new WasmModule<Loops>(FINDER_CODE);

/** The arrays that `setUpSearch` takes first. */
export function lexiconRegions({ lexicon }: Source): ArrayBufferView[] {
  const { entries, letters, blockStarts, firstBlocks, bitmaps } = lexicon.arrays;
  return [entries, letters, blockStarts, firstBlocks, bitmaps];
}

/** The sizes of those that it takes last: the counts, the hits and the nodes. */
export function scratchRegions(rows: number): number[] {
  return [rows / 2 + 64, 4 * rows, 16 * rows];
}

/** Those that `setUpCosts` takes. The last is for the nodes. */
export function costRegions(costs: EditCostArrays): (ArrayBufferView | number)[] {
  return [costs.letterCosts, costs.ruleStarts, costs.ruleGrams, costs.ruleCosts, 8 << 16];
}

/** Serves one typed word at a time. */
export class WasmCandidates implements Finder {
  readonly source: Source;
  private readonly instance: WasmInstance<Loops>;
  private readonly loops: Loops;
  private readonly bytes: Uint8Array;
  private readonly integers: Int32Array;
  private readonly doubles: Float64Array;
  private readonly candidatesAt: number;
  private readonly lastBlocksAt: { all: number; common: number };
  private hasSoundIndex = false;
  /** The keys that are in the memory. */
  private sounds: readonly string[] | undefined;

  private constructor(source: Source, instance: WasmInstance<Loops>) {
    const { buffer, exports, addresses } = instance;
    const [priors, candidates, all, common] = addresses;
    this.source = source;
    this.instance = instance;
    this.loops = exports;
    this.bytes = new Uint8Array(buffer);
    this.integers = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.candidatesAt = candidates;
    this.lastBlocksAt = { all, common };
    exports.setUpFinder(priors, candidates);
    exports.setUpCosts(...addresses.slice(4, 9), SWAP_COST);
    exports.setUpSearch(source.lexicon.arrays.blockStarts.length - 1, ...addresses.slice(9));
  }

  static create(source: Source, costs: EditCostArrays): WasmCandidates | undefined {
    const { priors, letters } = source.lexicon.arrays;
    const rows = priors.length;
    const own = [priors, layout.CANDIDATE_SIZE * rows, source.all.lastBlocks, source.common.lastBlocks];
    // A row has at most two sound keys, each at most twice as long as itself.
    const roomForSounds = 4 * letters.length + 96 * rows + 4096;
    const regions = [...own, ...costRegions(costs), ...lexiconRegions(source), ...scratchRegions(rows)];
    const instance = MODULE.start(layout.FINDER_END, regions, roomForSounds);
    return instance && new WasmCandidates(source, instance);
  }

  /** Forgets the last word. The letters must be those of a pattern that `isExact`. */
  open(letters: Letters): this {
    for (let i = 0; i < letters.length; i++) this.bytes[layout.SEARCH_AT + i] = letters[i];
    this.loops.open(letters.length);
    return this;
  }

  get size(): number {
    return this.loops.size();
  }

  clear(): void {
    this.loops.clear();
  }

  addNear(distance: number, isCommon: boolean): void {
    this.loops.addNear(distance, isCommon ? this.lastBlocksAt.common : this.lastBlocksAt.all);
  }

  addAlike(sounds: readonly string[], furthest: number): void {
    if (sounds.length > 0 && this.source.soundIndex() && this.hear(sounds)) this.loops.addAlike(furthest);
  }

  best(count: number): readonly Candidate[] {
    const { size } = this;
    if (count >= size || count > layout.MOST_BEST) return bestByRoughScore(this.read(this.candidatesAt, size), count);
    this.loops.writeBest(count);
    return this.read(layout.BEST_AT, count);
  }

  costsOfRow(row: number): ErrorCosts | undefined {
    return this.loops.measureRow(row) ? this.measured() : undefined;
  }

  costsOf(meant: Letters): ErrorCosts | undefined {
    if (meant.length > layout.LONGEST_MEASURED) return undefined;
    for (let i = 0; i < meant.length; i++) this.bytes[layout.MEANT_AT + i] = Math.min(meant[i], 0xff);
    return this.loops.measureWord(layout.MEANT_AT, meant.length) ? this.measured() : undefined;
  }

  soundDistanceOf(row: number, sounds: readonly string[]): number | undefined {
    return this.hear(sounds) ? this.loops.soundDistanceOf(row) : undefined;
  }

  private measured(): ErrorCosts {
    return { edits: this.doubles[layout.ERROR_AT / 8], slip: this.doubles[layout.ERROR_AT / 8 + 1] };
  }

  private read(start: number, count: number): Candidate[] {
    const { integers, doubles } = this;
    const candidates: Candidate[] = [];
    for (let at = start >> 2; candidates.length < count; at += layout.CANDIDATE_SIZE / 4)
      candidates.push({
        finder: this,
        row: integers[at],
        distance: integers[at + 1],
        roughScore: doubles[(at >> 1) + 1],
      });
    return candidates;
  }

  /** Writes the typed word's keys. Returns false if the source has no index of sounds so far. */
  private hear(sounds: readonly string[]): boolean {
    this.hasSoundIndex ||= this.copySoundIndex();
    if (sounds === this.sounds) return this.hasSoundIndex;
    this.sounds = sounds;
    for (let key = 0, at = layout.SOUNDS_AT; key < 2; key++, at += layout.SOUND_SIZE) {
      const sound = key < sounds.length ? sounds[key] : '';
      this.bytes[at] = sound.length;
      for (let i = 0; i < sound.length; i++) this.bytes[at + 1 + i] = sound.charCodeAt(i);
    }
    return this.hasSoundIndex;
  }

  private copySoundIndex(): boolean {
    const index = this.source.sounds;
    if (!index) return false;
    const { keys, starts, values, slots } = index.keys.arrays();
    const { soundStarts, soundRows, rowSounds } = index.arrays;
    const scratch = [rowSounds.length, 4 * rowSounds.length];
    const addresses = this.instance.add([keys, starts, values, slots, soundStarts, soundRows, rowSounds, ...scratch]);
    if (addresses) this.loops.setUpSounds(slots.length, ...addresses);
    return addresses !== undefined;
  }
}
