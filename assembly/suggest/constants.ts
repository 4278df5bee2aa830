/** What the modules in this folder share with src/. The compiler is given these values, and not the files that hold them. */
import { SOUND_BONUS } from '../../src/core/suggest/likelihood.ts';
import { areNeighbours } from '../../src/core/suggest/slips.ts';
import { KEY_LETTERS } from '../../src/core/suggest/sounds.ts';

export { ROUGH_COSTS, SAME_SOUND, SIMILAR_SOUND, SWAP_BONUS } from '../../src/core/suggest/candidates.ts';
export { COST_STEP } from '../../src/core/suggest/edit-costs.ts';
export { PRIOR_STEP } from '../../src/core/suggest/lexicon.ts';
export { SLIP_COSTS } from '../../src/core/suggest/slips.ts';
export * from '../../src/core/suggest/wasm/layout.ts';

/** Sounds that are as far apart get no bonus. */
export const FAR_SOUND: number = SOUND_BONUS.length;
export const SOUND_LETTERS: Int32Array = Int32Array.of(...KEY_LETTERS, 0);
/** By the low five bits of two letters. */
export const NEIGHBOURS: Int32Array = Int32Array.from({ length: 32 }, (_, a) =>
  Array.from({ length: 32 }, (_, b) => Number(areNeighbours(0x60 + a, 0x60 + b)) << b).reduce(
    (bits, bit) => bits | bit,
  ),
);
