// TeX becomes MathML, which browsers show with no script or web font.
import { messageOf } from "../../diagnostics.js";
import type { Verbatim } from "../../editing/verbatim.js";
import { loadVendor } from "../../package-files.js";
import { type Content, element, literal, madeHtml } from "./nodes.js";
import type { Reader } from "./reader.js";

export interface Formula {
  tex: string;
  written: string;
  isDisplay: boolean;
}

const DOLLARS = /^(\$\$?)(`?)([^]*)\2\1$/;
const ONE_LINE = /^\$\$(?:(?!\$\$).)+\$\$$/;
const BRACKETS = /^(\\\\?)([([])([^]*?)\\?\\[)\]]$/;
const LOOKS_LIKE_TEX = /\\[a-zA-Z]|[\^={+]|(?<!\\)_|^[ \t]*\n/;
const ENVIRONMENT = /^\\begin\{(?:equation|align|alignat|gather|multline|split|cases|array|CD|\w?matrix)(?:ed)?\*?\}/;

export function formulaOf(
  { kind, value: written }: Pick<Verbatim, "kind" | "value">,
  reader: Reader,
): Formula | undefined {
  if (!reader.page.has("math")) return undefined;
  if (kind === "latexEnvironment")
    return ENVIRONMENT.test(written) ? { tex: written, written, isDisplay: true } : undefined;
  if (kind !== "math" && kind !== "displayMath" && !(kind === "fence" && ONE_LINE.test(written))) return undefined;
  // A shell's or a macro's `$($name)`.
  if (/^\$[([{]\$$/.test(written)) return undefined;
  const dollars = DOLLARS.exec(written);
  if (dollars) return { tex: dollars[3]!, written, isDisplay: dollars[1] === "$$" };
  const [, backslashes, bracket, tex] = BRACKETS.exec(written) ?? [];
  if (tex === undefined) return undefined;
  // To CommonMark these are escapes, and `\[sic\]` is meant as one.
  const isMath =
    LOOKS_LIKE_TEX.test(tex) || backslashes!.length === 2 || (bracket === "(" && reader.page.dialect === "mkdocs");
  return isMath ? { tex, written, isDisplay: bracket === "[" } : undefined;
}

/** TeX that cannot be typeset shows as it was written. */
export function mathNode(
  { tex, written, isDisplay }: Formula,
  tagName: "div" | "span",
  line: number,
  reader: Reader,
): Content {
  const { temml } = loadVendor<typeof import("../../vendor/temml.js")>("temml");
  const { page } = reader;
  const type = isDisplay ? "displayMath" : "inlineMath";
  const className = ["math", isDisplay ? "math-display" : "math-inline"];
  let content: Content;
  try {
    const settings = { displayMode: isDisplay, macros: page.macros, throwOnError: true, trust: false, xml: true };
    content = madeHtml(temml.renderToString(tex, settings));
    page.hasMath = true;
  } catch (error) {
    const cause = messageOf(error)
      .trim()
      .split(/ at (?:position|end)|\n/)[0];
    if (!page.setup.handled.has(type)) reader.warn(`this math is shown as written: ${cause}`, line);
    content = literal(written);
    className.push("math-error");
  }
  return { ...element(type, tagName, { className }, [content]), tex } as unknown as Content;
}

/** Temml's corrections to how browsers draw MathML, with its one small font inside. */
export function mathStylesheet(): string {
  const { STYLESHEET, FONT } = loadVendor<typeof import("../../vendor/temml-style.js")>("temml-style");
  const font = `data:font/woff2;base64,${Buffer.from(FONT).toString("base64")}`;
  return STYLESHEET.replace(/\/\*[^]*?\*\//g, "")
    .replace("Temml.woff2", font)
    .replaceAll("<", "%3C")
    .replace(/\s+/g, " ");
}
