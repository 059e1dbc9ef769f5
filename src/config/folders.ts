import fs from "node:fs";
import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { readSettingsIfAny } from "../files/read-settings.js";
import { isWithin, realPathOf, withSeparator } from "../files/real-path.js";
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
  #links: Set<string> | undefined;

  constructor(
    readonly path: string,
    readonly parent: Folder | undefined,
    /** The folder that the files read from here must stay inside. */
    private readonly fence?: string,
  ) {
    this.prefix = withSeparator(path);
  }

  has(name: string): boolean {
    return this.#names ? this.#names.has(name) : fs.existsSync(this.prefix + name);
  }

  hasLink(name: string): boolean {
    try {
      if (this.#links) return this.#links.has(name);
      return fs.lstatSync(this.prefix + name, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
    } catch {
      return false;
    }
  }

  list(): fs.Dirent[] {
    const entries = fs.readdirSync(this.path, { withFileTypes: true });
    this.#names = new Set(entries.map((entry) => entry.name));
    this.#links = new Set(entries.filter((entry) => entry.isSymbolicLink()).map((entry) => entry.name));
    return entries;
  }

  /** A file's text; nothing if there is no plain file of that name, which may be a path from here. */
  read(name: string): string | undefined {
    if (!/[\\/]/.test(name) && !this.has(name)) return undefined;
    const file = this.prefix + name;
    this.checkFence(name);
    try {
      return readSettingsIfAny(file);
    } catch (error) {
      if (["ENOENT", "ENOTDIR"].includes(codeOf(error))) return undefined;
      throw new MdfmtError(cannot("read", error).message, { path: file });
    }
  }

  checkFence(name: string): void {
    if (this.fence === undefined || isWithin(this.fence, realPathOf(this.prefix + name))) return;
    throw new MdfmtError(`the settings in ${this.path} lead to ${name}, which is outside the server's folder`);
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

/** The folders that one run has looked at, each made once so that it can key a memo. */
export class Folders {
  readonly at: (absolutePath: string) => Folder = memoised((absolutePath) => {
    const parent = path.dirname(absolutePath);
    const fence = this.#fence !== undefined && isWithin(this.#fence, absolutePath) ? this.#fence : undefined;
    return new Folder(absolutePath, parent === absolutePath ? undefined : this.at(parent), fence);
  });

  /** The same folder, reached through no link. */
  readonly real: (folder: Folder) => Folder = memoised((folder) =>
    folder.parent ? this.at(this.#followed(this.real(folder.parent), path.basename(folder.path))) : folder,
  );

  readonly cwd: Folder;
  readonly #given = memoised((givenPath: string) => this.at(this.resolve(givenPath)));

  readonly #fence: string | undefined;

  constructor(cwd: string, isConfined = false) {
    this.#fence = isConfined ? realPathOf(cwd) : undefined;
    this.cwd = this.real(this.at(path.resolve(cwd)));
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

  /** The same for the file that a path leads to, through any links. */
  locateTarget(givenPath: string): { folder: Folder; name: string } {
    const { folder: given, name } = this.locate(givenPath);
    const folder = this.real(given);
    return folder.hasLink(name) ? this.locate(realPathOf(folder.prefix + name)) : { folder, name };
  }

  targetOf(givenPath: string): string {
    const { folder, name } = this.locate(givenPath);
    return this.#followed(this.real(folder), name);
  }

  #followed(folder: Folder, name: string): string {
    return folder.hasLink(name) ? realPathOf(folder.prefix + name) : folder.prefix + name;
  }

  /** A path as messages give it. */
  shown(absolutePath: string): string {
    return this.cwd.contains(absolutePath) ? path.relative(this.cwd.path, absolutePath) || "." : absolutePath;
  }
}
