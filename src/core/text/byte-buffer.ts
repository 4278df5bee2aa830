import { dataViewOf } from './bytes.ts';

/** Up to this many bytes, a loop beats the fixed cost of `set` and of the view that it needs. */
const SHORT_COPY = 160;
/**
 * A large buffer grows to a huge one at once. Memory takes no room until it is written to, and the allocator would keep
 * what each size on the way had taken.
 */
const LARGE = 1 << 22;
const HUGE = 1 << 26;

/** A growable byte array that is reused from chunk to chunk, so that a stream leaves no garbage. */
export class ByteBuffer {
  bytes: Uint8Array = new Uint8Array(0);
  length = 0;
  private words: DataView = dataViewOf(this.bytes);

  append(source: Uint8Array): void {
    this.reserve(source.length);
    this.bytes.set(source, this.length);
    this.length += source.length;
  }

  appendRange(source: ByteBuffer, start: number, end: number): void {
    const count = end - start;
    this.reserve(count);
    if (count > SHORT_COPY) {
      this.bytes.set(new Uint8Array(source.bytes.buffer, start, count), this.length);
    } else {
      // May copy up to seven bytes too many, into the slack that `reserve` leaves.
      const from = source.words;
      const to = this.words;
      for (let i = 0, at = this.length; i < count; i += 8) {
        to.setInt32(at + i, from.getInt32(start + i, true), true);
        to.setInt32(at + i + 4, from.getInt32(start + i + 4, true), true);
      }
    }
    this.length += count;
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    if (count === 0) return;
    this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
  }

  /** Returns the contents as a view of the buffer's own memory, not as a copy. */
  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /** Empties the buffer and returns a view of what it held. Later appends write over that memory. */
  take(): Uint8Array {
    const contents = this.view();
    this.length = 0;
    return contents;
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    const needed = this.length + count + 8;
    if (needed <= this.bytes.length) return;
    const grown = new Uint8Array(Math.max(needed + Math.max(this.bytes.length, 60), needed > LARGE ? HUGE : 0));
    grown.set(this.view());
    this.bytes = grown;
    this.words = dataViewOf(grown);
  }
}
