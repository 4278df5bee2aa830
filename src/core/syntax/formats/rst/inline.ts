/** The inline markup of reStructuredText, with Sphinx's roles. This file is portable: see portable-text.ts. */
import type { PortableText } from '../../portable-text.ts';
import {
  HIDDEN,
  INTERPRETED,
  JOINER,
  LABEL_ROLE,
  LITERAL,
  MATH_ROLE,
  NO_MARKUP,
  PROSE_ROLE,
  REFERENCE_END,
  REFERENCE_UNIT,
  ROLE_UNIT,
  SPACES,
  SUFFIX,
  TARGET_ROLE,
  TERM_ROLE,
} from './patterns.ts';

const COLON = 0x3a;
const LESS = 0x3c;
const GREATER = 0x3e;
const UNDERSCORE = 0x5f;
const BACKQUOTE = 0x60;

/** Where a run of at most so many units starts. */
function startOfRun(text: PortableText, unit: RegExp, end: number, most: number): number {
  let start = end;
  while (start > Math.max(0, end - most) && text.has(unit, start - 1, start)) start--;
  return start;
}

/** Where the role or the underscore before a backquote starts. The backquote itself, if it has neither. */
function startOfRole(text: PortableText, backquote: number): number {
  if (text.unitAt(backquote - 1) === UNDERSCORE) return backquote - 1;
  if (text.unitAt(backquote - 1) !== COLON) return backquote;
  for (let at = startOfRun(text, ROLE_UNIT, backquote, 42); at <= backquote - 3; at++)
    if (text.unitAt(at) === COLON) return at;
  return backquote;
}

/** Where the `<target>` of `title <target>` starts, or -1. */
function startOfTarget(text: PortableText, start: number, end: number): number {
  if (text.unitAt(end - 1) !== GREATER) return -1;
  let at = end - 1;
  while (at >= start && text.unitAt(at) !== LESS) at--;
  return at === start || (at > start && text.skip(SPACES, at - 1, at) === at) ? at : -1;
}

/** Reads what is between single backquotes. The second range has its role, the underscores of a link, or nothing. */
function readByRole(text: PortableText, start: number, end: number, role: number, roleEnd: number): void {
  const target = role === roleEnd || text.has(MATH_ROLE, role, roleEnd) ? -1 : startOfTarget(text, start, end);
  if (target >= 0) text.hide(target, end);
  if (text.has(PROSE_ROLE, role, roleEnd)) return;
  if (target >= 0) {
    // The text of a named link is also a name that other links may use.
    if (!text.has(TERM_ROLE, role, roleEnd) && !text.has(TARGET_ROLE, role, roleEnd)) text.label(start, end);
  } else if (text.has(LABEL_ROLE, role, roleEnd)) text.label(start, end);
  else if (text.has(TARGET_ROLE, role, roleEnd)) text.hideExample(start, end);
  else text.embedCodeSpan(start, end);
}

/** Like the next two, it returns where the markup ends, or -1 if there is none. */
function readBackquoted(text: PortableText, at: number, limit: number): number {
  const literalEnd = text.endOf(LITERAL, at, limit);
  if (literalEnd >= 0) {
    text.hide(at, at + 2);
    text.embedCodeSpan(at + 2, literalEnd - 2);
    text.hide(literalEnd - 2, literalEnd);
    return literalEnd;
  }
  const suffix = text.endOf(INTERPRETED, at, limit);
  if (suffix < 0) return -1;
  const prefix = startOfRole(text, at);
  const end = text.endOf(SUFFIX, suffix, limit);
  text.hide(prefix, at + 1);
  if (prefix < at) readByRole(text, at + 1, suffix - 1, prefix, at);
  else readByRole(text, at + 1, suffix - 1, suffix, end);
  text.hide(suffix - 1, end);
  return end;
}

function readReference(text: PortableText, at: number, limit: number): number {
  const end = text.endOf(REFERENCE_END, at, limit);
  if (end >= 0) text.label(startOfRun(text, REFERENCE_UNIT, at, 100), at);
  return end;
}

function readHidden(text: PortableText, at: number, limit: number): number {
  const hiddenEnd = text.endOf(HIDDEN, at, limit);
  const end = hiddenEnd >= 0 ? hiddenEnd : text.endOf(JOINER, at, limit);
  if (hiddenEnd >= 0) text.hide(at, end);
  else if (end >= 0) text.obscure(at, end);
  return end;
}

/** White space, or the start of the text, must come before the range. */
export function readInline(text: PortableText, start: number, end: number): void {
  for (let at = text.skip(NO_MARKUP, start, end); at < end; ) {
    let next = -1;
    if (text.unitAt(at) === BACKQUOTE) next = readBackquoted(text, at, end);
    else if (text.unitAt(at) === UNDERSCORE) next = readReference(text, at, end);
    else next = readHidden(text, at, end);
    at = text.skip(NO_MARKUP, Math.max(next, at + 1), end);
  }
}

/** Reads a title or a term that links name: its markup as usual, and its words as a label. */
export function readAsLabel(text: PortableText, start: number, end: number): void {
  readInline(text, start, end);
  text.label(start, end);
}
