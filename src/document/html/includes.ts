import fs from "node:fs";
import path from "node:path";
import { Folders } from "../../config/folders.js";
import { Selection } from "../../config/selection.js";
import { MdfmtError } from "../../diagnostics.js";
import { readDocument } from "../../files/read.js";
import { isWithin, realPathOf } from "../../files/real-path.js";
import { cannot } from "../../files/system-errors.js";
import { normalise } from "../../line-endings.js";

/** A few files that each include the next twice would otherwise fill any memory. */
const MOST_FILES = 10_000;
const MOST_BYTES = 32 * 1024 * 1024;

/** Whether a walk from the folder `top` would pass over a file below it. */
export type Hides = (top: string, file: string) => boolean;

/** The ignore files and the default excludes, with no config. */
function hidesByDefault(top: string, file: string): boolean {
  const folders = new Folders(top);
  return new Selection(folders, {}, () => undefined).hides(folders.cwd, file);
}

/** The files that one reading of a page may include. */
export class Includes {
  private readonly root: string;
  private readonly main: string;
  private fileCount = 0;
  private byteCount = 0;

  /** One of the two must be given, and stands in for the other. */
  constructor(
    document: string | undefined,
    root: string | undefined,
    private readonly hides: Hides = hidesByDefault,
  ) {
    this.main = realPathOf(path.resolve(document ?? path.join(root!, "-")));
    this.root = root === undefined ? path.dirname(this.main) : realPathOf(path.resolve(root));
  }

  shown(file: string): string {
    const relative = path.relative(realPathOf(process.cwd()), file);
    return relative.startsWith("..") ? file : relative;
  }

  /** `chain` holds the included files that lead to the directive. */
  read(name: string, chain: readonly string[], encoding: string | undefined): { file: string; source: string } {
    if (name === "") throw new MdfmtError("name a file");
    const files = [this.main, ...chain];
    const file = realPathOf(path.resolve(path.dirname(files.at(-1)!), name));
    if (!isWithin(this.root, file)) throw new MdfmtError(`it is outside the project's folder, ${this.root}`);
    // On a build server, Git's config holds a token.
    if (path.relative(this.root, file).toLowerCase().split(path.sep).includes(".git"))
      throw new MdfmtError("it is one of Git's own files");
    if (files.includes(file)) {
      const cycle = [...files.slice(files.indexOf(file)), file].map((step) => this.shown(step));
      throw new MdfmtError(`the includes form a cycle: ${cycle.join(" -> ")}`);
    }
    this.count(file);
    // The page was named, so the folders that lead to it count as named too.
    let top = path.dirname(this.main);
    while (!isWithin(top, file) && top !== this.root && top !== path.dirname(top)) top = path.dirname(top);
    if (this.hides(isWithin(top, file) ? top : this.root, file))
      throw new MdfmtError("it is ignored or excluded, so it may hold secrets; to include it, use --trust");
    return { file, source: normalise(readDocument(file, { encoding, filesMaxSize: 0 }).text).body };
  }

  private count(file: string): void {
    let stats: fs.Stats;
    try {
      // A link that is still one here could not be resolved.
      stats = fs.lstatSync(file);
    } catch (error) {
      throw new MdfmtError(cannot("read", error).message.replace("cannot read: ", ""));
    }
    if (!stats.isFile()) throw new MdfmtError("it is not a file");
    this.fileCount += 1;
    this.byteCount += stats.size;
    if (this.fileCount > MOST_FILES || this.byteCount > MOST_BYTES)
      throw new MdfmtError(`a page may include at most ${MOST_FILES} files and ${MOST_BYTES / 1024 / 1024} MiB`);
  }
}
