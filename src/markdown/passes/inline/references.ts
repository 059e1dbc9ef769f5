import type { ImageReference, LinkReference, ReferenceType } from "mdast";
import type { SpellingRules } from "./rules.js";

/** In brackets of their own, these are a task, an alert or a table of contents. */
const EXTENSION_LABEL = /^(?:x|toc)$|^!/i;

/** Written a second time, it could be a citation, a footnote mark or the border of a cell. */
export function hasFixedLabel({ identifier }: LinkReference | ImageReference, { dialect }: SpellingRules): boolean {
  return dialect.extended && /[@|]|^\^/.test(identifier);
}

export interface Neighbours {
  before: string;
  after: string;
}

function canBeShortcut(text: string, { before, after }: Neighbours, { dialect }: SpellingRules): boolean {
  if (/[[(:]/.test(after)) return false;
  return !dialect.extended || !(EXTENSION_LABEL.test(text) || after === "{" || /[[*]/.test(before));
}

/** The form that a reference takes, given its text as it will be written. */
export function referenceTypeOf(
  { identifier, referenceType }: LinkReference | ImageReference,
  text: string,
  neighbours: Neighbours,
  rules: SpellingRules,
): ReferenceType {
  if (rules.options.references === "explicit") return text === identifier ? "collapsed" : "full";
  if (text.toLowerCase() !== identifier) return "full";
  return referenceType === "shortcut" || canBeShortcut(text, neighbours, rules) ? "shortcut" : "collapsed";
}

/** What follows the text, from its closing bracket on. */
export function endOfReference({ identifier, referenceType }: LinkReference | ImageReference): string {
  return referenceType === "shortcut" ? "]" : referenceType === "collapsed" ? "][]" : `][${identifier}]`;
}
