/** What the modules in this folder share with src/. */
import { GAPS } from '../../src/core/rules/grammar/phrase.ts';
import { TRAITS } from '../../src/core/rules/grammar/word-classes.ts';

export { NO_WORD } from '../../src/core/context/language-model.ts';
export { WIDTH } from '../../src/core/rules/grammar/pattern-index.ts';
export {
  GOES_ON,
  JOINED_AFTER,
  JOINED_BEFORE,
  MOST_WORDS,
  REACH,
  STOP_AFTER,
  STOP_BEFORE,
} from '../../src/core/rules/grammar/phrase.ts';
export * from '../../src/core/rules/grammar/screen/layout.ts';
export { CLASS_SHIFT } from '../../src/core/rules/grammar/word-classes.ts';
export {
  FORM_AT,
  MASK_AT,
  MASK_REGIONS_AT,
  UNITS_AT,
  UNLISTED_AT,
  WORD_CLASSES,
} from '../../src/core/rules/unknown-words/wasm/layout.ts';
export { COMMENT, REGION_BITS, STRING } from '../../src/core/syntax/masked-text.ts';

export const WHOLE_GAP: Record<string, RegExp> = Object.fromEntries(
  Object.entries(GAPS).map(([kind, gap]) => [kind, new RegExp(`${gap}$`)]),
);
export const RARE_TRAIT: number = TRAITS.rare;
