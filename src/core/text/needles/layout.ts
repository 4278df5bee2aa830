/** The memory of assembly/needles.ts, as offsets in bytes. */

export const MOST_NEEDLES = 16;
/** For each needle, three vectors that are filled with one of its bytes, and then where in it the last two stand. */
export const NEEDLES_AT = 0;
export const NEEDLE_SIZE = 64;
/** The most that a needle's bytes are apart. */
export const REACH = 16;
export const BLOCK = 1 << 15;
export const BLOCK_AT = NEEDLES_AT + MOST_NEEDLES * NEEDLE_SIZE;
export const PLACES_AT = BLOCK_AT + BLOCK + 4 * REACH;
export const NEEDLES_MEMORY_SIZE = PLACES_AT + 4 * BLOCK + 64;
