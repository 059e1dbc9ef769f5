// `<div markdown="1">`, as in Markdown Extra. Below a blank line CommonMark reads Markdown anyway, so this is about
// the text that it takes as a part of the HTML block.
import type { Html } from "mdast";
import { outdented } from "../../editing/tabs.js";
import type { Content } from "./nodes.js";
import type { Reader } from "./reader.js";

const TAG =
  /<!--[^]*?(?:-->|$)|<(pre|script|style|textarea)\b[^]*?(?:<\/\1|$)|<(\/?)([a-z][\w-]*)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>/gi;
const ATTRIBUTE = /\s([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
const HOLDS_INLINE = /^(?:p|h[1-6]|li|dd|dt|td|th|legend|address|summary|figcaption|caption|span|a)$/i;

function html(value: string): Html[] {
  return value.trim() === "" ? [] : [{ type: "html", value: value.trim() }];
}

/** The index of the tag that ends the element which `tags[first]` starts, or past the last. */
function endTagIndex(tags: readonly RegExpExecArray[], first: number): number {
  const name = tags[first]![3]!.toLowerCase();
  let index = first + 1;
  for (let depth = 1; index < tags.length; index += 1)
    if (tags[index]![3]?.toLowerCase() === name && (depth += tags[index]![2] ? -1 : 1) === 0) break;
  return index;
}

export function readMarkdownInHtml(node: Html, reader: Reader): Content[] {
  const { value } = node;
  const tags = [...value.matchAll(TAG)];
  const blocks: Content[] = [];
  let [copied, line] = [0, reader.lineOf(node)];
  for (let index = 0; index < tags.length; index += 1) {
    const { 0: tag, 3: name = "", 4: attributes = "", index: start } = tags[index]!;
    const [written, , ...values] = [...attributes.matchAll(ATTRIBUTE)].find(([, key]) => key === "markdown") ?? [];
    const mode = values.find((one) => one !== undefined) ?? "1";
    if (written === undefined || !["1", "block", "span"].includes(mode)) continue;
    index = endTagIndex(tags, index);
    const [bodyStart, bodyEnd] = [start + tag.length, tags[index]?.index ?? value.length];
    const end = bodyEnd + (tags[index]?.[0].length ?? 0);
    const [opening, closing] = [html(tag.replace(written, "")), html(value.slice(bodyEnd, end))];
    const body = outdented(value.slice(bodyStart, bodyEnd));
    line += value.slice(copied, bodyStart).split("\n").length - 1;
    blocks.push(...html(value.slice(copied, start)));
    if (mode === "span" || (mode === "1" && HOLDS_INLINE.test(name)))
      blocks.push({
        type: "run",
        children: [...opening, ...reader.inline(body.trim(), line), ...closing],
      } as unknown as Content);
    else blocks.push(...opening, ...reader.aside().blocks(body, line), ...closing);
    line += value.slice(bodyStart, end).split("\n").length - 1;
    copied = end;
  }
  return copied === 0 ? [node] : [...blocks, ...html(value.slice(copied))];
}
