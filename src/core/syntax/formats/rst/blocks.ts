/** The blocks of reStructuredText. */
import { isAsciiLetter } from '../../../text/characters.ts';
import { type MaskedText, STRING } from '../../masked-text.ts';
import { embedCodeSpan, embedExample, type ReadAs } from '../../reader.ts';
import { type Line, matchFrom } from '../../scan.ts';
import { label, readAsLabel } from '../inline.ts';
import { hasContent, isBlank, LineCursor } from '../lines.ts';
import { kindOfDirective } from './directives.ts';
import { readInline } from './inline.ts';

const EXPLICIT = /\.\.(?:\s|$)|__ /y;
const DIRECTIVE = /\.\.\s+(?:\|[^|]{1,200}\|\s+)?([\w:+.-]{1,80}?) ?::(?:\s+|$)/y;
const FOOTNOTE = /\.\.\s+\[[^\]\s]{1,80}\](?:\s+|$)/y;
const TARGET = /\.\.\s+_|__ /y;
const BULLET = /(?:[-*+•]|\(?(?:\d{1,9}|#|[a-zA-Z]|[ivx]{2,6})[.)])\s+/y;
/** The `:param name:` of `:param name: what it is`. */
const FIELD = /:[^\s:`](?:[^:`]|:(?![\s`])){0,200}:(?:\s+|$)/y;
const TYPE_FIELD = /^:(?:type|rtype|vartype)\b/;
/** What starts an item of an option list, such as `-o FILE, --output=FILE`. */
const OPTIONS =
  /(?:(?:--?|\/)\w[\w-]{0,60}(?:[ =](?:[\w-]{1,60}|<[^<>]{1,60}>))?(?:, (?=[-/])|(?= {2}|$))){1,8}(?: {2,}|$)/y;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*\s*$/;
const GRID_RULE = /\+[-=]{2}[-=+]*\+\s*$/y;
const SIMPLE_RULE = /=+ +=[= ]*$/y;
const PUNCTUATION = /^[!-/:-@[-`{-~]/;
/** What an author means to start a block with, even with no blank line before it. */
const INTERRUPTION = /^(?:\.\. |>>>|\+--|=+ +=)/;
/** An option of a directive whose value is shown to the reader. */
const SHOWN_OPTION = /(?<=[\r\n])([ \t]+:(?:alt|caption): )([^\r\n]+)/g;

const TAB_STOP = 8;

/** The column after a text. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += character === '\t' ? TAB_STOP - (width % TAB_STOP) : 1;
  return width;
}

/** Most lines do, which spares them the patterns for markup. */
function startsWithLetter(content: string): boolean {
  return isAsciiLetter(content.charCodeAt(0));
}

/** No marker of a list starts so, and most blocks do. */
function startsWithWord(content: string): boolean {
  return startsWithLetter(content) && isAsciiLetter(content.charCodeAt(1)) && !'ivx'.includes(content[1]);
}

function isAdornment(content: string): boolean {
  const mayBe = content.length === 1 || content[1] === content[0] || content[1] <= ' ' || content[1] > '~';
  return mayBe && ADORNMENT.test(content);
}

function underlines(line: Line | undefined, title: string): boolean {
  return line !== undefined && line.content.length >= Math.min(3, title.length) && isAdornment(line.content);
}

function announcesCode({ content }: Line): boolean {
  const last = content.charCodeAt(content.length - 1);
  return (last === 0x3a || last <= 0x20 || last > 0x7f) && content.trimEnd().endsWith('::');
}

class BlockReader {
  private readonly masked: MaskedText;
  private readonly readAs: ReadAs;
  private readonly lines: LineCursor;
  /** The language of literal blocks, as `highlight` sets it. */
  private language = '';
  /** The indent of the directive that is open, if its body may not be prose. */
  private unknownIndent = Infinity;
  private glossaryIndent = Infinity;

  constructor(masked: MaskedText, readAs: ReadAs) {
    this.masked = masked;
    this.readAs = readAs;
    this.lines = new LineCursor(masked.text, TAB_STOP);
  }

  read(): void {
    const { lines } = this;
    for (let line = lines.take(); line; line = lines.take()) {
      if (isBlank(line)) continue;
      if (line.indent <= this.unknownIndent) this.unknownIndent = Infinity;
      if (line.indent <= this.glossaryIndent) this.glossaryIndent = Infinity;
      this.readBlock(line);
      if (line.indent > this.unknownIndent) label(this.masked, line.start, lines.end);
    }
  }

  /** Takes the lines that are blank or further in than a column, and returns where they end. */
  private takeIndented(column: number): number {
    return this.lines.takeWhile((line) => line.indent > column || isBlank(line));
  }

  /** The same, up to a blank line. */
  private takeContinuation(column: number): number {
    return this.lines.takeWhile((line) => line.indent > column && hasContent(line));
  }

  private readBlock(line: Line): void {
    const { masked, lines } = this;
    const { content, end } = line;
    const start = end - content.length;
    if (isAdornment(content) && !/^(?:\.\.|::|>>>)\s*$/.test(content)) return;
    if (underlines(lines.peek(), content) && !content.startsWith('.. ')) {
      lines.take();
      readAsLabel(masked, start, end, readInline);
      return;
    }
    if (startsWithWord(content)) this.readParagraph(line, start, line.indent, true);
    else this.readMarked(line, start);
  }

  /** Blocks nest on one line, as in `- .. note:: Text`, so markers are taken off one after another. */
  private readMarked(line: Line, start: number): void {
    const { masked } = this;
    const { content, end } = line;
    let at = 0;
    let column = line.indent;
    let isAligned = true;
    for (let depth = 0; depth < 8; depth++) {
      let marker = matchFrom(BULLET, content, at)?.[0];
      isAligned = marker !== undefined || isAligned;
      if (marker === undefined) {
        marker = this.markerOfBody(line, at, column);
        if (marker === undefined) break;
        isAligned = false;
      }
      masked.hide(start + at, start + at + marker.length);
      at += marker.length;
      if (TYPE_FIELD.test(marker)) embedCodeSpan(masked, start + at, end);
      if (at === content.length || TYPE_FIELD.test(marker)) return;
      if (isAligned) column = widthOf(masked.text.slice(line.start, start + at));
    }
    if (startsWithLetter(content[at] ?? '')) this.readParagraph(line, start + at, column, isAligned);
    else if (matchFrom(EXPLICIT, content, at)) this.readExplicit(line, at, column);
    else if (content.startsWith('>>>', at)) this.embed(start + at, this.takeContinuation(column - 1), 'py');
    else if (!this.readTable(line, at, column)) this.readParagraph(line, start + at, column, isAligned);
  }

  /** The marker of a field, an option, a footnote or a directive, if prose follows it on its line. */
  private markerOfBody({ content }: Line, at: number, column: number): string | undefined {
    if (content[at] === ':') return matchFrom(FIELD, content, at)?.[0];
    if (content[at] === '-' || content[at] === '/') return matchFrom(OPTIONS, content, at)?.[0];
    if (content[at] !== '.') return undefined;
    const directive = matchFrom(DIRECTIVE, content, at);
    if (!directive) return matchFrom(FOOTNOTE, content, at)?.[0];
    if (kindOfDirective(directive[1]) !== 'prose') return undefined;
    const start = this.lines.end;
    if (this.startsOptions(column)) this.masked.hide(start, this.takeOptions(column));
    return directive[0];
  }

  private startsOptions(column: number): boolean {
    const next = this.lines.peek();
    return next !== undefined && next.indent > column && matchFrom(FIELD, next.content, 0) !== null;
  }

  private takeOptions(column: number): number {
    while (this.startsOptions(column)) this.takeContinuation(this.lines.take()?.indent ?? column);
    return this.lines.end;
  }

  private embed(start: number, end: number, type: string): void {
    embedExample(this.masked, start, end, type, this.readAs);
  }

  /** Reads a target, a comment, or a directive that does not start with prose. */
  private readExplicit({ content, end }: Line, at: number, column: number): void {
    const { masked } = this;
    const start = end - content.length + at;
    const directive = matchFrom(DIRECTIVE, content, at);
    if (!directive) {
      // A target and an empty comment end at a blank line, and what is indented after that is a quotation.
      const isEmpty = content.slice(at).trimEnd() === '..' && !this.lines.peek()?.content;
      const isShort = isEmpty || matchFrom(TARGET, content, at);
      masked.hideExample(start, isShort ? this.takeContinuation(column) : this.takeIndented(column));
      // A comment's first line may hold a directive for sic, which has no effect in an example.
      if (!isShort) masked.mark(start, end, STRING);
      return;
    }
    const [marker, name] = directive;
    const kind = kindOfDirective(name);
    const argument = content.slice(at + marker.length).trim();
    if (name === 'highlight') this.language = argument;
    if (name === 'glossary') this.glossaryIndent = column;
    if (kind === 'unknown') this.unknownIndent = Math.min(this.unknownIndent, column);
    if (kind === 'hidden') this.hideDirective(start, this.takeIndented(column), 'hideExample');
    else if (kind === 'described' || kind === 'unknown') this.hideDirective(start, this.takeContinuation(column));
    else {
      const body = this.takeOptions(column);
      this.hideDirective(start, body);
      this.embed(body, this.takeIndented(column), kind === 'python' ? 'py' : argument || this.language);
    }
  }

  /** Hides a directive, but for its caption and the description of its image. */
  private hideDirective(start: number, end: number, how: 'hide' | 'hideExample' = 'hide'): void {
    const { masked } = this;
    let from = start;
    for (const { index, 1: marker, 2: value } of masked.text.slice(start, end).matchAll(SHOWN_OPTION)) {
      const valueStart = start + index + marker.length;
      masked[how](from, valueStart);
      from = valueStart + value.length;
      // A caption is often the name of a file, so it is never fixed.
      readAsLabel(masked, valueStart, from, readInline);
    }
    masked[how](from, end);
  }

  /** The columns of a table must stay in line, so nothing in one is fixed. */
  private readTable({ content, end }: Line, at: number, column: number): boolean {
    const { lines } = this;
    const start = end - content.length + at;
    if (matchFrom(GRID_RULE, content, at)) lines.takeWhile(hasContent);
    else if (matchFrom(SIMPLE_RULE, content, at)) {
      // A simple table may hold blank lines. It ends with a rule that has one after it.
      for (let row = lines.peek(); row && (isBlank(row) || row.indent >= column); row = lines.peek()) {
        lines.take();
        if (row.content[0] === '=' && ADORNMENT.test(row.content.replaceAll(' ', '')) && !lines.peek()?.content) break;
      }
    } else return false;
    readAsLabel(this.masked, start, lines.end, readInline);
    return true;
  }

  /** Unless it `isAligned`, the paragraph follows a marker at `column`, and its other lines may start anywhere past it. */
  private readParagraph(first: Line, start: number, column: number, isAligned: boolean): void {
    const { masked, lines } = this;
    let last = first;
    if (this.glossaryIndent < column && (lines.peek()?.indent ?? 0) >= column && this.isTerm(column)) {
      readAsLabel(masked, start, first.end, readInline);
      return;
    }
    for (let next = lines.peek(); next && hasContent(next) && !announcesCode(last); next = lines.peek()) {
      const { indent, content } = next;
      if (indent < (isAligned ? column : column + 1) || underlines(lines.peek(1), content)) break;
      if (indent !== last.indent && matchFrom(BULLET, content, 0)) break;
      if (content[0] === ':' ? matchFrom(FIELD, content, 0) : '.>+='.includes(content[0]) && INTERRUPTION.test(content))
        break;
      last = lines.take() ?? last;
    }
    readInline(masked, start, last.end);
    if (!announcesCode(last)) return;
    if (last !== first) this.readLiteral(last.indent, last.indent);
    else this.readLiteral(first.indent, isAligned ? column : column + 4);
  }

  /** Whether the line that was just taken is a term: its definition follows, perhaps after more terms. */
  private isTerm(column: number): boolean {
    for (let ahead = 0; ahead < 8; ahead++) {
      const line = this.lines.peek(ahead);
      if (!line || isBlank(line)) return false;
      if (line.indent !== column) return line.indent > column;
    }
    return false;
  }

  /** Reads the block after `::`. The line with those has an `indent`, and prose goes on at about `column`. */
  private readLiteral(indent: number, column: number): void {
    const { lines } = this;
    const start = lines.takeWhile(isBlank);
    const first = lines.peek();
    if (!first || first.indent < indent) return;
    if (first.indent > indent) {
      this.embed(start, this.takeIndented(Math.min(column, first.indent - 1)), this.language);
    } else if (PUNCTUATION.test(first.content) && !first.content.startsWith('.. ')) {
      // A block that is not indented has the same punctuation at the start of each line.
      const end = lines.takeWhile(({ content }) => content[0] === first.content[0]);
      this.embed(start, end, '');
    }
  }
}

export function readRst(masked: MaskedText, readAs: ReadAs): void {
  new BlockReader(masked, readAs).read();
}
