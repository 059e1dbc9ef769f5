// What a link to a page may have after its `#`.
import type { Nodes } from "mdast";
import { isContainer } from "../../markdown/ast/walk.js";
import type { Place } from "../../diagnostics.js";
import { idInAttributes } from "../attributes.js";
import { headingsOf } from "../headings.js";
import type { Page } from "../page.js";
import { githubSlugs, kramdownSlugs, pymdownSlugs, pythonMarkdownSlugs, type Slugs, vitepressSlugs } from "../slugs.js";
import { tabTitleOf } from "../tabs.js";
import { isIgnored, nodesIn, walk } from "../walk.js";
import { attributesIn } from "./html.js";

export interface WrittenId {
  id: string;
  place: Place;
  /** `name` may repeat, and so may what lint is told to ignore. */
  mustBeUnique: boolean;
}

export interface Anchors {
  /** The ids that the author wrote, and the slugs of the page's dialect. */
  ids: ReadonlySet<string>;
  /** The slugs of site generators that have no dialect of their own. */
  siteSlugs: ReadonlySet<string>;
}

/** A site's settings choose among these, and lint does not read them. */
const SLUGS: Partial<Record<Page["dialect"], Slugs[]>> = {
  mkdocs: [pythonMarkdownSlugs, pymdownSlugs, githubSlugs],
  jekyll: [githubSlugs, kramdownSlugs],
};

/** The top, GitHub's line numbers, a text fragment, a route, footnotes, and MkDocs' tabs and code lines. */
const MADE_BY_RENDERER = /^(?:$|top$|readme$|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?$|:~:|[/!]|fn(?:ref)?[-:\d]|__)/i;

function idsOn(node: Nodes, text: string): WrittenId[] {
  const place = node.position?.start;
  if (!place) return [];
  if (node.type === "html" || (node.type === "verbatim" && (node.kind === "jsx" || nodesIn(node).length === 0))) {
    const inHtml = [...attributesIn(node, text)].filter(
      ({ tag, name }) => name === "id" || (name === "name" && tag === "a"),
    );
    if (inHtml.length > 0 || node.type === "html")
      return inHtml.map(({ name, value, place }) => ({
        id: value,
        place,
        mustBeUnique: name === "id" && node.type === "html",
      }));
  }
  if (node.type === "code") {
    const id = idInAttributes(/\{.*/.exec(`${node.lang} ${node.meta}`)?.[0] ?? "");
    return id === undefined ? [] : [{ id, place, mustBeUnique: false }];
  }
  if (isContainer(node) && node.kind === "target")
    return [{ id: node.opening.trim().slice(1, -2), place, mustBeUnique: true }];
  if (isContainer(node)) {
    const inTag = [...attributesIn(node, text)].filter(({ name }) => name === "id");
    // The braces of a template or of JSX hold no attribute list.
    const id = idInAttributes(/\{.*/.exec(node.opening.replace(/^\s*(?:\{[{%]|<)[^]*/, ""))?.[0] ?? "");
    return id === undefined
      ? inTag.map(({ value }) => ({ id: value, place, mustBeUnique: false }))
      : [{ id, place, mustBeUnique: true }];
  }
  if (node.type !== "verbatim") return [];
  const isAttributes = node.kind.startsWith("attribute") || node.kind === "mdxComment";
  // MyST writes `(label)=`, and Obsidian `^label`.
  const id =
    isAttributes || node.kind === "container" ? idInAttributes(/\{.*/s.exec(node.value)?.[0] ?? "") : undefined;
  const label = node.kind === "target" ? node.value.slice(1, -2) : undefined;
  return id === undefined && label === undefined ? [] : [{ id: (id ?? label)!, place, mustBeUnique: true }];
}

/** Every id that the author wrote, in document order. */
export function writtenIdsOf({ tree, text, headings }: Page): WrittenId[] {
  const ids: WrittenId[] = [];
  const headingIds = new Map<Nodes, string | undefined>(headings.map(({ node, id }) => [node, id]));
  // A heading's id is met again as the attribute list that gives it.
  let expected: string | undefined;
  walk(tree, (node, _next, ancestors) => {
    if (node.type === "heading") expected = headingIds.get(node);
    const isHeading = node.type === "heading" && expected !== undefined;
    for (const one of isHeading
      ? [{ id: expected!, place: node.position!.start, mustBeUnique: true }]
      : idsOn(node, text)) {
      if ((node.type === "verbatim" || isContainer(node)) && one.id === expected) expected = undefined;
      else ids.push({ ...one, mustBeUnique: one.mustBeUnique && !isIgnored(ancestors) });
    }
  });
  return ids;
}

const HTML_HEADING = /<h[1-6]\b[^<>]*>((?:[^<]|<(?!\/?h[1-6]\b)){0,999})<\/h[1-6]>/gi;

/** A tab's id may be its title's slug, alone or after that of the heading above. */
function tabIdsOf({ tree, headings }: Page): string[] {
  const ids: string[] = [];
  let headingsAbove = 0;
  walk(tree, (node) => {
    if (node.type === "heading") headingsAbove += 1;
    const title = isContainer(node) ? tabTitleOf(node) : undefined;
    for (const slugs of title === undefined ? [] : SLUGS.mkdocs!) {
      const slug = slugs([])(title!);
      ids.push(slug, `${headings[headingsAbove - 1]?.slug}-${slug}`);
    }
  });
  return ids;
}

/** A site's hook expands a comment such as `<!-- md:setting name -->`, and may make an anchor of its argument. */
function hookArgumentsOf({ text }: Page): string[] {
  const calls = [...text.matchAll(/<!--\s*\w+:\w+ +([^\s<>]+)\s*-->/g)];
  return calls.flatMap((call) => [call[1]!, `+${call[1]}`]);
}

export function anchorsOf(page: Page): Anchors {
  const slugsBy = (slugs: Slugs): string[] => headingsOf(page.tree, slugs).map(({ slug }) => slug);
  // GitHub gives a heading in HTML a slug too.
  const nextSlug = githubSlugs([]);
  const inHtml = [...page.text.matchAll(HTML_HEADING)].map((found) =>
    nextSlug(found[1]!.replace(/<[^<>]*>/g, "").trim()),
  );
  const ids = [
    ...writtenIdsOf(page).map(({ id }) => id),
    ...inHtml,
    ...(page.dialect === "mkdocs" ? [...tabIdsOf(page), ...hookArgumentsOf(page)] : []),
    ...(SLUGS[page.dialect] ?? [githubSlugs]).flatMap(slugsBy),
  ];
  return { ids: new Set(ids), siteSlugs: new Set(slugsBy(vitepressSlugs)) };
}

export function hasAnchor({ ids, siteSlugs }: Anchors, anchor: string, isOnSite: boolean): boolean {
  const bare = anchor.replace(/^user-content-|:~:.*|\?.*/g, "");
  // GitHub's script also tries an anchor in lower case.
  return (
    MADE_BY_RENDERER.test(anchor) ||
    [anchor, bare, bare.toLowerCase()].some((id) => ids.has(id) || (isOnSite && siteSlugs.has(id.normalize("NFKD"))))
  );
}
