import path from "node:path";
import type { Nodes } from "mdast";
import { frontMatterValue } from "../../markdown/syntax/front-matter.js";
import { headingsOf } from "../headings.js";
import { mathStylesheet } from "./math.js";
import { childrenOf } from "./nodes.js";
import { rehype } from "./rehype.js";

export interface PageParts {
  body: string;
  /** The document as it was parsed. */
  tree: Nodes;
  file: string | undefined;
  hasMath: boolean;
  xhtml: boolean;
}

function declared(tree: Nodes, key: string): string | undefined {
  const [first] = childrenOf(tree);
  const isFrontMatter = first?.type === "yaml" || first?.type === "toml" || first?.type === "json";
  return isFrontMatter ? frontMatterValue(first, key) : undefined;
}

/** A page that needs no other file or network. */
export function standalonePage({ body, tree, file, hasMath, xhtml }: PageParts): string {
  const { serialiseXhtml, STYLESHEET } = rehype();
  const escape = (value: string): string => serialiseXhtml({ type: "text", value });
  const title =
    declared(tree, "title") ||
    headingsOf(tree)[0]?.text ||
    (file && path.parse(file).name.replace(/^<.*>$/, "")) ||
    "Untitled";
  const lang = declared(tree, "lang");
  const end = xhtml ? " />" : ">";
  return `<!DOCTYPE html>
<html${xhtml ? ' xmlns="http://www.w3.org/1999/xhtml"' : ""}${lang ? ` lang="${escape(lang)}"` : ""}>
<head>
<meta charset="utf-8"${end}
<meta name="viewport" content="width=device-width, initial-scale=1"${end}
<title>${escape(title)}</title>
<style>${hasMath ? `\n${mathStylesheet()}` : ""}${STYLESHEET}</style>
</head>
<body>
<main>
${body}</main>
</body>
</html>
`;
}
