import type { Options } from "../../../options/formatting.js";
import { layoutOf, typographyOf } from "../../../options/prose-settings.js";
import type { Dialect } from "../../ast/dialect.js";

/** What the options ask of inline text, and what a document allows. */
export interface SpellingRules {
  options: Options;
  dialect: Dialect;
  /** Line breaks will move, so no spelling may depend on where they are now. */
  rewraps: boolean;
  hasTypography: boolean;
}

export function allowsNormalising({ keeps }: Dialect): boolean {
  return keeps.inlineMarkup === undefined;
}

export function spellingRulesOf(options: Options, dialect: Dialect): SpellingRules | undefined {
  const { escapes, codeSpans, linkDestinations, references, emphasis, strong = "keep", collapseSpaces } = options;
  const isAsked =
    collapseSpaces || [escapes, codeSpans, linkDestinations, references, emphasis, strong].some(isNotKeep);
  if (!isAsked || !allowsNormalising(dialect)) return undefined;
  return {
    options,
    dialect,
    rewraps: layoutOf(options) !== undefined,
    hasTypography: typographyOf(options) !== undefined,
  };
}

function isNotKeep(value: string): boolean {
  return value !== "keep";
}

/** What lies around the text. */
export interface Surroundings {
  /** The source from the white space before the text up to it, and from its end to the next white space. */
  wordBefore: string;
  wordAfter: string;
  startsBlock: boolean;
  endsParagraph: boolean;
  /** Its line breaks will move. */
  reflows: boolean;
  /** Whether `[text]` would be a link. */
  isLabel(text: string): boolean;
}
