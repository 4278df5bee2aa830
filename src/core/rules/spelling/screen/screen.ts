/** Runs assembly/screen, which lets go of most of the words that the typo model would, and of no others. */
import type { Vocabulary } from '../../../dictionary/vocabulary.ts';
import { SWAP_COST } from '../../../suggest/edit-costs.ts';
import type { Suggester } from '../../../suggest/suggester.ts';
import { costRegions, lexiconRegions, scratchRegions } from '../../../suggest/wasm/finder.ts';
import { encodeLatin1, writeLowBytes } from '../../../text/bytes.ts';
import { Twin } from '../../../text/wasm.ts';
import type { UnknownWords } from '../../unknown-words/unknown-words.ts';
import type { WasmFinder } from '../../unknown-words/wasm/finder.ts';
import { PREFIXES, SUFFIXES } from '../features.ts';
import { type Screen, strangeFileOf } from '../groups.ts';
import { plainStemOf } from '../spellings.ts';
import * as layout from './layout.ts';

interface Loops {
  setUpCosts(...addressesAndSwapCost: number[]): void;
  setUpScreen(sources: number, ...addresses: number[]): void;
  /** Returns how many of the words are strange. */
  groupWords(count: number): number;
  /** Returns how many groups are left. */
  screenGroups(strangeFile: number, floor: number): number;
}

/** Copying its data takes as long as weighing about this many unknown words without it. */
const WASM_AFTER = 5000;

function writeAffixes(memory: Uint8Array, at: number, affixes: readonly string[]): void {
  for (const [i, affix] of affixes.toSorted((a, b) => b.length - a.length).entries()) {
    memory.set(encodeLatin1(affix), at + 8 * i);
    memory[at + 8 * i + 7] = affix.length;
  }
}

/** Returns false if there is no room for the data. */
function setUp({ instance }: WasmFinder, vocabulary: Vocabulary, { sources, costs }: Suggester): boolean {
  const { buffer } = instance;
  const loops = instance.exports as Loops;
  for (const [i, source] of sources.entries()) {
    const { blockStarts, priors } = source.lexicon.arrays;
    const addresses = instance.add([
      ...lexiconRegions(source),
      source.all.lastBlocks,
      source.common.lastBlocks,
      priors,
    ]);
    if (!addresses) return false;
    new Int32Array(buffer, layout.SOURCES_AT + i * layout.SOURCE_SIZE).set([blockStarts.length - 1, ...addresses]);
  }
  const rows = Math.max(...sources.map(({ lexicon }) => lexicon.arrays.entries.length));
  const ofScreen = instance.add([vocabulary.letterCosts, vocabulary.termFilter, ...scratchRegions(rows)]);
  const ofCosts = instance.add(costRegions(costs));
  if (!ofScreen || !ofCosts) return false;
  loops.setUpScreen(sources.length, ...ofScreen);
  loops.setUpCosts(...ofCosts, SWAP_COST);
  new Float64Array(buffer, layout.LOGS_AT).set(Array.from({ length: 16 }, (_, i) => Math.log(i)));
  writeAffixes(new Uint8Array(buffer), layout.PREFIXES_AT, PREFIXES);
  writeAffixes(new Uint8Array(buffer), layout.SUFFIXES_AT, SUFFIXES);
  return true;
}

function screenIn(finder: WasmFinder): Screen {
  const { instance } = finder;
  const { buffer } = instance;
  const loops = instance.exports as Loops;
  const memory = new Uint8Array(buffer);
  const [cells, stems, next, firsts] = [layout.CELLS_AT, layout.STEMS_AT, layout.NEXT_AT, layout.GROUPS_AT].map(
    (at) => new Int32Array(buffer, at),
  );
  return (masked, words, wordCount, floor) => {
    const spelled = words.words;
    if (words.length > layout.MOST_WORDS || spelled.length > layout.MOST_SPELLED || !finder.load(masked))
      return undefined;
    words.copyCellsTo(cells);
    for (let i = 0, at = layout.SPELLED_AT; i < spelled.length; i++, at += layout.SPELLED_SIZE) {
      const stem = plainStemOf(spelled[i]);
      memory[at] = stem.length;
      if (stem !== '') writeLowBytes(stem, memory.subarray(at + 1, at + layout.SPELLED_SIZE));
    }
    const strange = loops.groupWords(words.length);
    const groups: number[][] = [];
    for (let i = 0, count = loops.screenGroups(strangeFileOf(strange, wordCount), floor); i < count; i++) {
      const places = [firsts[i]];
      for (let place = next[firsts[i]]; place !== 0; place = next[place]) places.push(place);
      groups.push(places);
    }
    return { stems, strange, groups };
  };
}

/** It declines until there is enough work, and where the words are not found in WebAssembly. A result lasts until the next. */
export function wasmScreen(
  unknownWords: UnknownWords,
  vocabulary: Vocabulary,
  suggester: () => Suggester,
  wasmAfter: number = WASM_AFTER,
): Screen {
  const twin = new Twin('screen', wasmAfter, () => {
    const { finder } = unknownWords;
    return finder && setUp(finder, vocabulary, suggester()) ? screenIn(finder) : undefined;
  });
  return (masked, words, wordCount, floor) =>
    unknownWords.finder && twin.for(words.length)?.(masked, words, wordCount, floor);
}
