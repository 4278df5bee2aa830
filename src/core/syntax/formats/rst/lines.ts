/** The lines of reStructuredText. This file is portable: see portable-text.ts. */
import type { PortableText } from '../../portable-text.ts';
import { PUNCTUATION, REST_OF_LINE, SPACES } from './patterns.ts';

const TAB_STOP = 8;
const TAB = 0x09;
const SPACE = 0x20;
const COLON = 0x3a;

function columnAfter(column: number, unit: number): number {
  if (unit === TAB) return column + TAB_STOP - (column % TAB_STOP);
  return unit >= 0xdc00 && unit <= 0xdfff ? column : column + 1;
}

/** It is moved from line to line. Past the end of the text, it is blank and does not exist. */
export class Line {
  start: number = 0;
  /** The columns of white space that it starts with, and where that ends. */
  indent: number = 0;
  content: number = 0;
  /** Before the line break. */
  end: number = 0;
  private readonly text: PortableText;

  constructor(text: PortableText) {
    this.text = text;
  }

  get exists(): boolean {
    return this.start < this.text.length;
  }

  get isBlank(): boolean {
    return this.content === this.end;
  }

  /** The first unit of its content. */
  get first(): number {
    return this.text.unitAt(this.content);
  }

  /** Where it ends without white space. */
  get trimmedEnd(): number {
    let end = this.end;
    for (; end > this.content; end--) {
      const unit = this.text.unitAt(end - 1);
      if ((unit > SPACE && unit < 0x80) || this.text.skip(SPACES, end - 1, end) < end) break;
    }
    return end;
  }

  get announcesCode(): boolean {
    const end = this.trimmedEnd;
    return end - this.content >= 2 && this.text.unitAt(end - 1) === COLON && this.text.unitAt(end - 2) === COLON;
  }

  /** It is one mark, repeated. */
  get isAdornment(): boolean {
    let at = this.content + 1;
    while (at < this.end && this.text.unitAt(at) === this.first) at++;
    return at === this.trimmedEnd && this.startsWith(PUNCTUATION);
  }

  underlines(title: Line): boolean {
    return this.end - this.content >= Math.min(3, title.end - title.content) && this.isAdornment;
  }

  startsWith(pattern: RegExp): boolean {
    return this.text.has(pattern, this.content, this.end);
  }

  columnOf(offset: number): number {
    let column = this.indent;
    for (let at = this.content; at < offset; at++) column = columnAfter(column, this.text.unitAt(at));
    return column;
  }

  moveTo(start: number): void {
    const text = this.text;
    let at = start;
    let indent = 0;
    for (; text.unitAt(at) === SPACE || text.unitAt(at) === TAB; at++) indent = columnAfter(indent, text.unitAt(at));
    this.start = start;
    this.indent = indent;
    this.content = at;
    this.end = text.skip(REST_OF_LINE, at, text.length);
  }

  moveAfter(line: Line): void {
    const isPair = this.text.unitAt(line.end) === 0x0d && this.text.unitAt(line.end + 1) === 0x0a;
    this.moveTo(Math.min(line.end + (isPair ? 2 : 1), this.text.length));
  }

  copy(line: Line): void {
    this.start = line.start;
    this.indent = line.indent;
    this.content = line.content;
    this.end = line.end;
  }
}

/** Goes through the lines of a text once. The methods that take lines return where the last ends. */
export class Lines {
  taken: Line;
  next: Line;
  afterNext: Line;

  constructor(text: PortableText) {
    this.taken = new Line(text);
    this.next = new Line(text);
    this.afterNext = new Line(text);
    this.next.moveTo(0);
    this.afterNext.moveAfter(this.next);
  }

  take(): number {
    const spare = this.taken;
    this.taken = this.next;
    this.next = this.afterNext;
    this.afterNext = spare;
    spare.moveAfter(this.next);
    return this.taken.end;
  }

  takeBlank(): number {
    while (this.next.exists && this.next.isBlank) this.take();
    return this.taken.end;
  }

  /** Takes the lines that are blank or further in than a column. */
  takeIndented(column: number): number {
    while (this.next.exists && (this.next.isBlank || this.next.indent > column)) this.take();
    return this.taken.end;
  }

  /** The same, up to a blank line. */
  takeContinuation(column: number): number {
    while (!this.next.isBlank && this.next.indent > column) this.take();
    return this.taken.end;
  }
}
