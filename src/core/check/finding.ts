import type { Neighbours } from '../context/neighbours.ts';
import type { Place } from '../fix/place.ts';
import type { Fix } from '../fix/policy.ts';
import type { RuleId } from '../rules/rule.ts';
import { endOfMatch } from '../syntax/scan.ts';
import { countCodePoints } from '../text/characters.ts';
import type { Range } from '../text/ranges.ts';

/** From 1. The column counts code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** One thing to report, as plain data. Its range is in UTF-16 units of the text. */
export interface Finding extends Range, Position {
  readonly rule: RuleId;
  readonly kind: 'typo' | 'unknown';
  /** As a reader sees it, so with entities and escapes decoded. */
  readonly word: string;
  /** The best first. Unless the option `suggestions` asks for more, it has only those that the context put first. */
  readonly suggestions: readonly string[];
  /** The words around it, by which the other suggestions are ordered. */
  readonly neighbours?: Neighbours;
  /** The file writes its apostrophes curly here, and so do the suggestions. */
  readonly isCurly: boolean;
  /** Present if the word is certainly wrong and one replacement is clearly right. */
  readonly fix?: Fix;
  /** What an empty replacement removes: a repeated word, and the space on one side of it. */
  readonly removal?: Range;
  /** What the fix policy needs to judge any other replacement. Present with the option `places`. */
  readonly place?: Place;
  /** Present if the file has the word more often than a baseline records, and this may be one of the old ones. */
  readonly baseline?: { readonly found: number; readonly recorded: number };
}

/** Whether the word is in the file's path. Such a finding has an empty range at the start of the text. */
export function isInPath({ rule }: Finding): boolean {
  return rule === 'file-name';
}

/** Returns a function from offsets to positions, which is quickest for rising ones. A line ends with LF, CRLF or CR. */
export function positionsIn(text: string): (offset: number) => Position {
  const lineEnds = text.includes('\r') ? /\r\n?|\n/g : undefined;
  const nextLineStart = (from: number): number =>
    (lineEnds ? endOfMatch(lineEnds, text, from) : text.indexOf('\n', from) + 1) || Infinity;
  let [line, column, counted, next] = [1, 1, Infinity, 0];
  return (offset) => {
    if (offset < counted) [line, column, counted, next] = [1, 1, 0, nextLineStart(0)];
    for (; next <= offset; next = nextLineStart(next)) {
      line++;
      column = 1;
      counted = next;
    }
    column += countCodePoints(text, counted, offset);
    counted = offset;
    return { line, column };
  };
}
