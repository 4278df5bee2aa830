/** The inline content of Markdown: code spans, links, references, maths and tags. */
import { LetterPattern } from '../../text/letter-pattern.ts';
import type { MarkupReader } from '../markup/html.ts';
import { EMBEDDED, LABEL, type MaskedText, NO_APOSTROPHE, PROSE } from '../masked-text.ts';
import { embedCodeSpan } from '../reader.ts';
import { endOfMatch, matchFrom } from '../scan.ts';
import { type Anchors, inlineTarget, LINK_LABEL, normalLabel, type Target } from './links.ts';
import type { JsxReader } from './mdx.ts';

/** Any unit beyond ASCII passes for a letter here, since `\p{L}` takes milliseconds to compile. */
const SPECIAL =
  /[\\`<&[\]{$]|\*(?<=[a-zA-Z\x80-\uffff].)\*{0,2}(?=[a-zA-Z\x80-\uffff])|:(?<!\w:)[a-z][\w+-]{0,40}:(?!\w)|@(?<!\w@)|[#^](?<!\S.)(?=[a-zA-Z\x80-\uffff])|\(ref:/g;
const STARS_IN_WORD = new LetterPattern(String.raw`\p{L}\*+\p{L}`);
const BACKTICKS = /`+/g;
/** The rest of a word that starts in a code span, as in "`grep`ping". */
const ENDING = /['’]?[a-z]+/y;
const INSIDE_WORD = new LetterPattern(String.raw`^[\p{Ll}\p{Lu}]\p{Ll}$`);
const AUTOLINK = /<(?:[a-zA-Z][\w+.-]{1,31}:[^\s<>]*|[^\s<>@]+@[^\s<>@]+)>/y;
const CDATA = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)/y;
const TAG_START = /<\/?[a-zA-Z][\w-]*(?!\S)/y;
const REST_OF_TAG = /[^<>]*>/y;
const WIKI_LINK = /\[\[[^[\]\n]{1,999}\]\]/y;
const FOOTNOTE = /\[\^[^[\]\s]{1,999}\]/y;
/** What is meant as a target, though it breaks a rule: `(my file.md)`, or a definition in a paragraph. */
const LOOSE_TARGET = /\([^()\n]{0,999}\)?|:[ \t]*(?:\r?\n[ \t]*)?[^\s[\]]{1,999}(?=[ \t]*(?:[\r\n"'(]|$))/y;
const MATHS = /\$\$[^$]{1,2000}\$\$|\$(?=[^\s$])[^$\n]{0,200}[^\s$]\$(?!\w)/y;
/** Words in a row, with no sign of maths anywhere. */
const SENTENCE = /^\$\$(?=[^\\^_={}]*$).*?[a-z]{2} [a-z]{2}/is;
const ATTRIBUTES = /\{(?:[:\s]{0,3}[#.][\w-]|:?\s?[\w-]{1,40}=|:[a-z])[^{}\n]{0,200}\}/y;
/** A citation or cross-reference of Pandoc, Quarto, bookdown or LaTeX. */
const REFERENCE =
  /@(?:\{[^{}\s]{1,200}\}|[\p{L}\d_]+(?:[:.#/+-][\p{L}\d_]+){0,20})|(?:\\@ref\(|\(ref:|\\#(?=eq:))[^()\s]{1,200}\)|\\(?:[a-zA-Z]{0,9}(?:ref|cite)[a-z]{0,9}|label|begin|end|input|include[a-z]{0,9})\*?(?:\[[^[\]]{0,99}\])?\{[^{}]{0,300}\}/uy;
/** A tag or the name of a block, as in Obsidian. */
const TAG = /[#^]\p{L}[\p{L}\d_/-]*/uy;

const ROLE = /\{([a-zA-Z][\w:+.-]{0,40})\}(?=`)/y;
const PROSE_ROLE = /^(?:abbr|dfn|emphasis|strong|sub|sup|subscript|superscript|u|underline|del)$/;
/** Their text must match a glossary or a program's interface. */
const LABEL_ROLE = /^(?:term|guilabel|menuselection)$/;
const HIDDEN_ROLE = /^(?:math|eq|ref|numref|doc|download|sub-ref|(?:foot)?cite.*|prf:ref)$/;

/** What the paragraphs of a document share. */
export interface InlineContext {
  readonly masked: MaskedText;
  readonly markup: MarkupReader;
  /** Only MDX has one. */
  readonly jsx: JsxReader | undefined;
  /** The labels that are defined, in their normal form. */
  readonly labels: ReadonlySet<string>;
  readonly anchors: Anchors;
}

/** Keeps `--fix` from the prose in a range, and leaves the code in it as it is. */
export function markAsLabel(masked: MaskedText, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    if (masked.regionAt(at) === PROSE && !masked.hasFlag(at, EMBEDDED)) masked.mark(at, at + 1, LABEL);
  }
}

/** Reads one paragraph. Its offsets are those in `text`, which starts at `base` in the document. */
export class InlineReader {
  private readonly context: InlineContext;
  private readonly text: string;
  private readonly base: number;
  /** Where each `[` that is still open stands. */
  private readonly brackets: number[] = [];
  private lastOpened = -1;
  /** Where the last link starts. A `[` before it can no longer start one, since links do not nest. */
  private lastLink = -1;
  /** Once a search for the end of a code span has failed, where the last run of backticks of each length is. */
  private lastRuns: Map<number, number> | undefined;

  constructor(context: InlineContext, text: string, base: number) {
    this.context = context;
    this.text = text;
    this.base = base;
  }

  /** Returns where reading has got to, which is past the paragraph if a tag or an expression goes on after it. */
  readFrom(start: number): number {
    let at = start;
    for (let match = matchFrom(SPECIAL, this.text, at); match; match = matchFrom(SPECIAL, this.text, at)) {
      at = this.read(match.index, match[0]);
    }
    return at;
  }

  /** Hides a target from an offset, but for its title. */
  readTarget(start: number, { title, end }: Target): number {
    const { base, text } = this;
    const { masked, markup } = this.context;
    masked.hide(base + start, base + (title ? title.start + 1 : end));
    if (!title) return end;
    masked.hide(base + title.end - 1, base + end);
    if (text[title.start] === "'") masked.addFlags(base + title.start, base + title.end, NO_APOSTROPHE);
    for (let at = title.start; at < title.end; at++) if (text[at] === '&') markup.entity(base + at);
    return end;
  }

  private read(at: number, special: string): number {
    const { base, text } = this;
    const { masked, markup, jsx } = this.context;
    switch (special[0]) {
      case '\\':
        return this.hide(REFERENCE, at) ?? at + 2;
      case '@':
      case '(':
        return this.hide(REFERENCE, at) ?? at + 1;
      case '#':
      case '^':
        return this.label(TAG, at) ?? at + 1;
      case '`':
        return this.codeSpan(at, '');
      case '<':
        return this.hide(AUTOLINK, at) ?? this.label(CDATA, at) ?? this.tag(at);
      case '&':
        return markup.entity(base + at) - base;
      case '{':
        if (jsx) return this.hide(/\{#[\w-]+\}/y, at) ?? jsx.expression(base + at, base + text.length) - base;
        return this.role(at) ?? this.hide(ATTRIBUTES, at) ?? markup.template(base + at) - base;
      case '$':
        return this.maths(at);
      case '[':
        return this.hide(FOOTNOTE, at) ?? this.openBracket(at);
      case ']':
        return this.closeBracket(at);
      case '*':
        if (STARS_IN_WORD.test(text.slice(Math.max(0, at - 2), at + special.length + 2)))
          masked.decode(base + at, base + at + special.length, '');
        return at + special.length;
      default:
        masked.decode(base + at, base + at + special.length, ' ');
        return at + special.length;
    }
  }

  private hide(pattern: RegExp, at: number): number | undefined {
    const end = endOfMatch(pattern, this.text, at);
    if (end !== undefined) this.context.masked.hide(this.base + at, this.base + end);
    return end;
  }

  private label(pattern: RegExp, at: number): number | undefined {
    const end = endOfMatch(pattern, this.text, at);
    if (end !== undefined) markAsLabel(this.context.masked, this.base + at, this.base + end);
    return end;
  }

  private maths(at: number): number {
    const maths = matchFrom(MATHS, this.text, at)?.[0];
    if (maths === undefined) return at + 1;
    return SENTENCE.test(maths) ? at + 2 : (this.hide(MATHS, at) ?? at + 1);
  }

  private tag(at: number): number {
    const { base, text } = this;
    const { masked, markup, jsx } = this.context;
    const component = jsx?.tag(base + at, base + text.length);
    if (component !== undefined) return component - base;
    const isTagLike = endOfMatch(TAG_START, text, at) !== undefined;
    // A tag that starts a block may go on past it. In "a <b and c", the `>` of a later paragraph ends nothing.
    if (at > 0 && isTagLike && !/[<>]/.test(text.slice(at + 1, at + 2000))) return at + 1;
    const end = markup.tag(base + at) - base;
    if (end === at + 1 && at === 0 && isTagLike) markAsLabel(masked, base, base + text.length);
    // The mark of a block quote on the tag's next line has been taken for its end.
    const isCutShort = end > at + 1 && text[end - 1] === ' ';
    return (isCutShort ? this.hide(REST_OF_TAG, end) : undefined) ?? end;
  }

  private openBracket(at: number): number {
    this.label(WIKI_LINK, at);
    this.brackets.push(at);
    this.lastOpened = at;
    return at + 1;
  }

  private closeBracket(at: number): number {
    const { base, text } = this;
    const { masked, labels, anchors } = this.context;
    const last = this.brackets.pop();
    const open = last !== undefined && (last > this.lastLink || text[last - 1] === '!') ? last : undefined;
    const target = open === undefined ? undefined : inlineTarget(text, at + 1);
    if (open !== undefined && target) return this.endLink(open, at, this.readTarget(at, target));
    const label = matchFrom(LINK_LABEL, text, at + 1)?.[1];
    if (open !== undefined && label && labels.has(normalLabel(label))) {
      return this.endLink(open, at, this.hide(LINK_LABEL, at + 1) ?? at + 1);
    }
    // The text may be its own label, which another file or a heading can define.
    if (open === this.lastOpened && !label && text[at + 1] !== '{') {
      markAsLabel(masked, base + open, base + at);
      // Pandoc links such a text to the heading that has it, unless it is in that heading itself.
      if (text[0] !== '#') anchors.add(text.slice(open, at));
    }
    this.label(LOOSE_TARGET, at + 1);
    return at + 1;
  }

  /** A link can start or end inside a word. Its text is from `open` to `close`, and its target goes on to `end`. */
  private endLink(open: number, close: number, end: number): number {
    const { base, text } = this;
    const { masked } = this.context;
    if (text[open - 1] !== '!') this.lastLink = open;
    if (INSIDE_WORD.test(text.charAt(open - 1) + text[open + 1])) masked.decode(base + open, base + open + 1, '');
    if (INSIDE_WORD.test(text[close - 1] + text.charAt(end))) masked.decode(base + close, base + end, '');
    return end;
  }

  private role(at: number): number | undefined {
    const name = matchFrom(ROLE, this.text, at)?.[1];
    return name === undefined ? undefined : this.codeSpan(this.hide(ROLE, at) ?? at, name);
  }

  private codeSpan(at: number, role: string): number {
    const { base, text } = this;
    const { masked } = this.context;
    const start = endOfMatch(BACKTICKS, text, at) ?? at + 1;
    const end = this.closingRun(start, start - at);
    if (end === undefined) return start;
    const afterSpan = end + start - at;
    masked.hide(base + at, base + start);
    masked.hide(base + end, base + afterSpan);
    // A role shows a text of its own before its target: {ref}`the text <target>`.
    const target = role !== '' && text[end - 1] === '>' ? text.slice(start, end).lastIndexOf(' <') : -1;
    if (target > 0) masked.hide(base + start + target, base + end);
    else if (role === '') embedCodeSpan(masked, base + start, base + end);
    else if (HIDDEN_ROLE.test(role)) masked.hideExample(base + start, base + end);
    else if (LABEL_ROLE.test(role)) masked.mark(base + start, base + end, LABEL);
    else if (!PROSE_ROLE.test(role)) embedCodeSpan(masked, base + start, base + end);
    return this.hide(ENDING, afterSpan) ?? afterSpan;
  }

  /** Where the next run of exactly so many backticks starts. */
  private closingRun(from: number, length: number): number | undefined {
    const { text, lastRuns } = this;
    if (lastRuns && (lastRuns.get(length) ?? -1) < from) return undefined;
    for (let run = matchFrom(BACKTICKS, text, from); run; run = BACKTICKS.exec(text)) {
      if (run[0].length === length) return run.index;
    }
    this.lastRuns = new Map();
    for (let run = matchFrom(BACKTICKS, text, from); run; run = BACKTICKS.exec(text)) {
      this.lastRuns.set(run[0].length, run.index);
    }
    return undefined;
  }
}
