/** A quick first pass in the search for a few words. It finds where they may start, and the caller looks closer. */
import { writeLowBytes } from '../bytes.ts';
import { Twin, WasmModule } from '../wasm.ts';
import { BLOCK, BLOCK_AT, MOST_NEEDLES, NEEDLES_MEMORY_SIZE, PLACES_AT, REACH } from './layout.ts';
import { NEEDLES_CODE } from './needles-code.ts';

interface Loops {
  markNeedle(length: number, first: number, second: number, secondAt: number, last: number, lastAt: number): void;
  takePlaces(length: number): number;
}

const NEEDLES_MODULE = new WasmModule<Loops>(NEEDLES_CODE);
/** Starting WebAssembly takes as long as searching about this many characters without it. */
const twin = new Twin('needles', 1 << 16, startWasm);

/** By the low five bits of three characters, whether a needle starts so. All zero between calls. */
const beginnings = new Uint8Array(1 << 15);

/**
 * In order, every offset where a needle starts, whatever the case, and perhaps some others. A needle is ASCII in lower
 * case, and is not empty.
 */
export function placesOfNeedles(text: string, needles: readonly string[]): number[] {
  const wasm = twin.for(text.length);
  return wasm && needles.length <= MOST_NEEDLES ? wasm(text, needles) : plainPlaces(text, needles);
}

function setBeginning(needle: string, value: number): void {
  let first = 0;
  for (let i = 0; i < 3; i++) first = (first << 5) | (i < needle.length ? needle.charCodeAt(i) & 31 : 0);
  beginnings.fill(value, first, first + 32 ** Math.max(0, 3 - needle.length));
}

export function plainPlaces(text: string, needles: readonly string[]): number[] {
  const places: number[] = [];
  const { length } = text;
  for (const needle of needles) setBeginning(needle, 1);
  for (let at = 0, three = 0; at < length + 2; at++) {
    three = ((three << 5) | (at < length ? text.charCodeAt(at) & 31 : 0)) & 0x7fff;
    if (beginnings[three] !== 0 && at >= 2) places.push(at - 2);
  }
  for (const needle of needles) setBeginning(needle, 0);
  return places;
}

/** The twin compares three bytes of each needle at sixteen places at once. */
export function startWasm(): typeof plainPlaces | undefined {
  const instance = NEEDLES_MODULE.start(NEEDLES_MEMORY_SIZE);
  if (!instance) return undefined;
  const { buffer } = instance;
  const { markNeedle, takePlaces } = instance.exports;
  const block = new Uint8Array(buffer, BLOCK_AT, BLOCK + REACH);
  const found = new Int32Array(buffer, PLACES_AT);
  return (text, needles) => {
    const places: number[] = [];
    for (let from = 0; from < text.length; from += BLOCK) {
      const length = Math.min(BLOCK, text.length - from);
      writeLowBytes(text.slice(from, from + BLOCK + REACH), block);
      for (let i = 0; i < needles.length; i++) {
        const needle = needles[i];
        const last = Math.min(needle.length - 1, REACH);
        const middle = last >> 1;
        markNeedle(length, needle.charCodeAt(0), needle.charCodeAt(middle), middle, needle.charCodeAt(last), last);
      }
      for (let i = 0, count = takePlaces(length); i < count; i++) places.push(from + found[i]);
    }
    return places;
  };
}
