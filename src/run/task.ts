import type { FileSettings } from "../config/project.js";
import type { CacheTable } from "../files/cache-table.js";
import type { STDIN } from "../files/read.js";

export interface Task {
  /** The name in reports. */
  path: string;
  /** A path, stdin, or the content itself. */
  source: string | typeof STDIN | Buffer;
  /** So it may be read twice. */
  isRegularFile?: boolean;
  settings: FileSettings;
}

/** What the run needs of each file, beside its status. Plain data, so that it can cross threads. */
export interface Plan {
  action: "check" | "print" | "write" | "diff";
  backup?: boolean;
  /** Fill in `Outcome.change`. */
  locate?: boolean;
  /** Fill in `Outcome.kept`. */
  listsKept?: boolean;
  /** Fill in `Outcome.times`. */
  timed?: boolean;
}

export interface Tools {
  cache?: CacheTable | undefined;
  beforeFormatting?: (() => void) | undefined;
  /** The thread leaves what needs the formatters to the backlog. */
  handsBack?: boolean;
  changesText?: typeof import("../changes-text.js").changesText;
}
