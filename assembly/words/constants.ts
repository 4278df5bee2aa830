/** What the modules in this folder share with src/. The compiler is given these values, and not the files that hold them. */
export { MEANT_SHIFT, MISSPELLING, NAME, TERM } from '../../src/core/dictionary/vocabulary.ts';
export { LONGEST_GAP } from '../../src/core/rules/grammar/suspects.ts';
export { CLASS_SHIFT, LONGEST_WORD, RARE_CLASS } from '../../src/core/rules/grammar/word-classes.ts';
export { LONGEST_KEPT } from '../../src/core/rules/unknown-words/spans.ts';
export { DIALECT, IN_EMBEDDED, IS_PART, NOT_LOWER_CASE } from '../../src/core/rules/unknown-words/unaccepted.ts';
export { LONGEST_NUMBER } from '../../src/core/rules/unknown-words/unknown-words.ts';
export * from '../../src/core/rules/unknown-words/wasm/layout.ts';
export { CODE, EMBEDDED, IDEOGRAPH, PATTERN, REGION_BITS, STRING } from '../../src/core/syntax/masked-text.ts';
export { MIN_BASE64, MIN_PLAIN_HEX } from '../../src/core/text/non-words.ts';
