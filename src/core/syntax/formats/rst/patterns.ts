/** The patterns of reStructuredText and Sphinx. All are sticky, and `$` is the limit that their caller gives. */

export const REST_OF_LINE = /[^\r\n]*/y;
export const SPACES = /\s*/y;
export const PUNCTUATION = /[!-/:-@[-`{-~]/y;

// Blocks.
/** No marker starts so, and most lines do, which spares them the other patterns. */
export const WORD = /[a-zA-Z][a-hj-uwyzA-Z]/y;
/** These look like an underline. */
export const BARE_MARKER = /(?:\.\.|::|>>>)\s*$/y;
export const BULLET = /(?:[-*+•]|\(?(?:\d{1,9}|#|[a-zA-Z]|[ivx]{2,6})[.)])\s+/y;
/** The `:param name:` of `:param name: what it is`. */
export const FIELD = /:[^\s:`](?:[^:`]|:(?![\s`])){0,200}:(?:\s+|$)/y;
export const TYPE_FIELD = /:(?:type|rtype|vartype)(?!\w)/y;
/** What starts an item of an option list, such as `-o FILE, --output=FILE`. */
export const OPTIONS =
  /(?:(?:--?|\/)\w[\w-]{0,60}(?:[ =](?:[\w-]{1,60}|<[^<>]{1,60}>))?(?:, (?=[-/])|(?= {2}|$))){1,8}(?: {2,}|$)/y;
export const PROMPT = />>>/y;
/** What an author means to start a block with, even with no blank line before it. */
export const INTERRUPTION = /\.\. |>>>|\+--|=+ +=/y;
export const GRID_RULE = /\+[-=]{2}[-=+]*\+\s*$/y;
export const SIMPLE_RULE = /=+ +=[= ]*$/y;
export const LAST_SIMPLE_RULE = /=[= ]*(?![= ])\s*$/y;

// Explicit markup.
export const EXPLICIT = /\.\.(?:\s|$)|__ /y;
export const DOTS = /\.\. /y;
export const EMPTY_COMMENT = /\.\.\s*$/y;
export const FOOTNOTE = /\.\.\s+\[[^\]\s]{1,80}\](?:\s+|$)/y;
export const TARGET = /\.\.\s+_|__ /y;
/** The three parts of `.. |logo| image:: `. */
export const BEFORE_NAME = /\.\.\s+(?:\|[^|]{1,200}\|\s+)?/y;
export const NAME = /[\w:+.-]{1,80}?(?= ?::(?:\s|$))/y;
export const AFTER_NAME = / ?::\s*/y;
/** An option of a directive whose value is shown to the reader. */
export const SHOWN_OPTION = /[ \t]+:(?:alt|caption): (?=[^\r\n])/y;

// The names of directives, by what they hold. Any other has arguments, and then what is reported and never fixed.
const anyOf = (names: string): RegExp => new RegExp(`(?:${names.replace(/\s+/g, '|')})$`, 'iy');
/** Prose, from the directive's own line on. */
export const HOLDS_PROSE: RegExp =
  anyOf(`note warning tip hint important caution danger error attention admonition seealso todo topic sidebar rubric
    table list-table flat-table replace epigraph highlights pull-quote compound centered header footer impl-detail
    versionadded versionchanged versionremoved deprecated deprecated-removed`);
/** Arguments, and then prose. So do those of Sphinx's domains, such as `py:function`. */
export const DESCRIBES: RegExp =
  anyOf(`figure container only ifconfig class rst-class hlist tab tabs tab-set tab-item dropdown card glossary
    function method classmethod staticmethod attribute property data exception decorator module describe object option
    coroutinefunction coroutinemethod abstractmethod cmdoption envvar confval opcode kernel-figure
    automodule autoclass autofunction automethod`);
export const DOMAIN = /(?:py|c|cpp|js|rst|std|http|cmake):/y;
/** Code in the language that the argument names. */
export const HOLDS_CODE: RegExp = anyOf('code code-block sourcecode code-tab code-cell parsed-literal console prompt');
export const HOLDS_PYTHON: RegExp = anyOf(
  'doctest testcode testsetup testcleanup testoutput ipython plot jupyter-execute',
);
export const HOLDS_NOTHING: RegExp =
  anyOf(`math raw toctree index productionlist graphviz digraph graph uml mermaid autosummary kernel-render meta
    include literalinclude image unicode role`);
export const HIGHLIGHT = /highlight$/y;
export const GLOSSARY = /glossary$/y;

// Inline markup.
export const NO_MARKUP = /[^`_|[\\]*/y;
/** Here and in the next, the first alternative is only the quick case of the second. */
export const LITERAL = /``(?:[^`]{1,1000}|(?:[^`]|`(?!`)){1,1000})``(?!`)/y;
/** A backquote after a letter is an apostrophe, or closes a quotation. */
export const INTERPRETED = /(?<![a-zA-Z\d])`(?!\s)(?:[^`\\]{1,1000}|(?:[^`\\]|\\[\s\S]){1,1000})`/y;
export const ROLE_UNIT = /[\w:+.-]/y;
export const SUFFIX = /(?:__?|:[\w:+.-]{1,40}:)?/y;
/** The end of a simple reference, such as `some-name_`. */
export const REFERENCE_END = /_(?=_?(?!\w))/y;
export const REFERENCE_UNIT = /[\w\xc0-\u024f.+:-]/y;
/** A substitution, a reference to a footnote or a citation, and an escaped backquote. */
export const HIDDEN = /\|(?![\s|])[^|]{1,100}(?<!\s)\||\[[\w#*.+:-]{1,60}\]_|\\`/y;
/** An escaped space joins the pieces of a word, as in `**P**\ roperties`. */
export const JOINER = /\\\s\*{0,2}(?=[a-z])/y;

// The roles of interpreted text, and the underscores of links.
/** Its text is prose. */
export const PROSE_ROLE = /(?:__|:(?:dfn|abbr|emphasis|strong|sub|sup|subscript|superscript):)$/y;
/** Its text is prose that must match a glossary, a user interface or a title. */
export const LABEL_ROLE = /(?:_|:(?:term|guilabel|menuselection|title-reference|title|t):)$/y;
/** Its text is a target or a formula, unless a title comes before it. */
export const TARGET_ROLE =
  /[\w:+.-]*:(?:ref|numref|doc|any|download|eq|math|index|cite|pep|rfc|issue|ticket|user|raw-\w+):$/y;
export const TERM_ROLE = /:term:$/y;
export const MATH_ROLE = /:math:$/y;
