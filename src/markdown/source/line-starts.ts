// Which lines of a paragraph a parser would take for the start of another block.

const BLOCK_ELEMENTS = new Set(
  (
    "address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt " +
    "fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link " +
    "main menu menuitem nav noframes ol optgroup option p param search section source summary table tbody td tfoot th " +
    "thead title tr track ul"
  ).split(" "),
);
const RAW_ELEMENTS = ["pre", "script", "style", "textarea"];
const TAG = /<(\/?)([A-Za-z\d]+)(?:(?![^\s>])|(\/>))/y;

/** HTML blocks of the six kinds that may interrupt a paragraph. A pattern for them would be slow to compile. */
export function opensHtmlBlock(text: string, start: number): boolean {
  if (text[start] !== "<") return false;
  if (text[start + 1] === "!" || text[start + 1] === "?") return true;
  TAG.lastIndex = start;
  const [, slash, written = "", selfClosing] = TAG.exec(text) ?? [];
  const name = written.toLowerCase();
  return BLOCK_ELEMENTS.has(name) || (RAW_ELEMENTS.includes(name) && !slash && !selfClosing);
}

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

/** Indented this far, a line can only continue the paragraph. It takes the place of an escape. */
export const CONTINUATION_GUARD = "    ";

export function interruptsParagraph(text: string, lineStart: number): boolean {
  INTERRUPTION.lastIndex = lineStart;
  return opensHtmlBlock(text, lineStart) || INTERRUPTION.test(text);
}

/** For lines that were lazy, and now get their container's prefix. */
export function withContinuationGuards(text: string): string {
  return text.replace(/\n {0,3}(?! )/g, (indent, at: number) =>
    interruptsParagraph(text, at + indent.length) ? `\n${CONTINUATION_GUARD}` : indent,
  );
}
