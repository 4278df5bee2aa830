/**
 * Where assembly/search.ts and assembly/costs.ts keep their tables of a fixed size. Each starts with the word that it is
 * given. They lie apart, and after the memory of a scanner, since one module has all three.
 */
import { MEMORY_SIZE } from '../../text/scan-layout.ts';

export const SEARCH_AT = MEMORY_SIZE;
export const COSTS_AT = SEARCH_AT + (4 << 10);
export const TABLES_END = COSTS_AT + (96 << 10);
