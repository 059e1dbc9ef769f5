import type { Blockquote } from "mdast";
import { blockElement, caption, type Content, text, trimmed, withChildren } from "./nodes.js";
import type { Reader } from "./reader.js";

export type Folding = "open" | "closed" | undefined;

/** The names that docutils, MkDocs, VitePress and Docusaurus know between them. */
export const ADMONITION_NAMES: ReadonlySet<string> = new Set(
  `admonition attention caution danger error hint important note seealso tip warning
  abstract bug example failure info question quote success todo`.split(/\s+/),
);

const ALERT = /^\[!([\w-]+)[^\]]*\](?![([])([+-]?)(.*)/;

function titledBlock(
  type: string,
  className: string[],
  title: Content[],
  blocks: Content[],
  folding: Folding,
): Content {
  const heading = caption(folding ? "summary" : "p", { className: [`${className[0]}-title`] }, title);
  const children = title.length > 0 ? [heading, ...blocks] : blocks;
  return blockElement(type, folding ? "details" : "div", { className, open: folding === "open" }, children);
}

function titleFor(name: string): Content[] {
  return [text(name === "seealso" ? "See also" : name.charAt(0).toUpperCase() + name.slice(1))];
}

/** `names` are its classes. An empty title stands for the first of them, and `undefined` for no title. */
export function admonitionNode(
  names: string,
  title: Content[] | undefined,
  blocks: Content[],
  folding?: Folding,
): Content {
  const classes = names.toLowerCase().split(/\s+/).filter(Boolean);
  const shown = title?.length === 0 ? titleFor(classes[0] ?? "note") : (title ?? []);
  return titledBlock("admonition", [...new Set(["admonition", ...classes])], shown, blocks, folding);
}

export function tabNode(title: Content[], blocks: Content[]): Content {
  return titledBlock("contentTab", ["tab"], title, blocks, undefined);
}

interface Alert {
  marker: string;
  blocks(): Content[];
}

/** The quote's first line, if that is syntax, and a way to read the rest. */
function splitQuote({ children: [first, ...rest] }: Blockquote, reader: Reader): Alert | undefined {
  if (first?.type === "verbatim") {
    const [marker = ""] = first.value.split("\n", 1);
    const below = (): Content[] => reader.pieces(first.value.slice(marker.length), reader.lineOf(first));
    return { marker, blocks: () => reader.folded([...below(), ...reader.unfolded(rest)]) };
  }
  if (first?.type !== "paragraph" || first.children[0]?.type !== "verbatim") return undefined;
  const opening = trimmed(first.children.slice(1));
  const blocks = opening.length > 0 ? [withChildren(first, opening), ...rest] : rest;
  return { marker: first.children[0].value, blocks: () => reader.flow(blocks) };
}

/** GitHub's `> [!NOTE]`, with the title and folding that Obsidian adds. */
export function alertOf(quote: Blockquote, reader: Reader): Content | undefined {
  const alert =
    reader.page.setup.handled.has("verbatim") || !reader.page.has("alerts") ? undefined : splitQuote(quote, reader);
  const [, written, sign, title = ""] = ALERT.exec(alert?.marker ?? "") ?? [];
  if (!alert || !written) return undefined;
  const name = written.toLowerCase();
  return titledBlock(
    "alert",
    ["markdown-alert", `markdown-alert-${name}`],
    title.trim() ? reader.inline(title.trim(), reader.lineOf(quote)) : titleFor(name),
    alert.blocks(),
    sign === "+" ? "open" : sign === "-" ? "closed" : undefined,
  );
}
