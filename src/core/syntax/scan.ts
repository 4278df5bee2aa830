/** What the file types share. None of it searches the same text twice, so unclosed constructs stay linear. */

/** The first match of a global or sticky pattern from an offset. */
export function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Where the first match of a global or sticky pattern from an offset ends. Undefined if there is none. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The offset after the next `closer`, or else the end of the text. */
export function after(text: string, closer: string, offset: number): number {
  const at = text.indexOf(closer, offset);
  return at < 0 ? text.length : at + closer.length;
}

/** `indexOf` that remembers its last answer for each needle, so that a reader never searches the same text twice. */
export class Lookahead {
  private readonly text: string;
  private readonly found = new Map<string, { from: number; at: number }>();

  constructor(text: string) {
    this.text = text;
  }

  /** Infinity if there is none. */
  next(needle: string, offset: number): number {
    const last = this.found.get(needle);
    if (last && last.from <= offset && offset <= last.at) return last.at;
    const index = this.text.indexOf(needle, offset);
    const at = index < 0 ? Infinity : index;
    this.found.set(needle, { from: offset, at });
    return at;
  }
}

export interface Line {
  readonly start: number;
  /** Before the line break. */
  readonly end: number;
  /** The columns of white space that it starts with. */
  readonly indent: number;
  /** What follows them. Empty for a blank line. */
  readonly content: string;
}

const TAB_STOP = 4;
const REST_OF_LINE = /[^\r\n]*/y;

/** Makes the lines of a text one at a time. */
export class LineSplitter {
  private readonly text: string;
  private readonly hasReturns: boolean;
  private start = 0;

  constructor(text: string) {
    this.text = text;
    this.hasReturns = text.includes('\r');
  }

  next(): Line | undefined {
    const { text, start, hasReturns } = this;
    if (start >= text.length) return undefined;
    let indent = 0;
    let at = start;
    for (; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit !== 0x20 && unit !== 0x09) break;
      indent += unit === 0x20 ? 1 : TAB_STOP - (indent % TAB_STOP);
    }
    const found = hasReturns ? endOfMatch(REST_OF_LINE, text, at) : text.indexOf('\n', at);
    const end = found === undefined || found < 0 ? text.length : found;
    this.start = end + (hasReturns && text.startsWith('\r\n', end) ? 2 : 1);
    return { start, end, indent, content: text.slice(at, end) };
  }
}

export function* linesOf(text: string): Generator<Line> {
  const lines = new LineSplitter(text);
  for (let line = lines.next(); line; line = lines.next()) yield line;
}
