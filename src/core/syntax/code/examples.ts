/** Code inside comments. A test may run it or a tool may resolve it, so it counts as a string and not as prose. */
import { CODE, COMMENT, type MaskedText, STRING } from '../masked-text.ts';
import { endOfMatch, matchFrom } from '../scan.ts';

const DOXYGEN_CODE = /[@\\]code\b(?:(?![@\\]code\b)[\s\S]){0,9999}?[@\\]endcode/y;
/** Each pattern, with the character that it starts with. */
const EXAMPLES: readonly (readonly [string, RegExp])[] = [
  ['`', /```[^`]{0,9999}```/y],
  ['>', />>> .*(?:\r?\n[ \t]*(?!"""|''')\S.*){0,99}/y],
  [
    '{',
    /\{@(?:(?:link\w*|value)\s[\s*]{0,99}[^\s(){}]{0,200}(?:\([^(){}]{0,200}\))?|(?:code|literal|snippet)\s(?:[^{}]|\{[^{}]{0,999}\}){0,9999})/y,
  ],
  // The type and the name after a documentation tag, as in `@property {Point} center` and `@see #close`.
  [
    '@',
    /@(?:t?param|arg|argument|prop|property|throws|exception|see|typedef|callback|memberof|extends|implements)(?:\[[a-z, ]{2,8}\])?[ \t]+(?:\{[^\n{}]{0,200}\}[ \t]*)?\S{0,200}/y,
  ],
  ['<', /<(pre|code|tt|c)(?:\s[^<>]{0,99})?>(?:[^<]|<(?!\/?\1\b)){0,9999}<\/\1>/y],
  ['@', DOXYGEN_CODE],
  ['\\', DOXYGEN_CODE],
  ['@', /@example\b(?:(?!\*\/|\s@[a-z])[\s\S]){0,9999}/y],
];

/**
 * The end of a line that an indented example may follow: an empty line of a comment, or one that announces it. The
 * next line is not plainly more of the comment's prose.
 */
const LEAD_IN =
  /[*/!#:-]\r?\n(?<=(?:\n[ \t]{0,99}(?:\*|\/\/[/!]?|#|--)|::|(?:Examples?|Usage):)\r?\n)(?![ \t]*(?:\*|\/\/[/!]?|#|--) ?[\w@])/y;
const COMMENT_LINE = /([ \t]*(?:\*(?!\/)|\/\/[/!]?|#|--)?)([ \t]*)(.*)(?:\r?\n|$)/y;
const LIST_ITEM = /^(?:[-*+•]|\d+[.)])\s/;

/** Finds the places where the patterns are worth trying. Each method gives the first from an offset, or else -1. */
export interface ExampleFinder {
  /** For `EXAMPLES`. */
  nextSign(from: number): number;
  /** For `LEAD_IN`. */
  nextLeadIn(from: number): number;
}

const SIGN = /`(?=``)|>(?=>> )|\{(?=@)|@|<(?=[pct])|\\(?=code)/g;
const LAST_OF_LINE = /[*/!#:-](?=\r?\n)/g;

function finderIn(text: string): ExampleFinder {
  return {
    nextSign: (from) => (endOfMatch(SIGN, text, from) ?? 0) - 1,
    nextLeadIn: (from) => (endOfMatch(LAST_OF_LINE, text, from) ?? 0) - 1,
  };
}

/** A line of a comment. Its indent is counted after the comment's sign, if it has one. */
function lineAt(text: string, start: number): { indent: number; content: string; end: number } {
  const { 0: whole, 1: sign, 2: space, 3: content } = matchFrom(COMMENT_LINE, text, start) ?? ['', '', '', ''];
  const indent = (sign.trim() === '' ? sign : space).replaceAll('\t', '    ').length;
  return { indent, content, end: start + whole.length };
}

/** Marks what is indented after a lead-in, which starts at `lead` and ends at `start`. Returns where that ends. */
function markIndented(masked: MaskedText, lead: number, start: number): number {
  const { text } = masked;
  const isAnnounced = text[lead] === ':';
  if (isAnnounced && masked.regionAt(lead) !== COMMENT) return start;
  const leadStart = text.lastIndexOf('\n', lead) + 1;
  const above = lineAt(text, isAnnounced ? leadStart : text.lastIndexOf('\n', leadStart - 2) + 1);
  const least = above.indent + (LIST_ITEM.test(above.content) ? 5 : 2);
  let end = start;
  for (let line = lineAt(text, end); line.end > end; line = lineAt(text, end)) {
    const isComment = masked.regionAt(line.end - 3) === COMMENT;
    if (line.content !== '' && (line.indent < least || !isComment)) break;
    if (end === start && LIST_ITEM.test(line.content)) break;
    end = line.end;
  }
  masked.remark(start, end, COMMENT, STRING);
  return end;
}

export function markExamples(masked: MaskedText, finder: ExampleFinder = finderIn(masked.text)): void {
  const { text } = masked;
  /** Where the last match of each pattern ended. */
  const ends = EXAMPLES.map(() => 0);
  for (let at = finder.nextSign(0); at >= 0; at = finder.nextSign(at + 1)) {
    if (masked.regionAt(at) === CODE) continue;
    for (let i = 0; i < EXAMPLES.length; i++) {
      const end = EXAMPLES[i][0] === text[at] && at >= ends[i] && endOfMatch(EXAMPLES[i][1], text, at);
      if (!end) continue;
      masked.remark(at, end, COMMENT, STRING);
      ends[i] = end;
    }
  }
  for (let at = finder.nextLeadIn(0); at >= 0; ) {
    const start = endOfMatch(LEAD_IN, text, at);
    at = finder.nextLeadIn(start === undefined ? at + 1 : markIndented(masked, at, start));
  }
}
