/**
 * Where the modules in assembly/suggest keep their tables of a fixed size, as offsets in bytes. They lie after the memory
 * of a scanner, since the screen of the typo model has both.
 */
import { MEMORY_SIZE } from '../../text/scan-layout.ts';

/** It starts with the typed word. */
export const SEARCH_AT = MEMORY_SIZE;
export const COSTS_AT = SEARCH_AT + (4 << 10);
export const TABLES_END = COSTS_AT + (96 << 10);
/** With its start and its end, a word's last column in the table of costs must fit in a byte as an offset. */
export const LONGEST_MEASURED = 60;

/** The two sound keys of the typed word, each with its length in the first byte. A length of 0 stands for no key. */
export const SOUNDS_AT = TABLES_END;
export const SOUND_SIZE = 128;
export const EDITED_SOUND_AT = SOUNDS_AT + 2 * SOUND_SIZE;

/** A word that is no row, and then two doubles: the edit cost and the slip's cost of the word that was last measured. */
export const MEANT_AT = EDITED_SOUND_AT + 2 * SOUND_SIZE;
export const ERROR_AT = MEANT_AT + 64;

/** A candidate is its row and its distance as integers, and its rough score as a double. */
export const CANDIDATE_SIZE = 16;
export const BEST_AT = ERROR_AT + 16;
export const MOST_BEST = 64;
export const FINDER_END = BEST_AT + MOST_BEST * CANDIDATE_SIZE;
