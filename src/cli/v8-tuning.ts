/**
 * To be called before a long job. Node 20 has only its slowest optimizing compiler, which starts so early and inlines
 * so freely that it runs beside us for most of a second and slows a small machine. Later versions have a quick one too.
 * It also polishes the bytecode of each pattern, which it runs only once before it compiles machine code.
 * V8 refuses the saved bytecode of a bundle that is loaded after this, and compiles its source.
 */
export function prepareForLongJob(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  const flags =
    '--max-inlined-bytecode-size-cumulative=150 --interrupt-budget=400000 --no-regexp-peephole-optimization';
  process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}

/** V8 lets its heap grow to four times what is in use before it collects. This trades a little time for that memory. */
export function conserveMemory(growth: number): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(`--heap-growing-percent=${growth}`);
}

let collect: (() => void) | undefined;

/** The texts and buffers of several large files can pile up before V8 collects by itself. */
export function collectGarbage(): void {
  if (!collect) {
    process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
    collect = process.getBuiltinModule('node:vm').runInNewContext('globalThis.gc');
  }
  // The engine keeps the text of the last match.
  /^/.test('');
  collect?.();
}
