// How `{#id .class}` is spelled.
import type { Nodes } from "mdast";
import { MdfmtError } from "../diagnostics.js";
import type { Options } from "../options/formatting.js";

type Dialect = Options["dialect"];

/** What needs no quotes or escapes in any flavour of attribute list. */
export const PLAIN_NAME = /^[\p{L}\p{M}\p{N}_:.-]+$/u;
export const ATTRIBUTE_LIST = /^(\\?\{:?\s*)((?:[.#]|[\w-]+=|-(?=[\s}]))[^{}]*?)(\s*\})$/;
const ID_WORD = /^(?:#|id=)/;

/** The id and classes in a node's `data.hProperties`, such as `["#id", ".class"]`. */
export function attributesOf(node: Nodes): string[] {
  const properties = (node.data as { hProperties?: Record<string, unknown> } | undefined)?.hProperties;
  if (!properties) return [];
  const texts = (values: unknown[]): string[] =>
    values
      .flat()
      .flatMap((value) => (typeof value === "number" || (typeof value === "string" && value) ? `${value}` : []));
  const ids = texts([properties.id]);
  const classes = texts([properties.className, properties.class]).flatMap((names) => names.match(/\S+/g) ?? []);
  const odd = [...ids, ...classes].find((name) => /["{}\\\r\n]/.test(name));
  if (odd) throw new MdfmtError(`an attribute list cannot hold ${JSON.stringify(odd)}`, node.position?.start);
  // A name such as `w-1/2` needs the long form.
  const arePlain = classes.every((name) => PLAIN_NAME.test(name));
  return [
    ...ids.map((id) => (PLAIN_NAME.test(id) ? `#${id}` : `id="${id}"`)),
    ...(arePlain ? classes.map((name) => `.${name}`) : [`class="${classes.join(" ")}"`]),
  ];
}

function bracesFor(words: string[], dialect: Dialect, isOnHeading: boolean): [string, string] {
  // To MDX a bare brace opens JavaScript, and to MkDocs' macros `{#` opens a comment.
  if (dialect === "mdx") return ["\\{", "}"];
  if (dialect === "mkdocs") return ["{ ", " }"];
  // kramdown takes the form with no colon only for a heading's id.
  const needsColon = dialect === "jekyll" && !(isOnHeading && words.every((word) => word[0] === "#"));
  return [needsColon ? "{: " : "{", "}"];
}

/** A new id takes the place of the old one, and all else in the list that was `written` stays. */
export function attributeList(
  words: string[],
  written: string | undefined,
  dialect: Dialect,
  isOnHeading = false,
): string {
  const braces = bracesFor(words, dialect, isOnHeading);
  const [, opening = braces[0], inside = "", closing = braces[1]] = ATTRIBUTE_LIST.exec(written ?? "") ?? [];
  const ids = words.filter((word) => ID_WORD.test(word));
  const old = inside.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const kept = old.filter((word) => ids.length === 0 || !ID_WORD.test(word));
  return opening + [...new Set([...ids, ...kept, ...words])].join(" ") + closing;
}
