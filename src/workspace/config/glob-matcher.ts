/**
 * Matches a glob that has groups, such as `*.@(js|ts)`, or many stars. A regular expression for `+(a|aa)` could backtrack
 * for ever. So all the ways to match are followed at once, as a set of offsets in the path. A group is tried once at each
 * offset, which bounds the work by the glob's length times the cube of the path's.
 */
import { rangeOf, tokenSources } from './glob-tokens.ts';

/** A path that is being matched, and for each group where it ends from each offset that has been tried. */
interface Subject {
  readonly path: string;
  readonly known: Map<object, number[][]>;
}

export type PathTest = (path: string) => boolean;

/** A part of a glob. From the offsets at which it may start, it gives those at which it may end. */
type Part = (subject: Subject, starts: number[]) => number[];

/** A group or a pair of braces. */
interface Group {
  /** One of `SIGNS`, or `{` for braces. */
  readonly sign: string;
  /** The indexes of its opening token, its separators and its closing token. */
  readonly cuts: readonly number[];
}

const SIGNS = new Set('@?*+!');

const distinct = (offsets: number[]): number[] => [...new Set(offsets)];

function sequence(parts: readonly Part[]): Part {
  return (subject, starts) => parts.reduce((ends, part) => (ends.length > 0 ? part(subject, ends) : ends), starts);
}

function anyOf(choices: readonly Part[]): Part {
  return (subject, starts) => {
    const known = subject.known.get(choices) ?? [];
    subject.known.set(choices, known);
    for (const start of starts) known[start] ??= distinct(choices.flatMap((choice) => choice(subject, [start])));
    return distinct(starts.flatMap((start) => known[start]));
  };
}

/** Any number of the part, or none. */
function repeated(part: Part): Part {
  return (subject, starts) => {
    const ends = new Set(starts);
    // A loop over a set also visits what is added to it.
    for (const start of ends) for (const end of part(subject, [start])) ends.add(end);
    return [...ends];
  };
}

/** The part for a regular expression that can match in only one way. */
function piece(source: string): Part {
  const pattern = new RegExp(source, 'suy');
  return ({ path }, starts) => {
    const ends: number[] = [];
    for (const start of starts) {
      pattern.lastIndex = start;
      if (pattern.test(path)) ends.push(pattern.lastIndex);
    }
    return ends;
  };
}

/** Any characters but `/`. This is `repeated(piece('[^/]'))`, written out because most of the time goes here. */
const STAR: Part = ({ path }, starts) => {
  const ends: number[] = [];
  for (let end of starts.toSorted((a, b) => a - b)) {
    if (end <= (ends.at(-1) ?? -1)) continue;
    ends.push(end);
    while (end < path.length && path[end] !== '/') ends.push(++end);
  }
  return ends;
};
const EMPTY = sequence([]);
const FOLDERS = repeated(piece('[^/]+/'));
const END = piece('$');

/** A star that cannot start where `refused` matches. */
function starUnless(refused: Part): Part {
  return (subject, starts) => {
    const allowed = starts.filter((start) => refused(subject, [start]).length === 0);
    return STAR(subject, allowed);
  };
}

/** Each group by the index of its first token. Parentheses with no sign before them and no bar in them are no group. */
function groupsIn(tokens: readonly string[]): Map<number, Group> {
  const groups = new Map<number, Group>();
  const open: number[][] = [];
  for (const [i, token] of tokens.entries()) {
    if (token === '(' || token === '{') open.push([i]);
    const cuts = open.at(-1);
    if (!cuts) continue;
    const isBrace = tokens[cuts[0]] === '{';
    if (token === (isBrace ? ',' : '|')) cuts.push(i);
    if (token !== (isBrace ? '}' : ')')) continue;
    open.pop();
    cuts.push(i);
    const sign = tokens[cuts[0] - 1];
    const isRange = isBrace && rangeOf(tokens.slice(cuts[0] + 1, i).join('')) !== undefined;
    if (!isBrace && SIGNS.has(sign)) groups.set(cuts[0] - 1, { sign, cuts });
    else if (cuts.length > 2 || isRange) groups.set(cuts[0], { sign: isBrace ? '{' : '@', cuts });
  }
  return groups;
}

function compile(tokens: readonly string[], groups: ReadonlyMap<number, Group>): PathTest {
  function tokenPart(token: string): Part {
    const ways = tokenSources(token).map(piece);
    return ways.length === 1 ? ways[0] : anyOf(ways);
  }

  function groupPart({ sign, cuts }: Group): Part {
    const close = cuts[cuts.length - 1];
    const inner = tokens.slice(cuts[0] + 1, close).join('');
    const range = sign === '{' ? rangeOf(inner) : undefined;
    const once = anyOf(range?.map(piece) ?? cuts.slice(1).map((cut, i) => partOf(cuts[i] + 1, cut)));
    if (sign === '?') return anyOf([EMPTY, once]);
    if (sign === '*') return repeated(once);
    if (sign === '+') return sequence([once, repeated(once)]);
    if (sign !== '!') return once;
    // As in picomatch, for which stored globs and cspell's were written: at the glob's end, `!(a)` refuses only `a`.
    // Elsewhere it refuses all that starts so, except that `!(*.d).ts` refuses only `*.d.ts`.
    const rest = tokens.slice(close + 1).join('');
    if (/^\)*$/.test(rest)) return starUnless(sequence([once, END]));
    const takesExtension = inner.includes('*') && /^\.[^\\/.(]+$/.test(rest);
    return starUnless(takesExtension ? sequence([once, partOf(close + 1, tokens.length)]) : once);
  }

  function partOf(from: number, to: number): Part {
    const parts: Part[] = [];
    const isEdge = (i: number): boolean => i < from || i >= to || tokens[i] === '/';
    for (let i = from; i < to; i++) {
      const group = groups.get(i);
      if (group) {
        parts.push(groupPart(group));
        i = group.cuts[group.cuts.length - 1];
      } else if (tokens[i].startsWith('**') && isEdge(i - 1) && isEdge(i + 1)) {
        parts.push(++i < to ? FOLDERS : sequence([FOLDERS, STAR]));
      } else parts.push(tokens[i][0] === '*' ? STAR : tokenPart(tokens[i]));
    }
    return sequence(parts);
  }

  const whole = partOf(0, tokens.length);
  return (path) => whole({ path, known: new Map() }, [0]).includes(path.length);
}

/** The test for a glob in which parentheses and braces are plain characters. */
export function compilePlain(tokens: readonly string[]): PathTest {
  return compile(tokens, new Map());
}

/** The test for a glob with groups, or undefined if it has only braces or nothing of the kind. */
export function compileGroups(tokens: readonly string[]): PathTest | undefined {
  const groups = groupsIn(tokens);
  return [...groups.values()].some(({ sign }) => sign !== '{') ? compile(tokens, groups) : undefined;
}
