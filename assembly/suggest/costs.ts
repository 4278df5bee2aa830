/**
 * The twin of `EditCosts` in src/core/suggest/edit-costs.ts, which explains the method, for words of up to 60 letters
 * from `a` to `z` and the apostrophe. Variables that end in `At` are addresses, which `setUp` is given.
 */
import { COSTS_AT, LONGEST_MEASURED } from './constants';

const APOSTROPHE = 27;
const START = 29;
const END = 30;
const LONGEST_GRAM = 3;
const IMPOSSIBLE = 1 << 20;

const TYPED_AT = COSTS_AT + 64;
const MEANT_AT = COSTS_AT + 128;
const TABLE_AT = COSTS_AT + 256;
/** For each meant gram, the number of its first node, in sixteen bits. */
const HEADS_AT = COSTS_AT + (1 << 15);
/** Node 0 ends a list. */
const NODE_LIMIT = 1 << 16;

let letterCostsAt = 0;
let ruleStartsAt = 0;
let ruleGramsAt = 0;
let ruleCostsAt = 0;
/** A node is eight bytes: the next node and the meant gram in two each, the cost, and the start and end columns. */
let nodesAt = 0;
let swapCost = 0;

let nodeCount = 1;
let typedCount = 0;

export function setUp(letterCosts: i32, ruleStarts: i32, ruleGrams: i32, ruleCosts: i32, nodes: i32, swap: i32): void {
  letterCostsAt = letterCosts;
  ruleStartsAt = ruleStarts;
  ruleGramsAt = ruleGrams;
  ruleCostsAt = ruleCosts;
  nodesAt = nodes;
  swapCost = swap;
}

function byteAt(at: i32): i32 {
  return <i32>load<u8>(at);
}

/** Writes the symbols of a word, and returns how many there are. 0 if it is too long, or has other letters. */
function writeSymbols(to: i32, word: i32, length: i32): i32 {
  if (length > LONGEST_MEASURED) return 0;
  store<u8>(to, START);
  for (let i = 0; i < length; i++) {
    const letter = byteAt(word + i);
    if (letter !== 0x27 && <u32>(letter - 0x61) >= 26) return 0;
    store<u8>(to + i, letter === 0x27 ? APOSTROPHE : letter - 0x60, 1);
  }
  store<u8>(to + length, END, 1);
  return length + 2;
}

/** Takes a word as the typed one. Returns false if it cannot, or if the word has more rules than there is room for. */
export function indexRules(word: i32, length: i32): bool {
  const nodes = nodesAt;
  const grams = ruleGramsAt;
  const costs = ruleCostsAt;
  for (let node = 1; node < nodeCount; node++) store<u16>((<i32>load<u16>(nodes + (node << 3), 2)) << 1, 0, HEADS_AT);
  typedCount = writeSymbols(TYPED_AT, word, length);
  let node = 1;
  for (let start = 0; start < typedCount; start++) {
    for (let end = start + 1, gram = 0; end <= min(typedCount, start + LONGEST_GRAM); end++) {
      gram = (gram << 5) | byteAt(TYPED_AT + end - 1);
      const first = load<i32>(ruleStartsAt + (gram << 2));
      const last = load<i32>(ruleStartsAt + (gram << 2), 4);
      if (node + last - first > NODE_LIMIT) return false;
      for (let rule = first; rule < last; rule++, node++) {
        const meant = <i32>load<u16>(grams + (rule << 1));
        store<i32>(nodes + (node << 3), <i32>load<u16>(meant << 1, HEADS_AT) | (meant << 16));
        store<i32>(nodes + (node << 3), byteAt(costs + rule) | (start << 10) | (end << 18), 4);
        store<u16>(meant << 1, node, HEADS_AT);
      }
      nodeCount = node;
    }
  }
  return typedCount > 0;
}

/** The cost of typing the typed word for this one, in steps. -1 if it cannot take the word. */
export function costOf(word: i32, length: i32): i32 {
  const count = writeSymbols(MEANT_AT, word, length);
  if (count === 0) return -1;
  const nodes = nodesAt;
  const letterCosts = letterCostsAt;
  const typedLength = typedCount - 2;
  // The width of a row, like the columns in a node, is in bytes.
  const width = (typedCount + 1) << 2;
  const tableEnd = TABLE_AT + (count + 1) * width;
  for (let at = TABLE_AT; at < tableEnd; at += 16) v128.store(at, i32x4.splat(IMPOSSIBLE));
  store<i32>(TABLE_AT, 0);
  store<i32>(TABLE_AT + width, 0, 4);

  for (let i = 1, row = TABLE_AT + width; i <= count; i++, row += width) {
    for (let size = 1, gram = 0; size <= min(i, LONGEST_GRAM); size++) {
      gram |= byteAt(MEANT_AT + i - size) << (5 * size - 5);
      const from = row - size * width;
      for (let node = <i32>load<u16>(gram << 1, HEADS_AT); node !== 0; node = <i32>load<u16>(nodes + (node << 3))) {
        const rule = load<i32>(nodes + (node << 3), 4);
        const to = row + (rule >>> 16);
        store<i32>(to, lesser(load<i32>(to), load<i32>(from + ((rule >>> 8) & 0xff)) + (rule & 0xff)));
      }
    }
    if (i === count) break;

    const symbol = byteAt(MEANT_AT + i - 1);
    const before = i > 2 ? byteAt(MEANT_AT + i - 2) : -1;
    const costs = letterCosts + (symbol << 5);
    const deletion = byteAt(costs);
    let left = lesser(load<i32>(row, 4), load<i32>(row - width, 4) + deletion);
    store<i32>(row, left, 4);
    for (let j = 0, at = row + 8; j < typedLength; j++, at += 4) {
      const typed = byteAt(TYPED_AT + j + 1);
      const change = byteAt(costs + typed) & -(<i32>(typed !== symbol));
      let cost = lesser(load<i32>(at), lesser(load<i32>(at - width) + deletion, load<i32>(at - width - 4) + change));
      if (<i32>(typed === before) & <i32>(byteAt(TYPED_AT + j) === symbol)) {
        cost = lesser(cost, load<i32>(at - 2 * width - 8) + swapCost);
      }
      left = lesser(left + byteAt(letterCosts + typed), cost);
      store<i32>(at, left);
    }
  }
  return lesser(load<i32>(tableEnd - 4), load<i32>(tableEnd - width - 8));
}

/** `min` with no branch, which V8 may otherwise compile it to. */
function lesser(a: i32, b: i32): i32 {
  return b + ((a - b) & ((a - b) >> 31));
}
