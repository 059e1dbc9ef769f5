// The blocks of site generators that become `container` nodes. To add one, add a row.
import type { ContainerShape } from "../ast/nodes.js";
import { LITERAL_SHORTCODES, LITERAL_TAGS } from "./inline-table.js";
import { LITERAL_DIRECTIVE } from "./directives.js";
import { ITEM_LETTERS } from "./item-letters.js";
import { endOfJsxLine, endOfOneLineElement } from "./javascript.js";
import { CODE_DIRECTIVE, type LineRule } from "./line-table.js";

/** Patterns are tried after a line's indentation, and `$` is the end of a line. They may hold no back-reference. */
export interface ContainerRule {
  kind: string;
  shape: ContainerShape;
  /** The rest of the last line that it reaches is a part of the opening, unless the body is `beside` it. */
  opening: RegExp;
  /** It closes the innermost opening that has this pattern, and whose first group is the same as its own, or is missing too. */
  closing?: RegExp;
  /** Where no pattern can tell: the offset past the opening or closing, or -1 if it is none after all. */
  end?(source: string, start: number): number;
  /** Tried where the opening line ends: more lines that belong to it, such as options. */
  header?: RegExp;
  /** Tried where the opening starts: the body is not Markdown. */
  literal?: RegExp;
  /** Matches the text of an opening that takes no closing. */
  selfClosing?: RegExp;
  /** An opening or closing with no partner is a block all the same; or only an opening is. */
  standsAlone?: true | "opening";
  /** Outside all fenced containers it is text. */
  needsParent?: true;
  /** The `kind` of its `verbatim` node in a tree without containers, if that is not its own. */
  verbatimKind?: string;
  /** The rows of the other tables that find its lines in such a tree. Without these, a row is made from this one. */
  foundAs?: readonly string[];
  /** It applies only in the dialects that list this. */
  family?: string;
  /** The opening is a code fence, and what would close that closes it. */
  isCodeFence?: true;
  /** An indented body starts at the column of its first line, as in reStructuredText, and not at the fourth. */
  anyIndent?: true;
  /** A plugin added it, so the site reads it whatever its dialect. */
  isPlugins?: true;
}

/** The prefix of a later line. */
const NEXT_LINE = String.raw`\n[ \t>]*`;
const DASHES = String.raw`${NEXT_LINE}---[ \t]*$`;
/** A Nuxt component's props, or a MyST directive's options. */
const YAML_BLOCK = String.raw`${DASHES}(?:\n(?![ \t>]*::+[ \t]*$).*){0,500}?${DASHES}`;
/** Dashes further down would end it. */
const OPEN_YAML_BLOCK = String.raw`.*(?!${YAML_BLOCK})${DASHES}`;
export const OPTION_LINES = String.raw`(?:${NEXT_LINE}:[a-zA-Z][\w-]*:(?:[ \t].*)?$)+`;
/** Up to a tag's closing mark, with no blank line. */
const ARGUMENTS = String.raw`(?:(?![%>]\})(?:.|\n(?![ \t>]*\n))){0,2000}?`;

const COMPONENT: ContainerRule = {
  kind: "component",
  shape: "fenced",
  opening: /::[a-z][\w-]*(?:[[{]|[ \t]*$)/,
  closing: /::[ \t]*$/,
  header: new RegExp(YAML_BLOCK),
  literal: new RegExp(OPEN_YAML_BLOCK),
  verbatimKind: "container",
};

export const CONTAINERS: readonly ContainerRule[] = [
  // MkDocs.
  { kind: "admonition", shape: "indented", opening: /(?:!!!|\?\?\?\+?)[ \t]*[\w"]/ },
  { kind: "contentTab", shape: "indented", opening: /===[+!]{0,2}[ \t]+["']/ },
  {
    kind: "slashFence",
    shape: "fenced",
    opening: /\/{3,}[ \t]*[^\s/]/,
    closing: /\/{3,}[ \t]*$/,
    header: /(?:\n[ \t>]* {4}[\w-]+:(?:[ \t].*)?$(?:\n[ \t>]* {4}[- ] \S.*)*)+/,
    literal:
      /\/+[ \t]*(?:define\b|html[ \t]*\|[ \t]*(?:pre|script|style|textarea|math|canvas|option)\b|.*(?:\n.*){0,9}?\n[ \t>]*markdown: *['"]?(?:raw|html|inline))/,
    verbatimKind: "container",
  },

  // MyST. A directive's body is Markdown only if the directive says so, and every line of its options starts with a colon.
  {
    kind: "colonFence",
    shape: "fenced",
    opening: /:{3,}[ \t]*\{[^\s{}]+\}(?!\S)/,
    closing: /:{3,}[ \t]*$/,
    header: new RegExp(String.raw`${YAML_BLOCK}|(?!${NEXT_LINE}:::)(?:${NEXT_LINE}:(?!::).*)+`),
    literal: new RegExp(String.raw`${LITERAL_DIRECTIVE}|(?!.*${YAML_BLOCK}).*${NEXT_LINE}---`),
    verbatimKind: "container",
    family: "myst",
  },
  // Without braces it is a div, which has no options.
  {
    kind: "colonFence",
    shape: "fenced",
    opening: /:{3,}[ \t]*[^\s:]/,
    closing: /:{3,}[ \t]*$/,
    literal: new RegExp(CODE_DIRECTIVE),
    verbatimKind: "container",
    family: "myst",
  },
  { kind: "target", shape: "line", opening: /\(.+\)=[ \t]*$/, family: "myst" },
  { kind: "lineComment", shape: "line", opening: /%/, family: "myst" },
  // A notebook's cells, and a card's header and footer.
  { kind: "blockBreak", shape: "line", opening: /\+(?:[ \t]*\+){2}|\^{3,}[ \t]*$/, family: "myst" },

  // Pandoc's items other than CommonMark's. After a capital and a period it takes two spaces, as in `B. Russell`.
  {
    kind: "letteredList",
    shape: "beside",
    opening: new RegExp(
      String.raw`(?!p\. \d|[A-Z]\. \S)(?:\((?:\d+|${ITEM_LETTERS})\)|(?:${ITEM_LETTERS})[.)])(?=[ \t]|$)`,
    ),
    family: "pandoc",
  },

  // VitePress, Docusaurus, MyST, Pandoc and Nuxt.
  {
    kind: "colonFence",
    shape: "fenced",
    opening: /:{3,}[ \t]*[^\s:]/,
    closing: /:{3,}[ \t]*$/,
    header: new RegExp(`${YAML_BLOCK}|${OPTION_LINES}`),
    literal: new RegExp(`${CODE_DIRECTIVE}|${OPEN_YAML_BLOCK}`),
    verbatimKind: "container",
  },
  // To Nuxt, one that is never closed runs to the end of its parent.
  { ...COMPONENT, opening: /::[A-Za-z]/, standsAlone: "opening", family: "mdc" },
  COMPONENT,
  {
    kind: "componentLine",
    shape: "line",
    opening: /:[A-Za-z][\w-]*(?:\[(?:[^[\]\n]|\[[^[\]\n]*\])*\])?(?:\{(?:[^{}\n]|\{[^{}\n]*\})*\})?[ \t]*$/,
    family: "mdc",
  },
  // In VitePress, a component that ends on its first line is a block of that line alone.
  {
    kind: "vueComponent",
    shape: "line",
    opening: /<(?:[A-Z][a-zA-Z\d]*|[a-z]+-[a-z\d-]+)(?=[\s/>])/,
    end: endOfOneLineElement,
    foundAs: ["vueComponent"],
    family: "vue",
  },

  { kind: "slot", shape: "line", opening: /#[A-Za-z]/, needsParent: true, family: "mdc" },

  // Discourse.
  { kind: "details", shape: "fenced", opening: /\[details(?:=.*)?\][ \t]*$/, closing: /\[\/details\][ \t]*$/ },

  // Pandoc, kramdown, Goldmark, MyST and Python-Markdown.
  { kind: "definition", shape: "beside", opening: /:(?=[ \t]+\S)|~(?= {2,}|\t| [^\s\d])/ },
  {
    kind: "attributeLine",
    shape: "line",
    opening: /\{(?::(?![:/])|[ \t]*(?:[.#][\w-]|[\w-]+=))[^{}\n]*\}[ \t]*$/,
    foundAs: ["attributeLine", "attributes"],
  },
  // Hugo takes any line that starts with attributes, and drops the rest of it.
  { kind: "attributeLine", shape: "line", opening: /\{[ \t]*(?:[.#][\w-]|[\w-]+[ \t]*=)[^{}\n]*\}/, family: "hugo" },

  // Liquid, Jinja and Markdoc.
  {
    kind: "templateBlock",
    shape: "fenced",
    opening: new RegExp(String.raw`\{%[-+]?\s*([\w-]+)${ARGUMENTS}%\}[ \t]*$`),
    closing: /\{%[-+]?[ \t]*(?:end|\/)([\w-]+)[ \t]*[-+]?%\}[ \t]*$/,
    literal: new RegExp(String.raw`\{%[-+]?\s*(?:(?:${LITERAL_TAGS})\b|set\s+\w+\s*[-+]?%\})`),
    selfClosing: /\/%\}\s*$/,
    standsAlone: true,
    foundAs: ["templateTag", "templateLiteral"],
  },
  // Hugo hands the inside of `{{< >}}` to a template as it is; only in `{{% %}}` is it Markdown.
  {
    kind: "shortcode",
    shape: "fenced",
    opening: new RegExp(String.raw`\{\{[<%]\s*(\w[\w./-]*)${ARGUMENTS}[>%]\}\}[ \t]*$`),
    closing: /\{\{[<%][ \t]*\/[ \t]*(\w[\w./-]*)[ \t]*[>%]\}\}[ \t]*$/,
    literal: new RegExp(String.raw`\{\{(?:<|%\s*(?:${LITERAL_SHORTCODES})\s)`),
    selfClosing: /\/\s*[>%]\}\}\s*$/,
    foundAs: ["shortcode", "shortcodePair"],
  },

  {
    kind: "jsx",
    shape: "fenced",
    opening: /<([A-Za-z_$][\w$.-]*(?=[\s/>])|(?=>))/,
    closing: /<\/([A-Za-z_$][\w$.-]*(?=[\s>])|(?=>))/,
    end: endOfJsxLine,
    literal: /<(?:pre|script|style|textarea)[\s>]/,
    selfClosing: /(?:\/|<\/[\w$.-]*)>\s*$/,
    standsAlone: true,
    foundAs: ["jsx"],
    family: "mdx",
  },
];

const COVERS = { indented: "indented", beside: "definition", fenced: "lineAndBody", line: "line" } as const;

/** How a container's lines are kept where it is not a node: in a tree without containers, or if it is malformed. */
export function lineRuleOf({ kind, shape, opening, closing, verbatimKind = kind }: ContainerRule): LineRule {
  const pattern = new RegExp(closing ? `${opening.source}|${closing.source}` : opening.source);
  return { name: verbatimKind, pattern, covers: COVERS[shape] };
}
