/**
 * A quick first test for ignore rules. The `ignore` package tries each rule on each path in turn, though most paths come
 * near none. A rule can match only a path that has a name like one of the rule's own, and one pattern looks for them all.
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

export class IgnoreScreen {
  private readonly names: readonly string[];
  private readonly pattern: RegExp | undefined;
  /** Paths come a folder at a time. */
  private lastFolder = { path: '', mayIgnore: false };

  constructor(names: readonly string[] = []) {
    this.names = names;
    // The many rules such as `*.o` share one search for their endings.
    const endings = names.flatMap((name) => (name.startsWith(ANY) ? name.slice(ANY.length) : []));
    const others = names.filter((name) => !name.startsWith(ANY));
    const choices = endings.length > 0 ? [...others, `${ANY}(?:${endings.join('|')})`] : others;
    this.pattern = names.length > 0 ? new RegExp(`^(?:${choices.join('|')})$`, 'is') : undefined;
  }

  /** The rules are lines of a .gitignore. */
  adding(rules: readonly string[]): IgnoreScreen {
    const names = rules.filter((rule) => !/^(?:[#!]| *$)/.test(rule)).map(looseNameOf);
    return new IgnoreScreen([...new Set([...this.names, ...names])]);
  }

  mayIgnore(path: string): boolean {
    const { pattern } = this;
    if (!pattern) return false;
    const nameStart = path.lastIndexOf('/') + 1;
    const folder = path.slice(0, Math.max(0, nameStart - 1));
    if (folder !== this.lastFolder.path)
      this.lastFolder = {
        path: folder,
        mayIgnore: folder !== '' && folder.split('/').some((name) => pattern.test(name)),
      };
    return this.lastFolder.mayIgnore || pattern.test(path.slice(nameStart));
  }
}
