// Footnotes as GitHub, remark-rehype and mdfmt render them.
import type { Element } from "hast";
import type { FootnoteDefinition, FootnoteReference } from "mdast";
import { decoded } from "../destinations.js";
import { elementsIn, type State } from "./elements.js";

function labelOf(id: string): { identifier: string; label: string } {
  const label = decoded(id)
    .replace(/^#?(?:user-content-)?fn-(?=.)|^#/, "")
    .replace(/[\s[\]\\]/g, "-");
  return { identifier: label.toLowerCase(), label };
}

/** For a `<sup>` that holds only the link to a note. */
export function footnoteReference(state: State, { children: [link, other] }: Element): FootnoteReference | undefined {
  if (other || link?.type !== "element" || !("dataFootnoteRef" in link.properties)) return undefined;
  const href = String(link.properties.href);
  return state.elementById.has(href.slice(1)) ? { type: "footnoteReference", ...labelOf(href) } : undefined;
}

/** The links back to the text are the renderer's own, as are their marks and the spaces before them. */
function dropBackLinks(item: Element): void {
  for (const parent of [item, ...elementsIn(item)]) {
    parent.children = parent.children.filter(
      (child) => child.type !== "element" || !("dataFootnoteBackref" in child.properties),
    );
  }
}

export function footnoteDefinitions(state: State, section: Element): FootnoteDefinition[] | undefined {
  const list = "dataFootnotes" in section.properties && elementsIn(section).find(({ tagName }) => tagName === "ol");
  const items = list ? list.children.filter((child) => child.type === "element") : [];
  if (items.length === 0 || items.some(({ properties }) => !properties.id)) return undefined;
  return items.map((item) => {
    dropBackLinks(item);
    return {
      type: "footnoteDefinition",
      ...labelOf(String(item.properties.id)),
      children: state.toFlow(state.all(item)),
    };
  });
}
