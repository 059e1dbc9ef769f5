import type { Nodes } from "mdast";
import { MdfmtError } from "../diagnostics.js";
import type { ExtensionName } from "../document/html/extensions.js";
import { HTML_OPTIONS, READING_OPTIONS } from "../document/html/options.js";
import { type Rendering, renderHtml } from "../document/html/render.js";
import type { FormatOptions } from "../options/formatting.js";
import { resolveOptions } from "../options/resolve.js";
import { checkOptions } from "../options/validate.js";
import { text } from "../options/value-types.js";
import { checkTree } from "./arguments.js";

export interface HtmlOptions extends Pick<FormatOptions, keyof typeof READING_OPTIONS> {
  /** A whole page, with its styles. */
  standalone?: boolean;
  /** Each line break in a paragraph becomes a `<br>`. */
  hardWrap?: boolean;
  xhtml?: boolean;
  /** Only the list of contents. */
  tocOnly?: boolean;
  /** Extensions to turn on, beside those of the dialect. */
  enable?: readonly ExtensionName[];
  /** Extensions to turn off. */
  disable?: readonly ExtensionName[];
  /** What becomes of HTML in the document. Only `allow` can let a script through. */
  rawHtml?: "sanitize" | "escape" | "skip" | "allow";
  /** The document's file, which includes start from. With neither this nor `root`, nothing is included. */
  path?: string;
  /** The folder that includes must stay inside. By default, that of `path`. */
  root?: string;
  /** Ignored and excluded files may be included too. */
  trust?: boolean;
}

const DECLARATIONS = {
  ...READING_OPTIONS,
  ...HTML_OPTIONS,
  path: { ...HTML_OPTIONS.root, type: text("file") },
  trust: HTML_OPTIONS.xhtml,
};

/** `base` holds a formatter's own options, which those of one call beat. */
export function renderingFrom(given: HtmlOptions, base: FormatOptions = {}): Rendering {
  if (typeof given !== "object" || given === null) throw new MdfmtError("options: use an object");
  checkOptions(given, DECLARATIONS);
  const {
    standalone = false,
    hardWrap = false,
    xhtml = false,
    rawHtml = "sanitize",
    tocOnly = false,
    enable,
    disable,
    path,
    root,
    trust,
    ...reading
  } = given;
  const hides = trust ? (): boolean => false : undefined;
  return {
    standalone,
    hardWrap,
    xhtml,
    rawHtml,
    tocOnly,
    enable,
    disable,
    path,
    root,
    hides,
    options: resolveOptions(base, reading),
  };
}

export function checkInput(input: string | Nodes): string | Nodes {
  return typeof input === "string" ? input : checkTree(input);
}

/** Renders Markdown, or a tree, which it does not change. */
export function toHtml(input: string | Nodes, options: HtmlOptions = {}): string {
  return renderHtml(checkInput(input), renderingFrom(options)).html;
}
