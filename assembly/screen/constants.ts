/** What the modules in this folder share with src/. The compiler is given these values, and not the files that hold them. */
import { MANY_USES } from '../../src/core/rules/spelling/typo-model.ts';
import { SOUND_BONUS } from '../../src/core/suggest/likelihood.ts';

export { STEPS_PER_UNIT } from '../../src/core/dictionary/entry.ts';
export {
  AMBIGUOUS,
  COMPUTING,
  FILTER_BITS,
  HASH_BASE,
  LETTER_COST_STEP,
  LETTER_COUNT,
  MISSPELLING,
  NAME,
  RARE,
  SEEN,
  SHORTEST_NEAR_TERM,
  TERM,
} from '../../src/core/dictionary/vocabulary.ts';
export { CROWD_REACH, PLACES_WEIGHED } from '../../src/core/rules/spelling/file-words.ts';
export * from '../../src/core/rules/spelling/screen/layout.ts';
export { TWO_EDITS_FROM } from '../../src/core/rules/spelling/typo-model.ts';
export { BEST_PLACE, BEST_SLIP, WEIGHTS } from '../../src/core/rules/spelling/weights.ts';
export { FLAG_BITS, IS_PART } from '../../src/core/rules/unknown-words/unaccepted.ts';
export { ENGLISH, MASK_AT, MASK_REGIONS_AT } from '../../src/core/rules/unknown-words/wasm/layout.ts';
export { COST_STEP } from '../../src/core/suggest/edit-costs.ts';
export { PRIOR_STEP } from '../../src/core/suggest/lexicon.ts';
export { LONG_WORD, MAX_TYPED_LENGTH } from '../../src/core/suggest/suggester.ts';
export { SEARCH_AT } from '../../src/core/suggest/wasm/layout.ts';
export { CODE, COMMENT, EMBEDDED, REGION_BITS } from '../../src/core/syntax/masked-text.ts';

export const BEST_SOUND_BONUS: number = Math.max(...SOUND_BONUS);
export const MEANT_OFTEN: number = Math.log1p(MANY_USES);
