/**
 * A regular expression as scripts/pattern-compiler.ts writes it, and match.ts runs it: the ASCII units that a match may
 * start with, and then a graph of nodes. A node is some integers, of which the first is its kind.
 */
export const FIRST_NODE = 16;

/** The other fields, by their offsets in bytes. A link is the distance in bytes from its node to another, or to a set. */
export const NEXT = 4;
export const OTHER = 8;
export const LEAST = 12;
export const MOST = 16;

/** A unit of the set at OTHER. */
export const UNIT = 0;
/** OTHER, or else NEXT. */
export const CHOICE = 1;
/** As many units of the set at OTHER as will do, from LEAST to MOST. */
export const RUN = 2;
export const ACCEPT = 3;
/** OTHER leads back here. Since there is one counter, no loop is inside another. */
export const GREEDY_LOOP = 4;
export const LAZY_LOOP = 5;
/** OTHER must match here, or must not. */
export const IF = 6;
export const UNLESS = 7;
export const START = 8;
export const END = 9;
/** As UNIT and RUN, towards the start of the text. */
export const UNIT_BEFORE = 10;
export const RUN_BEFORE = 11;

/**
 * A set starts with 16 bytes for ASCII: a unit's low four bits choose a byte, and its high three a bit. Then come the
 * first and last units of each range beyond ASCII, as integers, and a 0.
 */
export const RANGES = 16;
