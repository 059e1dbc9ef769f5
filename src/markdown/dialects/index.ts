import type { Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Dialect, DialectName, PageHint } from "../ast/dialect.js";
import { eachBlock } from "../ast/walk.js";
import { COMMONMARK, GFM } from "./gfm.js";
import { JEKYLL } from "./jekyll.js";
import { HUGO } from "./hugo.js";
import { MDC } from "./mdc.js";
import { MYST } from "./myst.js";
import { PANDOC } from "./pandoc.js";
import { VITEPRESS } from "./vitepress.js";
import { MDX } from "./mdx.js";
import { MKDOCS } from "./mkdocs.js";

/** Where a page or a folder has the hints of several, the first wins. */
export const DIALECTS: Record<DialectName, Dialect> = {
  gfm: GFM,
  commonmark: COMMONMARK,
  mkdocs: MKDOCS,
  myst: MYST,
  jekyll: JEKYLL,
  hugo: HUGO,
  mdx: MDX,
  pandoc: PANDOC,
  vitepress: VITEPRESS,
  mdc: MDC,
};

/** Each page hint that is inline syntax, and may end within its block, starts so. */
export const INLINE_HINT = String.raw`\{(?:#|-|\.unnumbered|=|[^{}]*fig-|[\w:+-]+\}\x60)|</[A-Z][a-z]|<[A-Z][a-z][^<]*/>`;

/** Under `auto`, `dialectOfPage` may then narrow it. */
export function dialectNamed(name: Options["dialect"]): Dialect {
  return name === "auto" ? GFM : DIALECTS[name];
}

function holds(tree: Root, syntaxName: string, text: RegExp): boolean {
  let isFound = false;
  eachBlock(tree, (node) => {
    if (syntaxName === "bracedFence" && node.type === "code") isFound ||= text.test(node.lang ?? "");
    isFound ||= node.syntax?.some(({ name, value }) => name === syntaxName && text.test(value)) === true;
  });
  return isFound;
}

/** Some syntax belongs to one generator alone, so a page that holds it is written for that generator. */
export function dialectOfPage(tree: Root, syntaxNames: ReadonlySet<string>): Dialect {
  if (syntaxNames.size === 0) return GFM;
  const isOnPage = ([name, text]: PageHint): boolean => syntaxNames.has(name) && (!text || holds(tree, name, text));
  return Object.values(DIALECTS).find(({ pageHints }) => pageHints.some(isOnPage)) ?? GFM;
}
