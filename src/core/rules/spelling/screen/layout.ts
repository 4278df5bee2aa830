/** The memory of assembly/screen, which follows that of assembly/words, as offsets in bytes. */
import { WORDS_MEMORY_SIZE } from '../../unknown-words/wasm/layout.ts';

/** The most that a file may have: unknown words, and those of them that are not as they are masked. */
export const MOST_WORDS = 1 << 16;
export const MOST_SPELLED = 1 << 13;

/** The cells of `UnacceptedWords`. */
export const CELLS_AT = WORDS_MEMORY_SIZE;
/** The stem of each of its `words`: the length in a byte, and then the letters. */
export const SPELLED_AT = CELLS_AT + 12 * MOST_WORDS;
export const SPELLED_SIZE = 80;

/** An integer for each word: the number of its stem, and the index of that stem's next place, or else 0. */
export const STEMS_AT = SPELLED_AT + SPELLED_SIZE * MOST_SPELLED;
export const NEXT_AT = STEMS_AT + 4 * MOST_WORDS;
/** An integer for each stem of the file. In the end, it is the first place of each that may be a typo. */
export const GROUPS_AT = NEXT_AT + 4 * MOST_WORDS;

/** The logarithms of 0 to 15, as doubles. */
export const LOGS_AT = GROUPS_AT + 4 * MOST_WORDS;
/** Each is eight bytes: seven for the letters, and then the length. A length of 0 ends a list. */
export const PREFIXES_AT = LOGS_AT + 128;
export const SUFFIXES_AT = PREFIXES_AT + 512;
/** Ten integers for each word list, which assembly/screen/slips.ts describes. */
export const SOURCES_AT = SUFFIXES_AT + 1024;
export const SOURCE_SIZE = 40;
/** Scratch memory for one word. */
export const EDITED_AT = SOURCES_AT + 2048;
export const HASHES_AT = EDITED_AT + 128;

/** The table of stems. With more than MOST_WORDS on record, the next file starts afresh. */
export const SLOTS_AT = HASHES_AT + 512;
export const SLOT_BITS = 18;
export const RECORDS_AT = SLOTS_AT + (4 << SLOT_BITS);
export const SCREEN_END = RECORDS_AT + 2 * MOST_WORDS * 96 + 64;
/** For the data, which are added when the screen starts. Very long word lists do not fit. */
export const SPARE_ROOM = 24 << 20;
