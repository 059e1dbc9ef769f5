// Says what is left as written and why: in a hover, and in the status of a document.
import type { Hover, Position } from "vscode-languageserver";
import type { Formatted } from "../../formats/formatter.js";
import { engine } from "../../run/engine.js";
import { preparedPluginHost } from "../../run/plugin-hosts.js";
import { errorIn } from "../format-source.js";
import { describeFault } from "../setup.js";
import type { OpenDocument } from "./open-document.js";
import type { DocumentStatus, KeptRange } from "./protocol.js";
import type { Review } from "./review.js";

/** An editor asks for a hover at each rest of the pointer. */
const statuses = new WeakMap<Review, DocumentStatus>();

/** Edits and plugins run first and move the text, so they are left out. With a range, a plugin adds only its syntax. */
function formatInPlace({ source: { path, text, settings } }: Review, lineCount: number): Formatted {
  const range = settings.addons && `1:${lineCount}`;
  const options = { ...settings.options, toc: false, addIds: false, shiftHeadings: undefined, range };
  return engine().formatText(text, options, { path }, preparedPluginHost(settings));
}

function statusOfReview(review: Review): DocumentStatus {
  const error = errorIn(review.faults);
  if (error) return { state: "failed", message: describeFault(error, process.cwd()), kept: [] };
  const lines = review.source.text.split(/\r\n?|\n/);
  const { kept = [], dialect } = formatInPlace(review, lines.length);
  const ranges = kept.map(({ line, column, endLine, message }): KeptRange => {
    const end = { line: endLine - 1, character: lines[endLine - 1]?.length ?? 0 };
    return { range: { start: { line: line - 1, character: column - 1 }, end }, message };
  });
  return { state: "ready", dialect: dialect ?? review.source.settings.options.format, kept: ranges };
}

export async function statusOf(document: OpenDocument): Promise<DocumentStatus> {
  const ruling = document.ruling();
  if (ruling.kind === "ignored") return { state: "ignored", kept: [] };
  if (ruling.kind !== "formatted") {
    return { state: "failed", message: describeFault(ruling.fault, process.cwd()), kept: [] };
  }
  const review = (await document.review(ruling))!;
  if (!statuses.has(review)) statuses.set(review, statusOfReview(review));
  return statuses.get(review)!;
}

/** Plain text, since a reason may quote the document. */
export async function hoverAt(document: OpenDocument, { line }: Position): Promise<Hover | null> {
  const { kept } = await statusOf(document);
  const here = kept.filter(({ range }) => range.start.line <= line && line <= range.end.line);
  if (here.length === 0) return null;
  const reasons = new Set(here.map(({ message }) => `Kept as written by mdfmt: ${message}`));
  return { contents: { kind: "plaintext", value: [...reasons].join("\n") }, range: here[0]!.range };
}
