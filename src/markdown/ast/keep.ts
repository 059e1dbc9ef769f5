import type { KeepReason } from "../../diagnostics.js";
import type { Range } from "./nodes.js";

/** Stands for the blocks that overlap it, at the deepest level where they can be printed as they were written. */
export interface Stretch extends Range {
  /** The lists and quotes around them are a part of it. */
  outermost?: boolean;
  /** No blank line may come between them and a block that they touch. */
  touching?: boolean;
}

export interface Why {
  reason: KeepReason;
  /** For the user, to follow "kept as written: ". */
  detail: string;
}

/** The one way to leave text alone. */
export interface Keep extends Stretch, Why {
  /** Less than the whole: the line breaks or markup of the block that starts here, or the blank lines that it covers. */
  only?: "lineBreaks" | "inlineMarkup" | "gap";
}

export function because(reason: KeepReason, detail: string): Why {
  return { reason, detail };
}

/** `displayMath` gives "display math". */
export function inWords(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
