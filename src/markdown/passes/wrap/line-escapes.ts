// Under `--escapes mdformat`, what is markup only at the edge of a line is escaped once the lines are known.
import type { Prose } from "../../../prose/types.js";
import type { Grammar } from "../../syntax/grammar.js";
import { wrappedLinesOf } from "./wrapped-lines.js";

/** Each matches up to the character that needs the backslash. */
const LINE_START = new RegExp(
  [
    String.raw`^(?=>|~~~|(?:#{1,6}|[-+*]|_(?=[ \t]))(?![^ \t])|<$)`,
    String.raw`^(?=(?:=+|-+|(?:-[ \t]*){3,}|(?:\*[ \t]*){3,}|(?:_[ \t]*){3,})[ \t]*$)`,
    String.raw`^\d+(?=[.)](?![^ \t]))`,
  ].join("|"),
);
const LINE_END = /(?<=^|[ \t])[*_<]$/;

/** A line may hold line endings, within its code spans and tags. */
export function escapeLineEdges(line: string, grammar: Grammar): string {
  // These may be the marks of a highlight or a spoiler, and their indent keeps them safe.
  if (grammar.dialect.extended && /^ {4}(?:==|>!)/.test(line)) return line;
  const content = line.replace(/^ +/, "");
  const escaped = content.replace(LINE_START, "$&\\");
  // The indent was there to do what the backslash now does.
  const result = escaped === content ? line : escaped;
  return LINE_END.test(result) && !grammar.lineRuleAt(escaped, 0) ? result.replace(LINE_END, "\\$&") : result;
}

/** `printed` is the prose with its final line breaks. */
export function withLineEscapes({ text, spans }: Prose, printed: string, grammar: Grammar): string {
  const verbatim = text.includes("\n") ? spans.filter(({ kind }) => kind !== "unbroken") : [];
  const lines = verbatim.length > 0 ? wrappedLinesOf({ text, spans: verbatim }, printed) : printed.split("\n");
  return lines.map((line) => escapeLineEdges(line, grammar)).join("\n");
}
