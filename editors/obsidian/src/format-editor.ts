import type { EditorView } from "@codemirror/view";
import { format, type FormatOptions } from "mdfmt/browser";
import { editsBetween } from "../../../src/servers/text-edits.js";

/** Makes small edits in one step, so the cursor and folds stay, and one undo takes it back. Says if anything changed. */
export function formatEditor(view: EditorView, options: FormatOptions): boolean {
  const { doc } = view.state;
  const text = doc.toString();
  const offsetOf = ({ line, character }: { line: number; character: number }): number =>
    doc.line(line + 1).from + character;
  // CodeMirror holds lines, and no line endings.
  const changes = editsBetween(text, format(text, { ...options, endOfLine: "lf" })).map(({ range, newText }) => ({
    from: offsetOf(range.start),
    to: offsetOf(range.end),
    insert: newText,
  }));
  // A filter that dropped or altered some of the edits would leave a text that was never verified.
  if (changes.length > 0) view.dispatch({ changes, filter: false, userEvent: "format" });
  return changes.length > 0;
}
