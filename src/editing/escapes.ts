// What new text must escape, beyond CommonMark and GFM.
import type { ConstructName, Unsafe } from "mdast-util-to-markdown";
import type { Options } from "../options/formatting.js";

/** These are strings with no verbatim nodes, so a template tag in one is meant as a tag. */
const STRINGS: ConstructName[] = ["autolink", "destinationLiteral", "destinationRaw", "reference", "titleQuote"];

/** A pair of dollars would be math on GitHub. */
const MATH: Unsafe = { character: "$", after: "[^\\s$][^$]{0,400}(?<!\\s)\\$(?!\\d)", inConstruct: "phrasing" };

const TEMPLATE_TAGS = ["{", "%"].map((character): Unsafe => ({
  character,
  before: "\\{",
  inConstruct: "phrasing",
  notInConstruct: [...STRINGS, "image", "imageReference"],
}));
const MDX = ["{", "<"].map((character): Unsafe => ({ character, inConstruct: "phrasing", notInConstruct: STRINGS }));

export function unsafeIn(dialect: Options["dialect"]): Unsafe[] {
  return [MATH, ...(dialect === "mdx" ? MDX : TEMPLATE_TAGS)];
}
