import type { Nodes } from "mdast";
import type { RenderHandlers } from "../document/render-handlers.js";
import { renderText } from "../document/render-text.js";
import { checkFunctions } from "./arguments.js";
import { checkInput, type HtmlOptions, renderingFrom } from "./html.js";

export type RenderOptions = Omit<HtmlOptions, "standalone" | "xhtml" | "rawHtml">;

/** Turns Markdown, or a tree, into any text. A node whose type has no handler gives its words. */
export function render(input: string | Nodes, handlers: RenderHandlers = {}, options: RenderOptions = {}): string {
  return renderText(checkInput(input), checkFunctions("handlers", handlers), renderingFrom(options)).text;
}
