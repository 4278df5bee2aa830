/** The inline markup of reStructuredText, with Sphinx's roles. */
import type { MaskedText } from '../../masked-text.ts';
import { embedCodeSpan } from '../../reader.ts';
import { matchFrom } from '../../scan.ts';
import { label } from '../inline.ts';

/** Roles whose text is prose. */
const PROSE_ROLES = /^:(?:dfn|abbr|emphasis|strong|sub|sup|subscript|superscript):$/;
/** Roles whose text is prose that must match a glossary, a user interface or a title. */
const LABEL_ROLES = /^:(?:term|guilabel|menuselection|title-reference|title|t):$/;
/** Roles whose text is a target or a formula, unless a title comes before it. */
const TARGET_ROLES = /:(?:ref|numref|doc|any|download|eq|math|index|cite|pep|rfc|issue|ticket|user|raw-\w+):$/;

const INLINE = new RegExp(
  [
    /``((?:[^`]|`(?!`)){1,1000})``(?!`)/,
    // A backquote after a letter is an apostrophe, or closes a quotation.
    /`(?<![a-zA-Z\d]`)(?!\s)((?:[^`\\]|\\[\s\S]){1,1000})`(__?|:[\w:+.-]{1,40}:)?/,
    // The end of a simple reference, such as `some-name_`.
    /_(?=_?(?!\w))(?<=([\w\xc0-\u024f.+:-]{1,100})_)/,
    // A substitution, and a reference to a footnote or a citation.
    /\|(?![\s|])[^|]{1,100}(?<!\s)\||\[[\w#*.+:-]{1,60}\]_/,
    // An escaped space joins the pieces of a word, as in `**P**\ roperties`.
    /\\(?:\s\*{0,2}(?=[a-z])|`)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const ROLE_BEFORE = /(?<=(:[\w:+.-]{1,40}:))/y;

/** Reads what is between single backquotes. `kind` is the role, the underscores of a link or a target, or empty. */
function readInterpreted(masked: MaskedText, start: number, text: string, kind: string): void {
  const end = start + text.length;
  const target = kind !== '' && kind !== ':math:' && text.endsWith('>') ? text.search(/(?<!\S)<[^<]*$/) : -1;
  if (target >= 0) masked.hide(start + target, end);
  if (kind === '__' || PROSE_ROLES.test(kind)) return;
  if (target >= 0) {
    // The text of a named link is also a name that other links may use.
    if (kind !== ':term:' && !TARGET_ROLES.test(kind)) label(masked, start, end);
  } else if (kind === '_' || LABEL_ROLES.test(kind)) label(masked, start, end);
  else if (TARGET_ROLES.test(kind)) masked.hideExample(start, end);
  else embedCodeSpan(masked, start, end);
}

export function readInline(masked: MaskedText, start: number, end: number): void {
  const text = masked.text.slice(start, end);
  for (let match = matchFrom(INLINE, text, 0); match; match = INLINE.exec(text)) {
    const { 0: whole, 1: literal, 2: interpreted, 3: suffix, 4: name, index } = match;
    const from = start + index;
    const to = from + whole.length;
    if (literal !== undefined) {
      masked.hide(from, from + 2);
      embedCodeSpan(masked, from + 2, to - 2);
      masked.hide(to - 2, to);
    } else if (interpreted !== undefined) {
      const prefix = text[index - 1] === '_' ? '_' : (matchFrom(ROLE_BEFORE, text, index)?.[1] ?? '');
      masked.hide(from - prefix.length, from + 1);
      readInterpreted(masked, from + 1, interpreted, prefix || (suffix ?? ''));
      masked.hide(from + 1 + interpreted.length, to);
    } else if (name !== undefined) label(masked, from - name.length, from);
    else if (whole[0] === '\\' && whole[1] !== '`') masked.obscure(from, to);
    else masked.hide(from, to);
  }
}
