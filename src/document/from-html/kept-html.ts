// What Markdown has no syntax for stays HTML, without its scripts and styles.
import type { Element } from "hast";
import { htmlVoidElements } from "html-void-elements";
import type { Html, RootContent } from "mdast";
import { rehype } from "../html/rehype.js";
import { sanitised } from "../html/sanitise.js";
import type { State } from "./elements.js";

function written(element: Element): string {
  return rehype().serialise(sanitised({ type: "root", children: [element] }), {
    characterReferences: { useNamedReferences: true },
  });
}

/** `hName` tells rehype-remark that the node belongs in a paragraph. */
export function inline<Node extends RootContent>(node: Node): Node {
  return { ...node, data: { hName: "span" } };
}

function tagsOf(element: Element): Html[] {
  const tags = written({ ...element, children: [] }).replaceAll("\n", "&#10;");
  const closing = `</${element.tagName}>`;
  const values = tags.endsWith(closing) ? [tags.slice(0, -closing.length), closing] : [tags];
  return values.filter(Boolean).map((value) => ({ type: "html", value }));
}

/** Its tags, with Markdown between them. */
export function keepInline(state: State, element: Element): RootContent[] {
  const tags = tagsOf(element).map(inline);
  return [...tags.slice(0, 1), ...state.all(element), ...tags.slice(1)];
}

export function keepBlock(state: State, element: Element): RootContent[] {
  const tags = tagsOf(element);
  return [...tags.slice(0, 1), ...state.toFlow(state.all(element)), ...tags.slice(1)];
}

/** All of it as one block of HTML, which a blank line would end. */
export function keepWhole(_state: State, element: Element): Html {
  return { type: "html", value: written(element).replace(/\n(?=[ \t]*\n)/g, "&#10;") };
}

/** To MDX every tag must close, and a brace opens JavaScript. */
export function asJsx(html: string): string {
  return html
    .replace(/<(\w+)(?:"[^"]*"|[^">])*>/g, (tag, name: string) =>
      htmlVoidElements.includes(name) ? `${tag.slice(0, -1)} />` : tag,
    )
    .replaceAll("{", "&#123;");
}
