import type { Range } from '../../text/ranges.ts';

/** One place where a word stands. */
export interface Occurrence extends Range {
  /** Normalized. */
  readonly word: string;
  /** It is one of several words in `camelCase` or `snake_case`. */
  readonly isPart: boolean;
}
