/**
 * A quick first test for ignore rules. The `ignore` package tries each rule on each path in turn, though most paths come
 * near none. A rule can match only a path that has a name like one of the rule's own, and one pattern looks for those of a file.
 */

/** An escaped character, a simple set, a run of stars, or one character. */
const TOKEN = /\\[^/]|\[[!^]?(?:\w-\w|[\w.+])+\]|\*+|./gs;

const ANY = '[^/]*';

/** A pattern for the last name in a rule that is more than stars. It may match too much, but never too little. */
function looseNameOf(rule: string): string {
  const tokens: string[] = rule.replace(/\\?\s+$/, '*').match(TOKEN) ?? [];
  if (tokens.includes('[') || tokens.includes('\\')) return '.*';
  let [name, last] = ['', '.*'];
  for (const token of [...tokens, '/']) {
    if (token !== '/') name += looseToken(token);
    else [name, last] = ['', /^(?:|\.\*|\[\^\/\]\*)$/.test(name) ? last : name];
  }
  return last;
}

function looseToken(token: string): string {
  if (token.startsWith('**')) return '.*';
  if (token === '*' || token[0] === '\\') return ANY;
  if (token === '?' || token[0] === '[') return '.';
  return /\w/.test(token) ? token : `\\u${token.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function patternFor(names: readonly string[]): RegExp {
  // The many rules such as `*.o` share one search for their endings.
  const endings = names.flatMap((name) => (name.startsWith(ANY) ? name.slice(ANY.length) : []));
  const others = names.filter((name) => !name.startsWith(ANY));
  const choices = endings.length > 0 ? [...others, `${ANY}(?:${endings.join('|')})`] : others;
  return new RegExp(`^(?:${choices.join('|')})$`, 'is');
}

export class IgnoreScreen {
  /** One for each file of rules, so that those of the folders above need not be compiled again. */
  private readonly patterns: readonly RegExp[];
  /** Paths come a folder at a time. */
  private lastFolder = { path: '', mayIgnore: false };

  constructor(patterns: readonly RegExp[] = []) {
    this.patterns = patterns;
  }

  /** The rules are lines of a .gitignore. */
  adding(rules: readonly string[]): IgnoreScreen {
    const names = rules.filter((rule) => !/^(?:[#!]| *$)/.test(rule)).map(looseNameOf);
    return names.length > 0 ? new IgnoreScreen([...this.patterns, patternFor([...new Set(names)])]) : this;
  }

  mayIgnore(path: string): boolean {
    if (this.patterns.length === 0) return false;
    const nameStart = path.lastIndexOf('/') + 1;
    const folder = path.slice(0, Math.max(0, nameStart - 1));
    if (folder !== this.lastFolder.path)
      this.lastFolder = {
        path: folder,
        mayIgnore: folder !== '' && folder.split('/').some((name) => this.isNear(name)),
      };
    return this.lastFolder.mayIgnore || this.isNear(path.slice(nameStart));
  }

  private isNear(name: string): boolean {
    return this.patterns.some((pattern) => pattern.test(name));
  }
}
