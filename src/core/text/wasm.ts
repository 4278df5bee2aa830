/**
 * Starts the hot loops that have a twin in WebAssembly. Their sources are in assembly/. The caller lays out a memory of a
 * fixed size, so views of that memory stay valid.
 */

import { encodeLatin1, plainBytes } from './bytes.ts';

declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE = 1 << 16;
/** A page's content security policy may forbid WebAssembly. It cannot be asked, and would report the attempt. */
const IS_BROWSER = 'document' in globalThis || 'importScripts' in globalThis;

export interface WasmInstance<Exports> {
  readonly exports: Exports;
  readonly buffer: ArrayBuffer;
  /** Where each region starts. */
  readonly addresses: readonly number[];
  /** Adds more regions, and returns their addresses. Undefined if the spare room is too small. */
  add(regions: readonly Region[]): number[] | undefined;
}

/** A copy of an array, or so many zeros. A vector may be read or written just past the end of either. */
type Region = ArrayBufferView | number;

const roomFor = (region: Region): number =>
  16 * Math.ceil((typeof region === 'number' ? region : region.byteLength) / 16 + 2);
const roomForAll = (regions: readonly Region[]): number =>
  regions.reduce((sum: number, each) => sum + roomFor(each), 0);

export class WasmModule<Exports> {
  private readonly base64: string;
  private readonly calls: object;
  private compiled: object | undefined;
  private isUnavailable = IS_BROWSER;

  /** `calls` are the functions that its `calls.ts` declares. */
  constructor(base64: string, calls: object = {}) {
    this.base64 = base64;
    this.calls = calls;
  }

  /**
   * Makes an instance. Its memory has `reserved` bytes, then the regions, and then some `spare` bytes. Memory takes no
   * room until it is written to.
   *
   * Undefined in a browser, and if the engine lacks WebAssembly or its SIMD, or has no address space for the memory.
   */
  start(reserved: number, regions: readonly Region[] = [], spare = 0): WasmInstance<Exports> | undefined {
    if (this.isUnavailable) return undefined;
    try {
      this.compiled ??= new WebAssembly.Module(encodeLatin1(atob(this.base64)));
      const pages = Math.ceil((reserved + roomForAll(regions) + spare) / PAGE);
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(this.compiled, { env: { memory }, calls: this.calls });
      const { buffer } = memory;
      let used = reserved;
      const place = (region: Region): number => {
        if (typeof region !== 'number') new Uint8Array(buffer).set(plainBytes(region), used);
        used += roomFor(region);
        return used - roomFor(region);
      };
      return {
        exports: exports as Exports,
        buffer,
        addresses: regions.map(place),
        add: (more) => (used + roomForAll(more) <= buffer.byteLength ? more.map(place) : undefined),
      };
    } catch {
      this.isUnavailable = true;
      return undefined;
    }
  }
}

let isLongJob = false;
/** How many twins of each kind have started. */
const started = new Map<string, number>();

/** Tells the loops that enough work is coming to pay for their twins, which spares V8 the compiling of the plain ones. */
export function expectLongJob(): void {
  isLongJob = true;
}

/**
 * Starts a twin once the plain loop has done as much work as that costs. A long job starts the first of each `kind` at
 * once. The others must earn it, each with more work than the last, since each of a project's many dictionaries would
 * get its own copy of the data.
 */
export class Twin<Loops> {
  private readonly kind: string;
  private readonly start: () => Loops | undefined;
  private workLeft: number;
  private loops: Loops | undefined;

  /** With a `cost` of Infinity, it never starts. */
  constructor(kind: string, cost: number, start: () => Loops | undefined) {
    this.kind = kind;
    this.workLeft = cost;
    this.start = start;
  }

  /** Counts some work that is about to be done, and returns the twin if that is to do it. */
  for(work: number): Loops | undefined {
    if (this.workLeft === Infinity) return this.loops;
    const others = started.get(this.kind) ?? 0;
    this.workLeft -= work / Math.max(1, others);
    if (this.workLeft >= 0 && (!isLongJob || others > 0)) return undefined;
    started.set(this.kind, others + 1);
    this.workLeft = Infinity;
    this.loops = this.start();
    return this.loops;
  }
}
