/** Splits a glob into tokens, and says what each one matches. */

/** What each `[:name:]` stands for inside the brackets of a regular expression. */
export const POSIX_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alnum: 'a-zA-Z0-9',
    alpha: 'a-zA-Z',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-\\/:-@\\[-`\\{-~',
    space: ' \\t-\\r',
    upper: 'A-Z',
    xdigit: '0-9a-fA-F',
  }),
);

/** A regular expression that never matches. */
export const NOTHING = '[]';
/** A set in brackets, an escaped character, a run of stars, or one character. A set's first member may be `]`. */
export const TOKEN = /\[(?:[!^]|(?![!^]))(?:\]|(?!\]))(?:\[:[a-z]*:\]|\\.|[^\]\\])*\]|\\.|\*+|./gsu;
const NAME_IN_BRACKETS = /^\[(?![!^])\[?[^\\/[\]]+\]$/u;
const SET_MEMBER = /\[:([a-z]*):\]|(\\.|.)(?:-(\\.|.))?/gsu;

export const tokensOf = (glob: string): string[] => glob.match(TOKEN) ?? [];

const codeOf = (token: string): number => token.codePointAt(token.length > 1 && token[0] === '\\' ? 1 : 0) ?? 0;
const literal = (token: string): string => `\\u{${codeOf(token).toString(16)}}`;

export const MOST_ALTERNATIVES = 10_000;

/** The members of `{1..3}` or `{a..c}`. A range with too many is plain characters. */
export function rangeOf(text: string): string[] | undefined {
  const [, from, to] = /^(\d{1,15})\.\.(\d{1,15})$/.exec(text) ?? /^([a-z])\.\.([a-z])$/i.exec(text) ?? [];
  if (from === undefined) return undefined;
  const isNumber = /\d/.test(from);
  const [low, high] = [from, to].map((end) => (isNumber ? Number(end) : codeOf(end))).sort((a, b) => a - b);
  if (high - low >= MOST_ALTERNATIVES) return undefined;
  return Array.from({ length: high - low + 1 }, (_, i) =>
    isNumber ? String(low + i).padStart(from[0] === '0' ? from.length : 0, '0') : String.fromCharCode(low + i),
  );
}

function setSource(token: string): string {
  const isNegated = token[1] === '!' || token[1] === '^';
  let members = '';
  for (const [, name, first, last] of token.slice(isNegated ? 2 : 1, -1).matchAll(SET_MEMBER)) {
    if (name !== undefined && !POSIX_CLASSES.has(name)) return NOTHING;
    if (name !== undefined) members += POSIX_CLASSES.get(name);
    else members += last && codeOf(last) > codeOf(first) ? `${literal(first)}-${literal(last)}` : literal(first);
  }
  return `(?!/)[${isNegated ? '^' : ''}${members}]`;
}

/** A regular expression for each way in which a token can match. */
export function tokenSources(token: string): string[] {
  if (token[0] === '*') return ['[^/]*'];
  if (token === '?') return ['[^/]'];
  // For git, a glob with an unclosed set or with nothing after a backslash matches nothing.
  if (token === '[' || token === '\\') return [NOTHING];
  if (token[0] !== '[') return [literal(token)];
  // Web frameworks have folders named `[id]`. So, unlike in git, such a set also matches its own text.
  return NAME_IN_BRACKETS.test(token) ? [setSource(token), Array.from(token, literal).join('')] : [setSource(token)];
}
