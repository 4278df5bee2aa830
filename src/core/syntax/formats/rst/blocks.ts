/** The blocks of reStructuredText. This file is portable: see portable-text.ts. */
import type { PortableText } from '../../portable-text.ts';
import { readAsLabel, readInline } from './inline.ts';
import { Line, Lines } from './lines.ts';
import * as patterns from './patterns.ts';

const NO_COLUMN = 0x7fffffff;

export class BlockReader {
  private readonly text: PortableText;
  private readonly lines: Lines;
  /** The first line of the block, and one that looks ahead. */
  private readonly line: Line;
  private readonly scout: Line;
  /** Where the language of literal blocks is named, as `highlight` sets it. */
  private language: number = 0;
  private languageEnd: number = 0;
  /** The indent of the directive that is open, if its body may not be prose. */
  private unknownIndent: number = NO_COLUMN;
  private glossaryIndent: number = NO_COLUMN;

  constructor(text: PortableText) {
    this.text = text;
    this.lines = new Lines(text);
    this.line = new Line(text);
    this.scout = new Line(text);
  }

  read(): void {
    const lines = this.lines;
    const line = this.line;
    for (lines.takeBlank(); lines.next.exists; lines.takeBlank()) {
      lines.take();
      line.copy(lines.taken);
      if (line.indent <= this.unknownIndent) this.unknownIndent = NO_COLUMN;
      if (line.indent <= this.glossaryIndent) this.glossaryIndent = NO_COLUMN;
      this.readBlock();
      if (line.indent > this.unknownIndent) this.text.label(line.start, lines.taken.end);
    }
  }

  /** Where a match in the block's first line ends, or -1. */
  private endOf(pattern: RegExp, at: number): number {
    return this.text.endOf(pattern, at, this.line.end);
  }

  private has(pattern: RegExp, at: number): boolean {
    return this.endOf(pattern, at) >= 0;
  }

  private readBlock(): void {
    const line = this.line;
    if (line.isAdornment && !line.startsWith(patterns.BARE_MARKER)) return;
    if (this.lines.next.underlines(line) && !line.startsWith(patterns.DOTS)) {
      this.lines.take();
      readAsLabel(this.text, line.content, line.end);
    } else if (line.startsWith(patterns.WORD)) this.readParagraph(line.content, line.indent, true);
    else this.readMarked();
  }

  /** Blocks nest on one line, as in `- .. note:: Text`, so markers are taken off one after another. */
  private readMarked(): void {
    const text = this.text;
    const line = this.line;
    let at = line.content;
    let column = line.indent;
    let isAligned = true;
    for (let depth = 0; depth < 8; depth++) {
      const bulletEnd = this.endOf(patterns.BULLET, at);
      const end = bulletEnd >= 0 ? bulletEnd : this.endOfBodyMarker(at, column);
      if (end < 0) break;
      isAligned = bulletEnd >= 0;
      text.hide(at, end);
      const isType = text.has(patterns.TYPE_FIELD, at, end);
      if (isType) text.embedCodeSpan(end, line.end);
      if (isType || end === line.end) return;
      at = end;
      if (isAligned) column = line.columnOf(at);
    }
    if (this.has(patterns.EXPLICIT, at)) this.readExplicit(at, column);
    else if (this.has(patterns.PROMPT, at)) text.embedPython(at, this.lines.takeContinuation(column - 1));
    else if (!this.readTable(at, column)) this.readParagraph(at, column, isAligned);
  }

  /** For a field, an option, a footnote, or a directive that has prose on its line. Otherwise -1. */
  private endOfBodyMarker(at: number, column: number): number {
    const name = this.endOf(patterns.BEFORE_NAME, at);
    if (name < 0) return Math.max(this.endOf(patterns.FIELD, at), this.endOf(patterns.OPTIONS, at));
    const nameEnd = this.endOf(patterns.NAME, name);
    if (nameEnd < 0) return this.endOf(patterns.FOOTNOTE, at);
    if (!this.text.has(patterns.HOLDS_PROSE, name, nameEnd)) return -1;
    const options = this.lines.taken.end;
    this.text.hide(options, this.takeOptions(column));
    return this.endOf(patterns.AFTER_NAME, nameEnd);
  }

  private takeOptions(column: number): number {
    const lines = this.lines;
    while (lines.next.indent > column && lines.next.startsWith(patterns.FIELD)) {
      lines.take();
      lines.takeContinuation(lines.taken.indent);
    }
    return lines.taken.end;
  }

  /** Reads a target, a comment, or a directive that does not start with prose. */
  private readExplicit(start: number, column: number): void {
    const lines = this.lines;
    const name = this.endOf(patterns.BEFORE_NAME, start);
    const nameEnd = name < 0 ? -1 : this.endOf(patterns.NAME, name);
    if (nameEnd >= 0) {
      this.readDirective(start, name, nameEnd, column);
      return;
    }
    // A target and an empty comment end at a blank line, and what is indented after that is a quotation.
    const isShort = this.has(patterns.TARGET, start) || (this.has(patterns.EMPTY_COMMENT, start) && lines.next.isBlank);
    this.text.hideExample(start, isShort ? lines.takeContinuation(column) : lines.takeIndented(column));
    // A comment's first line may hold a directive for sic, which has no effect in an example.
    if (!isShort) this.text.markString(start, this.line.end);
  }

  private readDirective(start: number, name: number, nameEnd: number, column: number): void {
    const text = this.text;
    const lines = this.lines;
    const argument = this.endOf(patterns.AFTER_NAME, nameEnd);
    const argumentEnd = Math.max(argument, this.line.trimmedEnd);
    if (text.has(patterns.HIGHLIGHT, name, nameEnd)) {
      this.language = argument;
      this.languageEnd = argumentEnd;
    }
    if (text.has(patterns.GLOSSARY, name, nameEnd)) this.glossaryIndent = column;
    const isPython = text.has(patterns.HOLDS_PYTHON, name, nameEnd);
    if (isPython || text.has(patterns.HOLDS_CODE, name, nameEnd)) {
      const body = this.takeOptions(column);
      this.hideDirective(start, body, false);
      const end = lines.takeIndented(column);
      if (isPython) text.embedPython(body, end);
      else if (argument < argumentEnd) text.embedExample(body, end, argument, argumentEnd);
      else text.embedExample(body, end, this.language, this.languageEnd);
    } else if (text.has(patterns.HOLDS_NOTHING, name, nameEnd)) {
      this.hideDirective(start, lines.takeIndented(column), true);
    } else {
      if (!text.has(patterns.DESCRIBES, name, nameEnd) && !text.has(patterns.DOMAIN, name, nameEnd))
        this.unknownIndent = Math.min(this.unknownIndent, column);
      this.hideDirective(start, lines.takeContinuation(column), false);
    }
  }

  /** Hides a directive, but for its caption and the description of its image. */
  private hideDirective(start: number, end: number, isExample: boolean): void {
    const scout = this.scout;
    let from = start;
    for (scout.moveAfter(this.line); scout.start < end; scout.moveAfter(scout)) {
      const value = this.text.endOf(patterns.SHOWN_OPTION, scout.start, scout.end);
      if (value < 0) continue;
      this.hide(from, value, isExample);
      from = scout.end;
      // A caption is often the name of a file, so it is never fixed.
      readAsLabel(this.text, value, from);
    }
    this.hide(from, end, isExample);
  }

  private hide(start: number, end: number, isExample: boolean): void {
    if (isExample) this.text.hideExample(start, end);
    else this.text.hide(start, end);
  }

  /** The columns of a table must stay in line, so nothing in one is fixed. */
  private readTable(start: number, column: number): boolean {
    const lines = this.lines;
    if (this.has(patterns.GRID_RULE, start)) lines.takeContinuation(-1);
    else if (this.has(patterns.SIMPLE_RULE, start)) {
      // A simple table may hold blank lines. It ends with a rule that has one after it.
      while (lines.next.exists && (lines.next.isBlank || lines.next.indent >= column)) {
        lines.take();
        if (lines.next.isBlank && lines.taken.startsWith(patterns.LAST_SIMPLE_RULE)) break;
      }
    } else return false;
    readAsLabel(this.text, start, lines.taken.end);
    return true;
  }

  /** Unless it `isAligned`, the paragraph follows a marker at `column`, and its other lines may start anywhere past it. */
  private readParagraph(start: number, column: number, isAligned: boolean): void {
    const lines = this.lines;
    const first = this.line;
    if (this.glossaryIndent < column && this.isTerm(column)) {
      readAsLabel(this.text, start, first.end);
      return;
    }
    let last = first;
    while (!last.announcesCode && lines.next.indent >= (isAligned ? column : column + 1) && this.continues(last)) {
      lines.take();
      last = lines.taken;
    }
    readInline(this.text, start, last.end);
    if (last.announcesCode)
      this.readLiteral(last.indent, last !== first ? last.indent : isAligned ? column : column + 4);
  }

  /** Whether the next line goes on with a paragraph. */
  private continues(last: Line): boolean {
    const next = this.lines.next;
    if (next.isBlank || this.lines.afterNext.underlines(next)) return false;
    if (next.startsWith(patterns.WORD)) return true;
    if (next.indent !== last.indent && next.startsWith(patterns.BULLET)) return false;
    return !next.startsWith(patterns.FIELD) && !next.startsWith(patterns.INTERRUPTION);
  }

  /** Whether the line that was just taken is a term: its definition follows, perhaps after more terms. */
  private isTerm(column: number): boolean {
    const scout = this.scout;
    scout.copy(this.lines.next);
    for (let ahead = 1; ahead < 8 && !scout.isBlank && scout.indent === column; ahead++) scout.moveAfter(scout);
    return !scout.isBlank && scout.indent > column;
  }

  /** Reads the block after `::`. The line with those has an `indent`, and prose goes on at about `column`. */
  private readLiteral(indent: number, column: number): void {
    const lines = this.lines;
    const start = lines.takeBlank();
    const first = lines.next;
    if (!first.exists || first.indent < indent) return;
    if (first.indent > indent) {
      const end = lines.takeIndented(Math.min(column, first.indent - 1));
      this.text.embedExample(start, end, this.language, this.languageEnd);
    } else if (first.startsWith(patterns.PUNCTUATION) && !first.startsWith(patterns.DOTS)) {
      // A block that is not indented has the same punctuation at the start of each line.
      for (const mark = first.first; lines.next.first === mark; ) lines.take();
      this.text.embedExample(start, lines.taken.end, 0, 0);
    }
  }
}
