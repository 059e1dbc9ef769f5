// Syntax beyond CommonMark that is known by how a line starts. To add some, add a row.
// Wrapping never makes a line that matches one.
import { LITERAL_DIRECTIVE } from "./directives.js";
import { endOfStatement } from "./javascript.js";

export interface LineRule {
  name: string;
  /** Tried after the line's indentation. `$` is the end of the line. It may hold no back-reference. */
  pattern: RegExp;
  /**
   * - `line`: the line stays whole and alone.
   * - `block`: its block stays as written.
   * - `indented`: so do the indented blocks below, and any list around it.
   * - `lineAndBody`: `indented` where there are such blocks, and otherwise `line`.
   * - `definition`: the same, and the paragraph above, which is its term.
   * - `next`: the block that follows stays as written.
   * - `file`: the whole file does.
   * - a function: so does all up to the offset that it returns, if that is not -1.
   */
  covers:
    | "line"
    | "block"
    | "indented"
    | "lineAndBody"
    | "definition"
    | "next"
    | "file"
    | ((source: string, start: number) => number);
  /** So does all up to the first later line that matches, outside code; or else to the end of the file. */
  until?: RegExp;
  /** It applies only in the dialects that list this. */
  family?: string;
  /** Only a plugin's rules have one. Higher ones are tried first, and these count as 0. */
  priority?: number;
}

function comment(words: string): string {
  return String.raw`(?:<!--|\{/\*)[ \t]*(?:${words})(?:[ \t]+[^\n>}]*?)?(?:-->|\*/\})`;
}

const PEERS = "mdfmt|prettier|oxfmt|dprint|deno-fmt";
const OFF = `${comment(`mdfmt-off|snapper:off|(?:${PEERS})-ignore-start`)}|(?:[#%] )?snapper:off[ \\t]*$`;
const ON = `${comment(`mdfmt-on|snapper:on|(?:${PEERS})-ignore-end`)}|^[ \\t>]*(?:[#%] )?snapper:on[ \\t]*$`;

/** These apply in every dialect, and on any line of an HTML block too. */
export const IGNORE_COMMENTS: readonly LineRule[] = [
  { name: "ignoredFile", pattern: new RegExp(comment(`(?:${PEERS})-ignore-file`)), covers: "file" },
  { name: "ignoredRange", pattern: new RegExp(OFF), covers: "block", until: new RegExp(ON, "gm") },
  { name: "ignoredBlock", pattern: new RegExp(comment(`(?:${PEERS})-ignore`)), covers: "next" },
];

/** A fence of colons or slashes whose content is not Markdown; or the two lines around a list of snippets. */
function toClosingFence(source: string, start: number): number {
  const fence = /:+|\/+|-+8<-+/y;
  fence.lastIndex = start;
  const closing = new RegExp(String.raw`\n[ \t>]*${fence.exec(source)![0]}+[ \t]*$`, "m");
  const found = closing.exec(source.slice(start, start + 50_000));
  return found ? start + found.index + found[0].length : -1;
}

const CODE_DIRECTIVES =
  "code|code-block|code-cell|sourcecode|math|raw|eval-rst|mermaid|csv-table|toctree|literalinclude|glossary|" +
  "line-block|parsed-literal";
/** The opening of a colon fence whose body is not Markdown. */
export const CODE_DIRECTIVE = String.raw`:{3,}[ \t]*(?:\{(?:${CODE_DIRECTIVES})\}|(?:mermaid|math|plantuml)[ \t]*$)`;

/** GitLab runs these only at the start of a line, and takes the rest of it for their arguments. */
const QUICK_ACTIONS =
  "(?:un|re)?(?:label|assign|assign_reviewer|subscribe|approve|lock|link)s?|(?:remove|clear|add|set|copy|create)_[a-z_]+|" +
  "award|react|board_move|blocked_by|blocks|cc|clone|close|confidential|done|draft|due|duplicate|epic|estimate|" +
  "health_status|iteration|merge|milestone|move|promote|ready|rebase|relate|reopen|request_review|reviewer|severity|" +
  "shrug|spend|spent|status|submit_review|target_branch|title|todo|weight|zoom";

const INLINE_ELEMENTS =
  "a|abbr|acronym|audio|b|bdi|bdo|big|br|button|canvas|cite|code|data|datalist|del|dfn|em|embed|i|img|input|ins|kbd|" +
  "label|map|mark|meter|noscript|object|output|picture|progress|q|ruby|s|samp|select|small|span|strong|sub|sup|svg|" +
  "textarea|time|u|tt|var|video|wbr";
const BLANK_LINE = /\n[ \t>]*(?=\n|$)|$/g;

function toBlankLine(source: string, start: number): number {
  BLANK_LINE.lastIndex = start;
  return BLANK_LINE.exec(source)!.index;
}

const FIELDS = "param|arg|type|returns?|rtype|raises?|yields?|var|author|version|name|alt|class|width|caption";
const FIELD = String.raw`:[a-zA-Z][\w -]{0,40}:[ \t]+\S`;

/** A word or a code span. Most lines start with one, and no row may match such a line, so the tables are not tried. */
export const PLAIN_WORD = String.raw`(?!(?:im|ex)port\b)[A-Za-z][\w'’-]*[ \n,]|\x60[^\x60]`;
const PLAIN_WORD_AHEAD = new RegExp(PLAIN_WORD, "y");

export function startsWithPlainWord(text: string, start: number): boolean {
  PLAIN_WORD_AHEAD.lastIndex = start;
  return PLAIN_WORD_AHEAD.test(text);
}

export const LINE_SYNTAX: readonly LineRule[] = [
  // MkDocs.
  { name: "snippets", pattern: /-+8<-+[ \t]*$/, covers: toClosingFence },
  { name: "snippet", pattern: /;*-+8<-+/, covers: "line" },
  { name: "abbreviation", pattern: /\*\[[^\]\n]+\] ?:/, covers: "line" },
  { name: "include", pattern: /\{![^\n}]+!\}|<<<[ \t]+[@./]/, covers: "line" },

  {
    name: "codeContainer",
    pattern: new RegExp(LITERAL_DIRECTIVE),
    covers: "block",
    until: /^[ \t>]*:{3,}[ \t]*$/gm,
    family: "myst",
  },
  { name: "codeContainer", pattern: new RegExp(CODE_DIRECTIVE), covers: toClosingFence },
  // What is nearly a container's opening, and a separator such as Slidev's `::right::`.
  { name: "container", pattern: /:{3,}[ \t]+:|\/{3,}[ \t]+\//, covers: "lineAndBody" },
  { name: "container", pattern: /::[a-z][\w-]*::$/, covers: "line" },

  // GitHub, GitLab, DocFX and Obsidian.
  { name: "alert", pattern: /\[![\w|-]+\](?![([])/, covers: "line" },
  { name: "include", pattern: /\[!(?:div|INCLUDE|include|VIDEO|code-\w+)[ [](?!\])/, covers: "line" },
  { name: "contents", pattern: /(?:\[\[_TO(?:C|SP)_\]\]|\[\[toc\]\]|\[TOC\])[ \t]*$/, covers: "lineAndBody" },
  { name: "blockId", pattern: /\^[\w-]*[ \t]*$/, covers: "line" },
  { name: "inlineField", pattern: /(?:[\w-]{1,40}|\*\*[\w -]{1,40}\*\*)::[ \t]/, covers: "line" },

  // MyST, RST and Pandoc.
  { name: "directive", pattern: /\.\. +(?:(?:\|[^\n|]+\| +)?[\w:-]+::|_[^\n:]+:)/, covers: "indented" },
  { name: "field", pattern: /:[^\n:]*[^\s:][ \t]*:/, covers: "indented", family: "myst" },
  // bookdown reads the text of a reference from one line.
  { name: "textReference", pattern: /\(ref:[^\s()]+\)[ \t]/, covers: "line", family: "pandoc" },
  // What would be a definition, had it a term and a body.
  { name: "definition", pattern: /[:~](?=[ \t]|$)/, covers: "definition", family: "definitions" },
  // Elsewhere than below a directive, `:name:` is more likely an emoji.
  {
    name: "option",
    pattern:
      /(?=:[a-zA-Z][\w-]*:(?:[ \t]|$))(?<=^[ \t>]*:::.*\n(?:[ \t>]*:[a-zA-Z][\w-]*:(?:[ \t].*)?\n){0,30}[ \t>]*):/,
    covers: "line",
  },
  {
    name: "field",
    pattern: new RegExp(String.raw`:(?:[A-Z][\w-]*|${FIELDS})(?: [\w*-]+){0,3}:[ \t]+\S`),
    covers: "indented",
  },
  // Without a hint of MyST: one of several such lines, or one with an indented body.
  {
    name: "field",
    pattern: new RegExp(
      String.raw`(?=${FIELD})(?:.*\n(?:[ \t>]*${FIELD}|\n +\S)(?<=^:.*\n.*(?:\n.*)?)|(?<=^${FIELD}.*\n):)`,
    ),
    covers: "indented",
  },
  { name: "target", pattern: /\([^\n()]+\)=[ \t]*$/, covers: "line" },
  { name: "lineComment", pattern: /%(?:[ \t]|$)|\+\+\+/, covers: "line" },
  { name: "gridTable", pattern: /\+[-=:]{2,}[-=:+]*\+[ \t]*$/, covers: "block" },
  // Also a table that this parser does not accept, but another may.
  { name: "lineBlock", pattern: /\|(?:[ \t]|$|.*\|[ \t]*$)|(?=[-: \t]*\|)(?=[:| \t]*-)[-:| \t]+$/, covers: "block" },
  { name: "simpleTable", pattern: /(?:-{3,}[ \t]+)+-{3,}[ \t]*$|(?:={2,}[ \t]+)+={2,}[ \t]*$/, covers: "block" },
  {
    name: "letteredList",
    pattern: /(?:[a-z#]|[ivx]{2,4})[.)][ \t]|\(@[\w-]*\)[ \t]|[A-Z](?:\)|\. )[ \t]/,
    covers: "indented",
  },

  // A marker that starts its line only once the template has run.
  { name: "templateLine", pattern: /\{%[^\n%]{1,200}%\}(?:[-*+|]|#+|\d+\.)[ \t]/, covers: "line" },

  // To Goldmark a definition may be empty.
  { name: "definition", pattern: /:[ \t]+$/, covers: "definition", family: "hugo" },

  // kramdown, and math or comment fences that the inline rules found no partner for.
  { name: "extension", pattern: /\{::(?:comment|nomarkdown)\b[^\n}]*(?<!\/)\}/, covers: "block", until: /\{:\/\w*\}/g },
  { name: "attributeLine", pattern: /\{:/, covers: "line" },
  { name: "fence", pattern: /\$\$|%%|\\[[\]][ \t]*$/, covers: "line" },

  { name: "quickAction", pattern: new RegExp(String.raw`/(?:${QUICK_ACTIONS})(?:[ \t]|$)`), covers: "line" },

  // Nuxt may take any such line for a closing.
  { name: "container", pattern: /::/, covers: "line", family: "mdc" },
  // VitePress starts a block of HTML at any tag that is not known to be inline.
  {
    name: "vueComponent",
    pattern: new RegExp(String.raw`</?(?!(?:${INLINE_ELEMENTS})(?![\w-]))[A-Za-z][A-Za-z\d-]*(?=\s|/?>|$)`),
    covers: toBlankLine,
    family: "vue",
  },

  // MDX, which Docusaurus also reads in `.md` files.
  { name: "esm", pattern: /(?:import|export)(?:[ \t]+\S|[{*])/, covers: endOfStatement, family: "mdx" },
  {
    name: "esm",
    pattern:
      /import[ \t]+(?:['"]|\{[^\n}]*$|(?:type[ \t]+)?(?:[\w$]+[ \t]*,[ \t]*)?(?:[\w$]+|\*[ \t]+as[ \t]+[\w$]+|\{[^\n'"]{1,200})[ \t]from[ \t]+['"])|export[ \t]+(?:(?:const|let)[ \t]+\w+[ \t]*=|default[ \t]+function\b|function[ \t]+\w+\()/,
    covers: endOfStatement,
  },
];
