/**
 * The cost of typing one word when another is meant, as the negative logarithm of its probability. After Brill and
 * Moore (2000): besides edits of one letter, there are rules that turn up to three letters into up to three others,
 * such as `ph` into `f`, or `ant` into `ent`. The start and the end of the word count as letters.
 *
 * Letters are folded into 31 symbols, and a gram is up to three symbols as the digits of a number in base 32.
 *
 *     letterCosts  at 32 × meant + typed, the cost of a one-letter edit, where symbol 0 is no letter
 *     ruleStarts   the rules for typed gram g are those from ruleStarts[g] up to ruleStarts[g + 1]
 *     ruleGrams    each rule's meant gram
 *     ruleCosts    each rule's cost
 */
import type { Sections } from '../dictionary/sections.ts';
import type { Letters } from './distance.ts';

export type EditCostArrays = {
  readonly letterCosts: Uint8Array;
  readonly ruleStarts: Int32Array;
  readonly ruleGrams: Uint16Array;
  readonly ruleCosts: Uint8Array;
};

/** The stored costs are multiples of this. */
export const COST_STEP = 1 / 16;
export const GRAMS = 1 << 15;
export const LONGEST_GRAM = 3;
export const FOREIGN = 31;
const APOSTROPHE = 27;
const SPACE = 28;
const START = 29;
const END = 30;

const ACCENT_COST = 1.5 / COST_STEP;
/** For swaps that no rule covers. */
export const SWAP_COST = 6 / COST_STEP;
const IMPOSSIBLE = 1 << 20;

/** Letters that are mistaken for one another much as the Latin ones in the same places are. */
const LIKE_LATIN = {
  from: 'ßøłđıабвгдезийклмнопрстуфхцыэюя',
  to: 'soldiabvgdeziyklmnoprstufhcieua',
};

function symbolOf(letter: number): number {
  if (letter >= 0x61 && letter <= 0x7a) return letter - 0x60;
  if (letter === 0x27) return APOSTROPHE;
  if (letter === 0x20 || letter === 0x2d) return SPACE;
  const like = LIKE_LATIN.from.indexOf(String.fromCodePoint(letter));
  if (like >= 0) return symbolOf(LIKE_LATIN.to.charCodeAt(like));
  const base = letter < 0x80 ? letter : baseOf(letter);
  return base === letter ? FOREIGN : symbolOf(base);
}

/** A letter without its accent. */
function baseOf(letter: number): number {
  return String.fromCodePoint(letter).normalize('NFD').codePointAt(0) ?? letter;
}

/** A word's symbols, between those for its start and its end. */
export function symbolsOf(letters: Letters): number[] {
  const symbols = [START];
  for (const letter of letters) symbols.push(symbolOf(letter));
  symbols.push(END);
  return symbols;
}

export function readEditCosts(sections: Sections): EditCostArrays {
  return {
    letterCosts: sections.array('letterCosts', Uint8Array),
    ruleStarts: sections.array('ruleStarts', Int32Array),
    ruleGrams: sections.array('ruleGrams', Uint16Array),
    ruleCosts: sections.array('ruleCosts', Uint8Array),
  };
}

/** The scratch memory of an `EditCosts`. */
export class EditCostMemory {
  /**
   * The rules that fit somewhere in the typed word, in a linked list for each meant gram. A node is four integers:
   * the next node, the cost, and the columns where the typed gram starts and ends.
   */
  nodes = new Int32Array(1 << 14);
  readonly heads = new Int32Array(GRAMS);
  /** The grams whose lists are not empty. Clearing only these is much quicker than clearing all of `heads`. */
  usedGrams: number[] = [];
  table = new Int32Array(1024);

  roomFor(length: number): Int32Array {
    if (length > this.nodes.length) {
      const grown = new Int32Array(2 * length);
      grown.set(this.nodes);
      this.nodes = grown;
    }
    return this.nodes;
  }
}

/** The costs of one typed word, for any word that may have been meant. */
export class EditCosts {
  private readonly arrays: EditCostArrays;
  private readonly typed: Letters;
  private readonly typedSymbols: readonly number[];
  private readonly memory: EditCostMemory;

  constructor(arrays: EditCostArrays, typed: Letters, memory: EditCostMemory) {
    this.arrays = arrays;
    this.typed = typed;
    this.typedSymbols = symbolsOf(typed);
    this.memory = memory;
    this.indexRules();
  }

  private indexRules(): void {
    const { ruleStarts, ruleGrams, ruleCosts } = this.arrays;
    const { memory, typedSymbols: symbols } = this;
    const { heads } = memory;
    for (const gram of memory.usedGrams) heads[gram] = 0;
    const usedGrams: number[] = [];
    let node = 4;
    for (let start = 0; start < symbols.length; start++) {
      for (let end = start + 1, gram = 0; end <= Math.min(symbols.length, start + LONGEST_GRAM); end++) {
        gram = (gram << 5) | symbols[end - 1];
        const nodes = memory.roomFor(node + 4 * (ruleStarts[gram + 1] - ruleStarts[gram]));
        for (let rule = ruleStarts[gram]; rule < ruleStarts[gram + 1]; rule++, node += 4) {
          const meant = ruleGrams[rule];
          if (heads[meant] === 0) usedGrams.push(meant);
          nodes[node] = heads[meant];
          nodes[node + 1] = ruleCosts[rule];
          nodes[node + 2] = start;
          nodes[node + 3] = end;
          heads[meant] = node;
        }
      }
    }
    memory.usedGrams = usedGrams;
  }

  /** Cell (i, j) of the table is the least cost of typing the first j symbols for the first i that were meant. */
  costOf(meant: Letters): number {
    const { typed, typedSymbols, memory } = this;
    const { heads, nodes } = memory;
    const { letterCosts } = this.arrays;
    const symbols = symbolsOf(meant);
    const width = typedSymbols.length + 1;
    const size = (symbols.length + 1) * width;
    if (memory.table.length < size) memory.table = new Int32Array(2 * size);
    const { table } = memory;
    for (let at = 1; at < size; at++) table[at] = IMPOSSIBLE;
    table[0] = table[width + 1] = 0;

    for (let i = 1, row = width; i <= symbols.length; i++, row += width) {
      for (let length = 1, gram = 0; length <= Math.min(i, LONGEST_GRAM); length++) {
        gram |= symbols[i - length] << (5 * length - 5);
        for (let node = heads[gram], from = row - length * width; node !== 0; node = nodes[node]) {
          const cost = table[from + nodes[node + 2]] + nodes[node + 1];
          if (cost < table[row + nodes[node + 3]]) table[row + nodes[node + 3]] = cost;
        }
      }
      if (i === symbols.length) break;

      const letter = i > 1 ? meant[i - 2] : -1;
      const costs = symbols[i - 1] << 5;
      const deletion = letterCosts[costs];
      let left = Math.min(table[row + 1], table[row + 1 - width] + deletion);
      table[row + 1] = left;
      for (let j = 0, at = row + 2; j < typed.length; j++, at++) {
        const symbol = typedSymbols[j + 1];
        let change = letterCosts[costs | symbol];
        if (symbol === symbols[i - 1])
          change = typed[j] === letter ? 0 : changeWithin(symbol, typed[j], letter, change);
        left = Math.min(
          left + letterCosts[symbol],
          table[at],
          table[at - width] + deletion,
          table[at - width - 1] + change,
        );
        if (j > 0 && i > 2 && typed[j - 1] === letter && typed[j] === meant[i - 3]) {
          left = Math.min(left, table[at - 2 * width - 2] + SWAP_COST);
        }
        table[at] = left;
      }
    }
    return Math.min(table[size - 1], table[size - width - 2]) * COST_STEP;
  }
}

/** The cost of one letter for another with the same symbol. Mostly they differ only by an accent. */
function changeWithin(symbol: number, a: number, b: number, fullCost: number): number {
  return symbol !== FOREIGN || baseOf(a) === baseOf(b) ? ACCENT_COST : fullCost;
}
