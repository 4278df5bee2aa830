import type { MaskedText } from '../syntax/masked-text.ts';
import type { Range } from '../text/ranges.ts';
import type { Occurrence } from './unknown-words/occurrence.ts';
import type { UnacceptedWords } from './unknown-words/unaccepted.ts';

export const RULE_IDS = ['spelling', 'forbidden', 'dialect', 'repeated-word', 'wrong-word', 'file-name'] as const;
export type RuleId = (typeof RULE_IDS)[number];

/** Whether a rule reports words that are well spelled, and wrong only where they stand. */
export function isContextual(rule: RuleId): boolean {
  return rule === 'repeated-word' || rule === 'wrong-word';
}

export type { Occurrence };

/** Two adjacent words that a cheap test could not clear. A word that is suspect by itself is both. */
export interface Suspect {
  readonly first: Range;
  readonly second: Range;
}

/** A file as the rules see it. */
export interface Document {
  /** From the root of the repository. */
  readonly path: string;
  readonly masked: MaskedText;
  /** Without those that a directive excuses. */
  readonly unaccepted: UnacceptedWords;
  readonly suspects: readonly Suspect[];
  readonly wordCount: number;
  /** Added to the log odds that a wrong word must reach to be reported. Below 0, the reports are bolder. */
  readonly wrongWordThreshold?: number;
}

/** What a rule has found. A rule says what is wrong, and never whether the place may be changed. */
export interface Match extends Occurrence {
  readonly rule: RuleId;
  /** Only `--strict` and `--prose` report a word that is merely `unknown`. */
  readonly kind: 'typo' | 'unknown';
  /** The words around it are clearly in a language that is not loaded. */
  readonly isForeign?: boolean;
  /** It is so surely wrong that a clearly best replacement becomes its fix. */
  readonly isCertain: boolean;
  /** The replacement, in the dictionary's case, if the rule knows it. Otherwise the ranking chooses one. */
  readonly replacement?: string;
  /** What goes if the word is removed: itself, and the space on one side. */
  readonly removal?: Range;
  /** Where the phrase that is wrong ends, if that is after the word. A `[sic]` there excuses the word too. */
  readonly phraseEnd?: number;
}

export interface Rule {
  readonly id: RuleId;
  /** The matches may be in any order. */
  find(document: Document): Match[];
}
