// What the server and the VS Code extension agree on, beyond the Language Server Protocol.
import type { Range } from "vscode-languageserver";

/** A space ends a word. Chinese and Japanese have none, so their stops serve. */
export const TRIGGER_CHARACTERS = [" ", "。", "！", "？"] as const;

/** Takes `{ textDocument }`, and gives a `DocumentStatus`. A server that has it says so under `experimental`. */
export const STATUS_REQUEST = "mdfmt/status";

export interface KeptRange {
  range: Range;
  /** Why it is kept, in words. */
  message: string;
}

export interface DocumentStatus {
  state: "ready" | "ignored" | "failed";
  /** The dialect that the document was read in, or its format if it is not Markdown. */
  dialect?: string;
  /** Why it failed. */
  message?: string;
  kept: KeptRange[];
}
