/** The large arrays that a query works in, and the choice between the plain loops and those in WebAssembly. */
import { Twin } from '../text/wasm.ts';
import { type Finder, PlainFinder, type Source } from './candidates.ts';
import type { Letters, Pattern } from './distance.ts';
import { type EditCostArrays, EditCostMemory, EditCosts } from './edit-costs.ts';
import { SearchMemory } from './search.ts';
import { WasmCandidates } from './wasm/finder.ts';

/** WebAssembly needs a copy of the data, which costs as much as this many queries without it. */
const WASM_AFTER = 6;
/** The very first query would run in code that is not yet compiled, and take longer than the copy. */
let isFirstMemory = true;
/** A list with fewer rows is searched in no time either way. */
const WASM_ROWS = 1024;
/** The copy of a list with more is too large to make for the sake of one query. */
const MANY_ROWS = 300_000;

interface Searches {
  readonly twin: Twin<WasmCandidates>;
  plain: SearchMemory | undefined;
}

/** Serves one query at a time. Allocating it takes longer than most queries, so it is pooled. */
export class QueryMemory {
  private readonly costs: EditCostArrays;
  private readonly wasmAfter: number;
  private readonly searches = new WeakMap<Source, Searches>();
  private plainCosts: EditCostMemory | undefined;

  constructor(costs: EditCostArrays, wasmAfter: number = isFirstMemory ? 0 : WASM_AFTER) {
    isFirstMemory = false;
    this.costs = costs;
    this.wasmAfter = wasmAfter;
  }

  finderIn(source: Source, pattern: Pattern): Finder {
    let searches = this.searches.get(source);
    if (!searches) {
      const rows = source.lexicon.arrays.entries.length;
      const cost = rows < WASM_ROWS ? Infinity : Math.max(this.wasmAfter, rows > MANY_ROWS ? WASM_AFTER : 0);
      searches = { twin: new Twin('finder', cost, () => WasmCandidates.create(source, this.costs)), plain: undefined };
      this.searches.set(source, searches);
    }
    const wasm = pattern.isExact ? searches.twin.for(1) : undefined;
    if (wasm) return wasm.open(pattern.letters);
    searches.plain ??= new SearchMemory(source.lexicon);
    return new PlainFinder(source, pattern, searches.plain);
  }

  editCostsOf(typed: Letters): EditCosts {
    this.plainCosts ??= new EditCostMemory();
    return new EditCosts(this.costs, typed, this.plainCosts);
  }
}
