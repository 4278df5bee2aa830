/** The memory of assembly/needles.ts, as offsets in bytes. */

/** With more, the plain search is quicker. */
export const MOST_NEEDLES = 32;
/** The most that a needle's bytes are apart. */
export const REACH = 16;
export const BLOCK = 1 << 14;
export const BLOCK_AT = 0;
/** A bit for each byte of the block, which is set where a needle may start. */
export const BITS_AT = BLOCK_AT + BLOCK + 8 * REACH;
export const PLACES_AT = BITS_AT + BLOCK / 8 + 16;
export const NEEDLES_MEMORY_SIZE = PLACES_AT + 4 * BLOCK + 64;
