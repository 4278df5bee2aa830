/**
 * Finds the rows of a lexicon at distance 0 from a word, then at distance 1, and so on.
 *
 * An edit changes at most one letter of the longer word, so the distance is at least the longer length minus what the
 * two words have in common. Each row meets three tests, each dearer and sharper than the last, and waits between them
 * until the search has widened to the bound that it got:
 *
 * 1. The letters in common, in any order. They are counted for 32 rows at once, from the lexicon's bitmaps.
 * 2. The longest common subsequence.
 * 3. The distance itself.
 */
import { ABSENT } from '../dictionary/hash-set.ts';
import { distanceBetween, type Pattern } from './distance.ts';
import { featuresOf, type Lexicon, MAX_LENGTH } from './lexicon.ts';

/** Counts have four bits. Letters past this many are taken to be in common. */
const COUNTED = 14;

/** Rows that wait for a distance, as linked lists in flat arrays. */
class Queues {
  private readonly heads = new Int32Array(MAX_LENGTH + 1);
  /** Pairs of a row and the next pair's place. Place 0 ends a list. */
  private nodes = new Int32Array(1 << 12);
  private used = 2;

  clear(): void {
    this.heads.fill(0);
    this.used = 2;
  }

  push(distance: number, row: number): void {
    if (this.used === this.nodes.length) {
      const grown = new Int32Array(2 * this.used);
      grown.set(this.nodes);
      this.nodes = grown;
    }
    this.nodes[this.used] = row;
    this.nodes[this.used + 1] = this.heads[distance];
    this.heads[distance] = this.used;
    this.used += 2;
  }

  /** ABSENT when no row is left. */
  pop(distance: number): number {
    const place = this.heads[distance];
    if (place === 0) return ABSENT;
    this.heads[distance] = this.nodes[place + 1];
    return this.nodes[place];
  }
}

/** The scratch memory of a `Search` in one lexicon. */
export class SearchMemory {
  /** For each block, four integers: bit 0 of its rows' counts, then bit 1, and so on. */
  readonly counts: Int32Array;
  /** Pairs of a block and those of its rows that have some count. */
  readonly hits: Int32Array;
  /** Where the bitmap of each counted letter starts. */
  readonly bitmapStarts = new Int32Array(COUNTED);
  /** The rows that have had the second test, by the bound that it gave. */
  readonly bounded = new Queues();
  /** The rows that have had the third test, by their distance. */
  readonly measured = new Queues();

  constructor(lexicon: Lexicon) {
    this.counts = new Int32Array(4 * lexicon.arrays.blockStarts.length);
    this.hits = new Int32Array(2 * lexicon.arrays.blockStarts.length);
  }
}

/** The part of a lexicon that is searched. */
export interface SearchScope {
  readonly lexicon: Lexicon;
  /** For each length, the block before which the search stops. */
  readonly lastBlocks: Int32Array;
}

/** Returns the `lastBlocks` that leave out the blocks in which every entry number is `entryLimit` or more. */
export function lastBlocksOf(lexicon: Lexicon, entryLimit: number): Int32Array {
  const { firstBlocks, entries } = lexicon.arrays;
  const lastBlocks = firstBlocks.slice(1);
  for (let length = 1; firstBlocks[length] < firstBlocks[MAX_LENGTH + 1]; length++) {
    // The entry numbers of one length rise, so this is a binary search.
    for (let low = firstBlocks[length]; low < lastBlocks[length]; ) {
      const middle = (low + lastBlocks[length]) >> 1;
      if (entries[32 * middle] >= entryLimit) lastBlocks[length] = middle;
      else low = middle + 1;
    }
  }
  return lastBlocks;
}

/** The search for one word in one lexicon. */
export class Search {
  readonly scope: SearchScope;
  private readonly lexicon: Lexicon;
  private readonly pattern: Pattern;
  private readonly memory: SearchMemory;
  /** How many of the pattern's letters the first test counts. */
  private readonly counted: number;
  /** How far a count can be too high, because a third occurrence of a letter is counted like the second. */
  private readonly surplus: number;
  /** The rows at each distance that the search has reached. */
  private readonly found: number[][] = [];

  constructor(scope: SearchScope, pattern: Pattern, memory: SearchMemory) {
    const { lexicon } = scope;
    this.scope = scope;
    this.lexicon = lexicon;
    this.pattern = pattern;
    this.memory = memory;
    const features = featuresOf(pattern.letters);
    const blocks = lexicon.arrays.blockStarts.length - 1;
    this.counted = Math.min(COUNTED, features.length);
    let surplus = 0;
    for (let i = 0; i < this.counted; i++) {
      memory.bitmapStarts[i] = features[i] * blocks;
      if (features.indexOf(features[i]) < i) surplus++;
    }
    this.surplus = surplus;
    memory.bounded.clear();
    memory.measured.clear();
  }

  /** Returns the rows at exactly this distance, which is at most MAX_LENGTH. The search widens as far as it has to. */
  rowsAt(distance: number): readonly number[] {
    while (this.found.length <= distance) this.widen();
    return this.found[distance];
  }

  /** Finds the rows at the first distance that has not been reached. */
  private widen(): void {
    const distance = this.found.length;
    const { bounded, measured } = this.memory;
    const typed = this.pattern.letters.length;
    const { firstBlocks } = this.lexicon.arrays;
    for (let length = Math.max(1, typed - distance); length <= Math.min(MAX_LENGTH, typed + distance); length++) {
      const first = firstBlocks[length];
      const last = this.scope.lastBlocks[length];
      const isNew = Math.abs(length - typed) === distance;
      if (isNew) this.count(first, last);
      const needed = Math.max(typed, length) - distance - (typed - this.counted);
      const most = isNew ? Math.min(this.counted, length + this.surplus) : needed;
      for (let count = Math.max(0, needed); count <= most; count++) this.admit(first, last, length, count);
    }
    for (let row = bounded.pop(distance); row !== ABSENT; row = bounded.pop(distance)) {
      measured.push(this.distanceOf(row), row);
    }
    const rows: number[] = [];
    for (let row = measured.pop(distance); row !== ABSENT; row = measured.pop(distance)) rows.push(row);
    this.found.push(rows);
  }

  distanceOf(row: number): number {
    const { lexicon, pattern } = this;
    if (!pattern.isExact) return distanceBetween(pattern.letters, lexicon.lettersAt(row));
    const start = lexicon.startOf(row);
    return pattern.distanceTo(lexicon.arrays.letters, start, start + lexicon.lengthOf(row));
  }

  /** See `Pattern.commonLength`. */
  commonLengthOf(row: number): number {
    const { lexicon } = this;
    const start = lexicon.startOf(row);
    return this.pattern.commonLength(lexicon.arrays.letters, start, start + lexicon.lengthOf(row));
  }

  /** Adds up the bitmaps two at a time, as a circuit of adders would. */
  private count(first: number, last: number): void {
    const { counted } = this;
    const { counts, bitmapStarts } = this.memory;
    const { bitmaps } = this.lexicon.arrays;
    for (let block = first; block < last; block++) {
      let ones = counted & 1 ? bitmaps[bitmapStarts[0] + block] : 0;
      let twos = 0;
      let fours = 0;
      let eights = 0;
      for (let i = counted & 1; i < counted; i += 2) {
        const a = bitmaps[bitmapStarts[i] + block];
        const b = bitmaps[bitmapStarts[i + 1] + block];
        const carry = (a & b) | ((a ^ b) & ones);
        ones ^= a ^ b;
        eights |= fours & twos & carry;
        fours ^= twos & carry;
        twos ^= carry;
      }
      counts[4 * block] = ones;
      counts[4 * block + 1] = twos;
      counts[4 * block + 2] = fours;
      counts[4 * block + 3] = eights;
    }
  }

  /** Gives the second test to the rows of one length that have exactly this count. */
  private admit(first: number, last: number, length: number, count: number): void {
    const { pattern } = this;
    const { counts, bounded, hits } = this.memory;
    const { letters, blockStarts, entries } = this.lexicon.arrays;
    const longer = Math.max(length, pattern.letters.length);
    // All ones where the count's bit is 0, so that a row with the right bit gives 1.
    const ones = (count & 1) - 1;
    const twos = ((count >> 1) & 1) - 1;
    const fours = ((count >> 2) & 1) - 1;
    const eights = (count >> 3) - 1;
    let used = 0;
    for (let at = 4 * first; at < 4 * last; at += 4) {
      const rows = (counts[at] ^ ones) & (counts[at + 1] ^ twos) & (counts[at + 2] ^ fours) & (counts[at + 3] ^ eights);
      // Written every time and kept only if it has a row, which saves a branch that cannot be predicted.
      hits[used] = at >> 2;
      hits[used + 1] = rows;
      used += ((rows | (0 - rows)) >> 31) & 2;
    }
    for (let i = 0; i < used; i += 2) {
      const block = hits[i];
      for (let rows = hits[i + 1]; rows !== 0; ) {
        const bit = 31 - Math.clz32(rows);
        rows ^= 1 << bit;
        const start = (blockStarts[block] + Math.imul(bit, length)) | 0;
        if (count === 0 && entries[32 * block + bit] === ABSENT) continue;
        bounded.push(longer - pattern.commonLength(letters, start, start + length), 32 * block + bit);
      }
    }
  }
}
