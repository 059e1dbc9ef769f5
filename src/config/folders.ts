import fs from "node:fs";
import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { readSettingsIfAny } from "../files/read-settings.js";
import { cannot, codeOf } from "../files/system-errors.js";

const NOT_A_PLAIN_NAME = /^\.{0,2}$|[/:]/;

/** Remembers each answer, and each failure: a bad config is read once and always gives the same error. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const outcomes = new Map<Key, { value: Value } | { error: unknown }>();
  return (key) => {
    let outcome = outcomes.get(key);
    if (!outcome) {
      try {
        outcome = { value: compute(key) };
      } catch (error) {
        outcome = { error };
      }
      outcomes.set(key, outcome);
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  };
}

/** A folder on disk, which need not exist. Once it has been listed, asking for a name costs no system call. */
export class Folder {
  /** The path with a final separator. */
  readonly prefix: string;
  #names: Set<string> | undefined;

  constructor(
    readonly path: string,
    readonly parent: Folder | undefined,
  ) {
    this.prefix = withSeparator(path);
  }

  has(name: string): boolean {
    return this.#names ? this.#names.has(name) : fs.existsSync(this.prefix + name);
  }

  list(): fs.Dirent[] {
    const entries = fs.readdirSync(this.path, { withFileTypes: true });
    this.#names = new Set(entries.map((entry) => entry.name));
    return entries;
  }

  /** A file's text; nothing if there is no plain file of that name, which may be a path from here. */
  read(name: string): string | undefined {
    if (!/[\\/]/.test(name) && !this.has(name)) return undefined;
    const file = this.prefix + name;
    try {
      return readSettingsIfAny(file);
    } catch (error) {
      if (["ENOENT", "ENOTDIR"].includes(codeOf(error))) return undefined;
      throw new MdfmtError(cannot("read", error).message, { path: file });
    }
  }

  contains(absolutePath: string): boolean {
    return absolutePath.startsWith(this.prefix) || absolutePath === this.path;
  }

  /** The path from here, with forward slashes. One outside keeps all its folders, so only unanchored patterns fit. */
  relative(absolutePath: string): string {
    const start = absolutePath.startsWith(this.prefix) ? this.prefix : path.parse(absolutePath).root;
    const relative = absolutePath.slice(start.length);
    return path.sep === "/" ? relative : relative.replaceAll(path.sep, "/");
  }
}

export function withSeparator(folderPath: string): string {
  return folderPath.endsWith(path.sep) ? folderPath : folderPath + path.sep;
}

/** The folders that one run has looked at, each made once so that it can key a memo. */
export class Folders {
  readonly at: (absolutePath: string) => Folder = memoised((absolutePath) => {
    const parent = path.dirname(absolutePath);
    return new Folder(absolutePath, parent === absolutePath ? undefined : this.at(parent));
  });

  readonly cwd: Folder;
  readonly #given = memoised((givenPath: string) => this.at(this.resolve(givenPath)));

  constructor(cwd: string) {
    this.cwd = this.at(path.resolve(cwd));
  }

  holding(absolutePath: string): Folder {
    return this.at(path.dirname(absolutePath));
  }

  resolve(givenPath: string): string {
    return path.resolve(this.cwd.path, givenPath);
  }

  /** Splits a path into its folder and name. Resolving is slow enough to be worth doing once a folder. */
  locate(givenPath: string): { folder: Folder; name: string } {
    const nameStart = givenPath.lastIndexOf(path.sep) + 1;
    const name = givenPath.slice(nameStart);
    if (!NOT_A_PLAIN_NAME.test(name)) return { folder: this.#given(givenPath.slice(0, nameStart)), name };
    const absolutePath = this.resolve(givenPath);
    return { folder: this.holding(absolutePath), name: path.basename(absolutePath) };
  }

  /** A path as messages give it. */
  shown(absolutePath: string): string {
    return this.cwd.contains(absolutePath) ? path.relative(this.cwd.path, absolutePath) || "." : absolutePath;
  }
}
