/**
 * A data file that is read a page at a time, as its parts are needed. Checking one small file touches a few hundred
 * of the thousands of pages, and fresh memory for the rest would take longer than the check.
 */

const PAGE_BITS = 12;
/** What a read of its own costs, and a call of `need`, where each page of one long read costs 1. */
const READ_COST = 6;
const CALL_COST = 0.1;

/** Fills `bytes[start, end)` from the same place in the file. */
export type ReadRange = (bytes: Uint8Array, start: number, end: number) => void;

export class PagedFile {
  /** Zeros, where nothing has been read yet. */
  readonly bytes: Uint8Array;
  private readonly read: ReadRange;
  private readonly isRead: Uint8Array;
  /** When the time spent on single pages would have read the whole file, the rest is read. */
  private budget: number;

  /** `bytes` is as long as the file, and all zeros. */
  constructor(bytes: Uint8Array, read: ReadRange) {
    this.bytes = bytes;
    this.read = read;
    this.isRead = new Uint8Array(Math.ceil(bytes.length / (1 << PAGE_BITS)));
    this.budget = this.isRead.length;
  }

  /** True once all is read. There is then no more need to ask. */
  get isWhole(): boolean {
    return this.budget === -Infinity;
  }

  /** Makes sure that `array[start, end)` is there. The array must be a view of `bytes`. */
  need(array: Uint8Array | Uint16Array | Int32Array | Uint32Array, start = 0, end: number = array.length): void {
    const size = array.BYTES_PER_ELEMENT;
    this.budget -= CALL_COST;
    this.readPages(array.byteOffset + start * size, array.byteOffset + end * size);
    if (this.budget < 0) this.readAll();
  }

  readAll(): void {
    if (!this.isWhole) this.readPages(0, this.bytes.length);
    this.budget = -Infinity;
  }

  private readPages(start: number, end: number): void {
    const { bytes, isRead } = this;
    const limit = Math.min(isRead.length, ((end - 1) >> PAGE_BITS) + 1);
    for (let first = start >> PAGE_BITS; first < limit; first++) {
      if (isRead[first]) continue;
      const next = isRead.indexOf(1, first);
      const last = next === -1 ? limit : Math.min(next, limit);
      this.read(bytes, first << PAGE_BITS, Math.min(bytes.length, last << PAGE_BITS));
      isRead.fill(1, first, last);
      this.budget -= READ_COST;
      first = last;
    }
  }
}
