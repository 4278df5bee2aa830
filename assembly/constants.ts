/** What the modules in this folder share with src/. The compiler is given these values, and not the files that hold them. */
export { COSTS_AT, SEARCH_AT } from '../src/core/suggest/wasm/layout.ts';
