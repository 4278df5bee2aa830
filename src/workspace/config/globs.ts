/** Globs as git reads them in .gitignore, with braces and groups too. Paths are relative, with `/` between their names. */
import { SicError } from '../../core/errors.ts';
import { compileGroups, compilePlain, type PathTest } from './glob-matcher.ts';
import { MOST_ALTERNATIVES, NOTHING, rangeOf, TOKEN, tokenSources, tokensOf } from './glob-tokens.ts';

/** True if the globs take the path in, false if a `!` glob takes it out again, and undefined if none matches. */
export type GlobTest = (relativePath: string, isFolder?: boolean) => boolean | undefined;

interface Glob {
  readonly isNegated: boolean;
  readonly matches: (path: string, isFolder: boolean) => boolean;
}

/** Groups are matched by recursion, so their depth needs a bound. */
const MOST_PARENTHESES = 200;
/** A regular expression's time can grow as the path's length to the power of the number of stars. */
const MOST_STARS_IN_EXPRESSION = 3;

/** The globs that braces stand for. Braces with no comma or range in them, as in `{{name}}`, are plain characters. */
function expandBraces(glob: string, found: string[] = []): string[] {
  /** For each open brace, its offset and those of its commas. */
  const open: number[][] = [];
  for (const { 0: token, index } of glob.matchAll(TOKEN)) {
    if (token === '{') open.push([index]);
    else if (token === ',') open.at(-1)?.push(index);
    const cuts = token === '}' ? open.pop() : undefined;
    if (!cuts) continue;
    const parts = cuts.map((cut, i) => glob.slice(cut + 1, cuts[i + 1] ?? index));
    const choices = parts.length > 1 ? parts : rangeOf(parts[0]);
    if (!choices) continue;
    for (const choice of choices) {
      if (found.length > MOST_ALTERNATIVES) break;
      expandBraces(glob.slice(0, cuts[0]) + choice + glob.slice(index + 1), found);
    }
    return found;
  }
  found.push(glob);
  return found;
}

/** The regular expression for a glob that has no braces. */
function sourceOf(tokens: readonly string[]): string {
  const isEdge = (token: string | undefined): boolean => token === undefined || token === '/';
  let source = '';
  for (let i = 0; i < tokens.length; i++) {
    const crossesFolders = tokens[i].startsWith('**') && isEdge(tokens[i - 1]) && isEdge(tokens[i + 1]);
    if (!crossesFolders) source += `(?:${tokenSources(tokens[i]).join('|')})`;
    else source += ++i < tokens.length ? '(?:[^/]+/)*' : '.+';
  }
  return source;
}

/** The tests for globs that have no braces, as git reads them. Most share one regular expression, which is quicker. */
function plainTests(globs: readonly string[]): PathTest[] {
  const sources: string[] = [];
  const tests: PathTest[] = [];
  for (const tokens of globs.map(tokensOf)) {
    const stars = tokens.filter((token) => token[0] === '*').length;
    if (stars > MOST_STARS_IN_EXPRESSION) tests.push(compilePlain(tokens));
    else sources.push(sourceOf(tokens));
  }
  const pattern = new RegExp(`^(?:${sources.join('|') || NOTHING})$`, 'su');
  return [(path) => pattern.test(path), ...tests];
}

function compileGlob(written: string): Glob {
  const trimmed = written.replace(/^!/, '').replace(/(\\.)| +$/gs, '$1');
  const glob = trimmed.replace(/\/+$/, '');
  const isAnchored = glob.includes('/');
  const body = glob.replace(/^\.?\//, '');
  const alternatives = expandBraces(body);
  if (alternatives.length > MOST_ALTERNATIVES) {
    throw new SicError(`the braces of the glob "${written}" stand for too many names; use * or [] for some of them`);
  }
  const tokens = tokensOf(body);
  if (tokens.filter((token) => token === '(').length > MOST_PARENTHESES) {
    throw new SicError(`the glob "${written}" has over ${MOST_PARENTHESES} parentheses; split it into several globs`);
  }
  const tests = plainTests(alternatives);
  // A glob with groups also matches what it would in git, where parentheses are plain characters.
  const matchesGroups = compileGroups(tokens);
  if (matchesGroups) tests.push(matchesGroups);
  return {
    isNegated: written.startsWith('!'),
    matches(path, isFolder) {
      if (!isFolder && glob !== trimmed) return false;
      const subject = isAnchored ? path : path.slice(path.lastIndexOf('/') + 1);
      return tests.some((test) => test(subject));
    },
  };
}

/** The folders on the way to a path, the outermost first, and then the path. */
function stepsTo(path: string, isFolder: boolean): [path: string, isFolder: boolean][] {
  const ends = Array.from(path.matchAll(/(?<!(?:^|\/)\.{0,2})(?:\/|$)/g), ({ index }) => index);
  return ends.map((end) => [path.slice(0, end), isFolder || end < path.length]);
}

/** Git's rule: the last glob that matches decides, but nothing comes back out of a folder that is excluded. */
export function compileExclusions(written: readonly string[]): GlobTest {
  const globs = written.map(compileGlob);
  return (path, isFolder = false) => {
    let last: Glob | undefined;
    for (const step of stepsTo(path, isFolder)) {
      last = globs.findLast(({ matches }) => matches(...step));
      if (last && !last.isNegated) return true;
    }
    return last && false;
  };
}

/** For choosing files: the last glob that matches the path or one of its folders decides, so `!` can take out any part. */
export function compileSelection(written: readonly string[]): GlobTest {
  const globs = written.map(compileGlob);
  return (path, isFolder = false) => {
    const steps = stepsTo(path, isFolder);
    const last = globs.findLast(({ matches }) => steps.some((step) => matches(...step)));
    return last && !last.isNegated;
  };
}
