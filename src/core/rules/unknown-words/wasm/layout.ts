/** The memory of assembly/words, as offsets in bytes. It starts with that of a scanner and a search, and the data come after it. */
import { TABLES_END } from '../../../suggest/wasm/layout.ts';
import { WINDOW } from '../../../text/scan-layout.ts';

/** How much of the text on each side of a window comes with it. Beyond the text's ends, it is zeros. */
export const MARGIN = 256;
export const TEXT_AT = TABLES_END + MARGIN;
export const REGIONS_AT = TEXT_AT + WINDOW + MARGIN + 64;

/** Three integers for each unknown word of a window: its start, its end and its flags. */
export const FOUND_AT = REGIONS_AT + WINDOW;
/** In the place of the flags: this is a whole span, which is left to TypeScript. */
export const DEFERRED = -1;
/** Four integers for each suspect of a window: the start and the end of each of its words. */
export const SUSPECTS_AT = FOUND_AT + 6 * WINDOW + 64;
/** How many spans, unknown words and suspects the window has, and then the flags that any of those words has. */
export const COUNTS_AT = SUSPECTS_AT + 16 * WINDOW + 64;

/** Five integers for each hash set: its capacity, and the addresses of its four arrays. The user's lists come last. */
export const SETS_AT = COUNTS_AT + 64;
export const SET_SIZE = 20;
export const ENGLISH = SETS_AT;
export const VOCABULARY = ENGLISH + SET_SIZE;
export const WORD_CLASSES = VOCABULARY + SET_SIZE;
export const ENDINGS = WORD_CLASSES + SET_SIZE;
export const EXTENSIONS = ENDINGS + SET_SIZE;
export const FORBIDDEN_WORDS = EXTENSIONS + SET_SIZE;
export const LISTS = FORBIDDEN_WORDS + SET_SIZE;
export const MOST_LISTS = 40;
/** The class of an unlisted word, by the low five bits of its first letter. */
export const UNLISTED_AT = SETS_AT + 1024;

/** Scratch memory for one span: two copies in other cases, the ends of its parts, and those of them that are unknown. */
export const FORM_AT = UNLISTED_AT + 128;
export const CAPITALS_AT = FORM_AT + 256;
export const PARTS_AT = CAPITALS_AT + 256;
export const UNKNOWN_AT = PARTS_AT + 2048;

/** The cache of verdicts on longer spans. A line is 28 bytes of a span, padded with zeros, and its verdict. */
export const LONG_CACHE_AT = UNKNOWN_AT + 2048;
export const LONG_CACHE_BITS = 15;

/** The compiler's own data, which are the patterns. */
export const STATIC_AT = LONG_CACHE_AT + (32 << LONG_CACHE_BITS);

/** For the screens, a whole text in UTF-16, with zeros on each side, and its mask. */
export const MOST_UNITS = 1 << 20;
export const UNITS_AT = STATIC_AT + (16 << 10);
export const MASK_AT = UNITS_AT + 2 * MOST_UNITS + 64;
export const MASK_REGIONS_AT = MASK_AT + MOST_UNITS + 128;
export const WORDS_MEMORY_SIZE = MASK_REGIONS_AT + MOST_UNITS;
