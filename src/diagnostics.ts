/** A place in a document. Lines and columns count from 1. */
export interface Place {
  line: number;
  column: number;
}

export interface Diagnostic extends Partial<Place> {
  severity: "error" | "warning";
  message: string;
}

export type KeepReason =
  | "ignoreComment"
  | "outsideRange"
  | "option"
  | "extensionSyntax"
  | "parsersDisagree"
  | "rendererDiffers"
  | "verifyFailed";

/** A stretch of the input that formatting left as it was written, wholly or in one respect. */
export interface KeptStretch extends Place {
  endLine: number;
  reason: KeepReason;
  /** The reason in words, to follow "kept as written: ". */
  message: string;
}

export function wasAskedFor({ reason }: Pick<KeptStretch, "reason">): boolean {
  return reason === "ignoreComment" || reason === "outsideRange" || reason === "option";
}

/** A fault in the user's input or settings, as opposed to a bug. Its message is fit to show as it is. */
export class MdfmtError extends Error {
  override readonly name = "MdfmtError";
  /** Set when the fault is in another file than the one being formatted, such as a config file. */
  readonly path: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(message: string, where: Partial<Place> & { path?: string } = {}) {
    super(message);
    this.path = where.path;
    this.line = where.line;
    this.column = where.column;
  }

  /** Each bundle has its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === MdfmtError) return value instanceof Error && value.name === "MdfmtError";
    return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }
}

export function placeAt(text: string, offset: number): Place {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) {
    line += 1;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
