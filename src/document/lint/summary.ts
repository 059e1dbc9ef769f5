// All that lint learns from one page alone. The tree is dropped, so a site of any size fits in memory.
import type { Nodes } from "mdast";
import { isContainer } from "../../markdown/ast/walk.js";
import type { Place } from "../../diagnostics.js";
import { isIgnoredFile } from "../../editing/parse-tree.js";
import { type Destination, parseDestination } from "../destinations.js";
import { isTemplated } from "../edits/headings.js";
import { keyOf } from "../../editing/labels.js";
import { keysUsedIn } from "../labels.js";
import type { Page } from "../page.js";
import { isIgnored, walk } from "../walk.js";
import { type Anchors, anchorsOf } from "./anchors.js";
import { attributesIn } from "./html.js";
import type { Problem } from "./problem.js";
import { undefinedReferences } from "./references.js";
import { duplicateIds, skippedLevels } from "./structure.js";

export interface Link extends Destination {
  place: Place;
}

export interface PageSummary {
  dialect: Page["dialect"];
  /** It is written for a site generator, so its address need not be its path. */
  isOnSite: boolean;
  /** Its front matter gives it an address of its own. */
  hasPermalink: boolean;
  /** Nothing, if a template or an include may add more. */
  anchors: Anchors | undefined;
  links: Link[];
  problems: Problem[];
}

const INCLUDE =
  /^(?:\{%-?\s*(?:include|render|import|extends)|\{\{[<%]\s*(?:include|readfile)|\{\{#include|<!--\s*@include|;?-+8<-+|\{!|!\[\[|\.\. +include::|:{2,}\s*\{?include)/;
/** mkdocstrings writes an object's documentation, with its headings, in place of `::: name`. */
const GENERATED = /^::: +\w+(?:\.\w+)+\s*$/m;
const SITE_KINDS = new Set(["container", "colonFence", "slashFence", "component"]);
const LINK_ATTRIBUTES = new Set(["a href", "img src", "source src", "video src", "audio src"]);

function includesMore(node: Nodes, { dialect }: Page): boolean {
  if (node.type === "code") return /^\{(?:include|eval-rst|auto\w+)\}/.test(node.lang ?? "");
  if (node.type === "verbatim" && node.kind === "esm") return /\.mdx?['"]/.test(node.value);
  const written = isContainer(node)
    ? node.opening.trimStart()
    : node.type === "verbatim" || node.type === "html"
      ? node.value
      : "";
  return INCLUDE.test(written) || (dialect === "mkdocs" && GENERATED.test(written));
}

function addressesOn(node: Nodes, text: string): { value: string; place: Place }[] {
  if (!node.position) return [];
  if ("url" in node) return [{ value: node.url, place: node.position.start }];
  if (node.type !== "html" && !(isContainer(node) && node.kind === "jsx")) return [];
  return [...attributesIn(node, text)].filter(({ tag, name }) => LINK_ATTRIBUTES.has(`${tag} ${name}`));
}

export function summaryOf(page: Page): PageSummary {
  const { tree, text, dialect } = page;
  const links: Link[] = [];
  const used = keysUsedIn([tree]);
  let hasIncludes = false;
  let isOnSite = dialect !== "gfm" && dialect !== "commonmark";
  let hasPermalink = false;
  walk(tree, (node, _next, ancestors) => {
    hasIncludes ||= includesMore(node, page);
    if ("kind" in node && SITE_KINDS.has(node.kind)) isOnSite = true;
    if (node.type === "yaml" || (node.type as string) === "toml") {
      isOnSite = true;
      hasPermalink = /^(?:permalink|slug|url)[ \t]*[:=]/m.test((node as { value: string }).value);
    }
    // A definition that nothing uses makes no link, and some serve as comments.
    if (node.type === "definition" && !used.has(keyOf(node)!)) return;
    for (const { value, place } of addressesOn(node, text)) {
      const destination = parseDestination(value);
      if (destination && !isIgnored(ancestors)) links.push({ ...destination, place });
    }
  });
  isOnSite ||= page.headings.some(({ id }) => id !== undefined);
  const hasUnknownAnchors = hasIncludes || page.headings.some((heading) => !heading.id && isTemplated(heading));
  const summary = { dialect, isOnSite, hasPermalink, anchors: hasUnknownAnchors ? undefined : anchorsOf(page) };
  if (isIgnoredFile(tree)) return { ...summary, links: [], problems: [] };
  const problems = [...(hasIncludes ? [] : undefinedReferences(page)), ...skippedLevels(page), ...duplicateIds(page)];
  return { ...summary, links, problems };
}
