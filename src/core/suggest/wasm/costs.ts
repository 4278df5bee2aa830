/** The edit costs in WebAssembly. assembly/costs.ts has the loops, and says what is in the regions of the memory. */
import { WasmModule } from '../../text/wasm.ts';
import type { Letters } from '../distance.ts';
import { COST_STEP, type EditCostArrays, SWAP_COST } from '../edit-costs.ts';
import { COSTS_CODE } from './costs-code.ts';
import { COSTS_AT, TABLES_END } from './layout.ts';

interface CostLoops {
  setUp(...addressesAndSwapCost: number[]): void;
  indexRules(length: number): number;
  costOf(length: number): number;
}

const COSTS_MODULE = new WasmModule<CostLoops>(COSTS_CODE);
/** With its start and its end, a word's last column must fit in a byte as an offset. */
const LONGEST_WORD = 60;

/** Those that `setUp` takes. The last is for the nodes. */
export function costRegions({
  letterCosts,
  ruleStarts,
  ruleGrams,
  ruleCosts,
}: EditCostArrays): (ArrayBufferView | number)[] {
  return [letterCosts, ruleStarts, ruleGrams, ruleCosts, 8 << 16];
}

/** Holds a copy of the rules, and their index for one typed word at a time. */
export class WasmCosts {
  private readonly loops: CostLoops;
  private readonly word: Uint8Array;

  private constructor(loops: CostLoops, word: Uint8Array) {
    this.loops = loops;
    this.word = word;
  }

  static create(arrays: EditCostArrays): WasmCosts | undefined {
    const instance = COSTS_MODULE.start(TABLES_END, costRegions(arrays));
    if (!instance) return undefined;
    instance.exports.setUp(...instance.addresses, SWAP_COST);
    return new WasmCosts(instance.exports, new Uint8Array(instance.buffer, COSTS_AT, LONGEST_WORD));
  }

  /** Forgets the last typed word. Returns false if this one is left to the plain loops. */
  begin(typed: Letters): boolean {
    return this.write(typed) && this.loops.indexRules(typed.length) !== 0;
  }

  /** Undefined if this word is left to the plain loops. */
  costOf(meant: Letters): number | undefined {
    return this.write(meant) ? this.loops.costOf(meant.length) * COST_STEP : undefined;
  }

  private write(letters: Letters): boolean {
    if (letters.length > LONGEST_WORD) return false;
    for (let i = 0; i < letters.length; i++) {
      const letter = letters[i];
      if ((letter < 0x61 || letter > 0x7a) && letter !== 0x27) return false;
      this.word[i] = letter;
    }
    return true;
  }
}
