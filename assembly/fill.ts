/** Most ranges are short, and `memory.fill` is a call out of WebAssembly. */
export function fill(area: i32, byte: i32, start: i32, end: i32): void {
  const bytes = i8x16.splat(<i8>byte);
  let at = area + start;
  for (; at + 16 <= area + end; at += 16) v128.store(at, bytes);
  const isInside = i8x16.lt_s(
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    i8x16.splat(<i8>(area + end - at)),
  );
  v128.store(at, v128.bitselect(bytes, v128.load(at), isInside));
}
