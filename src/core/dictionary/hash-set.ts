import { decodeStandardUtf8, writeUtf8 } from '../text/bytes.ts';
import type { PagedFile } from './paged-file.ts';

/**
 * A set of strings with a 32-bit value for each, held in four flat arrays so that it saves and loads as it is.
 *
 *     keys     the entries' UTF-8 bytes, end to end, in the order they were added
 *     starts   entry n is keys[starts[n], starts[n + 1])
 *     values   entry n's value, or DELETED
 *     slots    the index: open addressing with linear probing, at most half full
 *
 * The first three are the plain entries, from which the index can be rebuilt. A slot is 0 when empty. Otherwise its
 * low bits are an entry's number plus one, and its high bits are those bits of the key's hash that did not choose
 * the slot. They reject nearly every wrong entry without a visit to `keys`.
 */
export interface HashSetArrays {
  readonly keys: Uint8Array;
  readonly starts: Uint32Array;
  readonly values: Int32Array;
  readonly slots?: Int32Array;
}

export interface HashSetStatistics {
  readonly size: number;
  readonly capacity: number;
  readonly load: number;
  /** Slots visited to find an entry that is present. */
  readonly meanProbes: number;
  readonly longestProbe: number;
}

/** What a look-up returns for a key that is not there. Entry numbers and values are never negative. */
export const ABSENT = -1;
const DELETED = -1;
const MIN_CAPACITY = 16;

/**
 * FNV-1a with a final mix. It ignores the case of the first letter, so that `Word` and then `word` wait for memory
 * only once. Saved indexes depend on it: change it only together with their section's name, and
 * with its twin in assembly/hash-set.ts.
 */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = start < end ? Math.imul(0x811c9dc5 ^ (bytes[start] | 0x20), 0x01000193) : 0;
  for (let i = start + 1; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash ^ (hash >>> 15);
}

let scratch = new Uint8Array(256);

/** Writes a key into `scratch` and returns its length. Short ASCII is quicker by loop than by the native encoder. */
function encodeKey(key: string): number {
  if (3 * key.length > scratch.length) scratch = new Uint8Array(3 * key.length);
  for (let i = 0; i < key.length; i++) {
    const unit = key.charCodeAt(i);
    if (unit > 0x7f) return writeUtf8(key, scratch);
    scratch[i] = unit;
  }
  return key.length;
}

export class HashSet implements Iterable<string> {
  private keys: Uint8Array = new Uint8Array(256);
  private starts: Uint32Array = new Uint32Array(MIN_CAPACITY);
  private values: Int32Array = new Int32Array(MIN_CAPACITY);
  private slots: Int32Array = new Int32Array(MIN_CAPACITY);
  /** Entries in the arrays, deleted ones included. */
  private count = 0;
  private deleted = 0;
  /** The file that the arrays lie in, while some of it may not have been read. */
  private file: PagedFile | undefined;

  /** Takes the arrays over without copying them. Builds the index if they come without one. */
  static fromArrays({ keys, starts, values, slots }: HashSetArrays, file?: PagedFile): HashSet {
    const set = new HashSet();
    set.file = file;
    set.keys = keys;
    set.starts = starts;
    set.values = values;
    set.count = values.length;
    if (slots) set.slots = slots;
    else set.rebuild(set.count);
    return set;
  }

  static of(keys: Iterable<string>): HashSet {
    const set = new HashSet();
    for (const key of keys) set.add(key);
    return set;
  }

  toArrays(): Required<HashSetArrays> {
    this.rebuild(this.size);
    return this.arrays();
  }

  /** The arrays as they are, with any deleted entries and spare slots. */
  arrays(): Required<HashSetArrays> {
    this.readAll();
    const { count, starts } = this;
    return {
      keys: this.keys.subarray(0, starts[count]),
      starts: starts.subarray(0, count + 1),
      values: this.values.subarray(0, count),
      slots: this.slots,
    };
  }

  get size(): number {
    return this.count - this.deleted;
  }

  has(key: string): boolean {
    return this.find(key) !== ABSENT;
  }

  get(key: string): number {
    const length = encodeKey(key);
    return this.getBytes(scratch, 0, length);
  }

  /** The value of the key in `bytes[start, end)`, with no string made. */
  getBytes(bytes: Uint8Array, start: number, end: number): number {
    const entry = this.findBytes(bytes, start, end);
    return entry === ABSENT ? ABSENT : this.values[entry];
  }

  /** The key's entry number. Until something is deleted, the entries are numbered 0 to `size - 1` as added. */
  find(key: string): number {
    const length = encodeKey(key);
    return this.findBytes(scratch, 0, length);
  }

  findBytes(bytes: Uint8Array, start: number, end: number): number {
    const hash = hashOf(bytes, start, end);
    if (this.file !== undefined) this.readProbe(this.file, hash);
    return this.entryIn(this.probe(bytes, start, end, hash));
  }

  keyAt(entry: number): string {
    if (this.file !== undefined) this.readEntry(this.file, entry);
    return decodeStandardUtf8(this.keys, this.starts[entry], this.starts[entry + 1]);
  }

  valueAt(entry: number): number {
    if (this.file !== undefined) this.readEntry(this.file, entry);
    return this.values[entry];
  }

  /** Adds the key, or replaces its value. */
  add(key: string, value = 0): void {
    const entry = this.intern(key);
    this.values[entry] = value;
  }

  /** The key's entry number. A key that is new is added, with the value 0. */
  intern(key: string): number {
    const length = encodeKey(key);
    return this.internBytes(scratch, 0, length);
  }

  internBytes(bytes: Uint8Array, start: number, end: number): number {
    if (this.file !== undefined) this.readAll();
    if (2 * (this.count + 1) > this.slots.length) this.rebuild(Math.ceil(1.5 * this.size) + 1);
    const hash = hashOf(bytes, start, end);
    const slot = this.probe(bytes, start, end, hash);
    if (this.slots[slot] !== 0) return this.entryIn(slot);

    const entry = this.count;
    let at = this.starts[entry];
    this.reserve(entry + 1, at + end - start);
    for (let i = start, keys = this.keys; i < end; i++) keys[at++] = bytes[i];
    this.starts[entry + 1] = at;
    this.values[entry] = 0;
    this.slots[slot] = (hash & -this.slots.length) | ++this.count;
    return entry;
  }

  /** Returns whether the key was there. Its space is reclaimed when the index is next rebuilt. */
  delete(key: string): boolean {
    this.readAll();
    const entry = this.find(key);
    if (entry === ABSENT) return false;
    this.values[entry] = DELETED;
    this.deleted++;
    return true;
  }

  /** Makes room for `size` entries at once, which spares the rebuilds on the way there. */
  expect(size: number): void {
    this.rebuild(Math.max(size, this.size));
  }

  *[Symbol.iterator](): Iterator<string> {
    this.readAll();
    for (let entry = 0; entry < this.count; entry++) if (this.values[entry] !== DELETED) yield this.keyAt(entry);
  }

  /** The length in bytes of the longest key. */
  longestKey(): number {
    this.readAll();
    let longest = 0;
    for (let i = 0; i < this.count; i++) longest = Math.max(longest, this.starts[i + 1] - this.starts[i]);
    return longest;
  }

  statistics(): HashSetStatistics {
    this.readAll();
    const { size, slots, starts } = this;
    let total = 0;
    let longestProbe = 0;
    for (let slot = 0; slot < slots.length; slot++) {
      const entry = this.entryIn(slot);
      if (entry === ABSENT || this.values[entry] === DELETED) continue;
      const probes = ((slot - hashOf(this.keys, starts[entry], starts[entry + 1])) & (slots.length - 1)) + 1;
      total += probes;
      longestProbe = Math.max(longestProbe, probes);
    }
    return { size, capacity: slots.length, load: size / slots.length, meanProbes: size && total / size, longestProbe };
  }

  private readAll(): void {
    this.file?.readAll();
    this.file = undefined;
  }

  /** Reads all that `probe` will look at. */
  private readProbe(file: PagedFile, hash: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      file.need(slots, slot, slot + 1);
      if (slots[slot] === 0) break;
      if (((slots[slot] ^ hash) & ~mask) === 0) this.readEntry(file, this.entryIn(slot));
    }
    if (file.isWhole) this.file = undefined;
  }

  private readEntry(file: PagedFile, entry: number): void {
    file.need(this.values, entry, entry + 1);
    file.need(this.starts, entry, entry + 2);
    file.need(this.keys, this.starts[entry], this.starts[entry + 1]);
    if (file.isWhole) this.file = undefined;
  }

  private entryIn(slot: number): number {
    return (this.slots[slot] & (this.slots.length - 1)) - 1;
  }

  /** The slot that holds the key, or else the empty slot where it belongs. */
  private probe(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, starts, keys } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const content = slots[slot];
      if (content === 0) return slot;
      if (((content ^ hash) & ~mask) !== 0) continue;
      const entry = (content & mask) - 1;
      let at = starts[entry] | 0;
      if (starts[entry + 1] - at !== end - start) continue;
      let i = start;
      while (i < end && keys[at++] === bytes[i]) i++;
      if (i === end && this.values[entry] !== DELETED) return slot;
    }
  }

  private reserve(entries: number, keyBytes: number): void {
    if (keyBytes > this.keys.length) this.keys = copyInto(new Uint8Array(2 * keyBytes), this.keys);
    if (entries + 1 > this.starts.length) {
      this.starts = copyInto(new Uint32Array(2 * entries), this.starts);
      this.values = copyInto(new Int32Array(2 * entries), this.values);
    }
  }

  /** Drops the deleted entries, and indexes the rest in a table with room for `room` entries. */
  private rebuild(room: number): void {
    this.readAll();
    if (this.deleted > 0) this.compact();
    let capacity = MIN_CAPACITY;
    while (capacity < 2 * room) capacity *= 2;
    const slots = new Int32Array(capacity);
    for (let entry = 0; entry < this.count; entry++) {
      const hash = hashOf(this.keys, this.starts[entry], this.starts[entry + 1]);
      let slot = hash & (capacity - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (capacity - 1);
      slots[slot] = (hash & -capacity) | (entry + 1);
    }
    this.slots = slots;
  }

  private compact(): void {
    const { keys, starts, values } = this;
    let kept = 0;
    for (let entry = 0, start = 0; entry < this.count; entry++) {
      const end = starts[entry + 1];
      if (values[entry] !== DELETED) {
        keys.copyWithin(starts[kept], start, end);
        starts[kept + 1] = starts[kept] + end - start;
        values[kept++] = values[entry];
      }
      start = end;
    }
    this.count = kept;
    this.deleted = 0;
  }
}

function copyInto<T extends Uint8Array | Uint32Array | Int32Array>(target: T, source: T): T {
  target.set(source);
  return target;
}
