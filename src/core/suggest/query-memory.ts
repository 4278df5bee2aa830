/** The large arrays that a query works in, and the choice between the plain loops and those in WebAssembly. */
import { Twin } from '../text/wasm.ts';
import type { Letters, Pattern } from './distance.ts';
import { type EditCostArrays, EditCostMemory, EditCosts, type TypedCosts } from './edit-costs.ts';
import { PlainSearch, type Search, SearchMemory, type SearchScope } from './search.ts';
import { WasmCosts } from './wasm/costs.ts';
import { WasmSearch } from './wasm/search.ts';

/** WebAssembly needs a copy of the data, which costs as much as this many queries without it. */
const WASM_AFTER = 6;
/** The very first query would run in code that is not yet compiled, and take longer than the copy. */
let isFirstMemory = true;
/** A list with fewer rows is searched in no time either way. */
const WASM_ROWS = 1024;
/** The copy of a list with more is too large to make for the sake of one query. */
const MANY_ROWS = 300_000;

interface Searches {
  readonly twin: Twin<WasmSearch>;
  plain: SearchMemory | undefined;
}

/** Serves one query at a time. Allocating it takes longer than most queries, so it is pooled. */
export class QueryMemory {
  private readonly wasmAfter: number;
  private readonly searches = new Map<SearchScope, Searches>();
  private plainCosts: EditCostMemory | undefined;
  private costsTwin: Twin<WasmCosts> | undefined;

  constructor(wasmAfter: number = isFirstMemory ? 0 : WASM_AFTER) {
    isFirstMemory = false;
    this.wasmAfter = wasmAfter;
  }

  searchIn(scope: SearchScope, pattern: Pattern): Search {
    let searches = this.searches.get(scope);
    if (!searches) {
      const rows = scope.lexicon.arrays.entries.length;
      const cost = rows < WASM_ROWS ? Infinity : Math.max(this.wasmAfter, rows > MANY_ROWS ? WASM_AFTER : 0);
      searches = { twin: new Twin('search', cost, () => WasmSearch.create(scope)), plain: undefined };
      this.searches.set(scope, searches);
    }
    const wasm = searches.twin.for(1);
    if (wasm && pattern.isExact) return wasm.begin(pattern.letters);
    searches.plain ??= new SearchMemory(scope.lexicon);
    return new PlainSearch(scope, pattern, searches.plain);
  }

  /** `arrays` must be the same in every call. */
  costsOf(arrays: EditCostArrays, typed: Letters): TypedCosts {
    this.costsTwin ??= new Twin('costs', this.wasmAfter, () => WasmCosts.create(arrays));
    const twin = this.costsTwin.for(1);
    const wasm = twin?.begin(typed) ? twin : undefined;
    let plain: EditCosts | undefined;
    const costOf = (meant: Letters): number => {
      const cost = wasm?.costOf(meant);
      if (cost !== undefined) return cost;
      this.plainCosts ??= new EditCostMemory();
      plain ??= new EditCosts(arrays, typed, this.plainCosts);
      return plain.costOf(meant);
    };
    return { typed, costOf };
  }
}
