/** The comments and strings of each programming language. To add a language, add a row to LANGUAGES. */
import { COMMENT, PATTERN, type Region, STRING } from '../masked-text.ts';

/** One kind of comment or string. In a language's list, the first that opens at a place wins. */
export interface Construct {
  /** With no flags and no capturing groups. `^` is the start of a line. It is quickest if it starts with a literal. */
  readonly open: RegExp;
  /** What closes it. With none, it runs to the end of the line. With the empty string, `open` is all of it. */
  readonly close?: string | ((opener: string) => string);
  /** With none, it is not checked. */
  readonly region?: Region;
  /** A backslash escapes the next character. It is `decoded` if `\n` is a line break, and `kept` if it is not. */
  readonly escapes?: 'decoded' | 'kept';
  /** It ends with its line, even if it is not closed. */
  readonly isOneLine?: boolean;
  /** It holds the lines that are indented further than its own. */
  readonly isIndented?: boolean;
  /** What opens another of its kind inside it. */
  readonly nests?: string;
  /** What opens code inside it, up to the matching brace. */
  readonly embeds?: string;
  /** It is written in another syntax, which has a reader of its own. */
  readonly syntax?: 'jsx' | 'pod';
}

export interface Language {
  /** Extensions, and the whole names of files that have none, in lower case. */
  readonly names: string;
  readonly constructs: readonly Construct[];
  /** What the rest is, if not code. Unquoted text that may hold URLs and paths counts as a string. */
  readonly outside?: Region;
  /** An apostrophe in that unquoted text is only an apostrophe. */
  readonly isFreeText?: boolean;
  /** Lets WebAssembly read the plain comments and strings. It is worth having only for a common language. */
  readonly openers?: Openers;
}

/**
 * The texts of up to eight characters that a language's constructs start with. At any place, the longest decides. A
 * quote after a word character or a backslash is always left to the patterns, so what opens only there is not listed.
 */
export interface Openers {
  /** Each always opens its construct, which neither nests nor embeds, and has a closer of at most two characters. */
  readonly plain: Readonly<Record<string, Construct>>;
  /** Only the patterns can tell what these open, if anything. */
  readonly others: readonly string[];
}

const line = (open: RegExp): Construct => ({ open, region: COMMENT });
const block = (open: RegExp, close: Construct['close']): Construct => ({ open, close, region: COMMENT });
const raw = (open: RegExp, close: Construct['close']): Construct => ({ open, close, region: STRING });
const long = (open: RegExp, close: Construct['close']): Construct => ({ ...raw(open, close), escapes: 'decoded' });
const short = (open: RegExp, close: Construct['close']): Construct => ({ ...long(open, close), isOneLine: true });
const skipped = (open: RegExp): Construct => ({ open, close: '' });

const sameQuote = (opener: string): string => opener.slice(-1);
const sameTriple = (opener: string): string => opener.slice(-3);
const longBracket = (opener: string): string => `]${opener.replace(/[^=]/g, '')}]`;

const SLASHES = line(/\/\//);
const STARS = block(/\/\*/, '*/');
const NESTED_STARS = { ...STARS, nests: '/*' };
const HASH = line(/#/);
/** Not `$#` or `a#b`. */
const SPACED_HASH = line(/#(?<!\S#)/);
const DOUBLE = short(/"/, '"');
const LONG_DOUBLE = long(/"/, '"');
const BACKQUOTES = raw(/`/, '`');
/** An apostrophe after a letter is likelier to be in text, such as that of JSX, than to open a string. */
const SINGLE = short(/'(?<![\w\\]')/, "'");
/** `'a'` and `'\n'`, but not the `'a` of a Rust lifetime. */
const CHARACTER = skipped(/'(?:\\.[^'\n]{0,9}|[^'\\\n]{1,2})'/);
const TRIPLE = long(/"""/, '"""');
/** A slash where an operand is due. */
const REGEX: Construct = {
  open: /\/(?<=(?:[=(,:[!&|?{;~]|=>|^|\b(?:return|when|if|unless|split))[ \t]{0,40}\/)(?![*/> ])/,
  close: '/',
  region: PATTERN,
  escapes: 'kept',
  isOneLine: true,
};
/** The word that ends a here document. `\n` in a closer is the start of a line, after any indentation. */
const HERE_DOCUMENT = raw(
  /<<<?(?:[-~][A-Z]\w*|[-~]?[ \t]?(?:'\w+'|"\w+"|[A-Z_]{2}\w*))/,
  (opener) => `\n${/\w+/.exec(opener)}`,
);

/** YAML's `key: |` and the lines indented under it, where `#` starts no comment. */
const BLOCK_SCALAR: Construct = {
  open: /[|>](?<=[:-] [|>])[-+\d]{0,2}(?=[ \t]*\r?\n)/,
  region: STRING,
  isIndented: true,
};
/** `%w[a b]` and `qw(a b)`. */
const WORD_LIST = raw(/(?:%[wWiI]|\bqw ?)[[({]/, (opener) => ')]}'['([{'.indexOf(opener.slice(-1))]);
const POD: Construct = { ...block(/^=[a-z]+\d?/, '\n=cut'), syntax: 'pod' };
/** An angle bracket where an operand is due. */
const JSX: Construct = {
  open: /<(?=[a-zA-Z>])(?<=(?:[=(,:[&|?{]|=>|^|\b(?:return|default))[ \t]{0,99}<)/,
  syntax: 'jsx',
};

const TYPESCRIPT = [SLASHES, STARS, REGEX, DOUBLE, SINGLE, { ...long(/`/, '`'), embeds: '${' }];
const C_LIKE = [SLASHES, STARS, DOUBLE, CHARACTER];

const C_OPENERS = { '//': SLASHES, '/*': STARS, '"': DOUBLE };
const SCRIPT_OPENERS = { ...C_OPENERS, "'": SINGLE };

export const LANGUAGES: readonly Language[] = [
  {
    names: 'c h cc cpp cxx hh hpp hxx inl ino cu m mm y l proto glsl hlsl',
    constructs: [
      skipped(/#[ \t]*(?:include|import)[ \t]*<[^>\n]{0,200}>/),
      raw(/"(?<=\b(?:u8|[uUL])?R")[^\s()\\]{0,16}\(/, (opener) => `)${opener.slice(opener.indexOf('"') + 1, -1)}"`),
      ...C_LIKE,
    ],
    openers: { plain: C_OPENERS, others: ["'", '#in', '#im', '# ', '#\t'] },
  },
  {
    names: 'js mjs cjs jsx tsx',
    constructs: [...TYPESCRIPT, JSX],
    openers: { plain: SCRIPT_OPENERS, others: ['/', '`', '<'] },
  },
  { names: 'ts mts cts', constructs: TYPESCRIPT, openers: { plain: SCRIPT_OPENERS, others: ['/', '`'] } },
  {
    names: 'py pyi pyw pyx bzl bazel star',
    constructs: [
      HASH,
      // A docstring is a long string that starts its line, and is not an argument or a value.
      { ...long(/(?:"""|''')(?<=(?<![(,=[\\+] {0,9}\r?\n)^[ \t]{0,99}[uU]?...)/, sameTriple), region: COMMENT },
      {
        ...raw(/(?:"""|''')(?<=(?<![(,=[\\+] {0,9}\r?\n)^[ \t]{0,99}[rR]...)/, sameTriple),
        region: COMMENT,
        escapes: 'kept',
      },
      { ...raw(/(?:"""|''')(?<=\b(?:[rR][bBfF]?|[bBfF][rR])...)/, sameTriple), region: PATTERN, escapes: 'kept' },
      long(/"""|'''/, sameTriple),
      { ...short(/["'](?<=\b(?:[rR][bBfF]?|[bBfF][rR]).)/, sameQuote), region: PATTERN, escapes: 'kept' },
      short(/["']/, sameQuote),
    ],
    openers: { plain: { '#': HASH, '"': DOUBLE, "'": SINGLE }, others: ['"""', "'''"] },
  },
  {
    names: 'go',
    constructs: [
      // Comments that are code: directives, the output that an example expects, and C for cgo.
      skipped(/\/\/(?:go:|sys|nolint|export ).*|\/\/ Output:.*(?:\r?\n[ \t]*\/\/.*){0,999}/),
      raw(/\/\*(?=(?:[^*]|\*(?!\/)){0,9999}\*\/\r?\nimport "C")/, '*/'),
      ...C_LIKE,
      BACKQUOTES,
    ],
    openers: {
      plain: { '//': SLASHES, '"': DOUBLE, '`': BACKQUOTES },
      // sic:ignore outpu
      others: ["'", '/*', '//go:', '//sys', '//nolint', '//export', '// Outpu'],
    },
  },
  {
    names: 'rs',
    constructs: [
      SLASHES,
      NESTED_STARS,
      raw(/"(?<=\b[bc]?r")|#(?<=\b[bc]?r#)#{0,15}"/, (opener) => `"${opener.slice(0, -1)}`),
      LONG_DOUBLE,
      CHARACTER,
    ],
    openers: { plain: { '//': SLASHES, '"': LONG_DOUBLE }, others: ["'", '/*', '#"', '##'] },
  },
  { names: 'java', constructs: [TRIPLE, ...C_LIKE], openers: { plain: C_OPENERS, others: ["'", '"""'] } },
  { names: 'kt kts scala swift zig', constructs: [NESTED_STARS, raw(/"""/, '"""'), ...C_LIKE] },
  {
    names: 'dart groovy gradle jenkinsfile',
    constructs: [long(/"""|'''/, sameTriple), SLASHES, STARS, DOUBLE, SINGLE],
  },
  { names: 'cs', constructs: [raw(/"""/, '"""'), raw(/@\$?"/, '"'), ...C_LIKE] },
  {
    names: 'rb rake gemspec gemfile rakefile',
    constructs: [
      skipped(/\$["'#/]|\?["'#](?!\w)/),
      block(/^=begin\b/, '\n=end'),
      HASH,
      HERE_DOCUMENT,
      WORD_LIST,
      REGEX,
      { ...LONG_DOUBLE, embeds: '#{' },
      { ...SINGLE, escapes: 'kept' },
    ],
  },
  {
    names: 'pl pm t',
    constructs: [skipped(/\$["'#/]/), POD, HASH, HERE_DOCUMENT, WORD_LIST, REGEX, DOUBLE, SINGLE],
    outside: STRING,
  },
  {
    names: 'php',
    constructs: [
      SLASHES,
      line(/#(?!\[)/),
      STARS,
      HERE_DOCUMENT,
      LONG_DOUBLE,
      { ...SINGLE, escapes: 'kept', isOneLine: false },
    ],
  },
  {
    names: 'sh bash zsh ksh fish',
    constructs: [
      skipped(/\\(?:["']| #)/),
      SPACED_HASH,
      HERE_DOCUMENT,
      raw(/<<(?<!<<<)-? ?\\?[a-zA-Z]\w*(?![^\n]*\)\))/, (opener) => `\n${/\w+/.exec(opener)}`),
      LONG_DOUBLE,
      long(/\$'/, "'"),
      raw(/'/, "'"),
    ],
    outside: STRING,
  },
  { names: 'sql', constructs: [line(/--/), STARS, raw(/'/, "'"), { ...raw(/"/, '"'), isOneLine: true }] },
  {
    names: 'lua',
    constructs: [block(/--\[={0,16}\[/, longBracket), line(/--/), raw(/\[={0,16}\[/, longBracket), DOUBLE, SINGLE],
  },
  { names: 'css', constructs: [skipped(/url\([^()\s]*\)/), STARS, DOUBLE, SINGLE], outside: STRING },
  {
    names: 'scss sass less',
    constructs: [skipped(/url\([^()\s]*\)/), SLASHES, STARS, DOUBLE, SINGLE],
    outside: STRING,
  },
  {
    names: 'yaml yml',
    constructs: [
      BLOCK_SCALAR,
      SPACED_HASH,
      short(/"(?<![^\s[{,]")/, '"'),
      { ...raw(/'(?<=(?:[:-] |[[{,] ?)')/, "'"), isOneLine: true },
    ],
    outside: STRING,
    isFreeText: true,
  },
  {
    names: 'toml',
    constructs: [HASH, TRIPLE, raw(/'''/, "'''"), DOUBLE, { ...raw(/'/, "'"), isOneLine: true }],
  },
  {
    names: 'json jsonc json5 jsonl',
    constructs: [SLASHES, STARS, DOUBLE, SINGLE],
    openers: { plain: SCRIPT_OPENERS, others: [] },
  },
  {
    names:
      'makefile gnumakefile mk am ac cmake cmakelists.txt dockerfile containerfile r ps1 tf nix ini cfg conf gitignore',
    constructs: [SPACED_HASH, DOUBLE],
    outside: STRING,
  },
  { names: 'rc rc2', constructs: C_LIKE, outside: STRING },
];
