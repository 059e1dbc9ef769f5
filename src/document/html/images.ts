import type { Image } from "mdast";
import type { Directive } from "./directive-parts.js";
import { blockElement, childrenOf, caption, type Content } from "./nodes.js";

const ALIGNMENTS = new Set(["top", "middle", "bottom", "left", "center", "right"]);

/** Pixels or a percentage, which are all that the attributes take. */
function sizeOf(written: string | undefined): string | undefined {
  return /^(\d+(?:\.\d+)?%?) ?(?:px)?$/.exec(written ?? "")?.[1];
}

function classesOf(names: string | undefined, align: string | undefined): string[] {
  return [
    ...(align && ALIGNMENTS.has(align) ? [`align-${align}`] : []),
    ...(names?.split(/\s+/).filter(Boolean) ?? []),
  ];
}

export function imageNode({ name, argument, options }: Directive): Content {
  const className = classesOf(options.get("class"), name === "image" ? options.get("align") : undefined);
  const sizes = { width: sizeOf(options.get("width")), height: sizeOf(options.get("height")) };
  const hProperties = { ...sizes, ...(className.length > 0 && { className }) };
  const image: Image = { type: "image", url: argument, alt: options.get("alt") ?? "", data: { hProperties } };
  const target = options.get("target");
  return target ? { type: "link", url: target, children: [image] } : image;
}

/** The first paragraph is the caption, and the rest a legend. */
export function figureNode(directive: Directive): Content {
  const { options } = directive;
  const blocks = directive.body();
  const first = blocks[0]?.type === "paragraph" ? blocks.shift() : undefined;
  const width = sizeOf(options.get("figwidth"));
  const properties = {
    className: ["figure", ...classesOf(options.get("figclass"), options.get("align"))],
    id: options.get("name"),
    style: width && `width:${width}${width.endsWith("%") ? "" : "px"}`,
  };
  return blockElement("figure", "figure", properties, [
    imageNode(directive),
    ...(first ? [caption("figcaption", {}, childrenOf(first))] : []),
    ...(blocks.length > 0 ? [blockElement("legend", "div", { className: ["legend"] }, blocks)] : []),
  ]);
}
