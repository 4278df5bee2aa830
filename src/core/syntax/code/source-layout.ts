/** The memory of assembly/source.ts, which imports this file too. */

/** The longest text, in UTF-16 units. */
export const CAPACITY = 1 << 20;
/** Zeros lie before and after the text, so that a loop can look past either end. */
const MARGIN = 64;

/** A language's openers, the longest first, each in a row. A row whose length is 0 ends them. */
export const ROWS_AT = 0;
export const ROW_SIZE = 16;
/** A row starts with eight bytes for its opener. These are the offsets of its other fields. */
export const LENGTH = 8;
/** Two bytes, of which the second may be 0. Both are 0 for the end of the line. */
export const CLOSER = 9;
export const REGION = 11;
export const TRAITS = 12;

/** The traits. */
export const IS_PLAIN = 1;
export const HAS_ESCAPES = 2;
export const IS_ONE_LINE = 4;
export const HAS_MNEMONICS = 8;

/** The first characters of the openers, in six bytes. Some are repeated to fill them. */
export const FIRSTS_AT = 15 * ROW_SIZE;
export const TABLE_SIZE = FIRSTS_AT + 16;

/**
 * The text arrives as UTF-16, and is narrowed in place to a byte for each unit. The compiler would fold an address below
 * 1,024 into each load, where an offset of -1 would then trap.
 */
export const TEXT_AT = 1024 + MARGIN;
/** Those of the masked text. */
export const BYTES_AT = TEXT_AT + 2 * CAPACITY + MARGIN;
export const REGIONS_AT = BYTES_AT + CAPACITY + MARGIN;
export const MEMORY_SIZE = REGIONS_AT + CAPACITY + MARGIN;
