import type { Literal } from "mdast";

/** Syntax beyond CommonMark and GFM, inline or as a block. It is printed as its `value`, with no escapes. */
export interface Verbatim extends Literal {
  type: "verbatim";
  /** Such as `math`, `wikiLink`, `templateTag` or `admonition`. */
  kind: string;
}

declare module "mdast" {
  interface RootContentMap {
    verbatim: Verbatim;
  }
  interface BlockContentMap {
    verbatim: Verbatim;
  }
  interface PhrasingContentMap {
    verbatim: Verbatim;
  }
}
