/** The memory of assembly/grammar, which follows that of assembly/screen, as offsets in bytes. */
import { SCREEN_END } from '../../spelling/screen/layout.ts';
import { SET_SIZE } from '../../unknown-words/wasm/layout.ts';

/** Hash sets, as in the layout of assembly/words. */
export const MODEL_WORDS = SCREEN_END;
export const NAMED = MODEL_WORDS + SET_SIZE;
export const CONFUSED = NAMED + SET_SIZE;
export const ARTICLES = CONFUSED + SET_SIZE;

/** Where each word of the phrase starts and ends, and its description in UTF-16. A longer phrase is left to the rule. */
export const RANGES_AT = MODEL_WORDS + 128;
export const DESCRIBED_AT = RANGES_AT + 128;
export const LONGEST_PHRASE = 1000;

/** Four integers for each suspect: the start and the end of each of its words. */
export const PAIRS_AT = DESCRIBED_AT + 4 * LONGEST_PHRASE;
export const MOST_PAIRS = 64;

/**
 * A query is the index of its suspect, what it asks, the start and the end of a word, and the model's ids of the word's
 * four neighbours. It asks about the pattern with some index, about the word's own questions, or for the rule itself.
 */
export const QUERIES_AT = PAIRS_AT + 16 * MOST_PAIRS;
export const QUERY_SIZE = 8;
export const ASKS_WORD = -1;
export const ASKS_RULE = -2;
/** There is room for 512 queries about each word, which is more than there are patterns. */
export const GRAMMAR_END = QUERIES_AT + 4 * QUERY_SIZE * 2 * MOST_PAIRS * 512;
