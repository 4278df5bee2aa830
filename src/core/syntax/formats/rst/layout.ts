/** The memory of assembly/rst, as offsets in bytes. It starts with the patterns and the reader's few objects. */

/** The longest text, in UTF-16 units. */
export const CAPACITY = 1 << 20;
/** A loop may look so far past either end. Two zeros must follow the text. */
const MARGIN = 64;

export const UNITS_AT = 1 << 17;
/** Those of the masked text. */
export const BYTES_AT = UNITS_AT + 2 * CAPACITY + MARGIN;
export const REGIONS_AT = BYTES_AT + CAPACITY + MARGIN;
export const MEMORY_SIZE = REGIONS_AT + CAPACITY + MARGIN;
