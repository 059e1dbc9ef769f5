// Which lines of a paragraph a parser would take for the start of another block.

export const BLOCK_ELEMENTS =
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|fieldset|" +
  "figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|nav|" +
  "noframes|ol|optgroup|option|p|param|search|section|source|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul";

/** HTML blocks of the six kinds that may interrupt a paragraph. */
export const HTML_BLOCK_START = String.raw`<(?:[!?]|(?:pre|script|style|textarea)(?![^\s>])|/?(?:${BLOCK_ELEMENTS})(?:(?![^\s>])|/>))`;

const INTERRUPTION = new RegExp(
  [
    String.raw`>|#{1,6}(?![^ \t\n])|~~~|\x60{3,}[^\x60\n]*(?![^\n])`,
    String.raw`(?:[-+*]|0*1[.)])[ \t]+[^ \t\n]`,
    String.raw`(?:=+|-+|(?:-[ \t]*){3,}|(?:\*[ \t]*){3,}|(?:_[ \t]*){3,})[ \t]*(?![^\n])`,
    // A table's delimiter row, and a footnote.
    String.raw`(?=[:| \t]*-)[-:| \t]+(?![^\n])|\[\^[^\]\s]+\]:`,
  ].join("|"),
  "y",
);
/** Apart, because it is slow to compile and few runs need it. */
const HTML_INTERRUPTION = new RegExp(HTML_BLOCK_START, "iy");

/** Indented this far, a line can only continue the paragraph. It takes the place of an escape. */
export const CONTINUATION_GUARD = "    ";

export function interruptsParagraph(text: string, lineStart: number): boolean {
  const pattern = text[lineStart] === "<" ? HTML_INTERRUPTION : INTERRUPTION;
  pattern.lastIndex = lineStart;
  return pattern.test(text);
}

/** For lines that were lazy, and now get their container's prefix. */
export function withContinuationGuards(text: string): string {
  return text.replace(/\n {0,3}(?! )/g, (indent, at: number) =>
    interruptsParagraph(text, at + indent.length) ? `\n${CONTINUATION_GUARD}` : indent,
  );
}
