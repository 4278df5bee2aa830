/** Finds the comments and strings of source code, by a row of the table in languages.ts. */

import { isAsciiUpper } from '../../text/characters.ts';
import { readMnemonics } from '../markup/mnemonics.ts';
import { readXml } from '../markup/xml.ts';
import { CODE, type MaskedText, NO_APOSTROPHE, PROSE, STRING } from '../masked-text.ts';
import type { ReadAs } from '../reader.ts';
import { after, endOfMatch, Lookahead, matchFrom } from '../scan.ts';
import { markExamples } from './examples.ts';
import { JsxReader } from './jsx.ts';
import type { Construct, Language } from './languages.ts';
import { PlainSource, type SourceLoops } from './plain-source.ts';

const REST_OF_LINE = /[^\r\n]*/y;
const COLOR_CODE = /\\(?:x1[bB]|0?33|e|u001[bB]|u\{1[bB]\})\[[\d;?]{0,30}[a-zA-Z]/y;
const CODE_POINT = /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;
const UNREADABLE = /\\(?:x\{?[\da-fA-F]{1,4}\}?|[0-7]{1,3}|N\{[^}\n]{0,80}\})/y;

const XML_START = /^\uFEFF?<(?:\?xml\s|!DOCTYPE TS|TS\s+version)/;

const literally = (text: string): string => text.replace(/[^\w\n]/g, '\\$&');

/** Applies the escape at an offset to the masked, and returns where it ends. */
function readEscape(masked: MaskedText, at: number): number {
  const { text } = masked;
  const next = text[at + 1] ?? '';
  if ('abfnrtv"'.includes(next)) {
    masked.hide(at, Math.min(at + 2, text.length));
    return at + 2;
  }
  if (next === '\\') return at + 2;
  let end = endOfMatch(COLOR_CODE, text, at);
  if (end !== undefined) {
    masked.hide(at, end);
    return end;
  }
  const match = next === 'u' || next === 'U' ? matchFrom(CODE_POINT, text, at) : null;
  if (match) {
    const codePoint = Number.parseInt(match[1] ?? match[2] ?? match[3], 16);
    masked.decode(at, CODE_POINT.lastIndex, codePoint > 0x10ffff ? ' ' : String.fromCodePoint(codePoint));
    return CODE_POINT.lastIndex;
  }
  end = endOfMatch(UNREADABLE, text, at);
  if (end !== undefined) masked.obscure(at, end);
  else if (next === "'" || next === '/') masked.decode(at, at + 2, next);
  return end ?? at + (next === '\r' && text[at + 2] === '\n' ? 3 : 2);
}

/** Reads the POD that starts at an offset, up to its `=cut`, and returns where it ends. */
function readPod(masked: MaskedText, start: number, readAs: ReadAs | undefined): number {
  const end = after(masked.text, '\n=cut', start);
  masked.mark(start, end, readAs ? PROSE : STRING);
  readAs?.(masked.part(start, end), 'pod');
  return end;
}

type Resumed = number | JsxReader;

const NEXT_LINE = /\n( *)[^\n]*/g;

/** Where the lines after an offset end that are indented at least as far as the first, and further than its own. */
function indentedEnd(text: string, at: number): number {
  const lineStart = text.lastIndexOf('\n', at - 1) + 1;
  let least = (endOfMatch(/ */y, text, lineStart) ?? lineStart) - lineStart + 1;
  let isFirst = true;
  for (let line = matchFrom(NEXT_LINE, text, at); line; line = NEXT_LINE.exec(text)) {
    if (line[0].trim() === '') continue;
    if (line[1].length < least) return line.index;
    if (isFirst) least = line[1].length;
    isFirst = false;
  }
  return text.length;
}

export class SourceReader {
  private readonly language: Language;
  /** A group for each construct. The second also finds braces, for use in embedded code. */
  private readonly openers: readonly [RegExp, RegExp];
  /** What matters inside each construct, by its closer. */
  private readonly stops: Map<string, RegExp>[];
  private readonly plain: PlainSource | undefined;

  /** WebAssembly joins in once this many units of the language have been read. */
  constructor(language: Language, warmUp = 1 << 16) {
    this.plain = language.openers && new PlainSource(language.names, language.openers, warmUp);
    const source = language.constructs.map(({ open }) => `(${open.source})`).join('|');
    this.language = language;
    this.openers = [new RegExp(source, 'gm'), new RegExp(`${source}|[{}]`, 'gm')];
    this.stops = language.constructs.map(() => new Map());
  }

  read(masked: MaskedText, readAs?: ReadAs): void {
    const { text } = masked;
    // Qt's translations have the same extension as TypeScript.
    if (this.language.names.startsWith('ts ') && XML_START.test(text)) readXml(masked, readAs);
    else if (!this.plain?.read(masked, (copy, loops) => this.readCode(copy, readAs, loops)))
      this.readCode(masked, readAs);
  }

  private readCode(masked: MaskedText, readAs: ReadAs | undefined, loops?: SourceLoops): void {
    const { text } = masked;
    const ahead = new Lookahead(text);
    masked.mark(0, text.length, this.language.outside ?? CODE, this.language.isFreeText ? 0 : NO_APOSTROPHE);
    /** For each open brace in embedded code, what goes on after it: JSX, a construct's number, or -1. */
    const braces: Resumed[] = [];
    let at = text.startsWith('#!/') ? (endOfMatch(REST_OF_LINE, text, 0) ?? 0) : 0;
    masked.hide(0, at);
    for (;;) {
      if (loops && braces.length === 0) at = loops.readPlain(at);
      const match = matchFrom(this.openers[braces.length > 0 ? 1 : 0], text, at);
      if (!match) break;
      const [opener] = match;
      at = match.index + opener.length;
      let number: Resumed = match.indexOf(opener, 1) - 1;
      if (number < 0 && opener === '{') braces.push(-1);
      else if (number < 0) number = braces.pop() ?? -1;
      else if (this.language.constructs[number].syntax === 'jsx') {
        number = JsxReader.startingAt(masked, match.index) ?? -1;
        if (number !== -1) at = match.index;
      }
      if (typeof number !== 'number') {
        at = number.read(at);
        if (number.isInterrupted) braces.push(number);
        continue;
      }
      if (number < 0) continue;
      const { close, region, syntax, isIndented } = this.language.constructs[number];
      if (syntax === 'pod') {
        at = readPod(masked, match.index, readAs);
        continue;
      }
      masked.hide(match.index, at);
      const start = at;
      const closer = typeof close === 'function' ? close(opener) : close;
      if (isIndented) at = indentedEnd(text, at);
      else if (closer === undefined) at = endOfMatch(REST_OF_LINE, text, at) ?? at;
      else if (closer !== '') at = this.readInside(masked, at, number, closer, braces);
      if (region === undefined) masked.hide(start, at);
      else masked.mark(start, at, region, closer === "'" ? NO_APOSTROPHE : 0);
      if (region !== STRING) continue;
      const mayBeLabel = isAsciiUpper(text.charCodeAt(start)) && at - start < 200 && ahead.next('_', start) < at;
      if (mayBeLabel || ahead.next('&', start) < at) readMnemonics(masked, start, at - (closer?.length ?? 0));
    }
    markExamples(masked, loops);
  }

  /** Returns where the construct ends, or where embedded code interrupts it. */
  private readInside(masked: MaskedText, start: number, number: number, closer: string, braces: Resumed[]): number {
    const { text } = masked;
    const construct = this.language.constructs[number];
    const stops = this.stopsFor(number, construct, closer);
    let isInClass = false;
    for (let at = start, depth = 1; ; ) {
      const match = matchFrom(stops, text, at);
      if (!match) return text.length;
      const [stop, closing] = match;
      at = match.index + stop.length;
      if (closing !== undefined) {
        if (isInClass || --depth > 0) continue;
      } else if (stop === '\\') {
        at = construct.escapes === 'decoded' ? readEscape(masked, match.index) : at + 1;
        continue;
      } else if (stop === construct.nests) {
        depth++;
        continue;
      } else if (stop === '[' || stop === ']') {
        isInClass = stop === '[';
        continue;
      } else if (stop === construct.embeds) {
        braces.push(number);
      }
      masked.hide(match.index, at);
      return at;
    }
  }

  private stopsFor(number: number, { escapes, isOneLine, nests, embeds }: Construct, closer: string): RegExp {
    let stops = this.stops[number].get(closer);
    if (!stops) {
      const closing = closer.startsWith('\n')
        ? `[\\r\\n][ \\t]*${literally(closer.slice(1))}(?!\\w)`
        : literally(closer);
      // A slash in a regular expression's class does not close it.
      const others = [
        escapes && '\\\\',
        isOneLine && '[\\r\\n]',
        closer === '/' && '[[\\]]',
        nests && literally(nests),
        embeds && literally(embeds),
      ];
      stops = new RegExp([`(${closing})`, ...others.filter(Boolean)].join('|'), 'g');
      if (this.stops[number].size > 100) this.stops[number].clear();
      this.stops[number].set(closer, stops);
    }
    return stops;
  }
}
