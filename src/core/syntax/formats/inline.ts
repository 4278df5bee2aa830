/** Reads the markup inside a paragraph from a table of patterns. */
import { EMBEDDED, LABEL, type MaskedText, QUOTED } from '../masked-text.ts';
import { matchFrom } from '../scan.ts';

/** What is done to a range. `embedCodeSpan` is one too. */
export type Treatment = (masked: MaskedText, start: number, end: number) => void;

export const hide: Treatment = (masked, start, end) => masked.hide(start, end);
export const obscure: Treatment = (masked, start, end) => masked.obscure(start, end);
/** For markup that prints nothing, and may be inside a word. */
export const join: Treatment = (masked, start, end) => masked.decode(start, end, '');
/** Leaves a range as prose, in which more markup may be nested. */
export const prose: Treatment = () => {};

/** Keeps a range from being fixed. Code in it stays code in a document. */
export const label: Treatment = (masked, start, end) => {
  const { regions } = masked;
  for (let at = start; at < end; at++) regions[at] = regions[at] & EMBEDDED ? LABEL | EMBEDDED | QUOTED : LABEL;
};

/**
 * A pattern has at most one group. The group gets the treatment and the rest of the match is hidden. With no group,
 * the whole match gets it. Every repetition must be bounded, or stop at the next opener.
 */
export type InlineRule = readonly [RegExp, Treatment];

function withOneGroup([{ source }]: InlineRule): string {
  return new RegExp(`${source}|`).exec('')?.length === 1 ? `(${source})` : source;
}

/** The match that starts first wins, and then the rule that comes first. */
export function inlineReader(rules: readonly InlineRule[]): Treatment {
  let pattern: RegExp | undefined;
  return (masked, start, end) => {
    pattern ??= new RegExp(rules.map(withOneGroup).join('|'), 'dgm');
    const text = masked.text.slice(start, end);
    for (let match = matchFrom(pattern, text, 0); match; ) {
      const group = match.findIndex((value, i) => i > 0 && value !== undefined);
      const [from, to] = match.indices?.[group] ?? [match.index, match.index];
      const [, treat] = rules[group - 1];
      const matchEnd = match.index + match[0].length;
      masked.hide(start + match.index, start + from);
      masked.hide(start + to, start + matchEnd);
      treat(masked, start + from, start + to);
      match = matchFrom(pattern, text, Math.max(match.index + 1, treat === prose ? from : matchEnd));
    }
  };
}

/** Reads a title or a term that links name: its markup as usual, and its words as a label. */
export function readAsLabel(masked: MaskedText, start: number, end: number, readInline: Treatment): void {
  readInline(masked, start, end);
  label(masked, start, end);
}
