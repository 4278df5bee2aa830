/** Rewrites other checkers' regular expressions in the syntax of `ignore-patterns`, with the same meaning. */
import { POSIX_CLASSES } from '../glob-tokens.ts';

export interface PatternSyntax {
  readonly language: 'javascript' | 'python' | 'rust';
  /** Those of `i`, `m`, `s` and `x` that hold from the start. */
  readonly flags?: string;
  /** What the checker tries the pattern on. By default it is the whole file. */
  readonly subject?: keyof typeof SUBJECTS;
}

/** For each subject: its two edges, what matches any character in it, and the members of a set that it cannot hold. */
const SUBJECTS = {
  file: { start: '(?<![\\s\\S])', end: '(?![\\s\\S])', any: '[\\s\\S]', outside: '' },
  line: { start: '^', end: '$', any: '.', outside: '\\n' },
  identifier: { start: '\\b', end: '\\b', any: '\\w', outside: '\\W' },
  word: {
    start: '(?:(?<![a-zA-Z])|(?<=[a-z])(?=[A-Z])|(?=[A-Z][a-z]))',
    end: '(?:(?![a-zA-Z])|(?<=[a-z])(?=[A-Z])|(?=[A-Z][a-z]))',
    any: '[a-zA-Z]',
    outside: '\\W\\d_',
  },
};

/** Python's and Rust's `\w` is not only ASCII. */
const WORD_MEMBERS = '\\p{L}\\p{M}\\p{N}_';
const WORD = `[${WORD_MEMBERS}]`;
const WORD_EDGE = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;

const ESCAPE = String.raw`\\(?:[pPxuU]\{[^}]*\}|[pP][A-Z]|U[\da-fA-F]{8}|k<\w+>|.)`;
const SET_MEMBER = new RegExp(String.raw`\[:\^?\w+:\]|${ESCAPE}|&&|--|~~|.`, 'gsu');
const GROUP = String.raw`\(\?(?:[a-zA-Z-]+[:)]|P?<\w+>|P=\w+\)|#[^)]*\)|[:=!]|<[=!])`;

function tokenPattern({ language }: PatternSyntax): RegExp {
  // Only in JavaScript is `[]` a whole set.
  const first = language === 'javascript' ? '' : String.raw`\^?\]?`;
  const set = String.raw`\[${first}(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]`;
  return new RegExp(String.raw`${set}|${ESCAPE}|${GROUP}|\{(?:\d+,?\d*|,\d+)\}|.`, 'gsu');
}

/** A pattern that matches just this text. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function unsupported(token: string): never {
  throw new Error(`JavaScript has no ${token}`);
}

function propertyEscape(token: string): string {
  const name = token.slice(2).replace(/[{}]/g, '');
  try {
    return new RegExp(`${token.slice(0, 2)}{${name}}`, 'u').source;
  } catch {
    return `${token.slice(0, 2)}{Script=${name}}`;
  }
}

/** An escape that stands for characters. The result is valid with the flag `u` and without it. */
function characterEscape(token: string, { language }: PatternSyntax): string {
  const letter = token[1];
  if (!/[a-zA-Z\d]/.test(letter)) return literalPattern(token.slice(1));
  if (language === 'javascript') return /[bBcdDfknpPrsStuvwWx\d]/.test(letter) ? token : letter;
  if (/[pP]/.test(letter)) return propertyEscape(token);
  if (/[xuU]/.test(letter) && token.length > 2) return `\\u{${token.slice(2).replace(/[{}]/g, '')}}`;
  if (letter === 'a') return '\\x07';
  return /[bBdDfnrsStuvwWx\d]/.test(letter) ? token : unsupported(token);
}

function translateSet(token: string, syntax: PatternSyntax): string {
  const isNegated = token[1] === '^';
  const members = token.slice(isNegated ? 2 : 1, -1).replace(SET_MEMBER, (member, at) => {
    if (member === '\\w' && syntax.language !== 'javascript') return WORD_MEMBERS;
    if (member === '\\-' || (member === '-' && at === 0)) return '\\-';
    if (member[0] === '\\') return characterEscape(member, syntax);
    if (member === '[:word:]') return '\\w';
    if (member.startsWith('[:')) return POSIX_CLASSES.get(member.slice(2, -2)) ?? unsupported(member);
    if (syntax.language === 'rust' && /^(?:\[|&&|--|~~)$/.test(member)) unsupported(`${member} in a set`);
    return member === ']' ? '\\]' : member;
  });
  return isNegated ? `[^${SUBJECTS[syntax.subject ?? 'file'].outside}${members}]` : `[${members}]`;
}

/** The flags after a group such as `(?s-i)`. */
function changedFlags(flags: string, group: string): string {
  const [on, off = ''] = group.slice(2, -1).split('-');
  return [...flags, ...on].filter((flag) => !off.includes(flag)).join('');
}

/** One token that is neither a group's edge nor a set. */
function translateToken(token: string, flags: string, syntax: PatternSyntax, hasUnicode: boolean): string {
  const { language, subject = 'file' } = syntax;
  const { start, end, any } = SUBJECTS[subject];
  const isByLine = subject === 'file' && flags.includes('m');
  if (token === '^') return isByLine ? token : start;
  if (token === '$') return isByLine ? token : end;
  if (token === '.') return subject === 'file' && !flags.includes('s') ? token : any;
  if (/^[{}\]]$/.test(token)) return `\\${token}`;
  if (token.startsWith('{,')) return language === 'python' ? `{0${token.slice(1)}` : literalPattern(token);
  if (token[0] !== '\\') return token;
  if (language !== 'javascript') {
    if (token === '\\A') return start;
    if (token === '\\Z' || token === '\\z') return end;
    if (token === '\\w') return WORD;
    if (token === '\\b' || (language === 'rust' && /[<>]/.test(token))) return hasUnicode ? WORD_EDGE : '\\b';
  }
  return characterEscape(token, syntax);
}

/** Throws if the pattern uses something that cannot be said in JavaScript. */
export function translatePattern(written: string, syntax: PatternSyntax): string {
  const hasUnicode = /[^\0-\x7f]|\\[pP]/.test(written);
  const outerFlags: string[] = [];
  /** Whether the letters of the pattern ignore case. One pattern can only have one answer. */
  const caseRules = new Set<boolean>();
  let flags = syntax.flags ?? '';
  let source = '';
  const tokens = tokenPattern(syntax);
  for (let match = tokens.exec(written); match; match = tokens.exec(written)) {
    const [token] = match;
    if (flags.includes('U')) unsupported('flag U');
    if (token.startsWith('(?#') || (flags.includes('x') && /^\s$/.test(token))) continue;
    if (flags.includes('x') && token === '#') {
      tokens.lastIndex = `${written}\n`.indexOf('\n', match.index);
    } else if (token.startsWith('(?P=')) {
      source += `\\k<${token.slice(4, -1)}>`;
    } else if (token[0] === '(') {
      const hasFlags = /^\(\?[a-zA-Z-]+[:)]$/.test(token);
      if (!token.endsWith(')')) {
        outerFlags.push(flags);
        source += hasFlags ? '(?:' : token.replace('?P<', '?<');
      }
      if (hasFlags) flags = changedFlags(flags, token);
    } else {
      if (token === ')') flags = outerFlags.pop() ?? flags;
      if (/\p{L}/u.test(token.replace(/\\./g, ''))) caseRules.add(flags.includes('i'));
      source += /^\[./s.test(token) ? translateSet(token, syntax) : translateToken(token, flags, syntax, hasUnicode);
    }
  }
  if (caseRules.size > 1) unsupported('way to ignore case in only a part');
  // A match anywhere in an identifier excuses all its words.
  if (syntax.subject === 'identifier') source = `\\b\\w*?(?:${source})\\w*`;
  return caseRules.has(true) ? `(?i)${source}` : source;
}
