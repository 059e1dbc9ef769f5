// Syntax beyond CommonMark that may start anywhere in a line. To add some, add a row.
//
// A pattern must take a line ending wherever it takes a space, or joining two lines would make a
// syntax that was not there. It must also fail in bounded time, or stop at its own opening mark.
import type { ExtensionSyntax } from "../ast/nodes.js";
import { endOfExpression, endOfJsxTag } from "./javascript.js";

export interface InlineRule {
  name: string;
  /** The text that it starts with, as a pattern that is quick to search for. */
  trigger: string;
  /** Where the trigger is common in plain Markdown: what must follow it, even with a `>` after each newline. */
  ahead?: string;
  /** The whole syntax, or its opening where `closing` or `end` finds the rest. */
  pattern: RegExp;
  closing?: string | ((opening: RegExpExecArray) => RegExp);
  /** Returns the offset past the syntax, or -1. */
  end?(text: string, start: number): number;
  role: Extract<ExtensionSyntax["role"], "opaque" | "silent" | "unbroken">;
  /** When it may run on into later blocks, which then stay as written. */
  reach?: "always" | "fromLineEdge" | "nearby";
  /** Its content is code, so the indentation of a list or quote around it is a part of it. */
  literal?: true;
  /** It does not apply to the marker that closes emphasis. */
  isStray?: true;
  /** Alone on a line it keeps that line. With `line`, being alone also changes what it means. */
  alone?: "line" | "loneLine";
  /** It applies only in the dialects that list this. */
  family?: string;
  /** Only a plugin's rules have one. Higher ones are tried first, and these count as 0. */
  priority?: number;
}

export const LITERAL_TAGS =
  "raw|highlight|comment|capture|verbatim|codeblock|code|mermaid|katex|math|latex|plantuml|filter|macro|schema|" +
  "javascript|stylesheet|style|table|tablerow";

export const LITERAL_SHORTCODES = "code|highlight|mermaid|katex|math";

/** Up to three deep. */
const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\}){0,999}\}){0,999}\}`;
const PAGE_COMMANDS = "newpage|pagebreak|clearpage|tableofcontents|maketitle|appendix|noindent|bigskip|medskip";

/** These pass over the label and the destination of a usual link in one look. */
const ODD_BRACKET = String.raw`\[(?![^[\]@:=^\u2e80-\uffff]*\](?!\{))`;
const ODD_DESTINATION = String.raw`\]\((?![^\s(){]*[()])`;

/** As in a character class. Each row's trigger starts with one of these. */
export const TRIGGER_STARTS = String.raw`{<>[\]$\\!%=^~+:*_`;

/** Outside MDX, each row that may reach a later block from the middle of a line starts so. */
export const FAR_INLINE_OPENING = String.raw`\{(?:[{%#/]|\+\+|--|==)|%%|\\begin|<(?:%|[pP][rR][eE][\s>]|[sS][cC][rR]|[sS][tT][yY]|[tT][eE][xX][tT][aA])`;
/** As in a character class. Those rows, and the inline hints of dialects, start with one of these. */
export const FAR_INLINE_STARTS = String.raw`{<%\\`;

export const INLINE_SYNTAX: readonly InlineRule[] = [
  // Templates: Liquid, Jinja, Markdoc and Hugo.
  {
    name: "templateLiteral",
    trigger: "\\{",
    pattern: new RegExp(String.raw`\{%[-+]?\s*(${LITERAL_TAGS})\b`, "y"),
    closing: ([, tag]) => new RegExp(String.raw`\{%[-+]?\s*(?:end|/)${tag}\s*[-+]?%\}`, "g"),
    role: "opaque",
    reach: "always",
    literal: true,
    alone: "line",
  },
  {
    name: "templateLiteral",
    trigger: "\\{",
    pattern: /\{%[-+]?\s*set\s+\w+\s*[-+]?%\}/y,
    closing: () => /\{%[-+]?\s*endset\s*[-+]?%\}/g,
    role: "opaque",
    reach: "always",
    literal: true,
    alone: "line",
  },
  {
    // Hugo hands the inside of `{{< >}}` to a template as it is; only in `{{% %}}` is it Markdown.
    name: "shortcodePair",
    trigger: "\\{",
    pattern: new RegExp(
      String.raw`\{\{(?![^{}]{0,999}/\s*[>%]\}\})(?:<|%(?=\s*(?:${LITERAL_SHORTCODES})\s))\s*(\w[\w./-]{0,80})`,
      "y",
    ),
    closing: ([, tag]) => new RegExp(String.raw`\{\{[<%]\s*/\s*${tag}\s*[>%]\}\}`, "g"),
    role: "opaque",
    reach: "always",
    literal: true,
    alone: "loneLine",
  },
  {
    name: "shortcode",
    trigger: "\\{",
    pattern: /\{\{</y,
    closing: ">}}",
    role: "opaque",
    reach: "nearby",
    alone: "loneLine",
  },
  {
    name: "shortcode",
    trigger: "\\{",
    pattern: /\{\{%/y,
    closing: "%}}",
    role: "opaque",
    reach: "nearby",
    alone: "loneLine",
  },
  {
    name: "templateTag",
    trigger: "\\{",
    pattern: /\{%/y,
    closing: "%}",
    role: "opaque",
    reach: "nearby",
    alone: "line",
  },
  {
    name: "mdxExpression",
    trigger: "\\{",
    pattern: /\{/y,
    end: endOfExpression,
    role: "opaque",
    reach: "always",
    alone: "line",
    family: "mdx",
  },
  {
    name: "templateValue",
    trigger: "\\{",
    pattern: /\{\{/y,
    closing: "}}",
    role: "opaque",
    reach: "nearby",
    alone: "loneLine",
  },
  {
    name: "templateComment",
    trigger: "\\{",
    pattern: /\{#(?![\w:.-]+[^{}#]*\})/y,
    closing: "#}",
    role: "opaque",
    reach: "nearby",
    alone: "loneLine",
  },
  {
    name: "mdxComment",
    trigger: "\\{",
    pattern: /\{\/\*/y,
    closing: "*/}",
    role: "opaque",
    reach: "nearby",
    alone: "loneLine",
  },
  // ERB, EJS and Obsidian's Templater.
  {
    name: "templateTag",
    trigger: "<",
    pattern: /<%/y,
    closing: "%>",
    role: "opaque",
    reach: "nearby",
    alone: "loneLine",
  },
  // `[a]({{ url }} "title")` is a link only once the template has run.
  {
    name: "templateDestination",
    trigger: ODD_DESTINATION,
    pattern: /\]\([^()[\]\s{]*\{[{%](?:[^()]|\([^()]*\)){1,999}\)/y,
    role: "silent",
  },
  // Older renderers allow spaces in a destination, and some a size after it.
  {
    name: "looseDestination",
    trigger: ODD_DESTINATION,
    pattern:
      /\]\([^\s()<"']{1,300}(?:(?:\s+[^\s()"'“”]{1,99}){1,12}(?:\s+"[^"()]{0,300}")?|\s+"[^"()]{0,300}"\s+=\d*x\d*)\)/y,
    role: "silent",
  },

  // Braces: CriticMarkup, MyST, attribute lists of every flavour, and ruby text.
  {
    name: "criticMarkup",
    trigger: "\\{",
    pattern: /\{(?:\+\+|--|~~|==|>>)[^{}]*(?:\+\+|--|~~|==|<<)\}/y,
    role: "opaque",
  },
  {
    name: "criticMarkup",
    trigger: "\\{",
    pattern: /\{(\+\+|--|==)(?!\S)/y,
    closing: ([, mark]) => new RegExp(String.raw`[${mark![0]}]{2}\}`, "g"),
    role: "opaque",
    reach: "nearby",
  },
  { name: "role", trigger: "\\{", pattern: /\{[\w:.+-]+\}(?=`)/y, role: "opaque" },
  {
    name: "attributes",
    trigger: "\\{",
    pattern: /\{(?::|\s*(?:[.#=][\w-]|[\w-]+=|-\s*\}))[^{}]*\}/y,
    role: "silent",
    alone: "line",
  },
  // Nuxt's inline components, and its attributes, which need no name or value.
  {
    name: "inlineComponent",
    trigger: ":",
    ahead: "[A-Za-z][\\w-]*[[{]",
    pattern:
      /(?<![\w:]):[A-Za-z][\w-]*(?=[[{])(?:\[(?:[^[\]]|\[[^[\]]*\]){0,999}\])?(?:\{(?:[^{}]|\{[^{}]*\}){0,999}\})?/y,
    role: "opaque",
    family: "mdc",
  },
  {
    name: "attributes",
    trigger: "\\{",
    pattern: /(?<=[\])*_`])\{(?:[^{}]|\{[^{}]*\}){1,999}\}/y,
    role: "silent",
    family: "mdc",
  },
  // A heading's id, as MDX needs it.
  { name: "attributes", trigger: "\\\\", ahead: "\\{", pattern: /\\\{#[^\s{}]+\}/y, role: "silent", family: "mdx" },
  { name: "ruby", trigger: "\\{", pattern: /\{[^{}|]+\|[^{}]+\}/y, role: "opaque" },

  // Math. As in Pandoc, `$5 and $6` is none: no space inside either dollar, and no digit after.
  {
    name: "displayMath",
    trigger: "\\$",
    pattern: /\$\$/y,
    closing: "$$",
    role: "opaque",
    reach: "fromLineEdge",
    alone: "line",
  },
  { name: "math", trigger: "\\$", pattern: /\$(?!\s)(?:[^$\\]|\\[^]){1,4000}(?<!\s)\$(?!\d)/y, role: "opaque" },
  { name: "math", trigger: "\\$", pattern: /\$\s(?=[^$]*[\\^_=])[^$]{1,400}\s\$(?!\w)/y, role: "opaque" },
  { name: "math", trigger: "\\\\", ahead: "\\\\?\\(", pattern: /\\\\?\(/y, closing: "\\)", role: "opaque" },
  {
    name: "displayMath",
    trigger: "\\\\",
    ahead: "\\\\?\\[",
    pattern: /\\\\?\[/y,
    closing: "\\]",
    role: "opaque",
    reach: "fromLineEdge",
    alone: "loneLine",
  },
  {
    name: "latexEnvironment",
    trigger: "\\\\",
    ahead: "b",
    pattern: /\\begin\{(\w{1,40})\*?\}/y,
    closing: ([, environment]) => new RegExp(String.raw`\\end\{${environment}\*?\}`, "g"),
    role: "opaque",
    reach: "always",
    alone: "line",
  },
  {
    name: "latexCommand",
    trigger: "\\\\",
    ahead: "[a-zA-Z]",
    pattern: new RegExp(String.raw`\\[a-zA-Z]+\*?(?:(?:\[[^[\]]*\])?${BRACES})+|\\(?:${PAGE_COMMANDS})\b`, "y"),
    role: "opaque",
    alone: "loneLine",
  },
  // To Pandoc a space after these is not the same as a line ending: a command takes it in, and a star is then no marker.
  {
    name: "latexCommand",
    trigger: "\\\\",
    ahead: "[a-zA-Z]",
    pattern: /\\[a-zA-Z]+\s+(?:[^\s\\`]|(?=\S))/y,
    role: "opaque",
    family: "pandoc",
  },
  {
    name: "loneMarker",
    trigger: "[*_]",
    ahead: "[*_]*\\s",
    pattern: /(?<![*_])[*_]{1,3}\s+(?:[^\s\\`*_]|(?=\S))/y,
    isStray: true,
    role: "opaque",
    family: "pandoc",
  },

  // Brackets: Obsidian, Pandoc, ruby text and directives.
  { name: "wikiLink", trigger: "!?\\[\\[", pattern: /!?\[\[[^[\]]+\]\]/y, role: "opaque", alone: "loneLine" },
  {
    name: "citation",
    trigger: ODD_BRACKET,
    ahead: "[^[\\]@]*@",
    pattern: /\[(?:[^[\]@]{0,80}\s)?-?@\w[^[\]]*\](?![([])/y,
    role: "opaque",
  },
  {
    name: "inlineField",
    trigger: ODD_BRACKET,
    ahead: "[\\w-]{1,40}::",
    pattern: /\[[\w-]{1,40}::\s[^[\]]*\](?![([])/y,
    role: "opaque",
  },
  {
    name: "progressBar",
    trigger: ODD_BRACKET,
    ahead: "=",
    pattern: /\[=+\s*\d[^[\]]*\]/y,
    role: "opaque",
    alone: "loneLine",
  },
  { name: "footnoteMark", trigger: ODD_BRACKET, ahead: "\\^", pattern: /\[\^[^[\]\s]+\](?![(:[])/y, role: "silent" },
  {
    name: "ruby",
    trigger: ODD_BRACKET,
    ahead: "[^[\\]()]*[^\\0-\\u2e7f]\\(",
    pattern: /\[(?:[^[\]()\s]*[^\0-\u2e7f]\([^[\]()]+\))+\]/y,
    role: "opaque",
  },
  {
    name: "bracketedSpan",
    trigger: ODD_BRACKET,
    ahead: "[^[\\]]*\\]\\{",
    pattern: /\[[^[\]]*\](?=\{)/y,
    role: "unbroken",
  },

  // Paired marks.
  {
    name: "comment",
    trigger: "%%",
    pattern: /%%/y,
    closing: "%%",
    role: "opaque",
    reach: "always",
    alone: "loneLine",
  },
  { name: "mark", trigger: "==", pattern: /==(?![\s=])(?:[^=]|=(?!=)){1,999}(?<!\s)==/y, role: "unbroken" },
  { name: "insert", trigger: "\\^", pattern: /\^\^(?![\s^])[^^]+(?<!\s)\^\^/y, role: "unbroken" },
  { name: "superscript", trigger: "\\^", pattern: /\^(?:[^\s^[\]\\]|\\ ){1,99}\^/y, role: "opaque" },
  { name: "subscript", trigger: "~", pattern: /(?<!~)~(?:[^\s~\\]|\\ ){1,99}~(?!~)/y, role: "opaque" },
  {
    name: "keys",
    trigger: "\\+\\+",
    ahead: '[\\w"-]',
    pattern: /(?<![\w+])\+\+(?:(?:[\w-]+|"[^"]+")\+){1,9}\+/y,
    role: "opaque",
  },
  { name: "spoiler", trigger: ">!", pattern: />!(?!\[)/y, closing: "!<", role: "unbroken" },

  // HTML in which white space or quotes matter, JSX, and tags that only a template or Vue makes valid.
  {
    name: "literalElement",
    trigger: "<",
    pattern: /<(pre|script|style|textarea)(?=[\s>])/iy,
    closing: ([, tag]) => new RegExp(`</${tag}\\s*>`, "gi"),
    role: "opaque",
    reach: "always",
    alone: "loneLine",
  },
  {
    name: "codeElement",
    trigger: "<",
    pattern: /<(code|kbd|samp|tt|math|svg)(?=[\s>])/iy,
    closing: ([, tag]) => new RegExp(`</${tag}\\s*>`, "gi"),
    role: "opaque",
  },
  {
    name: "jsx",
    trigger: "<",
    pattern: /<\/?(?:[A-Za-z_$][\w$.-]*(?=[\s/>])|>)/y,
    end: endOfJsxTag,
    role: "silent",
    reach: "always",
    alone: "line",
    family: "mdx",
  },
  { name: "htmlComment", trigger: "<", pattern: /<!--/y, closing: "-->", role: "silent", alone: "loneLine" },
  {
    name: "tag",
    trigger: "<",
    pattern: /<\/?[A-Za-z][\w.-]*(?:\s(?:"[^"<]*"|\{\{[^{}<]*\}\}|[^<>"{]|\{(?!\{)|"(?![^"<]*")){0,999})?\/?>/y,
    role: "silent",
    alone: "loneLine",
  },
];
